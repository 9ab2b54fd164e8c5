package staircase.claims;

import java.util.List;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.paste.Assertion;
import staircase.paste.NotChecked;
import staircase.words.Counts;
import staircase.words.Distribution;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/** One row, or the triangle read by rows, as this site exports them. An index here is a place in that list. */
record TableJudge(Assertion.Terms list, Words words) implements Judge {
    TableJudge {
        if (words.family() != Family.ALL) {
            throw new NotChecked(
                    "its title says that it splits all words by their close pairs. Count all words to check it.");
        }
    }

    private Plan<List<Decimal>> counts() {
        long size = (long) list.first().orElse(0) + list.terms().size();
        if (list.layout().kind() == Assertion.Layout.Kind.ROW) {
            long length = list.layout().length().isPresent()
                    ? list.layout().length().getAsInt()
                    : size - words.shape().pairs(1);
            return Counts.row(words, length).map(Distribution::counts);
        }
        return Counts.triangle(words, (long) Math.sqrt(2.0 * size) + 1)
                .map(rows -> rows.stream().flatMap(List::stream).toList());
    }

    @Override
    public Truth.Need needs() {
        return Truth.Need.TERMS;
    }

    @Override
    public Cost cost() {
        return counts().cost();
    }

    @Override
    public Judgement judge(Truth truth) {
        List<Decimal> counts = counts().run();
        int first = list.first().orElse(0);
        String remark = list.layout().kind() == Assertion.Layout.Kind.ROW
                ? "It was compared with one row, so n is the number of close pairs."
                : "It was compared with the triangle, read by rows.";
        for (int i = 0; i < list.terms().size(); i++) {
            Decimal count = first + i < counts.size() ? counts.get(first + i) : Decimal.ZERO;
            if (!count.equals(list.terms().get(i))) {
                return Judgement.refuted(
                                list,
                                (long) first + i,
                                Fraction.of(count.toBigInteger()),
                                Fraction.of(list.terms().get(i).toBigInteger()))
                        .remark(remark);
            }
        }
        return Judgement.agrees(list, first + list.terms().size() - 1L).remark(remark);
    }
}
