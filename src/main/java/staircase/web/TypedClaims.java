package staircase.web;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import staircase.claims.Claim;
import staircase.claims.Verdict;
import staircase.export.Wording;
import staircase.expression.Expr;
import staircase.expression.UnreadableText;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/** The claims in a paste and the plan to check them, with their faults reported as faults of the claim field. */
final class TypedClaims {
    private TypedClaims() {}

    /** One claim with its verdict. */
    record Checked(Claim claim, Verdict verdict, Words words) {
        public String kind() {
            return Choices.key(verdict.kind());
        }

        public String sentence() {
            return switch (verdict.kind()) {
                case PROVED -> "Proved for all n ≥ " + verdict.n() + ".";
                case AGREES ->
                    "The terms agree up to length " + verdict.n()
                            + ". A list can only agree so far; it proves nothing beyond.";
                case REFUTED -> {
                    Verdict.Mismatch mismatch = verdict.mismatch().orElseThrow();
                    yield "Refuted at length " + verdict.n() + ": the count is "
                            + Numeral.abridge(mismatch.count().toString()) + ", but the claim gives "
                            + Numeral.abridge(mismatch.claimed().toString()) + ".";
                }
            };
        }

        /** What is right about a claim that is shifted or starts badly, or empty. */
        public String remark() {
            boolean totals = words.family() == Family.ALL && verdict.kind() == Verdict.Kind.REFUTED;
            return verdict.nearly()
                    .map(near -> {
                        String right = claim.needsFormula() ? "It is right" : "It agrees";
                        String length = "n " + (near.shift() > 0 ? "+ " : "− ") + Math.abs(near.shift());
                        return near.shift() == 0
                                ? right + " from n = " + near.from() + " on, so only its first terms are off."
                                : right + " after an index shift: its term n is the count of length " + length
                                        + ", from n = " + near.from() + " on.";
                    })
                    .orElse(totals ? "This compares it with all words. Choose a family if it is about one." : "");
        }

        /** The formula as it was read; null for a list. */
        public @Nullable Maths read() {
            return claim.sides().isEmpty() ? null : Maths.of(claim.sides().toArray(Expr[]::new));
        }

        public String conditions() {
            return Numeral.abridge(claim.conditions());
        }
    }

    static Plan<List<Checked>> check(Input input, Words words) {
        String text = input.text(Parameter.CLAIM, "a generating function, a recurrence or a list of terms");
        List<Claim> claims = blamingTheField(() -> input.claims(text));
        if (words.shape().upToSymmetry() && claims.stream().anyMatch(Claim::needsFormula)) {
            throw new BadInput(
                    Parameter.SHAPE,
                    Wording.capitalised(Wording.noun(words.shape(), true))
                            + " have no rational generating function in general, so only a list of terms can be checked for them.");
        }
        List<Plan<Checked>> plans = claims.stream()
                .map(claim -> claim.check(words).map(verdict -> new Checked(claim, verdict, words)))
                .toList();
        Cost cost = plans.stream().map(Plan::cost).reduce(Cost.NONE, Cost::andThen);
        return new Plan<>(
                cost, () -> blamingTheField(() -> plans.stream().map(Plan::run).toList()));
    }

    /** The verdict that stands for all: the first refutation, or else the proof that starts latest, or else a list. */
    static Checked deciding(List<Checked> all) {
        return all.stream()
                .filter(one -> one.verdict.kind() == Verdict.Kind.REFUTED)
                .findFirst()
                .or(() -> all.stream()
                        .filter(one -> one.verdict.kind() == Verdict.Kind.PROVED)
                        .max(Comparator.comparingLong(one -> one.verdict.n())))
                .orElse(all.get(0));
    }

    private static <T> T blamingTheField(Supplier<T> step) {
        try {
            return step.get();
        } catch (UnreadableText e) {
            throw new BadInput(Parameter.CLAIM, String.valueOf(e.getMessage()));
        }
    }
}
