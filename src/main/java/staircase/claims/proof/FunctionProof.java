package staircase.claims.proof;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import staircase.expression.PlainText;
import staircase.paste.model.Assertion;

/**
 * The coefficients of P/Q, with degrees at most p and q, obey a recurrence of order q from index p - q + 1 on. Their
 * differences from the counts then obey one whose order is the sum of the two.
 *
 * @param from the first coefficient that is compared with a count
 */
public record FunctionProof(
        Setting setting, Assertion.GeneratingFunction claim, int above, int below, int from, Optional<Failure> failure)
        implements Proof {
    private int recurrentFrom() {
        return Math.max(Math.max(from, setting.settled()), above - below + 1);
    }

    private BigInteger last() {
        return setting.last(recurrentFrom(), below);
    }

    /** A sum from some n on also claims that the coefficients before it are 0. */
    private int zerosFrom() {
        return claim.startsThere() ? Math.min(from, setting.numbering().judgedFrom()) : from;
    }

    @Override
    public String text() {
        String n = setting.letter();
        String zeros = zerosFrom() < from
                ? ", and that coefficient is 0 for " + n + " = " + zerosFrom() + ".." + (from - 1)
                : "";
        return setting.text() + " Claim: a(" + n + ") is the coefficient of x^" + n + " in "
                + PlainText.of(claim.formula())
                + " for all " + n + " >= " + from + zeros + ". "
                + failure.map(this::refutation).orElseGet(this::proof);
    }

    private String refutation(Failure wrong) {
        return "This is false: the coefficient of x^" + wrong.index() + " is " + wrong.claimedText()
                + (wrong.index() < from ? "." : ", but a(" + wrong.index() + ") = " + wrong.countText() + ".");
    }

    private String proof() {
        String n = setting.letter();
        BigInteger order = setting.last(1, below);
        return "Proof: the function is a quotient of polynomials in x of degrees at most " + Math.max(0, above)
                + " and " + below
                + ", so its coefficients from x^" + recurrentFrom() + " on obey a linear recurrence of order " + below
                + ". From there on, their differences from a(" + n + ") thus obey one of order " + order
                + ". In exact arithmetic the claim holds for " + n + " = "
                + zerosFrom() + ".." + last() + ". That includes " + order + " differences in a row from " + n + " = "
                + recurrentFrom()
                + " on, so all later ones are 0 too.";
    }

    @Override
    public Optional<Step> step(String number) {
        List<String> definitions = List.of(
                "f" + number + "() = " + Gp.of(claim.formula()) + ";",
                "\\\\ Its errors obey a recurrence of order " + setting.last(1, below) + " from n = " + recurrentFrom()
                        + " on. So these n decide.");
        String term = zerosFrom() < from ? "if(n < " + from + ", 0, a(n))" : "a(n)";
        String series = "F = f" + number + "() + O(x^" + last().add(BigInteger.ONE) + "); ";
        String holds = "prod(n = " + zerosFrom() + ", " + last() + ", polcoef(F, n, x) == " + term + ")";
        return Optional.of(new Step(setting, definitions, last(), series, holds));
    }
}
