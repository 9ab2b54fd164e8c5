package staircase.web.pages;

import java.util.List;
import java.util.function.Function;
import staircase.paper.Finding;
import staircase.paper.Identity;
import staircase.web.request.Request;
import staircase.web.views.IdentityCard;
import staircase.work.Plan;

/** Every identity with its verdict, at /identities. */
public final class IdentitiesPage extends Page {
    record Model(String sentence, List<IdentityCard> preliminary, List<IdentityCard> sums) {}

    public IdentitiesPage() {
        super("identities");
    }

    @Override
    Plan<View> view(Request request) {
        return Finding.of(Identity.ALL).map(findings -> {
            List<IdentityCard> cards = Identity.ALL.stream()
                    .map(one -> IdentityCard.of(one, findings))
                    .toList();
            List<IdentityCard> preliminary = cards.subList(0, Identity.PRELIMINARY);
            List<IdentityCard> sums = cards.subList(Identity.PRELIMINARY, cards.size());
            Function<Finding.Status, Long> count = status -> sums.stream()
                    .filter(card -> card.finding().status() == status)
                    .count();
            long reread = sums.stream().filter(IdentityCard::holdsOnlyAsRead).count();
            String sentence = "Of the paper's " + sums.size() + " sums, " + (count.apply(Finding.Status.HOLDS) - reread)
                    + " hold as printed, "
                    + reread + (reread == 1 ? " holds" : " hold") + " once a misprint in the summand is mended, "
                    + count.apply(Finding.Status.WRONG)
                    + " are wrong as printed, and " + count.apply(Finding.Status.INHERITED)
                    + " more are wrong only because they use those. With the corrections, "
                    + sums.stream()
                            .filter(card -> card.finding().holdsCorrected())
                            .count() + " are proved for all k.";
            String title = "The " + sums.size() + " Chebyshev sums, with errata";
            return new View(title, sentence, new Model(sentence, preliminary, sums));
        });
    }
}
