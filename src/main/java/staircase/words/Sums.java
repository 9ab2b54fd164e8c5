package staircase.words;

import java.util.Map;
import java.util.Optional;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;

/** Counts stated as finite sums, for display. The tests evaluate them against the counts. */
public final class Sums {
    /** g and f are the rows of cyclic and linear words, with t marking close pairs; the names are GP's. */
    public static final Expr NECKLACES = Parser.parse("(1/n)*sumdiv(n,e,eulerphi(n/e)*g(e,t^(n/e)))");

    /** With N the necklaces. */
    public static final Expr BRACELETS_ODD = Parser.parse("(N+t*f((n+1)/2,t^2))/2");

    public static final Expr BRACELETS_EVEN = Parser.parse("N/2+(f(n/2+1,t^2)+t^2*f(n/2,t^2))/4");

    public static final Expr LYNDON_WORDS = Parser.parse("(1/n)*sumdiv(n,e,moebius(n/e)*g(e,t^(n/e)))");

    private Sums() {}

    /** For d = 1 and n >= 1, staircase words as a sum over the eigenvalues 1 + 2 cos(j pi / (k + 1)). */
    public static Optional<Expr> trigonometric(Words words) {
        if (!words.followsThePaper()
                || words.family() != Family.STAIRCASE
                || words.shape().upToSymmetry()) {
            return Optional.empty();
        }
        // Linear words see only the symmetric eigenvectors, those of odd number.
        String sum = words.shape() == Shape.CYCLIC
                ? "sum(j,1,k,(1+2*cos(j*Pi/(k+1)))^n)"
                : "(2/(k+1))*sum(j,1,h,cotan((2*j-1)*Pi/(2*(k+1)))^2*(1+2*cos((2*j-1)*Pi/(k+1)))^(n-1))";
        return Optional.of(Exprs.substitute(Parser.parse(sum), Map.of("k", words.k(), "h", (words.k() + 1) / 2)));
    }
}
