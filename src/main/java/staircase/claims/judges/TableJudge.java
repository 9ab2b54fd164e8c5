package staircase.claims.judges;

import java.util.List;
import java.util.OptionalInt;
import staircase.algebra.Decimal;
import staircase.claims.proof.ListProof;
import staircase.paste.model.Assertion;
import staircase.paste.model.Assertion.Layout;
import staircase.paste.model.NotChecked;
import staircase.sequence.CountedSequence;
import staircase.words.Counts;
import staircase.words.Distribution;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Plan;

/** A row, a triangle, an array or the kings, as this site exports them. An index here is a place in that list. */
record TableJudge(Assertion.Terms list, Engine engine) {
    /** The true list, and what to say of it. */
    private record Table(Plan<List<Decimal>> counts, String remark) {}

    static Judge of(Assertion.Terms list, CountedSequence sequence) {
        Engine engine = sequence.byLength()
                .orElseThrow(() -> new NotChecked("its title says that it is a table of words by their length."));
        Words words = engine.words();
        Layout.Kind kind = list.layout().kind();
        if (kind == Layout.Kind.PERMUTATIONS) {
            throw new NotChecked("its title says that it counts permutations, and only words are checked.");
        } else if (kind == Layout.Kind.ARRAY && words.rule().size().isPresent()) {
            throw new NotChecked("it runs over many alphabets, and a matrix has a meaning for one only.");
        } else if (kind != Layout.Kind.ARRAY && words.family() != Family.ALL) {
            throw new NotChecked(
                    "its title says that it splits all words by their close pairs. Count all words to check it.");
        }
        TableJudge judge = new TableJudge(list, engine);
        Table table = judge.table();
        return new Judge(
                Truth.Need.TERMS,
                table.counts.cost(),
                truth -> judge.compare(table.counts.run()).remark(table.remark));
    }

    private Table table() {
        long size = (long) list.first().orElse(0) + list.terms().size();
        long side = (long) Math.sqrt(2.0 * size) + 1;
        OptionalInt length = list.layout().length();
        return switch (list.layout().kind()) {
            case ROW ->
                new Table(
                        engine.row(length.isPresent() ? length.getAsInt() : lengthOfRow(size))
                                .map(Distribution::counts),
                        "It was compared with one row, so n is the number of close pairs.");
            case ARRAY ->
                new Table(
                        engine.engines()
                                .of(engine.words().withK(side))
                                .array(side)
                                .map(Counts::byAntidiagonals),
                        "It was compared with the array, read by antidiagonals.");
            default ->
                new Table(
                        engine.triangle(side)
                                .map(rows -> rows.stream().flatMap(List::stream).toList()),
                        "It was compared with the triangle, read by rows.");
        };
    }

    private Judgement compare(List<Decimal> counts) {
        int first = list.first().orElse(0);
        for (int index = first; index < first + list.terms().size(); index++) {
            Decimal count = index < counts.size() ? counts.get(index) : Decimal.ZERO;
            Decimal claimed = list.terms().get(index - first);
            if (!count.equals(claimed)) {
                return Judgement.refuted(list, index, Judgement.Failure.of(count, claimed), ListProof.NONE);
            }
        }
        return Judgement.agrees(list, first + list.terms().size() - 1L, ListProof.NONE);
    }

    /** The longest words whose row has so many entries. */
    private long lengthOfRow(long size) {
        Words words = engine.words();
        long n = size / Math.max(1, words.layout().pairs(1, true))
                + words.layout().reach()
                + 1;
        while (words.pairs(n) >= size) {
            n--;
        }
        return n;
    }
}
