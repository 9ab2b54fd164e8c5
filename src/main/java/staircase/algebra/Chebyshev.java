package staircase.algebra;

import java.util.ArrayList;
import java.util.List;

/** The Chebyshev polynomials at any value, for any integer index: U_-1 = 0, U_-n = -U_(n-2) and T_-n = T_n. */
public final class Chebyshev<E extends Element<E>> {
    private final E x;
    private final List<E> known;

    public Chebyshev(E x) {
        this.x = x;
        this.known = new ArrayList<>(List.of(x.constant(1), x.plus(x)));
    }

    /** The second kind: U_0 = 1, U_1 = 2x, U_(n+1) = 2x U_n - U_(n-1). */
    public E u(int n) {
        if (n < 0) {
            return n == -1 ? x.constant(0) : u(-n - 2).negate();
        }
        for (int last = known.size() - 1; last < n; last++) {
            known.add(known.get(1).times(known.get(last)).minus(known.get(last - 1)));
        }
        return known.get(n);
    }

    /** The first kind: T_n = U_n - x U_(n-1). */
    public E t(int n) {
        return u(n).minus(x.times(u(n - 1)));
    }
}
