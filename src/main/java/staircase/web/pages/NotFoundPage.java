package staircase.web.pages;

import java.util.Optional;
import staircase.expression.UnreadableText;
import staircase.web.api.Endpoint;
import staircase.web.api.Endpoints;
import staircase.web.request.BadInput;
import staircase.web.request.Links;
import staircase.web.request.Problem;
import staircase.web.request.Received;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.wording.Naming;
import staircase.work.Plan;

/** Any other path. */
public final class NotFoundPage extends Page {
    public NotFoundPage() {
        super("not-found");
    }

    @Override
    Plan<View> view(Request request) {
        String path = request.question().path();
        String routes =
                Naming.alternatives(Endpoints.ALL.stream().map(Endpoint::name).toList());
        String help =
                path.startsWith("/api/") ? " The API's routes are " + Links.API + " and then " + routes + "." : "";
        throw new BadInput(404, "", "There is nothing at " + UnreadableText.quote(path) + "." + help);
    }

    @Override
    public Optional<Reply> explain(Problem problem, Received received) {
        return received.path().startsWith("/api/") ? Optional.empty() : super.explain(problem, received);
    }
}
