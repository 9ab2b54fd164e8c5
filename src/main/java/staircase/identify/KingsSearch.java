package staircase.identify;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.oeis.Catalogue;
import staircase.words.Family;
import staircase.words.Kings;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.arrangements.Covers;

/** Recognises the numbers of permutations with no neighbours that differ by 1: in a line, in a ring, and up to rotation. */
final class KingsSearch {
    private static final int LAST = 40;

    private static final Map<Shape, List<DecimalInteger>> COUNTS = counts();

    private static final Map<Shape, List<String>> ENTRIES =
            Map.of(Shape.LINEAR, List.of(Catalogue.KINGS), Shape.CYCLIC, List.of(Catalogue.KINGS_IN_A_RING));

    private KingsSearch() {}

    private static Map<Shape, List<DecimalInteger>> counts() {
        List<DecimalInteger> rings = IntStream.rangeClosed(0, LAST)
                .mapToObj(n -> Covers.ofKings(n, true).run().get(0))
                .toList();
        // Different letters have no symmetry, so each ring has n turns.
        List<DecimalInteger> tables = IntStream.rangeClosed(0, LAST)
                .mapToObj(
                        n -> DecimalInteger.of(rings.get(n).toBigInteger().divide(BigInteger.valueOf(Math.max(1, n)))))
                .toList();
        return new EnumMap<>(
                Map.of(Shape.LINEAR, Kings.solutions(LAST).run(), Shape.CYCLIC, rings, Shape.NECKLACE, tables));
    }

    static Stream<Match> matches(List<DecimalInteger> terms) {
        return COUNTS.entrySet().stream()
                .flatMap(shape -> IntStream.rangeClosed(0, SearchSpace.LATEST_START)
                        .boxed()
                        .flatMap(first -> match(terms, first, shape.getKey(), shape.getValue()).stream())
                        .limit(1));
    }

    private static Optional<Match> match(
            List<DecimalInteger> terms, int first, Shape shape, List<DecimalInteger> counts) {
        int end = Math.min(terms.size(), counts.size() - first);
        int from = end;
        while (from > 0 && terms.get(from - 1).equals(counts.get(first + from - 1))) {
            from--;
        }
        boolean telling = end - from >= Identifier.FEWEST_TERMS
                && terms.subList(from, end).stream()
                                .filter(term -> !term.isZero())
                                .distinct()
                                .count()
                        >= 3;
        // Only the empty board is a matter of convention, and whether one king on a cylinder attacks itself.
        boolean byConvention = first + from <= (shape == Shape.LINEAR ? 1 : 2)
                && terms.subList(0, from).stream().allMatch(term -> term.isZero() || term.equals(DecimalInteger.ONE));
        return telling && (from == 0 || byConvention)
                ? Optional.of(new Match(
                        new Words(1, 1, shape, Family.HERTZSPRUNG),
                        first,
                        Match.Kind.KINGS,
                        from,
                        end - from,
                        ENTRIES.getOrDefault(shape, List.of()),
                        Optional.empty()))
                : Optional.empty();
    }
}
