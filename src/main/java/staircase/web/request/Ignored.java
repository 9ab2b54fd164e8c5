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

/**
 * What in a request played no part in its reply.
 *
 * @param listed what the reply must mention, in the order given
 * @param waiting what a form sent in fields that were not chosen, so that a new page can show it there again
 */
public record Ignored(Query listed, Query waiting) {
    public static final Ignored NONE = new Ignored(Query.EMPTY, Query.EMPTY);
    private static final int MOST_NOTICES = 5;
    private static final Pattern TRACKING = Pattern.compile("(?s)utm_.*|fbclid|gclid|");

    /** For an error, where it is not known which of the route's own parameters would have been used. */
    public static Ignored of(Route route, Query query) {
        return of(route, query, parameter -> true, false);
    }

    /**
     * A blank field says nothing, and a form sends fields that the visitor did not choose, so neither is listed. But without
     * JavaScript, typing m does not choose the words that it is for, and the visitor must be told.
     */
    static Ignored of(Route route, Query query, Predicate<Parameter<?>> used, boolean htmx) {
        List<Parameter<?>> unused = route.parameters().stream()
                .filter(parameter -> !used.test(parameter) && query.has(parameter))
                .toList();
        List<Parameter<?>> unchosen = unused.stream()
                .filter(parameter -> route.hasForm() && FormFields.areIn(query) && parameter.listed())
                .toList();
        Predicate<Parameter<?>> isTypedM = parameter -> !htmx
                && parameter.equals(Parameter.M)
                && !query.typed(parameter).equals(Optional.of(parameter.fallbackText()));
        Set<String> accounted = route.parameters().stream()
                .filter(parameter ->
                        !unused.contains(parameter) || (unchosen.contains(parameter) && !isTypedM.test(parameter)))
                .map(Parameter::key)
                .collect(Collectors.toSet());
        return new Ignored(
                query.where(pair -> !accounted.contains(pair.key())
                        && !TRACKING.matcher(pair.key()).matches()),
                query.where(pair -> !htmx
                        && unchosen.stream()
                                .anyMatch(parameter -> parameter.key().equals(pair.key()))));
    }

    /** Whether an address has nothing but what trackers add. */
    public static boolean isAllOf(Query query) {
        return query.pairs().stream()
                .allMatch(pair -> TRACKING.matcher(pair.key()).matches());
    }

    Ignored and(Query more) {
        return new Ignored(listed.and(more), waiting);
    }

    public List<String> names() {
        return listed.pairs().stream().map(Query.Pair::name).distinct().toList();
    }

    /** A download has no place for this list. So it is refused, unless each name is one of these or has its default. */
    public void refuseInDownload(List<Parameter<?>> harmless) {
        for (Query.Pair pair : listed.pairs()) {
            boolean misleads = Parameter.ALL.stream()
                    .filter(parameter -> parameter.key().equals(pair.key()))
                    .noneMatch(parameter -> harmless.contains(parameter)
                            || Query.isBlank(pair.text())
                            || parameter.isDefault(pair.text()));
            if (misleads) {
                throw new BadInput(
                        400,
                        pair.name(),
                        notice(pair.name(), ". A download cannot say so, and is refused until it is left out."));
            }
        }
    }

    /** A sentence or two about each of the first few, for a page. */
    public List<String> notices() {
        List<String> names = names();
        Stream<String> rest = names.size() > MOST_NOTICES
                ? Stream.of("The address has " + Naming.count(names.size() - MOST_NOTICES, "more parameter")
                        + " that this page ignored.")
                : Stream.empty();
        return Stream.concat(names.stream().limit(MOST_NOTICES).map(this::notice), rest)
                .toList();
    }

    private String notice(String typed) {
        return waiting.has(Parameter.M) && typed.equals(Parameter.M.key())
                ? "The number m was not used. To use it, choose Close pairs or Jumps under “Necklaces and other counts”."
                : notice(typed, " and was ignored.");
    }

    private static String notice(String typed, String consequence) {
        String name = typed.toLowerCase(Locale.ROOT);
        String start = "The address has " + UnreadableText.quote(typed);
        List<String> keys = Parameter.ALL.stream().map(Parameter::key).toList();
        if (keys.contains(name)) {
            return start + ", which plays no part in this result" + consequence;
        }
        Optional<String> meant =
                keys.stream().filter(key -> isOneSlip(name, key)).findFirst();
        return start + ", which is not a parameter" + consequence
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
