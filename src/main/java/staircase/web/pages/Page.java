package staircase.web.pages;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.web.request.Choices;
import staircase.web.request.Input;
import staircase.web.request.Limits;
import staircase.web.request.Parameter;
import staircase.web.request.Problem;
import staircase.web.request.Query;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.Route;
import staircase.web.request.TypedLayout;
import staircase.web.request.TypedNumbers;
import staircase.web.request.TypedRule;
import staircase.web.views.Citation;
import staircase.web.views.GridPicture;
import staircase.web.views.PairGrid;
import staircase.wording.Naming;
import staircase.wording.RuleWording;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * A page: a shell around a form and a result, both fragments of the template with the page's name. htmx gets the
 * result alone, with the notes beside the fields.
 */
abstract class Page implements Route {

    static final Cost RENDERING = Cost.of(0.01, 2e6);

    private static final Set<Parameter> SIZES = EnumSet.of(Parameter.K, Parameter.N, Parameter.M, Parameter.D);

    private final String template;
    private final Map<Parameter, String> defaults;
    private final List<Parameter> fields;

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

    /** The fields that choose words, and these besides. */
    static Parameter[] choosingWords(Parameter... more) {
        return Stream.of(List.of(Parameter.K, Parameter.KIND, Parameter.LAYOUT), Parameter.OF_FAMILY, List.of(more))
                .flatMap(List::stream)
                .toArray(Parameter[]::new);
    }

    Page(String template) {
        this(template, Map.of());
    }

    /** The fields are the parameters that have an input on the page. */
    Page(String template, Map<Parameter, String> defaults, Parameter... fields) {
        this.template = template;
        this.defaults = defaults;
        this.fields = List.of(fields);
    }

    @Override
    public final Map<Parameter, String> defaults() {
        return defaults;
    }

    abstract Plan<View> view(Input input);

    /** The page with nothing left out for its size. The limits beside the fields are those of this view. */
    Plan<View> wholeView(Input input) {
        return view(input);
    }

    /** What a field shows if its value played no part. */
    String unread(Input input, Parameter field) {
        return defaults().getOrDefault(field, field.fallback());
    }

    /** What stands beside a field that sets a size; empty if its value plays no part. */
    String limit(Input input, Parameter field) {
        if (input.number(field).isEmpty() || !SIZES.contains(field)) {
            return field == Parameter.MOD ? "up to " + TypedNumbers.shown(field.most()) : "";
        }
        Route whole = request -> Reply.of("text/html", wholeView(request).then(RENDERING, view -> out -> {}));
        return Limits.roundLimit(whole, input, field).stream()
                .mapToObj(most -> "up to " + TypedNumbers.shown(most))
                .findFirst()
                .orElse("");
    }

    @Override
    public final Optional<Parameter> postedText() {
        return fields.stream()
                .filter(Parameter::isLongText)
                .findFirst()
                .or(() -> fields.stream().findFirst());
    }

    @Override
    public final Reply plan(Input input) {
        Reply reply = Reply.of("text/html", view(input).then(RENDERING, view -> out -> out.text(render(view, input))));
        // Without the header, htmx keeps the address that it asked for.
        String clean = input.address().toString();
        if (clean.length() > Question.LONGEST_IN_HEADER) {
            return reply;
        } else if (input.htmx()) {
            return reply.with("HX-Push-Url", clean);
        }
        boolean typedAndShort = input.hasLink()
                && input.posted().filter(posted -> posted.file().isEmpty()).isPresent();
        return typedAndShort ? Reply.seeOther(input.address()) : reply;
    }

    @Override
    public Optional<Reply> explain(Problem problem, Input input) {
        String title = switch (problem.status()) {
            case 404 -> "Page not found";
            case 422 -> "Too large to compute";
            case 503 -> "The server is busy";
            default -> "No result";
        };
        Map<String, Object> context =
                context(input, title, problem.sentence(), perField(input::typed), limitsNear(problem, input));
        context.put("problem", problem);
        context.put("errors", Map.of(problem.parameter(), problem.sentence()));
        return Optional.of(Reply.text("text/html", () -> Templates.render(input.htmx(), context)));
    }

    /** Values with no result have no limits, so those of the nearest request stand in, or else those of a first visit. */
    private Map<String, String> limitsNear(Problem problem, Input input) {
        Input near = input.instead(Query.parse(problem.nearest().replaceFirst("^[^?]*\\??", "")));
        boolean shown = !input.htmx()
                && problem.status() != 503
                && fields.stream().anyMatch(SIZES::contains)
                && Limits.costWithinLimit(this, near).isPresent();
        return perField(field -> shown ? limit(near, field) : "");
    }

    /** An address has a rule in one piece, and a form has its kind apart. So it is with the layout. */
    private static Map<String, String> asForm(Map<String, String> form, Input input) {
        Map<String, String> split = new HashMap<>(form);
        split.computeIfPresent("layout", (name, typed) -> TypedLayout.kind(input));
        Stream.of("reach", "height")
                .forEach(size -> split.replace(size, "1", "2")); // what a window or a grid starts with

        if (form.containsKey("rule")) {
            TypedRule rule = TypedRule.of(form.getOrDefault("kind", ""), form.getOrDefault("rule", ""));
            boolean known = rule.isOfKnownKind();
            split.putAll(Map.of(
                    "kind", known ? rule.kind() : "diff", "rule", known ? rule.text() : form.getOrDefault("rule", "")));
        }
        return split;
    }

    /** Whether something under “More options” differs from its default. */
    private static boolean hasRarerChoice(Input input) {
        Stream<Parameter> optional = Stream.of(
                Parameter.D, Parameter.RULE, Parameter.MOD, Parameter.STARTS, Parameter.ENDS, Parameter.AVOID);
        Stream<Enum<?>> rarer = Stream.concat(
                Arrays.stream(Shape.values()).filter(Shape::upToSymmetry),
                Arrays.stream(Family.values()).filter(Family::takesM));
        return optional.anyMatch(field -> !input.typed(field).equals(field.fallback()))
                || rarer.map(Choices::key)
                        .anyMatch(List.of(input.typed(Parameter.SHAPE), input.typed(Parameter.FAMILY))::contains)
                || !TypedLayout.kind(input).equals("line")
                || input.typed(Parameter.FIRST).equals("0")
                || !Set.of("", TypedRule.WITHIN).contains(input.typed(Parameter.KIND));
    }

    private Map<String, String> perField(Function<Parameter, String> value) {
        return fields.stream().collect(Collectors.toMap(Parameter::key, value));
    }

    private String render(View view, Input input) {
        Map<Parameter, Object> read = input.address().values();
        Map<String, String> form = perField(field -> field.isLongText()
                ? input.typed(field)
                : String.valueOf(read.getOrDefault(field, unread(input, field))));
        Map<String, Object> context =
                context(input, view.title, view.description, form, perField(field -> limit(input, field)));
        context.put("view", view.model);
        if (view.ruleShown != null) {
            context.put("pairs", PairGrid.of(view.ruleShown));
            context.put("neighbours", GridPicture.neighbours(view.ruleShown.layout()));
            context.put("condition", RuleWording.condition(view.ruleShown));
        }
        return Templates.render(input.htmx(), context);
    }

    /** What a page has with or without a result. */
    private Map<String, Object> context(
            Input input, String title, String description, Map<String, String> form, Map<String, String> limits) {
        String link = input.hasLink() ? input.address().toString() : "";
        Map<String, Object> context = new HashMap<>();
        context.put("title", title);
        context.put("description", description);
        context.put("form", asForm(form, input));
        context.put("limits", limits);
        context.put("errors", Map.of());
        context.put("typos", input.typos());
        context.put("opened", hasRarerChoice(input));
        context.put("page", template);
        context.put("path", input.path());
        context.put("link", link);
        context.put("citation", Citation.of(link.isEmpty() ? "" : input.origin() + link));
        context.put("posts", fields.stream().anyMatch(Parameter::isLongText));
        Stream<Parameter> limited = fields.stream().filter(field -> SIZES.contains(field) || field == Parameter.MOD);
        context.put("limited", Choices.keys(limited.toList()));
        return context;
    }
}
