package staircase.algebra.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import staircase.algebra.PrimeField;

/**
 * det(I - uB) modulo a prime, for a symmetric matrix with few runs, in about k^2 steps. In an orthogonal basis built
 * from its own products, the matrix is tridiagonal, and the determinant obeys a recurrence of three terms.
 *
 * <p>A repeated eigenvalue ends a chain of products early, and the next must be made orthogonal to all before. Two
 * things keep that rare: each component is taken alone, and equal rows, which only add the eigenvalue 0, share their
 * entries. The starting vectors are seeded and affect the time only.
 */
public final class Lanczos {
    private final IntervalMatrix matrix;

    /** For each component, its sets of letters with equal rows. */
    private final List<Collection<List<Integer>>> components;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Direction(long[] vector, long inverseNorm) {}

    public Lanczos(IntervalMatrix matrix) {
        this.matrix = matrix;
        this.components = matrix.components().stream()
                .map(component -> component.stream()
                        .boxed()
                        .collect(Collectors.groupingBy(matrix::row, LinkedHashMap::new, Collectors.toList()))
                        .values())
                .toList();
    }

    public long[] determinant(PrimeField field) {
        return LongStream.iterate(0, seed -> seed + 1)
                .mapToObj(seed -> attempt(field, new Random(seed)))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    /** Nothing if a vector is orthogonal to itself, which happens about once in 10^14 times. */
    private Optional<long[]> attempt(PrimeField field, Random random) {
        long[] minor = new long[matrix.size() + 2];
        long[] before = new long[minor.length];
        minor[0] = field.one();
        for (Collection<List<Integer>> classes : components) {
            List<Direction> basis = new ArrayList<>();
            long[] vector = new long[matrix.size()];
            while (basis.size() < classes.size()) {
                boolean fresh = Arrays.stream(vector).allMatch(entry -> field.value(entry) == 0);
                vector = fresh ? start(field, random, classes, basis) : vector;
                long norm = field.dot(vector, vector);
                if (field.value(norm) == 0) {
                    return Optional.empty();
                }
                Direction direction = new Direction(vector, field.inverse(norm));
                long[] product = vector.clone();
                matrix.multiply(product, field.modulus());
                long diagonal = field.times(field.dot(product, vector), direction.inverseNorm);
                long beside = fresh ? 0 : field.times(norm, basis.get(basis.size() - 1).inverseNorm);
                field.addMultiple(product, vector, -diagonal, 0);
                field.addMultiple(product, fresh ? vector : basis.get(basis.size() - 1).vector, -beside, 0);
                long[] next = minor.clone();
                for (int j = 1; j < next.length; j++) {
                    next[j] = field.reduce(next[j]
                            - field.times(diagonal, minor[j - 1])
                            - (j > 1 ? field.times(beside, before[j - 2]) : 0));
                }
                before = minor;
                minor = next;
                basis.add(direction);
                vector = product;
            }
        }
        return Optional.of(minor);
    }

    private long[] start(PrimeField field, Random random, Collection<List<Integer>> classes, List<Direction> basis) {
        long[] vector = new long[matrix.size()];
        for (List<Integer> letters : classes) {
            long entry = field.of(random.nextLong());
            letters.forEach(letter -> vector[letter] = entry);
        }
        basis.forEach(known -> field.addMultiple(
                vector, known.vector, -field.times(field.dot(vector, known.vector), known.inverseNorm), 0));
        return vector;
    }
}
