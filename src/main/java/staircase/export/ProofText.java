package staircase.export;

import java.math.BigInteger;
import java.util.List;
import staircase.claims.Judgement;
import staircase.claims.Reading;
import staircase.claims.Report;
import staircase.claims.Verdict;
import staircase.expression.Expr;
import staircase.expression.PlainText;
import staircase.paste.model.Assertion;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.work.Internal;

/** A verdict on a formula as a few sentences of ASCII, ready for an OEIS comment or a paper. */
@Internal
public final class ProofText {
    private ProofText() {}

    public static String of(Judgement judgement, Report report) {
        boolean inT = ProofProgram.inT(judgement.assertion());
        String meaning = inT
                ? "a(n) is the sum of t^(close pairs) over the " + Wording.name(report.words()) + " of length n "
                        + Wording.alphabet(report.words())
                : Verdicts.meaning(report);
        long n = judgement.verdict().n();
        if (judgement.is(Verdict.Kind.REFUTED)) {
            return "Here " + meaning + ". The claim that " + statement(judgement.assertion())
                    + range(judgement.assertion()) + " is false: at n = " + n + " it gives " + judgement.claimed()
                    + ", but the true value is " + judgement.count() + ".";
        }
        return "Here " + meaning + ". Then " + statement(judgement.assertion()) + " for all n >= " + n + ". Proof: "
                + transfer(report.words(), inT) + " " + comparison(judgement.assertion());
    }

    private static String statement(Assertion assertion) {
        List<Expr> sides = Reading.sides(assertion);
        return sides.size() == 2
                ? PlainText.of(sides.get(0)) + " = " + PlainText.of(sides.get(1))
                : "a(n) is the coefficient of x^n in " + PlainText.of(sides.get(0));
    }

    private static String range(Assertion assertion) {
        if (assertion instanceof Assertion.GeneratingFunction sum && sum.startsThere()) {
            return ", a series that starts at x^" + sum.from() + ",";
        }
        String conditions = Reading.conditions(assertion).replace("≥", ">=");
        return conditions.isEmpty() ? "" : ", " + conditions + ",";
    }

    private static String transfer(Words words, boolean inT) {
        String matrix = "the " + words.k() + " X " + words.k() + " transfer matrix M";
        String walks =
                words.shape() == Shape.LINEAR ? "sums of entries of the powers of " : "the traces of the powers of ";
        if (words.m() > 0) {
            return "The counts are coefficients of t^" + words.m() + " in " + walks + matrix
                    + ", in which t marks the counted pairs. So they obey a linear recurrence of order at most "
                    + BigInteger.valueOf(words.k()).multiply(BigInteger.valueOf(words.m() + 1))
                    + ", whose characteristic polynomial is a power of that of M at t = 0.";
        }
        return "The " + (inT ? "polynomials" : "counts") + " are " + walks + matrix
                + ". By the Cayley-Hamilton theorem they obey a linear recurrence of order at most " + words.k() + ".";
    }

    private static String comparison(Assertion assertion) {
        if (assertion instanceof Assertion.GeneratingFunction || assertion instanceof Assertion.Expansion) {
            return "Their generating function is thus rational. Computed exactly from M, it has the same coefficients in this range as the stated function: the difference of the two is a polynomial with no term there.";
        } else if (!(assertion instanceof Assertion.Equation)) {
            throw new IllegalArgumentException("No proof is worded for " + assertion);
        }
        return "The difference of the two sides thus obeys a linear recurrence as well, since sums and products of such sequences do."
                + " In exact arithmetic it is 0 for as many consecutive n as the order of that recurrence, and for each earlier n in the range; hence it is 0 throughout.";
    }
}
