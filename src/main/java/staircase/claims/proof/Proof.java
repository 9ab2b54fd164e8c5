package staircase.claims.proof;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** What stands behind a verdict. The text and the program go over the same indices. */
public interface Proof {
    /** A few sentences of ASCII that an editor can verify with nothing else at hand; empty for a list. */
    String text();

    /** Its part of a PARI/GP program, if there is one. The number tells its names from those of other claims. */
    Optional<Step> step(String number);

    /**
     * The lines for one claim.
     *
     * @param definitions lines that only define functions, and so cannot fail
     * @param last the last term a(n) that is needed
     * @param setup statements to run once the terms are in the vector A
     * @param holds an expression that is 1 if the claim holds, and 0 if not
     */
    record Step(Setting setting, List<String> definitions, BigInteger last, String setup, String holds) {}
}
