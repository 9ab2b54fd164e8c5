package staircase.web.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.export.Citation;
import staircase.web.request.BadInput;
import staircase.web.request.FormFields;
import staircase.web.request.Ignored;
import staircase.web.request.Parameter;
import staircase.web.request.Posted;
import staircase.web.request.Problem;
import staircase.web.request.Question;
import staircase.web.request.Received;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.web.request.Route;
import staircase.web.views.GridPicture;
import staircase.web.views.PairGrid;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.words.Words;
import staircase.words.statistic.ValueRange;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * A page: a shell around a form and a result, both fragments of the template with the page's name. htmx gets the
 * result alone, with the notes beside the fields.
 */
abstract class Page implements Route {
    private static final Cost RENDERING = Cost.of(0.01, 2e6);

    private final String template;
    private final List<Parameter<?>> parameters;
    private final List<Parameter<?>> fields;

    /** What a page shows. The title and description say the result, for link previews. */
    record View(
            String title,
            String description,
            Object model,
            @Nullable Words ruleShown) {
        View(String title, String description, Object model) {
            this(title, description, model, null);
        }

        /** With a sentence for its title, and that and perhaps another for its description. */
        static View saying(String sentence, String more, Object model) {
            return new View(sentence.replaceFirst("\\.$", ""), Naming.sentences(sentence, more), model);
        }

        /** The form then draws the rule of these words. */
        View showing(Words words) {
            return new View(title, description, model, words);
        }
    }

    /** The fields that choose words, including those that only a form has, and these besides. */
    static List<Parameter<?>> choosingWords(Parameter<?>... more) {
        List<Parameter<?>> ofForm = Parameter.with(
                Parameter.OF_WORDS,
                Parameter.KIND,
                Parameter.LAYOUT,
                Parameter.COPIES,
                Parameter.M.orElse(ValueRange.exactly(1)));
        return Parameter.with(ofForm, more);
    }

    Page(String template, Parameter<?>... parameters) {
        this(template, List.of(parameters));
    }

    Page(String template, List<Parameter<?>> parameters) {
        this.template = template;
        this.parameters = parameters;
        this.fields = parameters.stream().filter(Parameter::listed).toList();
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }

    @Override
    public final boolean hasForm() {
        return true;
    }

    abstract Plan<View> view(Request request);

    /** The links to the other parts of a result, for a page that shows one at a time. */
    List<?> tabs(Question question) {
        return List.of();
    }

    /** What a field shows if its value played no part. */
    String unused(Question question, Parameter<?> field) {
        return field.fallbackText();
    }

    @Override
    public final Optional<Parameter<?>> postedText() {
        return Route.super.postedText().or(() -> fields.stream().findFirst());
    }

    @Override
    public final Reply plan(Request request) {
        Reply reply =
                Reply.of("text/html", view(request).then(RENDERING, view -> out -> out.text(render(view, request))));
        // Without the header, htmx keeps the address that it asked for.
        String clean = request.repeated().toString();
        if (clean.length() > Question.LONGEST_IN_HEADER) {
            return reply;
        } else if (request.htmx()) {
            return reply.with("HX-Push-Url", clean);
        }
        boolean typed =
                request.posted().filter(posted -> posted.file().isEmpty()).isPresent();
        return typed
                        && request.question().hasLink()
                        && request.ignored().names().isEmpty()
                ? Reply.seeOther(request.question())
                : reply;
    }

    /** The form keeps what was typed. */
    @Override
    public Optional<Reply> explain(Problem problem, Received received) {
        String title = switch (problem.status()) {
            case 404 -> "Page not found";
            case 422 -> "Too large to compute";
            case 503 -> "The server is busy";
            default -> "No result";
        };
        Map<String, String> form = FormFields.of(
                fields,
                field -> received.query().typed(field).orElseGet(() -> unused(Question.of(received.path()), field)),
                received.query()::has);
        Map<String, Object> context =
                context(received.path(), title, problem.sentence(), form, Ignored.of(this, received.query()));
        context.put("citation", Citation.of(""));
        context.put("problem", problem);
        context.put("tabs", problem.status() == 400 ? List.of() : tabsIfReadable(received));
        context.put("opened", OptionGroup.holding(problem.parameter(), form));
        context.put("errors", Map.of(problem.parameter(), problem.sentence()));
        return Optional.of(Reply.text("text/html", () -> Templates.render(received.htmx(), context)));
    }

    /** One part may be too large while the others are not. */
    private List<?> tabsIfReadable(Received received) {
        try {
            return tabs(Request.read(this, received).question());
        } catch (BadInput unreadable) {
            return List.of();
        }
    }

    private String render(View view, Request request) {
        Question question = request.question();
        Optional<Posted> withFile =
                request.posted().filter(posted -> posted.file().isPresent());
        Map<String, String> form = FormFields.of(
                fields,
                field -> field.isLongText() && withFile.isPresent()
                        ? withFile.get().fields().typed(field).orElse("")
                        : question.text(field)
                                .or(() -> request.ignored().waiting().typed(field))
                                .orElseGet(() -> unused(question, field)),
                question::has);
        Map<String, Object> context = context(question.path(), view.title, view.description, form, request.ignored());
        String link = question.hasLink() ? question.toString() : "";
        context.put("link", link);
        context.put("citation", Citation.of(link.isEmpty() ? "" : request.origin() + question.without(Parameter.PART)));
        context.put("tabs", tabs(question));
        context.put("view", view.model);
        context.put("caution", view.ruleShown == null ? "" : Description.caution(view.ruleShown));
        if (view.ruleShown != null) {
            context.put("pairs", PairGrid.of(view.ruleShown));
            context.put("neighbours", GridPicture.neighbours(view.ruleShown.layout()));

            context.put("aboutPairs", view.ruleShown.isAboutClosePairs());
        }
        return Templates.render(request.htmx(), context);
    }

    /** What a page has with or without a result. */
    private Map<String, Object> context(
            String path, String title, String description, Map<String, String> form, Ignored ignored) {
        Map<String, Object> context = new HashMap<>();
        context.put("title", title);
        context.put("description", description);
        context.put("form", form);

        context.put("errors", Map.of());
        context.put("notices", ignored.notices());
        context.put("groups", OptionGroup.summaries(form));
        context.put("opened", "");
        context.put("aboutPairs", true);
        context.put("page", template);
        context.put("path", path);
        context.put("posts", fields.stream().anyMatch(Parameter::isLongText));

        return context;
    }
}
