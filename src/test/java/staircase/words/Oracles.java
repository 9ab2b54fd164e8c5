package staircase.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.words.rule.IntegerSet;

/** Slow and plain ways to the same numbers, which share no code with the product's counting. */
public final class Oracles {
    private Oracles() {}

    /** Every word in lexicographic order; for necklaces and bracelets, the least of each class. */
    public static List<List<Long>> enumerate(Words words, int n) {
        List<List<Long>> all = List.of(List.of());
        for (int i = 0; i < n; i++) {
            all = all.stream()
                    .flatMap(start -> LongStream.rangeClosed(1, words.k())
                            .mapToObj(letter -> Stream.concat(start.stream(), Stream.of(letter))
                                    .toList()))
                    .toList();
        }
        Set<List<Long>> seen = new HashSet<>();
        List<List<Long>> found = new ArrayList<>();
        for (List<Long> word : all) {
            if (seen.add(word) && belongs(words, word)) {
                found.add(word);
            }
            for (int turn = 0; turn < n && words.shape().upToSymmetry(); turn++) {
                List<Long> image = new ArrayList<>(word);
                Collections.rotate(image, turn);
                seen.add(List.copyOf(image));
                if (words.shape() == Shape.BRACELET) {
                    Collections.reverse(image);
                    seen.add(image);
                }
            }
        }
        return found;
    }

    /** From the definition in the API's contract, for letters of 1..k. */
    public static boolean isClose(Words words, long a, long b) {
        IntegerSet set = words.rule().set();
        return switch (words.rule().kind()) {
            case DIFF -> set.contains(Math.abs(a - b));
            case STEP -> set.contains(b - a);
            case RING -> set.contains(Math.min(Math.abs(a - b), words.k() - Math.abs(a - b)));
            case SUM -> set.contains(written(words, a) + written(words, b));
            case MATRIX -> words.rule().text().charAt((int) ((a - 1) * (words.k() + 1) + b - 1)) == '1';
        };
    }

    private static long written(Words words, long letter) {
        return letter - 1 + words.lettering().first();
    }

    private static boolean mayStand(Words words, long first, long last) {
        return words.lettering().starts().contains(written(words, first))
                && words.lettering().ends().contains(written(words, last));
    }

    private static boolean hasEmptyWord(Words words) {
        return LongStream.rangeClosed(1, words.k()).allMatch(letter -> mayStand(words, letter, letter));
    }

    private static boolean belongs(Words words, List<Long> word) {
        if (word.isEmpty() ? !hasEmptyWord(words) : !mayStand(words, word.get(0), word.get(word.size() - 1))) {
            return false;
        }
        for (int turn = 1; turn < word.size() && words.shape() == Shape.LYNDON; turn++) {
            List<Long> image = new ArrayList<>(word);
            Collections.rotate(image, turn);
            if (image.equals(word)) {
                return false;
            }
        }
        int close = 0;
        int jumps = 0;
        for (int i = words.shape() == Shape.LINEAR ? 1 : 0; i < word.size(); i++) {
            if (isClose(words, word.get((i + word.size() - 1) % word.size()), word.get(i))) {
                close++;
            } else {
                jumps++;
            }
        }
        return switch (words.family()) {
            case ALL -> true;
            case STAIRCASE, JUMPS -> jumps == words.m();
            case HERTZSPRUNG, CLOSE -> close == words.m();
        };
    }

    /** The rows of lengths 0..n from powers of the transfer matrix, as polynomials in t. */
    public static List<Polynomial> transferMatrix(int k, int d, boolean cyclic, int n) {
        return transferMatrix(new Words(k, d, cyclic ? Shape.CYCLIC : Shape.LINEAR, Family.ALL), n);
    }

    public static List<Polynomial> transferMatrix(Words words, int n) {
        int k = (int) words.k();
        boolean cyclic = words.shape() == Shape.CYCLIC;
        Polynomial[] rows = new Polynomial[n + 1];
        Arrays.fill(rows, Polynomial.ZERO);
        rows[0] = hasEmptyWord(words) ? Polynomial.ONE : Polynomial.ZERO;
        for (int start = 0; start < (cyclic ? k : 1); start++) {
            Polynomial[] vector = new Polynomial[k];
            for (int i = 0; i < k; i++) {
                vector[i] = (cyclic ? i == start : words.lettering().ends().contains(written(words, i + 1)))
                        ? Polynomial.ONE
                        : Polynomial.ZERO;
            }
            for (int length = 1; length <= n; length++) {
                Polynomial[] next = new Polynomial[k];
                for (int i = 0; i < k; i++) {
                    next[i] = Polynomial.ZERO;
                    for (int j = 0; j < k; j++) {
                        next[i] = next[i].plus(isClose(words, i + 1, j + 1) ? vector[j].shifted(1) : vector[j]);
                    }
                }
                for (int i = 0; i < k; i++) {
                    if (cyclic ? i == start : words.lettering().starts().contains(written(words, i + 1))) {
                        rows[length] = rows[length].plus(cyclic ? next[i] : vector[i]);
                    }
                }
                vector = next;
            }
        }
        return List.of(rows);
    }

    /** The coefficients of x^0..x^n in a two-variable generating function. */
    public static List<Polynomial> series(BivariateFunction function, int n) {
        List<Polynomial> rows = new ArrayList<>();
        for (int i = 0; i <= n; i++) {
            Polynomial row = function.numerator().coefficient(i);
            for (int j = 1; j <= i; j++) {
                row = row.minus(function.denominator().coefficient(j).times(rows.get(i - j)));
            }
            rows.add(row);
        }
        return rows;
    }

    /** One set of words for each family, with several m where the family takes one. */
    public static List<Words> families(long k, long d, Shape shape) {
        return families(new Words(k, d, shape, Family.ALL));
    }

    public static List<Words> families(Words all) {
        return Arrays.stream(Family.values())
                .flatMap(
                        family -> LongStream.range(0, family.takesM() ? 5 : 1).mapToObj(m -> all.withFamily(family, m)))
                .toList();
    }

    public static List<DecimalInteger> decimals(long... values) {
        return Arrays.stream(values).mapToObj(DecimalInteger::of).toList();
    }
}
