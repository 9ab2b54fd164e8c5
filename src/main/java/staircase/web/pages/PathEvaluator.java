package staircase.web.pages;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Follows a plain path through records and maps, such as ${line.count.shown} or ${form[name]}, and leaves any other expression to OGNL.
 * Thymeleaf's own shortcut knows only getters, and a small page has a thousand such paths.
 */
record PathEvaluator(IStandardVariableExpressionEvaluator ognl) implements IStandardVariableExpressionEvaluator {

    private static final Map<String, List<String>> PATHS = new ConcurrentHashMap<>();

    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getDeclaredMethods())
                    .filter(method ->
                            method.getParameterCount() == 0 && !method.isBridge() && method.trySetAccessible())
                    .collect(Collectors.toMap(Method::getName, method -> method));
        }
    };

    @Override
    public @Nullable Object evaluate(
            IExpressionContext context,
            IStandardVariableExpression expression,
            StandardExpressionExecutionContext how) {
        List<String> path = PATHS.computeIfAbsent(expression.getExpression(), PathEvaluator::path);
        if (path.isEmpty()) {
            return ognl.evaluate(context, expression, how);
        }
        Object value = context.getVariable(path.get(0));
        for (String name : path.subList(1, path.size())) {
            Method accessor =
                    value instanceof Record ? ACCESSORS.get(value.getClass()).get(name) : null;
            if (accessor != null) {
                value = read(accessor, value);
            } else if (value instanceof Map<?, ?> map) {
                value = map.get(name.endsWith("]") ? context.getVariable(name.substring(0, name.length() - 1)) : name);
            } else {
                return ognl.evaluate(context, expression, how);
            }
        }
        return value;
    }

    /** Empty for an expression that is no path. A key that is a variable keeps its closing bracket. */
    private static List<String> path(String expression) {
        return expression.matches("[a-z]\\w*(?:\\.[a-z]\\w*|\\[[a-z]\\w*])*")
                ? List.of(expression.split("[.\\[]", -1))
                : List.of();
    }

    private static @Nullable Object read(Method accessor, @Nullable Object record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Could not read " + accessor, e);
        }
    }
}
