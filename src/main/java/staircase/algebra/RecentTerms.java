package staircase.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The last terms of a recurrence, laid out so that the next is quick to find: for each place of 18 digits, that place of
 * every term side by side. A factor is cut into places of 12 digits, so one wide product does the work of six limbs'.
 */
final class RecentTerms {
    /** With fewer terms, joining the wide products costs more than they save. */
    private static final int LEAST_ORDER = 16;

    private final int order;

    /** [place][i]: the factors twice over, so that they can turn with the ring of terms. */
    private final long[][] factors;

    private final List<long[]> places = new ArrayList<>();

    /** Where the oldest term stands in each ring. */
    private int oldest;

    /** From the factors of a(n - order), ..., a(n - 1). The terms start as 0. */
    static Optional<RecentTerms> ifQuicker(List<DecimalInteger> factors) {
        return factors.size() < LEAST_ORDER ? Optional.empty() : Optional.of(new RecentTerms(factors));
    }

    private RecentTerms(List<DecimalInteger> factors) {
        this.order = factors.size();
        int limbs =
                factors.stream().mapToInt(factor -> factor.limbs.length).max().orElse(0);
        this.factors = new long[(limbs + 1) / 2][2 * order];
        for (int place = 0; place < this.factors.length; place++) {
            for (int i = 0; i < 2 * order; i++) {
                this.factors[place][i] = factors.get(i % order).limbs(2 * place, 2 * place + 2);
            }
        }
    }

    /** The sum of the factors times the terms. */
    DecimalInteger next() {
        long[] sums = new long[3 * places.size() + 2 * factors.length + 5];
        for (int place = 0; place < places.size(); place++) {
            for (int part = 0; part < factors.length; part++) {
                DecimalProducts.addWideDot(
                        sums, 3 * place + 2 * part, places.get(place), factors[part], order - oldest);
            }
        }
        return DecimalInteger.carry(sums);
    }

    /** Takes this term in place of the oldest. */
    void add(DecimalInteger term) {
        while (3 * places.size() < term.limbs.length) {
            places.add(new long[order]);
        }
        for (int place = 0; place < places.size(); place++) {
            places.get(place)[oldest] = term.limbs(3 * place, 3 * place + 3);
        }
        oldest = (oldest + 1) % order;
    }
}
