package staircase.paste;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Passage;
import staircase.paste.model.PasteLimits;
import staircase.paste.statements.LineBreaks;
import staircase.paste.statements.Statements;
import staircase.paste.terms.TermBlock;

/** Groups the lines into passages: lists and tables first, and the rest as statements that may run over lines. */
final class PasteReader {
    private static final Pattern OFFSET = Pattern.compile("\\s*+(\\d++)(?:\\s*+,\\s*+\\d++)?[\\s.]*+");

    private final List<Line> lines;
    private final List<Passage> passages = new ArrayList<>();
    private final List<List<Line>> statements = new ArrayList<>();
    private OptionalInt offset = OptionalInt.empty();

    private PasteReader(List<Line> lines) {
        this.lines = lines;
    }

    static Paste read(String text, Optional<String> givenEntry) {
        PasteLimits.require(text.length(), PasteLimits.MAX_BYTES, "characters");
        EntryFields fields = EntryFields.of(text);
        PasteReader reader = new PasteReader(fields.lines());
        for (int at = 0; at < fields.lines().size(); ) {
            at = reader.passageAt(at);
        }
        List<Line> prose = reader.statements.stream().flatMap(List::stream).toList();
        PasteLimits.require(
                prose.size() + (long) reader.passages.size(), PasteLimits.MAX_TEXT_LINES, "lines outside its lists");
        PasteLimits.require(
                prose.stream().mapToLong(line -> line.text().length()).sum(),
                PasteLimits.MAX_TEXT,
                "characters outside its lists");
        reader.passages.addAll(Statements.read(reader.statements, fields.entry().or(() -> givenEntry)));
        reader.passages.sort(Comparator.comparingInt(Passage::line));
        Paste paste = new Paste(fields.entry(), reader.offset, List.copyOf(reader.passages));
        PasteLimits.require(paste.assertions().size(), PasteLimits.MAX_CLAIMS, "claims");
        return paste;
    }

    /** Takes the passage that starts at this line, and returns where the next may start. */
    private int passageAt(int at) {
        Line line = lines.get(at);
        List<Line> alone = List.of(line);
        if (line.isBlank()) {
            return at + 1;
        }
        Optional<TermBlock> block = TermBlock.at(lines, at, statements.isEmpty());
        if (block.isPresent()) {
            passages.add(block.get().passage());
            return at + block.get().lines().size();
        }
        switch (line.field()) {
            case HEADING, REMARK -> passages.add(Passage.decoration(alone, line.field().role));
            case OTHER_ENTRY ->
                passages.add(Passage.skipped(
                        alone,
                        "it is from another entry than the one at the head of the paste. Paste one entry at a time."));
            case OFFSET -> passages.add(offset(line));
            default -> {
                int end = LineBreaks.endOfStatement(lines, at);
                statements.add(lines.subList(at, end));
                return end;
            }
        }
        return at + 1;
    }

    private Passage offset(Line line) {
        Matcher number = OFFSET.matcher(line.text());
        try {
            if (!number.matches()) {
                throw new NotChecked("an offset must be a whole number from 0 up.");
            }
            int found = PasteLimits.index(number.group(1));
            if (offset.orElse(found) != found) {
                throw new NotChecked("the paste has already given the offset " + offset.getAsInt() + ".");
            }
            offset = OptionalInt.of(found);
            return Passage.decoration(List.of(line), "The offset: the first term is a(" + found + ")");
        } catch (NotChecked e) {
            return Passage.skipped(List.of(line), e.reason());
        }
    }
}
