package staircase.web.request;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.expression.UnreadableText;
import staircase.wording.Naming;

/** The names in a request that played no part in its reply, in the order given. */
public record Ignored(List<String> names) {
    public static final Ignored NONE = new Ignored(List.of());
    private static final int MOST_NOTICES = 5;
    private static final Pattern TRACKING = Pattern.compile("(?s)utm_.*|fbclid|gclid|");

    /** For an error, where it is not known which of the route's own parameters would have been used. */
    public static Ignored of(Route route, Query query) {
        return of(route, query, parameter -> true);
    }

    /** A blank field says nothing, and a form sends fields that the visitor did not choose, so neither is listed. */
    static Ignored of(Route route, Query query, Predicate<Parameter<?>> used) {
        boolean fromForm = route.hasForm() && FormFields.areIn(query);
        Set<String> accounted = route.parameters().stream()
                .filter(parameter -> used.test(parameter) || !query.has(parameter) || (fromForm && parameter.listed()))
                .map(Parameter::key)
                .collect(Collectors.toSet());
        return new Ignored(query.pairs().stream()
                .filter(pair -> !accounted.contains(pair.key())
                        && !TRACKING.matcher(pair.key()).matches())
                .map(Query.Pair::name)
                .distinct()
                .toList());
    }

    Ignored and(Stream<String> more) {
        return new Ignored(Stream.concat(names.stream(), more).toList());
    }

    /** A sentence or two about each of the first few, for a page. */
    public List<String> notices() {
        Stream<String> rest = names.size() > MOST_NOTICES
                ? Stream.of("The address has " + Naming.count(names.size() - MOST_NOTICES, "more parameter")
                        + " that this page ignored.")
                : Stream.empty();
        return Stream.concat(names.stream().limit(MOST_NOTICES).map(Ignored::notice), rest)
                .toList();
    }

    private static String notice(String typed) {
        String name = typed.toLowerCase(Locale.ROOT);
        String start = "The address has " + UnreadableText.quote(typed);
        List<String> keys = Parameter.ALL.stream().map(Parameter::key).toList();
        if (keys.contains(name)) {
            return start + ", which plays no part in this result and was ignored.";
        }
        Optional<String> meant =
                keys.stream().filter(key -> isOneSlip(name, key)).findFirst();
        return start + ", which is not a parameter and was ignored."
                + meant.map(key -> " Did you mean " + key + "?").orElse("");
    }

    /** A letter added, left out or changed, or two swapped. Any short name is that near to k, so there only kk counts. */
    private static boolean isOneSlip(String name, String key) {
        if (key.length() == 1) {
            return name.equals(key.repeat(2));
        }
        int same = Arrays.mismatch(name.toCharArray(), key.toCharArray());
        String typed = name.substring(same);
        String meant = key.substring(same);
        boolean swapped =
                typed.length() > 1 && meant.equals("" + typed.charAt(1) + typed.charAt(0) + typed.substring(2));
        return swapped
                || rest(typed).equals(meant)
                || typed.equals(rest(meant))
                || rest(typed).equals(rest(meant));
    }

    private static String rest(String text) {
        return text.substring(Math.min(1, text.length()));
    }
}
