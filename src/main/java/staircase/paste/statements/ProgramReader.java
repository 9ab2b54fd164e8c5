package staircase.paste.statements;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser.SideBySide;
import staircase.paste.model.Assertion;
import staircase.paste.model.Assertion.Expansion;
import staircase.paste.model.Assertion.FirstValues;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;

/** Reads the one-line programs that only restate a generating function or a recurrence. Nothing is run. */
final class ProgramReader {
    static final String NOT_RUN =
            "programs are not run. Only Vec(...), CoefficientList[Series[...]], LinearRecurrence and gf := ... are read.";

    private static final Pattern PROGRAM = Pattern.compile(
            "(?:\\w{1,12}\\s*+:?=\\s*+)?(?:Vec|concat|my|seq|series|taylor|coeff|polcoeff?|vector|print1?|[A-Z][a-z]{2,}+[A-Za-z]*+(?=\\s*+[\\[@])(?<!Sqrt|Fibonacci|LucasL|Binomial))\\s*+[(\\[@]"
                    + "|[a-z]\\s?=\\s?'[a-z]");
    private static final Pattern CALL = Pattern.compile("(\\w++:?)\\s*+(?:[(\\[](.*)[)\\]]|@(.*))", Pattern.DOTALL);
    private static final Pattern PRECISION =
            Pattern.compile("\\+\\s*+O\\('?[a-z]\\^(?:\\w++|\\(\\w++\\s?\\+\\s?\\d\\))\\)");

    /** GP's way to make x a series: my(x = 'x + O('x^30)). */
    private static final Pattern SETTING =
            Pattern.compile("(?:my\\()?(?:N=\\d++,)?([a-z])='\\1\\+O\\('?\\1\\^\\w++\\)\\)?");

    private ProgramReader() {}

    static boolean isProgram(String text) {
        return PROGRAM.matcher(text).lookingAt();
    }

    static List<Assertion> read(String text, OptionalInt from, List<Clause.Values> values, ChainReader reader) {
        if (SETTING.matcher(text.replace(" ", "")).matches()) {
            return List.of();
        }
        Call call = Call.of(text.replaceFirst("(?s)^(.*?)\\s*+//\\s*+Rest$", "Rest[$1]"));
        if (call.name.matches("(?i)signature:?")) {
            return List.of(
                    recurrence(integers(String.join(",", call.arguments)), from, reader.firstValues(values, "a")));
        } else if (from.isPresent() || !values.isEmpty()) {
            throw new NotChecked("a program takes no range, and no first values but its own.");
        }
        Notation notation = new Notation(reader.definitions());
        return switch (call.name) {
            case "Join", "concat" -> list(Call.of(call.argument(1, 2)), integers(call.argument(0, 2)), 0, notation);
            case "seq" -> maple(call, notation);
            case "Rest" -> list(Call.of(call.argument(0, 1)), List.of(), 1, notation);
            case "Drop" -> list(Call.of(call.argument(0, 2)), List.of(), dropped(call.argument(1, 2)), notation);
            default -> list(call, List.of(), 0, notation);
        };
    }

    /** Whether it is of a kind that is read, so that the names in it count as used. */
    static boolean isKnown(String text) {
        return text.matches(
                "(?s)(?:seq\\(coeff\\(series|Vec|concat|CoefficientList|Rest|Join|LinearRecurrence|my|[a-z] ?= ?').*");
    }

    /** seq(coeff(series(f, x, n+1), x, n), n = 0..30). */
    private static List<Assertion> maple(Call seq, Notation notation) {
        Call coefficient = Call.of(seq.argument(0, 2));
        Call series = Call.of(coefficient.argument(0, 3));
        Matcher range = Pattern.compile("([a-z])=(\\d++)\\.\\.\\w++")
                .matcher(seq.argument(1, 2).replace(" ", ""));
        if (!coefficient.name.equals("coeff")
                || !series.name.equals("series")
                || !range.matches()
                || !coefficient.argument(2, 3).equals(range.group(1))
                || !series.argument(2, 3).replace(" ", "").matches(range.group(1) + "\\+[1-9]|\\d{2,}")) {
            throw new NotChecked(NOT_RUN);
        }
        return List.of(new Expansion(
                inOneVariable(notation, series.argument(0, 3), List.of(coefficient.argument(1, 3))),
                List.of(),
                dropped(range.group(2)),
                false));
    }

    private static int dropped(String count) {
        if (!count.matches("\\d++")) {
            throw new NotChecked(NOT_RUN);
        }
        return PasteLimits.index(count);
    }

    private static List<Assertion> list(Call call, List<BigInteger> front, int dropped, Notation notation) {
        if (call.name.equals("Vec")) {
            String function =
                    PRECISION.matcher(call.argument(0, 1)).replaceFirst("").replace("'", "");
            return List.of(new Expansion(inOneVariable(notation, function, List.of()), front, dropped, true));
        } else if (call.name.equals("CoefficientList")) {
            Call series = Call.of(call.argument(0, 2));
            String variable = call.argument(1, 2);
            if (series.name.equals("Series")
                    && series.argument(1, 2).replace(" ", "").matches("\\{" + Pattern.quote(variable) + ",0,\\w++}")) {
                return List.of(new Expansion(
                        inOneVariable(notation, series.argument(0, 2), List.of(variable)), front, dropped, false));
            }
        } else if (call.name.equals("LinearRecurrence")
                && dropped == 0
                && call.argument(2, 3).matches("\\w++|\\{ ?1, ?\\w++ ?}")) {
            return linearRecurrence(integers(call.argument(0, 3)), front, integers(call.argument(1, 3)));
        }
        throw new NotChecked(NOT_RUN);
    }

    private static Expr inOneVariable(Notation notation, String text, List<String> variable) {
        Expr function = notation.inVariables(text, variable, SideBySide.LEFT_TO_RIGHT);
        if (Exprs.mentions(function, "t")) {
            throw new NotChecked("a program is read only for a function of one variable.");
        }
        return function;
    }

    /** The recurrence takes over right after the first values, and these are also a list of their own. */
    private static List<Assertion> linearRecurrence(
            List<BigInteger> signature, List<BigInteger> front, List<BigInteger> start) {
        if (start.size() < signature.size()) {
            throw new NotChecked("LinearRecurrence needs as many first values as its signature has numbers.");
        }
        FirstValues values = new FirstValues(
                OptionalInt.empty(),
                Stream.concat(front.stream(), start.stream()).toList());
        return List.of(recurrence(signature, OptionalInt.empty(), values), Assertion.Terms.of(values));
    }

    private static Assertion recurrence(List<BigInteger> signature, OptionalInt from, FirstValues values) {
        Expr sum = Exprs.sum(IntStream.range(0, signature.size())
                .mapToObj(i -> Exprs.product(List.of(
                        Exprs.number(signature.get(i)),
                        Exprs.call("a", Exprs.sum(List.of(Exprs.name("n"), Exprs.number(-1L - i)))))))
                .toList());
        return new Assertion.Equation(Exprs.call("a", Exprs.name("n")), sum, from, values);
    }

    /** "{2, -1}", "[2, -1]" or "2, -1". */
    static List<BigInteger> integers(String list) {
        List<String> numbers = Brackets.split(list.replaceFirst("(?s)^[\\[{](.*)[]}]$", "$1"), ',');
        if (numbers.size() > PasteLimits.MAX_INDEX
                || !numbers.stream().allMatch(number -> number.matches("[-+]? ?\\d{1,3000}"))) {
            throw new NotChecked("a signature and first values must be whole numbers between commas, "
                    + PasteLimits.MAX_INDEX + " at most.");
        }
        return numbers.stream()
                .map(number -> new BigInteger(number.replace(" ", "")))
                .toList();
    }

    /** One call that is the whole text. */
    private record Call(String name, List<String> arguments) {
        static Call of(String text) {
            Matcher call = CALL.matcher(text);
            if (!call.matches()
                    || (call.group(2) != null
                            && Brackets.find(text, call.start(2), at -> Brackets.change(text.charAt(at)) < 0)
                                    != call.end(2))) {
                throw new NotChecked(NOT_RUN);
            }
            return new Call(
                    call.group(1), Brackets.split(Objects.requireNonNullElse(call.group(2), call.group(3)), ','));
        }

        String argument(int index, int count) {
            if (arguments.size() != count) {
                throw new NotChecked(NOT_RUN);
            }
            return arguments.get(index);
        }
    }
}
