package staircase.web.pages;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import staircase.web.http.Release;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Syntax;
import staircase.web.views.Preset;
import staircase.words.statistic.Statistic;
import staircase.words.statistic.Statistics;

/** The template engine, with what is the same for every page. */
final class Templates {

    private static final TemplateEngine ENGINE = engine();

    /** The fixed limits that templates and scripts state or use. */
    private static final Map<String, Object> CAPS = Map.of("link", Question.LONGEST_LINK);

    private static final Map<String, Parameter<?>> DECLARED =
            Parameter.ALL.stream().collect(Collectors.toMap(Parameter::key, parameter -> parameter));

    /** The fields for which a phone shows its keypad of digits. */
    private static final Set<String> NUMERIC = Parameter.ALL.stream()
            .filter(parameter -> parameter.syntax().type() == Syntax.Type.NUMBER)
            .map(Parameter::key)
            .collect(Collectors.toSet());

    private Templates() {}

    /** For htmx only the parts that change. */
    static String render(boolean htmx, Map<String, Object> variables) {
        Context context = new Context(Locale.ROOT, variables);
        context.setVariable("htmx", htmx);
        context.setVariable("release", Release.ID);
        context.setVariable("caps", CAPS);
        context.setVariable("declared", DECLARED);
        context.setVariable("presets", Preset.ALL);
        context.setVariable("claims", Preset.CLAIMS);
        context.setVariable("numeric", NUMERIC);
        context.setVariable(
                "statistics", Statistics.NAMED.stream().map(Statistic::names).toList());
        return ENGINE.process(htmx ? "update" : "layout", context);
    }

    private static TemplateEngine engine() {

        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
        resolver.setPrefix("templates/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding("UTF-8");
        TemplateEngine engine = new TemplateEngine();
        engine.setTemplateResolver(resolver);

        return engine;
    }
}
