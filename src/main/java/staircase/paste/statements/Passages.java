package staircase.paste.statements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.UnreadableText;
import staircase.paste.model.Line;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;

/** Groups the lines of a paragraph that has been read, and puts each claim and each unread span beside its lines. */
final class Passages {
    private static final int MOST_DOUBTS = 5;

    private final Paragraph paragraph;
    private final Findings findings;
    private final Text text;
    private final List<Phrase> phrases;
    private final List<Statement.Doubt> doubts;
    private final boolean isProgram;
    private final boolean hasClaim;

    Passages(Paragraph paragraph, Text text, List<Phrase> phrases) {
        this.paragraph = paragraph;
        this.findings = paragraph.findings;
        this.text = text;
        this.phrases = phrases;
        this.hasClaim = paragraph.clauses.stream()
                .anyMatch(clause -> !findings.claims(clause).isEmpty());
        this.isProgram = paragraph.field == Line.Field.PROGRAM || Vocabulary.LANGUAGE.isAt(text, 0);
        Stream<Statement.Doubt> unread = IntStream.range(0, paragraph.clauses.size())
                .filter(this::castsDoubt)
                .mapToObj(place -> doubtFrom(paragraph.clauses.get(place)));
        Stream<Statement.Doubt> comments = phrases.stream()
                .filter(phrase -> phrase.kind() == Phrase.Kind.COMMENT)
                .map(this::doubtFrom);
        this.doubts = Stream.concat(unread, comments).limit(MOST_DOUBTS).toList();
    }

    private Statement.Doubt doubtFrom(Clause unread) {
        String reason =
                reasons(unread).findFirst().orElse(findings.reasons(unread).get(0));
        return new Statement.Doubt(unread.line(), reason, Statement.Explains.ANY, unread.typed());
    }

    private Statement.Doubt doubtFrom(Phrase comment) {
        String typed = text.typed(comment.from(), comment.to());
        String reason = "the comment " + UnreadableText.quote(typed) + " is not understood.";
        return new Statement.Doubt(text.firstLine(comment.from()), reason, Statement.Explains.ANY, typed);
    }

    /** All that is unread does, except a whole formula in lines that have no claim, with the range that goes with it. */
    private boolean castsDoubt(int place) {
        Clause clause = paragraph.clauses.get(place);
        if (findings.reasons(clause).isEmpty()) {
            return false;
        }
        List<Clause> sentence = Stream.concat(Stream.of(clause), paragraph.sentenceAround(place))
                .toList();
        boolean besideClaim =
                Stream.concat(sentence.stream(), paragraph.lineAround(place)).anyMatch(findings::isUsed);
        // Beside a program that is not run, a formula may be its helper, and a list its output.
        boolean runsProgram = paragraph.chain(clause).stream()
                .anyMatch(chain -> chain.sides().size() == 1 && ProgramReader.isProgram(chain.last()));
        return clause.is(Phrase.Kind.WORDS)
                || runsProgram
                || (besideClaim && !findings.isUsed(clause))
                || sentence.stream().noneMatch(this::isWholeFormula);
    }

    private boolean isWholeFormula(Clause clause) {
        return clause.is(Phrase.Kind.FORMULA)
                && (clause.label.isPresent()
                        || Grammar.opensStatement(text, clause.phrase.from())
                        || paragraph.sequenceIn(clause).isPresent()
                        || findings.isUsed(clause));
    }

    /** An entry's comments are prose, so there only mathematics is reported, and the words beside a claim. */
    private Stream<String> reasons(Clause clause) {
        if (paragraph.field == Line.Field.COMMENT
                && !hasClaim
                && !Prose.holdsMathematics(clause.typed())
                && clause.label.isEmpty()) {
            return Stream.empty();
        }
        return findings.reasons(clause).stream()
                .map(reason -> isProgram && !findings.isUsed(clause) ? ProgramReader.NOT_RUN : reason);
    }

    Statements.Read of(List<Line> lines) {
        Set<Integer> continued = new HashSet<>();
        phrases.forEach(phrase -> IntStream.range(text.firstLine(phrase.from()), text.lastLine(phrase.to() - 1))
                .forEach(continued::add));
        NavigableMap<Integer, List<Clause>> byLine =
                new TreeMap<>(paragraph.clauses.stream().collect(Collectors.groupingBy(Clause::line)));
        List<Passage> passages = new ArrayList<>();
        int previous = 0;
        for (int start = 0, end = 1; start < lines.size(); start = end++) {
            while (end < lines.size() && continued.contains(lines.get(end - 1).number())) {
                end++;
            }
            Passage passage = passage(lines.subList(start, end), byLine);
            if (!passages.isEmpty() && isMoreOfProgram(passage, passages.get(passages.size() - 1), lines.get(start))) {
                passages.set(passages.size() - 1, Passage.skipped(lines.subList(previous, end), ProgramReader.NOT_RUN));
            } else {
                passages.add(passage);
                previous = start;
            }
        }
        return new Statements.Read(passages, doubts);
    }

    /** The lines of a program that is not run are of no use one by one. */
    private boolean isMoreOfProgram(Passage passage, Passage above, Line first) {
        boolean indented = first.text().startsWith("  ") || first.text().startsWith("\t");
        return (isProgram
                        || (indented
                                && paragraph.field == Line.Field.TEXT
                                && !passage.reasons().isEmpty()))
                && passage.statements().isEmpty()
                && above.statements().isEmpty()
                && !above.reasons().isEmpty()
                && above.hasLine(passage.line() - 1);
    }

    private Passage passage(List<Line> lines, NavigableMap<Integer, List<Clause>> byLine) {
        int first = lines.get(0).number();
        int last = lines.get(lines.size() - 1).number();
        List<Clause> clauses = byLine.subMap(first, last + 1).values().stream()
                .flatMap(List::stream)
                .toList();
        List<Statement> statements = clauses.stream()
                .flatMap(
                        clause -> findings.claims(clause).stream().map(claim -> new Statement(claim, doubtsOn(clause))))
                .toList();
        String role = clauses.stream().anyMatch(findings::isUsed) ? "Read with a formula nearby" : paragraph.field.role;
        return Passage.of(
                lines, statements, clauses.stream().flatMap(this::reasons).toList(), role);
    }

    /** Those of its paragraph, its own second readings, and the unread links of its chain. */
    private List<Statement.Doubt> doubtsOn(Clause clause) {
        Stream<Statement.Doubt> links =
                findings.reasons(clause).stream().map(reason -> new Statement.Doubt(clause.line(), reason));
        return Stream.of(doubts.stream(), findings.doubts(clause).stream(), links)
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
