package staircase.paper;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.Symbolic;

/** A square matrix of rational functions, indexed from 1 as in the paper. */
record Matrix(List<List<Symbolic>> rows) {
    static Matrix of(int size, BiFunction<Integer, Integer, Symbolic> entry) {
        return new Matrix(IntStream.rangeClosed(1, size)
                .mapToObj(i -> IntStream.rangeClosed(1, size)
                        .mapToObj(j -> entry.apply(i, j))
                        .toList())
                .toList());
    }

    Symbolic at(int i, int j) {
        return rows.get(i - 1).get(j - 1);
    }

    Symbolic rowSum(int i) {
        return sum(j -> at(i, j));
    }

    Symbolic sum() {
        return sum(this::rowSum);
    }

    private Symbolic sum(IntFunction<Symbolic> term) {
        return IntStream.rangeClosed(1, rows.size())
                .mapToObj(term)
                .reduce(Symbolic::plus)
                .orElseThrow();
    }

    Matrix times(Matrix other) {
        return of(rows.size(), (i, j) -> sum(s -> at(i, s).times(other.at(s, j))));
    }

    boolean sameAs(Matrix other) {
        return of(rows.size(), (i, j) -> at(i, j).minus(other.at(i, j))).rows.stream()
                .flatMap(List::stream)
                .allMatch(Symbolic::isZero);
    }

    boolean isIdentity() {
        return sameAs(of(rows.size(), (i, j) -> at(i, j).constant(i.equals(j) ? 1 : 0)));
    }
}
