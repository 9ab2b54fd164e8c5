package staircase.paper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import staircase.algebra.Fraction;
import staircase.expression.Expr;
import staircase.work.Parallel;
import staircase.work.Plan;

/**
 * What the program finds when it tests an identity for all k.
 *
 * @param holdsCorrected whether the corrected side and the short form are both proved
 */
public record Finding(Status status, Optional<CounterExample> counterExample, boolean holdsCorrected) {
    /** Proving all of them takes about this long, once for each run of the server. */
    private static final Map<String, Finding> FOUND = new ConcurrentHashMap<>();

    public enum Status {
        HOLDS,
        /** Wrong even with every identity that it uses corrected. */
        WRONG,
        /** Wrong only through an identity that it uses. */
        INHERITED
    }

    /** The least k at which the printed sides differ at x = 2. */
    public record CounterExample(int k, Fraction x, Fraction left, Fraction printed) {}

    /** The findings for these identities, by id. */
    public static Plan<Map<String, Finding>> of(List<Identity> identities) {

        return new Plan<>(PaperCosts.ALL_PROOFS.times((double) identities.size() / Identity.ALL.size()), () -> {
            Parallel.map(
                    identities.size(),
                    i -> FOUND.computeIfAbsent(identities.get(i).id(), id -> examine(identities.get(i))));
            return Map.copyOf(FOUND);
        });
    }

    public boolean holdsAsPrinted() {
        return status == Status.HOLDS;
    }

    static Finding examine(Identity identity) {
        Predicate<Expr> proved = right -> ForAllIndices.proves(identity.left(), right, Identity::correctedSide);
        boolean corrected = proved.test(identity.corrected());
        boolean own = identity.printed().equals(identity.corrected()) ? corrected : proved.test(identity.printed());
        boolean usesCorrection =
                identity.references().stream().anyMatch(used -> !used.printed().equals(used.corrected()));
        boolean printed =
                usesCorrection ? ForAllIndices.proves(identity.left(), identity.printed(), Identity::printedSide) : own;
        return new Finding(
                printed ? Status.HOLDS : own ? Status.INHERITED : Status.WRONG,
                counterExample(identity),
                corrected && proved.test(identity.shortForm()));
    }

    private static Optional<CounterExample> counterExample(Identity identity) {
        Fraction x = Fraction.of(2);
        return IntStream.rangeClosed(1, 6)
                .mapToObj(k -> {
                    Identity.Sides<Fraction> sides = identity.sides(x, k, 2);
                    return new CounterExample(k, x, sides.left(), sides.printed());
                })
                .filter(example -> !example.left.equals(example.printed))
                .findFirst();
    }
}
