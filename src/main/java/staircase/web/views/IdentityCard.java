package staircase.web.views;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import staircase.expression.Marks;
import staircase.paper.Finding;
import staircase.paper.Identity;
import staircase.web.request.Choices;
import staircase.web.sections.Typeset;
import staircase.wording.Naming;

/**
 * An identity with its verdict, as both identity pages show it.
 *
 * @param correction the corrected identity with its changes boxed, if it needs any of its own
 * @param through the identities that it uses and that are wrong in themselves
 */
public record IdentityCard(
        Identity identity,
        Finding finding,
        String name,
        String verdict,
        Typeset printed,
        @Nullable Typeset correction,
        String counterExample,
        List<String> through) {
    public String status() {
        return Choices.key(finding.status());
    }

    public boolean holdsOnlyAsRead() {
        return finding.holdsAsPrinted() && !identity.reading().isEmpty();
    }

    public static IdentityCard of(Identity identity, Map<String, Finding> findings) {
        Finding finding = Objects.requireNonNull(findings.get(identity.id()));
        String verdict = switch (finding.status()) {
            case HOLDS -> identity.reading().isEmpty() ? "Holds" : "Holds with its summand mended";
            case WRONG -> "Wrong as printed";
            case INHERITED -> "Uses a wrong sum";
        };
        String name = identity.isSum()
                ? identity.id()
                : Naming.capitalised(identity.id().replace('-', ' '));
        Typeset printed = Typeset.of(identity.left(), Marks.differences(identity.printed(), identity.corrected()));
        Typeset correction = identity.printed().equals(identity.corrected())
                ? null
                : Typeset.of(identity.left(), Marks.differences(identity.corrected(), identity.printed()));
        String counterExample = finding.counterExample()
                .map(at -> "At k = " + at.k() + " and x = " + at.x() + " the sum is " + at.left()
                        + ", but the printed form gives " + at.printed() + ".")
                .orElse("");
        List<String> through = identity.references().stream()
                .map(Identity::id)
                .filter(id -> Objects.requireNonNull(findings.get(id)).status() == Finding.Status.WRONG)
                .toList();
        return new IdentityCard(identity, finding, name, verdict, printed, correction, counterExample, through);
    }
}
