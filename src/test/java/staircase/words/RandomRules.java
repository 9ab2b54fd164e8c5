package staircase.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/** Seeded rules of every kind, with the awkward matrices among them. */
public final class RandomRules {
    private final Random random;

    public RandomRules(long seed) {
        this.random = new Random(seed);
    }

    /** All words over k letters; a bracelet gets a symmetric rule, and linear words often get ends. */
    public Words next(int k, Shape shape) {
        long first = random.nextInt(2);
        Supplier<IntegerSet> end =
                () -> shape == Shape.LINEAR && random.nextBoolean() ? set(first, first + k - 1) : IntegerSet.ALL;
        Words words = new Words(k, rule(k), shape, Family.ALL, 0, new Lettering(first, end.get(), end.get()));
        return shape == Shape.BRACELET && !words.isSymmetric() ? next(k, shape) : words;
    }

    private Rule rule(int k) {
        int near = random.nextBoolean() ? 2 : k;
        return switch (random.nextInt(9)) {
            case 0 -> Rule.of(Rule.Kind.DIFF, set(0, near));
            case 1 -> Rule.of(Rule.Kind.STEP, set(-near, near));
            case 2 -> Rule.of(Rule.Kind.RING, set(0, near));
            case 3 -> Rule.of(Rule.Kind.SUM, set(0, 2L * near));
            case 4 -> Rule.of(random.nextBoolean() ? Rule.Kind.DIFF : Rule.Kind.STEP, set(Math.max(0, k - 2), k));
            case 5 -> Rule.within(random.nextInt(k + 1));
            default -> matrix(k);
        };
    }

    private IntegerSet set(long from, long to) {
        List<IntegerSet.Range> ranges = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            long start = random.nextLong(from, to + 1);
            ranges.add(new IntegerSet.Range(
                    start, random.nextInt(6) == 0 ? IntegerSet.INFINITY : start + random.nextInt(2)));
        }
        return new IntegerSet(ranges);
    }

    /** Any, symmetric, without loops, all zero, nilpotent, disconnected, or a permutation. */
    private Rule matrix(int k) {
        int kind = random.nextInt(7);
        long[] bits = random.longs(k).toArray();
        List<Integer> image = new ArrayList<>(IntStream.range(0, k).boxed().toList());
        Collections.shuffle(image, random);
        BiPredicate<Integer, Integer> coin = (a, b) -> (bits[a] >> b & 1) == 1;
        BiPredicate<Integer, Integer> close = (a, b) -> switch (kind) {
            case 0 -> coin.test(a, b);
            case 1 -> coin.test(Math.min(a, b), Math.max(a, b));
            case 2 -> !a.equals(b) && coin.test(a, b);
            case 3 -> false;
            case 4 -> a < b && coin.test(a, b);
            case 5 -> (2 * a < k) == (2 * b < k) && coin.test(a, b);
            default -> image.get(a).equals(b);
        };
        return Rule.matrix(IntStream.range(0, k)
                .mapToObj(a -> IntStream.range(0, k)
                        .mapToObj(b -> close.test(a, b) ? "1" : "0")
                        .collect(Collectors.joining()))
                .toList());
    }
}
