package staircase.algebra;

import java.util.List;
import java.util.Map;

/** A rational function in several variables. General and slow: it serves proofs, not counts. */
public interface Symbolic extends Element<Symbolic> {
    /** Independent variables, numbered from 0. */
    static List<Symbolic> variables(int count) {
        return RingsAdapter.variables(count);
    }

    boolean isZero();

    default boolean sameAs(Symbolic other) {
        return minus(other).isZero();
    }

    /** The coefficient of each power, positive or negative, of the variable with this number. */
    Map<Integer, Symbolic> byPowersOf(int variable);
}
