package staircase.web.pages;

import java.util.Map;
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
    record Model(String headline, String remark, MatchCard.All matches) {}

    public IdentifyPage() {
        super("identify", Map.of(), Parameter.Q);
    }

    @Override
    Plan<View> view(Input input) {
        if (!input.hasPaste(Parameter.Q)) {
            return Plan.free(() -> new View(
                    "Identify a sequence",
                    "Find the words that a list of terms counts.",
                    new Model("Paste some terms, or try an example.", "", MatchCard.All.NONE)));
        }
        IdentifyRequest request = IdentifyRequest.read(input);
        Optional<String> paste = Optional.of(input.pasted(Parameter.Q, ""))
                .filter(text -> ANumber.in(text).isEmpty());
        return request.search().map(matches -> {
            MatchCard.All cards = MatchCard.All.of(matches, request.terms().size(), paste);
            String headline = request.headline(matches);
            String remark = request.remark(matches);
            return View.saying(headline, remark, new Model(headline, remark, cards));
        });
    }
}
