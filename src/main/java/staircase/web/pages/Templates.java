package staircase.web.pages;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import staircase.expression.Parser;
import staircase.paste.model.PasteLimits;
import staircase.web.http.Assets;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.TypedWord;
import staircase.web.views.Preset;
import staircase.wording.Naming;
import staircase.words.Family;
import staircase.words.rule.Rule;

/** The template engine, with what is the same for every page. */
final class Templates {

    private static final TemplateEngine ENGINE = engine();

    /** The fixed limits that templates and scripts state or use. */
    private static final Map<String, Object> CAPS = Map.of(
            "paste",
            String.format(
                    Locale.ROOT,
                    "up to %d MB, %,d lines and %d claims; brackets %d deep; exponents to %,d",
                    PasteLimits.MAX_BYTES >> 20,
                    PasteLimits.MAX_LINES,
                    PasteLimits.MAX_CLAIMS,
                    Parser.MAX_DEPTH,
                    PasteLimits.MAX_INDEX),
            "matrix",
            Rule.MAX_MATRIX,
            "word",
            Naming.count(TypedWord.MAX_LETTERS, "letter"),
            "link",
            Question.LONGEST_LINK);

    private static final Map<String, Parameter<?>> DECLARED =
            Parameter.ALL.stream().collect(Collectors.toMap(Parameter::key, parameter -> parameter));

    private Templates() {}

    /** For htmx only the parts that change. */
    static String render(boolean htmx, Map<String, Object> variables) {
        Context context = new Context(Locale.ROOT, variables);
        context.setVariable("htmx", htmx);
        context.setVariable("assets", Assets.ROOT);
        context.setVariable("caps", CAPS);
        context.setVariable("declared", DECLARED);
        context.setVariable("presets", Preset.ALL);
        context.setVariable("claims", Preset.CLAIMS);
        context.setVariable("families", List.of(Family.values()));
        return ENGINE.process(htmx ? "update" : "layout", context);
    }

    private static TemplateEngine engine() {

        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
        resolver.setPrefix("templates/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding("UTF-8");
        TemplateEngine engine = new TemplateEngine();
        engine.setTemplateResolver(resolver);
        engine.setDialect(new StandardDialect() {
            private final PathEvaluator paths = new PathEvaluator(super.getVariableExpressionEvaluator());

            @Override
            public IStandardVariableExpressionEvaluator getVariableExpressionEvaluator() {
                return paths;
            }
        });
        return engine;
    }
}
