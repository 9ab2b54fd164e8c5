package staircase.paste.statements;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import staircase.paste.model.Line;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;

/** Reads all the paragraphs of a paste together, because one may define a name for another. */
public final class Statements {
    /** A paragraph's passages, and the doubt that its unread words cast on all claims in it. */
    public record Read(List<Passage> passages, List<Statement.Doubt> doubts) {}

    private record Cut(List<Line> lines, Text text, List<Phrase> phrases, List<Clause> clauses) {
        static Cut of(List<Line> lines) {
            Text text = new Text(lines);
            List<Phrase> phrases = Grammar.phrases(text);
            return new Cut(lines, text, phrases, Clause.of(text, phrases));
        }
    }

    private Statements() {}

    /** The entry's number may stand for the sequence. */
    public static List<Read> read(List<List<Line>> paragraphs, Optional<String> entry) {
        List<Cut> cuts = paragraphs.stream().map(Cut::of).toList();
        List<Clause> formulas = clauses(cuts, field -> true).stream()
                .filter(clause -> clause.is(Phrase.Kind.FORMULA))
                .toList();
        Map<String, Boolean> takesArguments = new HashMap<>();
        for (Clause formula : formulas) {
            boolean ofLetter = formula.at(1).is("(", "[")
                    && formula.at(2).isLetter()
                    && formula.at(3).is(")", "]");
            if (!formula.first().is("a") && formula.at(ofLetter ? 4 : 1).is("=")) {
                takesArguments.put(formula.first().text(), ofLetter);
            }
        }
        Map<Clause, Chain> chains = new LinkedHashMap<>();
        formulas.forEach(clause -> chains.put(clause, Chain.of(clause, takesArguments)));
        Names names = new Names(
                chains, entry, clauses(cuts, Line.Field.TEXT::equals), clauses(cuts, Line.Field::isForFormulas));
        Findings findings = new Findings();
        List<Paragraph> read = cuts.stream()
                .map(cut -> new Paragraph(cut.lines.get(0).field(), cut.clauses, chains, names, findings))
                .toList();
        FormulaReader.read(read);
        return IntStream.range(0, cuts.size())
                .mapToObj(i -> new Passages(read.get(i), cuts.get(i).text, cuts.get(i).phrases).of(cuts.get(i).lines))
                .toList();
    }

    private static List<Clause> clauses(List<Cut> cuts, Predicate<Line.Field> where) {
        return cuts.stream()
                .filter(cut -> where.test(cut.lines.get(0).field()))
                .flatMap(cut -> cut.clauses.stream())
                .toList();
    }
}
