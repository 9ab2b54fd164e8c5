package staircase.paste.statements;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.expression.Parser.SideBySide;
import staircase.expression.UnreadableText;
import staircase.paste.model.NotChecked;

/** Parses one side of a formula, and writes it in the checker's own letters and names. Any other name is reported. */
record Notation(Definitions definitions) {
    private static final Pattern VARIABLE = Pattern.compile("(?i)[xzqty]");
    private static final Set<String> CONSTANTS = Set.of("phi", "GoldenRatio", "I", "i", "k", "r", "t");

    private static final Map<String, String> FUNCTIONS = Map.ofEntries(
            Map.entry("sqrt", "sqrt"),
            Map.entry("Sqrt", "sqrt"),
            Map.entry("Fibonacci", "Fibonacci"),
            Map.entry("fibonacci", "Fibonacci"),
            Map.entry("Fib", "Fibonacci"),
            Map.entry("fib", "Fibonacci"),
            Map.entry("F", "Fibonacci"),
            Map.entry("A000045", "Fibonacci"),
            Map.entry("Lucas", "Lucas"),
            Map.entry("lucas", "Lucas"),
            Map.entry("LucasL", "Lucas"),
            Map.entry("L", "Lucas"),
            Map.entry("A000032", "Lucas"),
            Map.entry(Exprs.ROOT_SUM, Exprs.ROOT_SUM),
            Map.entry("binomial", "binomial"),
            Map.entry("Binomial", "binomial"),
            Map.entry("C", "binomial"));

    /** A rational function of x, or of x and t. The variables are those of its name, such as F(z, y), if it has any. */
    Expr inVariables(String text, List<String> named, SideBySide sideBySide) {
        Expr formula = parse(text, name -> !name.matches("[xzqtyXZkn]|phi"), sideBySide);
        Set<String> used = new LinkedHashSet<>();
        Stream.concat(
                        named.stream(),
                        formula.all()
                                .flatMap(e -> e instanceof Expr.Name name ? Stream.of(name.name()) : Stream.empty()))
                .filter(VARIABLE.asMatchPredicate())
                .forEach(name -> used.add(name.toLowerCase(Locale.ROOT)));
        if (used.size() > 2) {
            throw new NotChecked("it has more than two variables.");
        }
        String length = Stream.of("x", "z")
                .filter(used::contains)
                .findFirst()
                .or(() -> used.stream().findFirst())
                .orElse("x");
        return Exprs.rewrite(formula, part -> {
            if (part instanceof Expr.Name name && !name.name().equals("k")) {
                String letter = name.name().toLowerCase(Locale.ROOT);
                if (!used.contains(letter)) {
                    throw new NotChecked(UnreadableText.quote(name.name())
                            + " is not known here. A generating function is a rational function of x, z, q, t or y.");
                }
                return Exprs.name(letter.equals(length) ? "x" : "t");
            } else if (part instanceof Expr.Call call) {
                if (!call.name().matches("(?:Chebyshev)?[UT]") || call.parts().size() != 2) {
                    throw new NotChecked(UnreadableText.quote(call.name())
                            + " is not known here, and only rational generating functions are checked.");
                }
                return new Expr.Call(call.name().replace("Chebyshev", ""), call.parts());
            }
            return part;
        });
    }

    /** One side of a recurrence or a closed form, where any of the letters means the sequence. */
    Expr inIndex(String text, Set<String> letters, String index) {
        if (text.contains("~") || text.contains("≈") || text.contains("\\sim")) {
            throw new NotChecked("an approximation is not checked.");
        } else if (text.matches("\\[[^\\[\\]]*/[^\\[\\]]*]")) {
            throw new NotChecked("its square brackets may mean rounding down, which is not checked.");
        }
        Predicate<String> isFunction =
                name -> letters.contains(name) || (!name.equalsIgnoreCase(index) && !CONSTANTS.contains(name));
        Expr side = parse(text, isFunction, SideBySide.BELOW_THE_LINE);
        Expr leftToRight = parse(text, isFunction, SideBySide.LEFT_TO_RIGHT);
        Expr renamed = Exprs.rewrite(leftToRight, part -> renamed(part, letters, index));
        // Below the line, a term a(n - 1) would not be linear, so 5/2 a(n - 1) has one meaning only.
        if (!side.equals(leftToRight) && side.all().anyMatch(part -> isAmbiguous(part, letters))) {
            throw new NotChecked(
                    "it is unclear how much stands below the line, as in 1/2 n. Add brackets, or write * for each product.");
        }
        return renamed;
    }

    private static boolean isAmbiguous(Expr part, Set<String> letters) {
        return part instanceof Expr.Quotient quotient
                && quotient.below() instanceof Expr.Product
                && quotient.below()
                        .all()
                        .noneMatch(inner -> inner instanceof Expr.Call call && letters.contains(call.name()));
    }

    private static Expr renamed(Expr part, Set<String> letters, String index) {
        if (part instanceof Expr.Name name) {
            return name.name().equalsIgnoreCase(index) ? Exprs.name("n") : constant(name.name());
        } else if (part instanceof Expr.Call call) {
            boolean sequence = letters.contains(call.name()) || (call.name().equals("A") && letters.contains("a"));
            String known = sequence ? "a" : FUNCTIONS.get(call.name());
            if (known == null || call.parts().size() != (known.matches("binomial|RootSum") ? 2 : 1)) {
                throw new NotChecked(unknown(call.name()));
            }
            return new Expr.Call(known, call.parts());
        }
        return part;
    }

    private static Expr constant(String name) {
        return switch (name) {
            case "phi", "GoldenRatio" -> Parser.parse("(1+5^(1/2))/2");
            case "I", "i" -> Exprs.call("sqrt", Exprs.number(-1));
            case "r", "t" -> Exprs.name(name);
            default -> throw new NotChecked(unknown(name));
        };
    }

    private static String unknown(String name) {
        if (name.matches("A\\d{6}")) {
            return "it uses another entry, " + name + ", whose terms are not known here.";
        } else if (name.matches("(?i)sum|product|prod")) {
            return "sums and products over an index are not checked.";
        }
        return "it uses " + UnreadableText.quote(name)
                + ". A closed form may have powers, square roots, polynomials, and Fibonacci and Lucas numbers.";
    }

    private Expr parse(String text, Predicate<String> isFunction, SideBySide sideBySide) {
        if (text.isBlank()) {
            throw new NotChecked("one side of its equals sign is empty.");
        } else if (text.contains("...")) {
            throw new NotChecked("a formula must be written out in full, without dots.");
        } else if (Pattern.compile("(?i)(?:(?<!\\\\)sum|prod|product)_|[Σ∑]")
                .matcher(text)
                .find()) {
            throw new NotChecked(unknown("sum"));
        }
        try {
            return definitions.expand(
                    text,
                    part -> new Parser(
                                    part,
                                    name -> definitions.takesArguments(name).orElse(isFunction.test(name)),
                                    sideBySide)
                            .sides(1)
                            .get(0));
        } catch (UnreadableText e) {
            throw new NotChecked(e.reason());
        }
    }
}
