package staircase.paste.statements;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import staircase.expression.Expr;
import staircase.expression.PlainText;
import staircase.paste.model.PasteLimits;

/** A name as it stands before an equals sign, with the letters in its brackets: gamma, b(n), F_k(x, t). */
record Head(String name, List<String> parameters) {
    static final Pattern VARIABLE = Pattern.compile("(?i)[xzqty]");

    /** Any letter but those of the alphabet size, the index and the constants e and i. */
    static boolean mayBeVariable(String name) {
        return name.matches("[A-Za-z&&[^akneEiI]]");
    }

    static Optional<Head> of(Expr side) {
        if (side instanceof Expr.Name name) {
            return Optional.of(new Head(name.name(), List.of()));
        }
        if (!(side instanceof Expr.Call call)) {
            return Optional.empty();
        }
        List<Expr> parts = side.parts();
        boolean numbered = parts.size() > 1 && parts.get(0) instanceof Expr.Literal; // as F_3(x) is
        List<Expr> letters = parts.subList(numbered ? 1 : 0, parts.size());
        return letters.stream().allMatch(Expr.Name.class::isInstance)
                ? Optional.of(new Head(
                        call.name() + (numbered ? "_" + PlainText.of(parts.get(0)) : ""),
                        letters.stream().map(PlainText::of).toList()))
                : Optional.empty();
    }

    /** The 3 of F_3(x). */
    OptionalInt number() {
        return name.contains("_")
                ? OptionalInt.of(PasteLimits.index(name.replaceFirst(".*_", "")))
                : OptionalInt.empty();
    }

    /** Without the paper's subscript k. */
    List<String> variables() {
        return parameters.stream().filter(letter -> !letter.equals("k")).toList();
    }

    /** Whether it could name a generating function. */
    boolean isFunction() {
        return parameters.isEmpty()
                ? name.matches("(?i:o?gf|[fg])|A(?:\\d{6})?")
                : !variables().isEmpty()
                        && variables().stream()
                                .allMatch(name.matches("[AFG]") ? Head::isNoIndex : VARIABLE.asMatchPredicate());
    }

    /** F(s) is a function, but F(m) a term. */
    private static boolean isNoIndex(String letter) {
        return mayBeVariable(letter) && !SequenceName.isUsualIndex(letter);
    }

    /** Whether it is one of the usual names of a generating function, or one of the paper's. */
    boolean isUsual() {
        return name.matches("(?i:o?gf|[fga])|[DEHK]|A\\d{6}");
    }
}
