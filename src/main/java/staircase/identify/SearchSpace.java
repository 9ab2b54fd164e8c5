package staircase.identify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.oeis.Catalogue;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.work.Internal;

/** Which words are searched, and which of two is the simpler. */
@Internal
public final class SearchSpace {
    static final int LARGE = 64;
    static final int SMALL = 16;
    private static final int TINY = 3;
    static final int MOST_PAIRS = 3;
    static final int LATEST_START = 10;

    public static final String DESCRIPTION =
            "Searched: staircase and Hertzsprung words of every shape and every d, for k up to " + LARGE
                    + "; for k up to " + SMALL
                    + ", also exactly m pairs up to " + MOST_PAIRS
                    + ", single rows, and the rules diff:j, step:j, ring:0..j and sum:2..j, with and without a leading zero,"
                    + " and every d with one first letter, or first and last letter; every matrix for k up to " + TINY
                    + ";"
                    + " and the " + Catalogue.ENTRIES.size()
                    + " OEIS entries that this site knows. The terms may start at any length up to " + LATEST_START
                    + ".";

    /** Grids, matrices and single first letters come last. Then the paper's rule is before others, free ends before fixed ones, and small sizes first. */
    static final Comparator<Words> SIMPLEST = Comparator.comparing((Words words) -> !words.isPlain())
            .thenComparing(words -> words.rule().kind() == Rule.Kind.MATRIX)
            .thenComparing(words -> words.k() > 2 && words.lettering().starts().size() == 1)
            .thenComparing(words -> words.rule().band().isEmpty())
            .thenComparing(words -> !words.lettering().equals(Lettering.PLAIN))
            .thenComparing(words -> words.m() > 0)
            .thenComparing(words -> words.shape().upToSymmetry())
            .thenComparingLong(Words::k)
            .thenComparing(Words::shape)
            .thenComparing(words -> words.rule().kind())
            .thenComparingLong(Words::m)
            .thenComparing(words -> !words.rule().equals(Rule.within(1)))
            .thenComparing(Words::family)
            .thenComparingLong(words -> words.lettering().first());

    private SearchSpace() {}

    static List<Rule> rules(int k) {
        List<Rule> rules = new ArrayList<>();
        IntStream.range(0, k).mapToObj(Rule::within).forEach(rules::add);
        for (int j = 1; j < k && k <= SMALL; j++) {
            rules.add(Rule.of(Rule.Kind.DIFF, IntegerSet.range(j, j)));
            rules.add(Rule.of(Rule.Kind.STEP, IntegerSet.range(j, j)));
            rules.add(Rule.of(Rule.Kind.STEP, IntegerSet.range(-j, -j)));
        }
        for (int j = 1; j < k / 2 && k <= SMALL; j++) {
            rules.add(Rule.of(Rule.Kind.RING, IntegerSet.range(0, j)));
        }
        for (int j = 2; j < 2 * k && k <= SMALL; j++) {
            rules.add(Rule.of(Rule.Kind.SUM, IntegerSet.range(2, j)));
        }
        return rules;
    }

    /** As digits. Where the numbering matters, also as letters from 1, with the least in place of the zero. */
    static List<Lettering> noLeadingZero(int k, Rule rule) {
        return LongStream.rangeClosed(0, rule.kind().dependsOnNumbering() ? 1 : 0)
                .filter(first -> k > 1 && k <= SMALL)
                .mapToObj(first -> new Lettering(first, IntegerSet.range(first + 1, first + k - 1), IntegerSet.ALL))
                .toList();
    }

    /**
     * For a band, one first letter, with or without one last letter. Reading a word backwards, or turning the alphabet
     * upside down, keeps the counts, so the first letter is the one nearer to an end of the alphabet.
     */
    static List<Lettering> fixedEnds(int k, Rule rule) {
        List<Lettering> all = new ArrayList<>();
        for (int first = 1;
                2 * first <= k + 1 && k > 1 && k <= SMALL && rule.band().isPresent();
                first++) {
            all.add(new Lettering(1, IntegerSet.range(first, first), IntegerSet.ALL));
            for (int last = first; last <= k + 1 - first; last++) {
                all.add(new Lettering(1, IntegerSet.range(first, first), IntegerSet.range(last, last)));
            }
        }
        return all;
    }

    static List<Rule> matrices(int k) {
        return IntStream.range(0, k > TINY ? 0 : 1 << (k * k))
                .mapToObj(bits -> Integer.toBinaryString(bits | 1 << (k * k)).substring(1))
                .map(cells -> Rule.matrix(IntStream.range(0, k)
                        .mapToObj(row -> cells.substring(k * row, k * row + k))
                        .toList()))
                .toList();
    }
}
