package staircase.web.pages;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import staircase.paper.Finding;
import staircase.paper.Identity;
import staircase.web.request.Choices;
import staircase.web.request.Input;
import staircase.web.views.IdentityCard;
import staircase.work.Internal;
import staircase.work.Plan;

/** Every identity with its verdict, at /identities. */
@Internal
public final class IdentitiesPage extends Page {
    record Model(String sentence, List<IdentityCard> preliminary, List<IdentityCard> sums) {}

    public IdentitiesPage() {
        super("identities");
    }

    @Override
    Plan<View> view(Input input) {
        return Finding.of(Identity.ALL).map(findings -> {
            Map<Boolean, List<IdentityCard>> cards = Identity.ALL.stream()
                    .collect(Collectors.partitioningBy(
                            Identity::isSum,
                            Collectors.mapping(identity -> IdentityCard.of(identity, findings), Collectors.toList())));
            List<IdentityCard> sums = Objects.requireNonNull(cards.get(true));
            Function<Finding.Status, Long> count = status -> sums.stream()
                    .filter(card -> card.status().equals(Choices.key(status)))
                    .count();
            String sentence = "Of the paper's " + sums.size() + " sums, " + count.apply(Finding.Status.HOLDS)
                    + " hold as printed, " + count.apply(Finding.Status.WRONG)
                    + " are wrong in themselves, and " + count.apply(Finding.Status.INHERITED)
                    + " are wrong only through those. With the corrections, "
                    + sums.stream().filter(IdentityCard::proved).count() + " are proved for all k.";
            return new View(
                    "The " + sums.size() + " Chebyshev sums, with errata",
                    sentence,
                    new Model(sentence, Objects.requireNonNull(cards.get(false)), sums));
        });
    }
}
