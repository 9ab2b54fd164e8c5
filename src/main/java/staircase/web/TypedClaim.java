package staircase.web;

import java.util.function.Supplier;
import staircase.claims.Claim;
import staircase.claims.Verdict;
import staircase.export.Wording;
import staircase.expression.UnreadableText;
import staircase.words.Words;
import staircase.work.Plan;

/** A pasted claim and the plan to check it, with its faults reported as faults of the claim field. */
record TypedClaim(Claim claim, Plan<Verdict> verdict) {
    static TypedClaim read(Input input, Words words) {
        String text = input.text(Parameter.CLAIM, "a generating function, a recurrence or a list of terms");
        Claim claim = blamingTheField(() -> Claim.read(text));
        if (claim.needsFormula() && words.shape().upToSymmetry()) {
            throw new BadInput(
                    Parameter.SHAPE,
                    Wording.capitalised(Wording.noun(words.shape(), true))
                            + " have no rational generating function in general, so only a list of terms can be checked for them.");
        }
        Plan<Verdict> plan = blamingTheField(() -> claim.check(words));
        return new TypedClaim(claim, new Plan<>(plan.cost(), () -> blamingTheField(plan::run)));
    }

    private static <T> T blamingTheField(Supplier<T> step) {
        try {
            return step.get();
        } catch (UnreadableText e) {
            throw new BadInput(Parameter.CLAIM, String.valueOf(e.getMessage()));
        }
    }

    /** The verdict in a sentence. */
    String sentence(Verdict found) {
        return switch (found.kind()) {
            case PROVED -> "Proved for all n ≥ " + found.n() + ".";
            case AGREES ->
                "The terms agree up to length " + found.n()
                        + ". A list can only agree so far; it proves nothing beyond.";
            case REFUTED -> {
                Verdict.Mismatch mismatch = found.mismatch().orElseThrow();
                yield "Refuted at length " + found.n() + ": the count is "
                        + Numeral.abridge(mismatch.count().toString()) + ", but the claim gives "
                        + Numeral.abridge(mismatch.claimed().toString()) + ".";
            }
        };
    }

    /** What is right about a claim that is shifted or starts badly, or empty. */
    String remark(Verdict found) {
        return found.nearly()
                .map(near -> {
                    String right = claim.needsFormula() ? "It is right" : "It agrees";
                    String length = "n " + (near.shift() > 0 ? "+ " : "− ") + Math.abs(near.shift());
                    return near.shift() == 0
                            ? right + " from n = " + near.from() + " on, so only its first terms are off."
                            : right + " after an index shift: its term n is the count of length " + length
                                    + ", from n = " + near.from() + " on.";
                })
                .orElse("");
    }
}
