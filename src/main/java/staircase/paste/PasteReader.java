package staircase.paste;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Passage;
import staircase.paste.model.PasteLimits;
import staircase.paste.model.Statement;
import staircase.paste.statements.ParagraphEnds;
import staircase.paste.statements.Prose;
import staircase.paste.statements.Statements;
import staircase.paste.terms.PastedList;
import staircase.work.Cost;
import staircase.work.Meter;

/** Cuts the lines into paragraphs. The lists and tables are taken out of them, and the rest is read as statements. */
final class PasteReader {
    private static final Pattern OFFSET = Pattern.compile("\\s*+(\\d++)(?:\\s*+,\\s*+\\d++)?[\\s.]*+");

    /** What a kilobyte costs to cut into lines and lists, and then, outside the lists, to read as formulas. */
    private static final Cost CUTTING = Cost.of(30e-6, 4e3);

    private static final Cost PARSING = Cost.of(5e-3, 150e3);

    /** All the lines of a paragraph, those that are read as statements, and its lists. */
    private record Paragraph(List<Line> lines, List<Line> text, List<PastedList> lists) {}

    private final List<Line> lines;
    private final List<Passage> passages = new ArrayList<>();
    private final List<Paragraph> paragraphs = new ArrayList<>();
    private OptionalInt offset = OptionalInt.empty();
    private long textLines;
    private long characters;

    private PasteReader(List<Line> lines) {
        this.lines = lines;
    }

    static Paste read(String text, Optional<String> givenEntry) {
        PasteLimits.require(text.length(), PasteLimits.MAX_BYTES, "characters");
        Meter.spend(CUTTING.times(kilobytes(text.length())));
        EntryFields fields = EntryFields.of(text);
        PasteReader reader = new PasteReader(fields.lines());
        for (int at = 0; at < fields.lines().size(); ) {
            at = reader.take(at);
        }
        PasteLimits.require(reader.textLines, PasteLimits.MAX_TEXT_LINES, "lines outside its lists");
        PasteLimits.require(reader.characters, PasteLimits.MAX_TEXT, "characters outside its lists");
        Meter.spend(PARSING.times(kilobytes(reader.characters)));
        reader.readParagraphs(fields.entry().or(() -> givenEntry));
        reader.passages.sort(Comparator.comparingInt(Passage::line));
        Paste paste = new Paste(fields.entry(), reader.offset, List.copyOf(reader.passages));
        PasteLimits.require(paste.assertions().size(), PasteLimits.MAX_CLAIMS, "claims");
        return paste;
    }

    /** Whole ones, so that a short paste is free. */
    private static double kilobytes(long characters) {
        return Math.floor(characters / 1000.0);
    }

    /** Takes the line at this place, or the list that starts there, and returns the next place. */
    private int take(int at) {
        Line line = lines.get(at);
        if (line.isBlank()) {
            return at + 1;
        }
        textLines++;
        boolean inFormula =
                at > 0 && lines.get(at - 1).field() == line.field() && ParagraphEnds.isUnfinished(lines.get(at - 1));
        Optional<PastedList> list = inFormula ? Optional.empty() : PastedList.at(lines, at, characters == 0);
        if (list.isPresent()) {
            paragraphOf(list.get().lines()).lists.add(list.get());
            return at + list.get().lines().size();
        } else if (line.field() == Line.Field.HEADING
                || (line.field() == Line.Field.OTHER
                        && !line.text().toLowerCase(Locale.ROOT).contains("signature"))) {
            String misplaced = "a formula is not read in this part of an entry. Put it among the formulas.";
            passages.add(
                    Prose.holdsFormula(line)
                            ? Passage.skipped(List.of(line), misplaced)
                            : Passage.decoration(List.of(line), line.field().role));
        } else if (line.field() == Line.Field.OTHER_ENTRY) {
            passages.add(Passage.skipped(
                    List.of(line),
                    "it is from another entry than the one at the head of the paste. Paste one entry at a time."));
        } else if (line.field() == Line.Field.OFFSET) {
            passages.add(offset(line));
        } else {
            paragraphOf(List.of(line)).text.add(line);
            characters += line.text().length();
        }
        return at + 1;
    }

    /** The last paragraph, or a new one, with these lines added. */
    private Paragraph paragraphOf(List<Line> more) {
        if (paragraphs.isEmpty()
                || !ParagraphEnds.continues(paragraphs.get(paragraphs.size() - 1).lines, more.get(0))) {
            paragraphs.add(new Paragraph(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        }
        Paragraph paragraph = paragraphs.get(paragraphs.size() - 1);
        paragraph.lines.addAll(more);
        return paragraph;
    }

    private void readParagraphs(Optional<String> entry) {
        Stream<List<Line>> texts = paragraphs.stream().map(Paragraph::text).filter(text -> !text.isEmpty());
        Iterator<Statements.Read> statements =
                Statements.read(texts.toList(), entry).iterator();
        for (Paragraph paragraph : paragraphs) {
            Statements.Read read =
                    paragraph.text.isEmpty() ? new Statements.Read(List.of(), List.of()) : statements.next();
            read.passages().forEach(passage -> passages.add(aboveList(passage, paragraph.lists)));
            // The comments of a list are its title, and cast no doubt on it.
            List<Statement.Doubt> doubts = new ArrayList<>(read.doubts());
            doubts.removeIf(doubt -> lines.get(doubt.line() - 1).isRemark());
            paragraph.lists.forEach(list -> passages.add(list.passage(doubts, textLines == 1)));
        }
    }

    /** In "a(n) = 1," above "3, 7, 17", the number is the first term of the list. */
    private Passage aboveList(Passage passage, List<PastedList> lists) {
        int last = passage.lastLine();
        boolean goesOn = lists.stream().anyMatch(list -> list.lines().get(0).number() == last + 1)
                && lines.get(last - 1).text().matches("(?:[^=]*+=)?\\s*+\\d++,?\\s*+");
        return goesOn ? passage.with(new Statement.Doubt(last, "its number may start the list below it.")) : passage;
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
