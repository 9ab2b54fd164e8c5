package staircase.web.pages;

import java.util.Optional;
import staircase.paste.ANumber;
import staircase.web.request.IdentifyRequest;
import staircase.web.request.Parameter;
import staircase.web.request.Request;
import staircase.web.views.MatchCard;
import staircase.work.Plan;

/** From terms or an A-number to the words, at /identify. */
public final class IdentifyPage extends Page {
    record Model(String headline, String remark, MatchCard.All matches) {}

    public IdentifyPage() {
        super("identify", Parameter.Q);
    }

    @Override
    Plan<View> view(Request request) {
        if (!request.question().has(Parameter.Q)) {
            return Plan.free(() -> new View(
                    "Identify a sequence",
                    "Find the words that a list of terms counts.",
                    new Model("Paste some terms, or try an example.", "", MatchCard.All.NONE)));
        }
        IdentifyRequest asked = IdentifyRequest.read(request);
        Optional<String> paste = Optional.of(request.get(Parameter.Q))
                .filter(text -> ANumber.in(text).isEmpty());
        return asked.search().map(matches -> {
            MatchCard.All cards = MatchCard.All.of(matches, asked.list(), paste);
            String headline = asked.headline(matches);
            String remark = asked.remark(matches);
            return View.saying(headline, remark, new Model(headline, remark, cards));
        });
    }
}
