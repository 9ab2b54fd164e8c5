package staircase.web.pages;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import staircase.web.request.Choices;
import staircase.web.request.FormFields;
import staircase.web.request.Parameter;
import staircase.wording.Description;
import staircase.wording.RuleWording;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.rule.Rule;
import staircase.words.statistic.Copies;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.Statistics;

/** The groups of rarer fields. Each is closed, and says in a line what is chosen in it, even if that has no result. */
enum OptionGroup {
    RULE(Parameter.KIND, Parameter.D, Parameter.RULE),
    LAYOUT(Parameter.REACH, Parameter.LAYOUT, Parameter.HEIGHT, Parameter.NEIGHBOURS),
    LETTERS(
            Parameter.STARTS,
            Parameter.FIRST,
            Parameter.ALPHABET,
            Parameter.ENDS,
            Parameter.AVOID,
            Parameter.CONTAIN,
            Parameter.RUN),
    COUNTING(Parameter.FAMILY, Parameter.M, Parameter.MOD),
    STATISTIC(Parameter.BY, Parameter.COPIES, Parameter.HAVING),
    ORDER(Parameter.OFFSET, Parameter.SEED),
    ENTRY(Parameter.ENTRY),
    NAMING(Parameter.SOURCE, Parameter.FIRST, Parameter.K, Parameter.ALPHABET);

    private static final int LONGEST_VALUE = 24;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
    private final List<String> keys;

    OptionGroup(Parameter<?>... fields) {
        this.keys = Arrays.stream(fields).map(Parameter::key).toList();
    }

    /** The key of the group that holds a field, or empty. */
    static String holding(String field, Map<String, String> form) {
        return Arrays.stream(values())
                .filter(group -> group.isIn(form) && group.keys.contains(field))
                .map(Choices::key)
                .findFirst()
                .orElse("");
    }

    /** By their keys, for the groups whose first field this form has. */
    static Map<String, String> summaries(Map<String, String> form) {
        Map<String, String> summaries = new HashMap<>();
        UnaryOperator<String> value = key -> {
            String typed = form.getOrDefault(key, "").strip();
            return typed.length() <= LONGEST_VALUE ? typed : typed.substring(0, LONGEST_VALUE) + "…";
        };
        for (OptionGroup group : values()) {
            if (group.isIn(form)) {
                summaries.put(Choices.key(group), group.summary(value, form));
            }
        }
        return summaries;
    }

    private boolean isIn(Map<String, String> form) {
        return form.containsKey(keys.get(0));
    }

    private String summary(UnaryOperator<String> value, Map<String, String> form) {
        BinaryOperator<String> given = (key, words) -> value.apply(key).isEmpty() ? "" : words + " " + value.apply(key);
        return switch (this) {
            case RULE ->
                FormFields.rule(form)
                        .map(rule -> rule.equals(Rule.within(1)) ? "" : "close if " + RuleWording.condition(rule))
                        .orElse("the rule cannot be read");
            case STATISTIC -> listed(statistic(value), given.apply("having", "only the value"));
            case LAYOUT -> layout(value);
            case LETTERS ->
                listed(
                        given.apply("alphabet", "the alphabet is"),
                        value.apply("first").equals("0") ? "the letters start from 0" : "",
                        given.apply("starts", "starts with"),
                        given.apply("ends", "ends with"),
                        given.apply("avoid", "avoids"),
                        given.apply("contain", "contains"),
                        given.apply("run", "the longest run is at most"));
            case COUNTING ->
                listed(
                        symmetry(value.apply("shape")),
                        pairs(value.apply("family"), value.apply("m")),
                        given.apply("mod", "modulo"));
            case ORDER -> given.apply("seed", "at random, with seed");
            case NAMING ->
                listed(
                        given.apply("alphabet", "the alphabet is"),
                        given.apply("k", "k is"),
                        given.apply("first", "the letters start from"));
            case ENTRY -> value.apply("entry");
        };
    }

    private static String statistic(UnaryOperator<String> value) {
        String key = value.apply("by");
        return Statistics.named(key)
                .map(named -> named == Pairs.CLOSE ? "" : "the " + named.quantity())
                .orElse(key.equals(Copies.KEY) ? "the copies of " + value.apply("copies") : key);
    }

    /** A form for one word has no choice of layout, because the word itself tells. */
    private static String layout(UnaryOperator<String> value) {
        String layout = value.apply("layout");
        boolean inWindow = layout.equals("window")
                || (layout.isEmpty() && !value.apply("reach").equals("1"));
        boolean otherNeighbours = (layout.equals("grid") || layout.isEmpty())
                && !value.apply("neighbours").equals("grid");
        return listed(
                inWindow ? "letters up to " + value.apply("reach") + " places apart are neighbours" : "",
                layout.equals("grid")
                        ? "a grid of " + value.apply("height")
                                + (value.apply("height").equals("1") ? " row" : " rows")
                        : "",
                otherNeighbours ? value.apply("neighbours") + " neighbours" : "");
    }

    private static String symmetry(String shape) {
        return Arrays.stream(Shape.values())
                .filter(one -> one.upToSymmetry() && Choices.key(one).equals(shape))
                .map(one -> Description.noun(one, true))
                .collect(Collectors.joining());
    }

    private static String pairs(String family, String m) {
        return Arrays.stream(Family.values())
                .filter(one -> one.takesM() && Choices.key(one).equals(family))
                .map(one -> "the number of " + one.term() + "s is " + m)
                .collect(Collectors.joining());
    }

    private static String listed(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }
}
