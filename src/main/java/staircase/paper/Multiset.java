package staircase.paper;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The matrices X_1, X_2, X_3 of the cyclic proof. Entry (j, s) counts the letters i that are close to j and s, to j only, or to neither. */
public enum Multiset {
    X1,
    X2,
    X3;

    /** By the definition. */
    public List<List<Integer>> matrix(int k) {
        return fill(k, (j, s) -> (int) IntStream.rangeClosed(1, k)
                .filter(i -> (Math.abs(i - j) <= 1) == (this != X3) && (Math.abs(i - s) <= 1) == (this == X1))
                .count());
    }

    /** By the paper's list of cases, as printed or with X_2's bound corrected. */
    public List<List<Integer>> byCases(int k, boolean corrected) {
        return fill(k, (j, s) -> switch (this) {
            case X1 -> first(k, j, s);
            case X2 -> second(k, j, s, corrected ? 1 : 3);
            case X3 -> third(k, j, s);
        });
    }

    private static List<List<Integer>> fill(int k, IntBinaryOperator entry) {
        return IntStream.rangeClosed(1, k)
                .mapToObj(j -> IntStream.rangeClosed(1, k)
                        .mapToObj(s -> entry.applyAsInt(j, s))
                        .toList())
                .toList();
    }

    private static int first(int k, int j, int s) {
        if (s == j) {
            return 2 <= s && s <= k - 1 ? 3 : 2;
        }
        return Math.abs(s - j) == 1 ? 2 : Math.abs(s - j) == 2 ? 1 : 0;
    }

    private static int second(int k, int j, int s, int leastBelowDiagonal) {
        if (among(j, s, 1, 2, k, k - 1) || s == j) {
            return 0;
        } else if (among(j, s, 1, 3, k, k - 2)
                || (s == j + 1 && s >= 3)
                || (s == j - 1 && leastBelowDiagonal <= s && s <= k - 2)) {
            return 1;
        }
        return (j == 1 && s >= 4) || (j == k && s <= k - 3) || (s == j + 2 && s >= 4) || (s == j - 2 && s <= k - 3)
                ? 2
                : 3;
    }

    private static int third(int k, int j, int s) {
        if (among(j, s, 1, 1, k, k)) {
            return k - 2;
        } else if (among(j, s, 1, 2, 2, 1, k - 1, k, k, k - 1) || s == j) {
            return k - 3;
        } else if (among(j, s, 1, 3, 3, 1, k - 2, k, k, k - 2, 1, k, k, 1)
                || (s == j + 1 && 3 <= s && s <= k - 1)
                || (s == j - 1 && 2 <= s && s <= k - 2)) {
            return k - 4;
        }
        boolean border = (j == 1 && 4 <= s && s <= k - 1)
                || (j == k && 2 <= s && s <= k - 3)
                || (s == 1 && 4 <= j && j <= k - 1)
                || (s == k && 2 <= j && j <= k - 3);
        return border || (s == j + 2 && 4 <= s && s <= k - 1) || (s == j - 2 && 2 <= s && s <= k - 3) ? k - 5 : k - 6;
    }

    /** Whether (j, s) is one of the listed pairs. */
    private static boolean among(int j, int s, int... pairs) {
        return IntStream.range(0, pairs.length / 2).anyMatch(i -> pairs[2 * i] == j && pairs[2 * i + 1] == s);
    }
}
