package staircase.web.pages;

import java.util.List;
import java.util.Optional;
import staircase.paste.ANumber;
import staircase.web.request.IdentifyRequest;
import staircase.web.request.Input;
import staircase.web.request.Parameter;
import staircase.web.views.MatchCard;
import staircase.work.Internal;
import staircase.work.Plan;

/** From terms or an A-number to the words, at /identify. */
@Internal
public final class IdentifyPage extends Page {
    /** The paste is kept only if a card must post it. */
    record Model(String headline, String remark, List<MatchCard> cards, String paste) {}

    public IdentifyPage() {
        super("identify", Parameter.Q);
    }

    @Override
    Plan<View> view(Input input) {
        if (!input.hasPaste(Parameter.Q)) {
            return Plan.free(() -> new View(
                    "Identify a sequence",
                    "Find the words that a list of terms counts.",
                    new Model("Paste some terms, or try an example.", "", List.of(), "")));
        }
        IdentifyRequest request = IdentifyRequest.read(input);
        Optional<String> paste = Optional.of(input.pasted(Parameter.Q, ""))
                .filter(text -> ANumber.in(text).isEmpty());
        return request.search().map(matches -> {
            List<MatchCard> cards = matches.stream()
                    .map(match -> MatchCard.of(match, request.terms().size(), paste))
                    .toList();
            String headline = request.headline(matches);
            String remark = request.remark(matches);
            return View.saying(headline, remark, new Model(headline, remark, cards, MatchCard.toPost(cards, paste)));
        });
    }
}
