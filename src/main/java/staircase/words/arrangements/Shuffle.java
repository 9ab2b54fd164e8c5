package staircase.words.arrangements;

import java.util.BitSet;
import staircase.algebra.Fraction;
import staircase.work.Plan;
import staircase.work.Unit;

/** The exact mean and variance of the number of close pairs in a random arrangement in a line, at any size. */
public record Shuffle(Fraction mean, Fraction variance) {
    /**
     * Equal letters are told apart. Two places hold any of the n(n - 1) ordered pairs alike, so all that is needed is how many
     * pairs are close, how many paths of two such pairs there are, and how many couples of such pairs share no letter.
     */
    public static Plan<Shuffle> of(Content content) {
        double k = content.size();
        return new Plan<>(Unit.MODULAR_STEP.times(4 * k * k).plus(Unit.heap(k, k / 8)), () -> found(content));
    }

    private static Shuffle found(Content content) {
        BitSet[] close = content.close();
        long[] uses = content.uses().stream().mapToLong(Integer::longValue).toArray();
        long[] out = new long[uses.length];
        long[] in = new long[uses.length];
        long bothWays = 0;
        for (int a = 0; a < uses.length; a++) {
            for (int b = close[a].nextSetBit(0); b >= 0; b = close[a].nextSetBit(b + 1)) {
                int itself = a == b ? 1 : 0;
                out[a] += uses[b] - itself;
                in[b] += uses[a] - itself;
                bothWays += close[b].get(a) ? uses[a] * (uses[b] - itself) : 0;
            }
        }
        long pairs = 0;
        long paths = -bothWays;
        long forks = 0;
        for (int a = 0; a < uses.length; a++) {
            pairs += uses[a] * out[a];
            paths += uses[a] * in[a] * out[a];
            forks += uses[a] * (out[a] * (out[a] - 1) + in[a] * (in[a] - 1));
        }
        Fraction apart = Fraction.of(pairs).pow(2).minus(Fraction.of(pairs + bothWays + 2 * paths + forks));
        long n = content.length();
        Fraction mean = Fraction.of(pairs).over(Fraction.of(Math.max(1, n)));
        Fraction together = Fraction.of(2 * paths).plus(apart).over(Fraction.of(Math.max(1, n * (n - 1))));
        return new Shuffle(mean, mean.plus(together).minus(mean.pow(2)));
    }
}
