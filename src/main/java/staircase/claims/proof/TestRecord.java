package staircase.claims.proof;

import java.util.Optional;
import staircase.paste.model.Assertion;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.work.Internal;

/** What was compared for a formula that can only be tested. A failure refutes it, and nothing proves it. */
@Internal
public record TestRecord(CountedSequence sequence, Numbering numbering, Assertion claim, String finding)
        implements Proof {
    @Override
    public String text() {
        return sequence.definition(Setting.nameOfCounts(numbering)) + Setting.renumbering(numbering) + " Claim: "
                + claim.readAs() + ". " + finding;
    }

    @Override
    public Optional<Step> step(String number) {
        return Optional.empty();
    }
}
