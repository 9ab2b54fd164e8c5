package staircase.web.pages;

import java.util.Locale;
import java.util.Map;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** The template engine. */
final class Templates {

    private static final TemplateEngine ENGINE = engine();

    private Templates() {}

    static String render(String template, Map<String, Object> variables) {
        return ENGINE.process(template, new Context(Locale.ROOT, variables));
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
