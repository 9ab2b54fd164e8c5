package staircase.paste.statements;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;

/** Gives each run of first values in a paragraph to the nearest equation. Those that no equation takes are claims of their own. */
final class Values {
    private final Paragraph paragraph;
    private final Ranges ranges;
    private final Map<Clause, List<Clause>> byEquation = new HashMap<>();
    private final List<List<Clause>> runs = new ArrayList<>();

    Values(Paragraph paragraph, Ranges ranges) {
        this.paragraph = paragraph;
        this.ranges = ranges;
        List<Clause> clauses = paragraph.clauses;
        for (int start = 0, end = 0; start < clauses.size(); start = Math.max(start + 1, end)) {
            for (end = start; end < clauses.size() && isOwn(clauses.get(end)); ) {
                end++;
            }
            if (end > start) {
                runs.add(clauses.subList(start, end));
                attach(start, end - 1);
            }
        }
    }

    private boolean isOwn(Clause clause) {
        return paragraph.isValue(clause)
                && paragraph.chain(clause).stream()
                        .flatMap(chain -> chain.valued().stream())
                        .allMatch(term -> paragraph.names.isSequence(term.name(), paragraph.field));
    }

    /** Of two equations at the same distance, the one above takes them, unless it has its own, or only the other is a recurrence. */
    private void attach(int first, int last) {
        OptionalInt before = equation(first, -1);
        OptionalInt after = equation(last, 1);
        if (before.isEmpty() && after.isEmpty()) {
            return;
        }
        int nearer = before.isEmpty()
                ? 1
                : after.isEmpty()
                        ? -1
                        : paragraph
                                .distance(first, before.getAsInt())
                                .compareTo(paragraph.distance(last, after.getAsInt()));
        boolean above = nearer < 0 || (nearer == 0 && needsThemMore(before.getAsInt(), after.getAsInt()));
        int owner = (above ? before : after).getAsInt();
        Clause equation = paragraph.clauses.get(owner);
        List<Clause> run = paragraph.clauses.subList(first, last + 1);
        boolean apart = paragraph.distance(above ? first : last, owner).endsSentence();
        if (!apart
                || (!ranges.has(equation)
                        && couldStart(run, equation)
                        && stretches(run).size() == 1)) {
            byEquation.computeIfAbsent(equation, key -> new ArrayList<>()).addAll(run);
        }
        String unclear = "it is unclear which formula these first values are for.";
        if (apart && equation.is(Phrase.Kind.WORDED_CLAIM) && byEquation.containsKey(equation)) {
            paragraph.findings.doubt(equation, unclear);
        } else if (nearer == 0 && above) {
            paragraph.findings.doubtStart(equation, run.get(0), unclear);
        }
        // Further equations of the sentence may be other cases of one formula.
        paragraph
                .outward(owner, above ? -1 : 1)
                .takeWhile(i -> !apart
                        && !paragraph.distance(owner, i).endsSentence()
                        && !paragraph.isValue(paragraph.clauses.get(i)))
                .mapToObj(paragraph.clauses::get)
                .forEach(other -> paragraph.findings.doubtStart(other, run.get(0), unclear));
    }

    private boolean needsThemMore(int above, int below) {
        Clause upper = paragraph.clauses.get(above);
        return !byEquation.containsKey(upper) && (terms(upper) != 1 || terms(paragraph.clauses.get(below)) == 1);
    }

    /** How many different terms of the sequence it has: one, for a closed form. */
    private long terms(Clause equation) {
        String letter =
                paragraph.sequenceIn(equation).orElse(SequenceName.USUAL).letter();
        return paragraph.chain(equation).stream()
                .flatMap(Chain::parts)
                .filter(part -> Exprs.isCall(part, letter))
                .distinct()
                .count();
    }

    private OptionalInt equation(int place, int direction) {
        return paragraph
                .outward(place, direction)
                .filter(i -> paragraph.sequenceIn(paragraph.clauses.get(i)).isPresent())
                .findFirst();
    }

    /** Values in a sentence of their own are examples, unless the lowest follow one another and are as many as the terms on the right. */
    private boolean couldStart(List<Clause> run, Clause equation) {
        try {
            List<Assertion.FirstValues> stretches = stretches(run);
            return !stretches.isEmpty() && stretches.get(0).terms().size() >= terms(equation) - 1;
        } catch (NotChecked e) {
            return false;
        }
    }

    /** The values that no equation of this paragraph has taken. */
    Stream<Clause> spare() {
        return runs.stream()
                .filter(run -> byEquation.values().stream().noneMatch(taken -> taken.contains(run.get(0))))
                .flatMap(List::stream);
    }

    /**
     * An equation with no start of its own claims more if spare values from anywhere in the paste could start it, so it is
     * judged with them.
     */
    Assertion.FirstValues of(Clause equation, List<Clause> spare) {
        if (!byEquation.containsKey(equation)
                && !ranges.has(equation)
                && couldStart(spare, equation)
                && stretches(spare).get(0).first().orElse(0) <= 1) {
            boolean belowOtherText =
                    !spare.get(0).text.equals(equation.text) && spare.get(0).pause != Clause.Pause.STOP;
            if (paragraph.names.hasSeveralEquations() || belowOtherText || equation.is(Phrase.Kind.WORDED_CLAIM)) {
                int line = spare.get(0).line();
                paragraph.findings.doubt(
                        equation, "it is unclear whether the first values in line " + line + " belong to it.");
            }
            return stretches(spare).get(0);
        }
        List<Assertion.FirstValues> stretches = stretches(byEquation.getOrDefault(equation, List.of()));
        if (!stretches.isEmpty() && stretches.get(0).first().isEmpty()) {
            String unindexed = "its first values have no indices, and were taken to start at the offset.";
            paragraph.findings.doubtStart(equation, equation, unindexed);
        }
        if (stretches.size() > 1) {
            throw new NotChecked("the first values must follow one another, with no gap.");
        }
        return stretches.isEmpty() ? Assertion.FirstValues.NONE : stretches.get(0);
    }

    /** To be called once the equations are read. */
    void readTheRest() {
        byEquation.forEach((equation, values) -> {
            if (!paragraph.findings.claims(equation).isEmpty()) {
                values.forEach(paragraph.findings::use);
            }
        });
        for (List<Clause> run : runs) {
            if (!paragraph.findings.isUsed(run.get(0))) {
                paragraph.findings.attempt(
                        run.get(0),
                        () -> List.copyOf(
                                stretches(run).stream().map(Assertion.Terms::of).toList()));
                run.forEach(paragraph.findings::use);
                run.stream()
                        .flatMap(value -> paragraph.chain(value).stream())
                        .forEach(value -> paragraph.doubtLetters(
                                run.get(0),
                                new SequenceName(value.valued().get(0).name(), "n")));
            }
        }
    }

    /** The values by rising index, cut at each gap. */
    private List<Assertion.FirstValues> stretches(List<Clause> values) {
        if (values.stream().anyMatch(clause -> clause.is(Phrase.Kind.FIRST_VALUES))) {
            if (values.size() > 1) {
                throw new NotChecked("its first values are given twice.");
            }
            return List.of(new Assertion.FirstValues(OptionalInt.empty(), ProgramReader.integers(values.get(0))));
        }
        List<Assertion.FirstValues> stretches = new ArrayList<>();
        List<BigInteger> terms = new ArrayList<>();
        NavigableMap<Integer, BigInteger> byIndex = byIndex(values);
        byIndex.forEach((index, value) -> {
            terms.add(value);
            if (!byIndex.containsKey(index + 1)) {
                stretches.add(new Assertion.FirstValues(OptionalInt.of(index + 1 - terms.size()), List.copyOf(terms)));
                terms.clear();
            }
        });
        return stretches;
    }

    private NavigableMap<Integer, BigInteger> byIndex(List<Clause> values) {
        NavigableMap<Integer, BigInteger> byIndex = new TreeMap<>();
        for (Clause clause : values) {
            Chain chain = paragraph.chain(clause).orElseThrow();
            BigInteger value = Chain.number(chain.last()).orElseThrow();
            for (Expr.Call term : chain.valued()) {
                BigInteger earlier =
                        byIndex.put(PasteLimits.index(PlainText.of(term.parts().get(0))), value);
                if (earlier != null && !earlier.equals(value)) {
                    throw new NotChecked(PlainText.of(term) + " is given twice.");
                }
            }
        }
        return byIndex;
    }
}
