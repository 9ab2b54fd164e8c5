package staircase.claims.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import staircase.claims.values.LinearForm;
import staircase.paste.model.Assertion;

/**
 * Let d(n) be the left side less the right. Past the first terms it obeys a recurrence of order R, the sum of the orders
 * of the counts and of the rest. So R zeros in a row make all later values 0, and if it ever settles at 0, it does so
 * within R steps.
 *
 * @param restOrder the order of the part with no term a(n + j)
 * @param holdsFrom for a proof, the least n from which the equation holds
 * @param failure for a refutation, the first term that is wrong
 * @param lateFailure for a claim with no start, an n from {@link #settlesBy} on at which it fails, if one was computed
 */
public record EquationProof(
        Setting setting,
        Assertion.Equation equation,
        Indices indices,
        int restOrder,
        int holdsFrom,
        Optional<Failure> failure,
        OptionalInt lateFailure)
        implements Proof {
    /** If d(n) is 0 from some n on, it is from this one. */
    public static BigInteger settlesBy(Setting setting, Indices indices, int restOrder) {
        return setting.last(indices.readingFrom(setting.settled(), indices.lowest()), restOrder + 1L);
    }

    private BigInteger order() {
        return setting.last(1, restOrder);
    }

    private boolean neverSettles() {
        return failure.isPresent() && !equation.hasStart();
    }

    private int claimedFrom() {
        return failure.isPresent()
                ? indices.start()
                : equation.hasStart() ? Math.min(indices.start(), holdsFrom) : holdsFrom;
    }

    private int recurrentFrom() {
        return indices.readingFrom(setting.settled(), claimedFrom());
    }

    private BigInteger first() {
        return neverSettles() ? settlesBy(setting, indices, restOrder) : BigInteger.valueOf(claimedFrom());
    }

    private BigInteger last() {
        return setting.last(recurrentFrom(), restOrder).add(neverSettles() ? order() : BigInteger.ZERO);
    }

    @Override
    public String text() {
        String n = setting.letter();
        String claim = equation.formula(n)
                + (neverSettles() ? " from some " + n + " on" : " for all " + n + " >= " + claimedFrom())
                + (indices.hasValues() ? ", with " + equation.values().text() : "");
        return setting.text() + " Claim: " + claim + "." + belowOffset() + " "
                + failure.map(this::refutation).orElseGet(this::proof);
    }

    private String belowOffset() {
        int offset = setting.numbering().judgedFrom();
        return indices.hasValues() && indices.valuesFrom() < offset
                ? " Values before a(" + offset + ") are taken as given."
                : "";
    }

    private String difference() {
        String n = setting.letter();
        String rest = restOrder == 0
                ? ""
                : " Multiplied out, its part without a is a sum of terms C*" + n + "^j*b^" + n
                        + ", and obeys a linear recurrence of order " + restOrder
                        + ", in which each base b counts once more than its highest j.";
        return "Let d(" + n + ") be the left side less the right." + rest + " So d(" + recurrentFrom() + "), d("
                + (recurrentFrom() + 1) + "), ... obey a linear recurrence of order " + order() + ".";
    }

    private String proof() {
        String n = setting.letter();
        return "Proof: " + difference() + " In exact arithmetic, d(" + n + ") = 0 for " + n + " = " + first() + ".."
                + last()
                + (indices.hasValues() ? ", and the first values are right" : "")
                + ". That includes " + order() + " values in a row from " + n + " = " + recurrentFrom()
                + " on, so all later ones are 0 too.";
    }

    private String refutation(Failure wrong) {
        String n = setting.letter();
        List<BigInteger> values = equation.values().terms();
        int place = (int) wrong.index() - indices.valuesFrom();
        boolean isValue = place >= 0
                && place < values.size()
                && wrong.claimedText().equals(values.get(place).toString());
        String at = n + " = " + (wrong.index() - indices.top()) + " it gives ";
        String first = (isValue ? "This is false: it has " : (neverSettles() ? "At " : "This is false: at ") + at)
                + wrong.text();
        if (!neverSettles()) {
            return first;
        }
        return first + " It also never starts to hold. " + difference()
                + " If d(" + n + ") were 0 from some " + n
                + " on, the generating function of these values would be a polynomial of degree below "
                + order() + ", so d(" + n + ") would be 0 for all " + n + " >= " + first()
                + ". But in exact arithmetic "
                + (lateFailure.isPresent()
                        ? "d(" + lateFailure.getAsInt() + ") is not 0."
                        : "it is not 0 for all of " + n + " = " + first() + ".." + last() + ".");
    }

    @Override
    public Optional<Step> step(String number) {
        String d = "d" + number;
        List<String> definitions = new ArrayList<>(Gp.helpers(equation.difference()));
        definitions.add(d + "(n) = " + Gp.of(equation.difference()) + ";");
        definitions.add("\\\\ " + d + " obeys a recurrence of order " + order() + " from n = " + recurrentFrom()
                + " on. "
                + (neverSettles() ? "If it ever settles at 0, it has by n = " + first() + "." : "So these n decide."));
        StringBuilder given = new StringBuilder();
        StringBuilder values = new StringBuilder();
        for (int index = indices.valuesFrom(); index < indices.valuesTo(); index++) {
            BigInteger value = equation.values().terms().get(index - indices.valuesFrom());
            if (index < setting.numbering().judgedFrom()) {
                given.append("A[" + (index + 1) + "] = " + value + "; ");
            } else {
                values.append("a(" + index + ") == " + value + " && ");
            }
        }
        int reach = Math.max(0, LinearForm.shifts(equation).getMax());
        BigInteger lastTerm = last().add(BigInteger.valueOf(reach)).max(BigInteger.valueOf(indices.valuesTo()));
        String holds = values + "prod(n = " + first() + ", " + last() + ", " + d + "(n) == 0)";
        return Optional.of(new Step(setting, definitions, lastTerm, given.toString(), holds));
    }
}
