package staircase.claims.proof;

import java.util.Optional;
import staircase.paste.model.Assertion;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;

/** What was compared for a formula that can only be tested. A failure refutes it, and nothing proves it. */
public record TestRecord(CountedSequence sequence, Numbering numbering, Assertion claim, Finding finding)
        implements Proof {
    public sealed interface Finding {
        /** With this letter for the index. */
        String text(String n);
    }

    public record Passed(int values, int first, int last) implements Finding {
        @Override
        public String text(String n) {
            return "It holds exactly at all " + values + " values that were tested, from " + n + " = " + first + " to "
                    + n + " = " + last + ".";
        }
    }

    /** Unless the left side is one term, the counterexample holds the values of the two sides. */
    public record Failed(int at, Failure values) implements Finding {
        @Override
        public String text(String n) {
            return "This is false: at " + n + " = " + at
                    + (values.ofTerm()
                            ? " it gives " + values.text()
                            : " its left side is " + values.countText() + ", but its right side is "
                                    + values.claimedText() + ".");
        }
    }

    @Override
    public String text() {
        String n = sequence.index();
        return sequence.definition(Setting.nameOfCounts(numbering)) + Setting.renumbering(numbering, n) + " Claim: "
                + claim.readAs(n) + ". " + finding.text(n) + (finding instanceof Passed ? " This is no proof." : "");
    }

    @Override
    public Optional<Step> step(String number) {
        return Optional.empty();
    }
}
