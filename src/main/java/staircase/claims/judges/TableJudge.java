package staircase.claims.judges;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.claims.proof.Failure;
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
    private record Table(Plan<List<DecimalInteger>> counts, Remark.Kind remark) {}

    static Judge of(Assertion.Terms list, CountedSequence sequence) {
        Engine engine = sequence.byLength()
                .orElseThrow(() -> new NotChecked("its title says that it is a table of words by their length."));
        Words words = engine.words();
        Layout.Kind kind = list.layout().kind();
        if (kind == Layout.Kind.PERMUTATIONS) {
            throw new NotChecked(
                    "its title says that it counts arrangements of given letters, and only words are checked.");
        } else if (kind == Layout.Kind.ARRAY && words.isForOneAlphabet()) {
            throw new NotChecked("it runs over many alphabets, and this rule has a meaning for one only.");
        } else if (kind != Layout.Kind.ARRAY && words.isByClosePairs() && words.family() != Family.ALL) {
            throw new NotChecked(
                    "its title says that it is a table by some statistic. Choose that under “What to count”, or for close pairs count all words.");
        } else if (kind == Layout.Kind.ROW
                && !words.isByClosePairs()
                && list.layout().length().isEmpty()) {
            throw new NotChecked(
                    "it is one row of a table, and does not say the length of its words. Paste its b-file instead.");
        }
        TableJudge judge = new TableJudge(list, engine);
        Table table = judge.table();
        return new Judge(
                Truth.Need.TERMS,
                table.counts.cost(),
                truth -> judge.compare(table.counts.run()).remark(table.remark));
    }

    /** The index of the true list's first term. */
    private int offset() {
        return list.layout().kind() == Layout.Kind.ARRAY
                ? list.layout().length().orElse(0)
                : 0;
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
                        Remark.Kind.COMPARED_WITH_ROW);
            case ARRAY ->
                new Table(
                        engine.with(engine.words().withK(side))
                                .array(side)
                                .map(array -> Counts.byAntidiagonals(array, offset())),
                        Remark.Kind.COMPARED_WITH_ARRAY);
            default -> new Table(triangle(size, side), Remark.Kind.COMPARED_WITH_TRIANGLE);
        };
    }

    /** Only a row by close pairs is sure to grow with the length, so others take more rows, and these may still be too few. */
    private Plan<List<DecimalInteger>> triangle(long size, long side) {
        boolean grows = engine.words().isByClosePairs();
        return engine.triangle(grows ? side : Math.min(size, 4 * side)).map(rows -> {
            List<DecimalInteger> counts = rows.stream().flatMap(List::stream).toList();
            if (!grows && counts.size() < size) {
                throw new NotChecked("it is a triangle with more rows than are compared here.");
            }
            return counts;
        });
    }

    /** A table has no other numbering, so no shift is tried. Past its end it has zeros. */
    private Judgement compare(List<DecimalInteger> counts) {
        int first = list.first().orElse(offset());
        int end = first + list.terms().size();
        IntFunction<DecimalInteger> count = index -> index >= offset() && index - offset() < counts.size()
                ? counts.get(index - offset())
                : DecimalInteger.ZERO;
        int[] wrong = IntStream.range(first, end)
                .filter(index -> !count.apply(index).equals(list.terms().get(index - first)))
                .toArray();
        if (wrong.length == 0) {
            return Judgement.agrees(list, end - 1L, ListProof.NONE);
        }
        Failure failure =
                Failure.of(wrong[0], count.apply(wrong[0]), list.terms().get(wrong[0] - first));
        return Judgement.refuted(list, failure, ListProof.NONE)
                .with(Optional.of(new Judgement.WrongTerms(wrong[0], wrong.length, 0))
                        .filter(few -> 2 * few.count() < end - first));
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
