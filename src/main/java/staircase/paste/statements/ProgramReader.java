package staircase.paste.statements;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Lexer;
import staircase.expression.Parser;
import staircase.expression.PlainText;
import staircase.expression.Token;
import staircase.expression.UnreadableText;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;
import staircase.paste.model.Range;

/** Reads the one-line programs that only restate a generating function or a recurrence. Nothing is run. */
record ProgramReader(Clause clause, Paragraph paragraph) {
    static final String NOT_RUN =
            "programs are not run. Only those that list a series, a linear recurrence or one formula are read.";

    private static final Pattern NAME = Pattern.compile(
            "Vec|concat|my|seq|series|taylor|coeff|polcoeff?|vector|print|Rest|Join|Drop|Table|Array|Series|[A-Z][a-z]+(?:[A-Z][a-z]+)+");

    /** What a program does to the list that it starts from. */
    private record Trimming(List<BigInteger> front, int dropped) {
        static final Trimming NONE = new Trimming(List.of(), 0);
    }

    static boolean isName(String name) {
        return name.length() < 40 && NAME.matcher(name).matches();
    }

    static boolean isProgram(Expr side) {
        return side instanceof Expr.Call call && isName(call.name());
    }

    /** GP's way to make x a series: x = 'x + O('x^30). */
    static boolean isSetting(Chain chain) {
        return chain.sides().size() == 2 && isSetting(chain.sides());
    }

    private static boolean isSetting(List<Expr> sides) {
        return sides.get(1) instanceof Expr.Sum && withoutOrder(sides.get(1)).equals(sides.get(0));
    }

    /** O(x^5), or Mathematica's O[x]^5. */
    static boolean isOrder(Expr e) {
        return Exprs.isCall(e instanceof Expr.Power power ? power.base() : e, "O");
    }

    /** With the O(x^5) left out of every sum. */
    private static Expr withoutOrder(Expr e) {
        return Exprs.rewrite(
                e,
                part -> part instanceof Expr.Sum && part.parts().stream().anyMatch(ProgramReader::isOrder)
                        ? Exprs.sum(part.parts().stream()
                                .filter(term -> !isOrder(term))
                                .toList())
                        : part);
    }

    List<Assertion> read(Chain chain) {
        Expr program = chain.last();
        if (chain.sides().size() > 2
                || (chain.sides().size() == 2 && !(chain.sides().get(0) instanceof Expr.Name))) {
            throw new NotChecked(NOT_RUN);
        }
        String result = clause.first().text();
        if (chain.sides().size() == 2 && !isSetting(chain) && paragraph.names.isUsed(result)) {
            paragraph.findings.doubt(clause, "its result may only be a step of the program.");
        }
        List<Assertion> read = isSetting(chain) || isLocalSetting(program) ? List.of() : trimmed(program);
        Chain.names(program)
                .distinct()
                .flatMap(name -> paragraph.names.definitionOf(name, clause).stream())
                .filter(definition -> definition.last() instanceof Expr.Literal) // how many terms to list
                .forEach(definition -> paragraph.findings.use(definition.clause()));
        return read;
    }

    /** my(N = 30, x = 'x + O('x^N)). */
    private static boolean isLocalSetting(Expr program) {
        return Exprs.isCall(program, "my")
                && program.parts().stream()
                        .allMatch(part -> Exprs.isCall(part, "=")
                                && (isSetting(part.parts())
                                        || part.parts().get(0).equals(Exprs.name("N"))));
    }

    private List<Assertion> trimmed(Expr program) {
        return switch (((Expr.Call) program).name()) {
            case "Join", "concat" -> list(part(program, 1, 2), new Trimming(integers(part(program, 0, 2)), 0));
            case "Rest" -> list(part(program, 0, 1), new Trimming(List.of(), 1));
            case "Drop" -> list(part(program, 0, 2), new Trimming(List.of(), index(part(program, 1, 2))));
            default -> list(program, Trimming.NONE);
        };
    }

    private List<Assertion> list(Expr program, Trimming trimming) {
        return switch (program instanceof Expr.Call call ? call.name() : "") {
            case "Vec" -> expansion(withoutOrder(part(program, 0, 1)), List.of(), trimming, true);
            case "CoefficientList" -> mathematica(part(program, 0, 2), part(program, 1, 2), trimming);
            case "seq" -> sequence(part(program, 0, 2), part(program, 1, 2), trimming);
            case "Table" -> table(part(program, 0, 2), span(part(program, 1, 2)), trimming);
            case "series", "taylor" -> function(part(program, 0, 3), part(program, 1, 3), trimming);
            case "Series" -> {
                Expr span = part(program, 1, 2);
                yield function(part(program, 0, 2), Exprs.call("=", part(span, 0, 3), part(span, 1, 3)), trimming);
            }
            case "LinearRecurrence" -> linearRecurrence(program, trimming);
            default -> throw new NotChecked(NOT_RUN);
        };
    }

    private List<Assertion> expansion(Expr function, List<Expr> variable, Trimming trimming, boolean dropsZeros) {
        Expr read = Notation.inProgram(
                function, variable.stream().map(PlainText::of).toList(), clause, paragraph);
        return List.of(new Assertion.Expansion(read, trimming.front, trimming.dropped, dropsZeros));
    }

    /** A series that is only printed, about x or about x = 0. */
    private List<Assertion> function(Expr function, Expr about, Trimming trimming) {
        require(trimming.equals(Trimming.NONE) && (about instanceof Expr.Name || index(part(about, 1, 2)) == 0));
        String variable = PlainText.of(about instanceof Expr.Name ? about : part(about, 0, 2));
        return List.of(
                Assertion.GeneratingFunction.of(Notation.inProgram(function, List.of(variable), clause, paragraph)));
    }

    /** The index and its first value in {n, 0, 20}, or in {n, 20}, which starts at 1. */
    private static List<Expr> span(Expr list) {
        return list.parts().size() == 2
                ? List.of(list.parts().get(0), Exprs.number(1))
                : List.of(part(list, 0, 3), part(list, 1, 3));
    }

    /** Table[a[n], ...] lists what another statement defines. */
    private List<Assertion> table(Expr formula, List<Expr> span, Trimming trimming) {
        require(span.size() == 2 && span.get(0) instanceof Expr.Name);
        if (formula.equals(Exprs.call("a", span.get(0)))) {
            require(trimming.equals(Trimming.NONE));
            return closedForm()
                    .map(defined -> table(
                            defined.last(),
                            List.of(defined.sides().get(0).parts().get(0), span.get(1)),
                            trimming))
                    .orElse(List.of());
        }
        Expr read = Notation.inTable(formula, PlainText.of(span.get(0)), clause, paragraph);
        require(!Chain.mentions(read, "a")); // it would be the program's own helper
        return List.of(new Assertion.Tabulation(read, index(span.get(1)) + trimming.dropped, trimming.front));
    }

    /** The formula for a(n) that the paragraph has, unless first values or a recurrence say where it starts. */
    private Optional<Chain> closedForm() {
        return paragraph.clauses.stream()
                .flatMap(other -> paragraph.chain(other).stream())
                .filter(chain -> chain.head().stream()
                        .anyMatch(head ->
                                head.name().equals("a") && head.parameters().size() == 1))
                .filter(chain -> !Chain.mentions(chain.last(), "a")
                        && paragraph.clauses.stream().noneMatch(paragraph::isValue))
                .findFirst();
    }

    /** CoefficientList[Series[f, {x, 0, 30}], x]. */
    private List<Assertion> mathematica(Expr series, Expr variable, Trimming trimming) {
        Expr span = part(series, 1, 2);
        require(Exprs.isCall(series, "Series") && part(span, 0, 3).equals(variable) && index(part(span, 1, 3)) == 0);
        return expansion(part(series, 0, 2), List.of(variable), trimming, false);
    }

    /** Maple's seq(formula, n = 0..30), where the formula may be coeff(series(f, x, n+1), x, n). */
    private List<Assertion> sequence(Expr formula, Expr span, Trimming trimming) {
        Expr start = part(span, 0, 2);
        if (!Exprs.isCall(formula, "coeff")) {
            return table(formula, start.parts(), trimming);
        }
        Expr series = part(formula, 0, 3);
        Expr index = part(start, 0, 2);
        Expr precision = part(series, 2, 3);
        require(Exprs.isCall(series, "series")
                && Exprs.isCall(span, "..")
                && part(formula, 2, 3).equals(index)
                && PlainText.of(precision).matches(Pattern.quote(PlainText.of(index)) + " \\+ [1-9]|\\d{2,}"));
        Trimming later = new Trimming(trimming.front, trimming.dropped + index(part(start, 1, 2)));
        return expansion(part(series, 0, 3), List.of(part(formula, 1, 3)), later, false);
    }

    /** The recurrence takes over right after the first values, and these are also a list of their own. */
    private static List<Assertion> linearRecurrence(Expr program, Trimming trimming) {
        Expr count = part(program, 2, 3);
        require(trimming.dropped == 0 && (count.parts().isEmpty() || index(part(count, 0, 2)) == 1));
        List<BigInteger> signature = integers(part(program, 0, 3));
        List<BigInteger> start = integers(part(program, 1, 3));
        if (start.size() < signature.size()) {
            throw new NotChecked("LinearRecurrence needs as many first values as its signature has numbers.");
        }
        Assertion.FirstValues values = new Assertion.FirstValues(
                OptionalInt.empty(),
                Stream.concat(trimming.front.stream(), start.stream()).toList());
        return List.of(recurrence(signature, Range.NONE, values), Assertion.Terms.of(values));
    }

    static Assertion recurrence(List<BigInteger> signature, Range range, Assertion.FirstValues values) {
        Expr sum = Exprs.sum(IntStream.range(0, signature.size())
                .mapToObj(i -> Exprs.product(Exprs.number(signature.get(i)), Parser.parse("a(n-" + (i + 1) + ")")))
                .toList());
        return new Assertion.Equation(Exprs.TERM, sum, range, values);
    }

    /** The numbers behind the words of "signature (2, -1)" or "initial terms 1, 3". */
    static List<BigInteger> integers(Clause clause) {
        List<Token> numbers = clause.tokens().stream()
                .dropWhile(token -> token.isName() || token.is(":"))
                .toList();
        numbers = numbers.get(numbers.size() - 1).is("...") ? numbers.subList(0, numbers.size() - 2) : numbers;
        List<Token> list = new ArrayList<>(Lexer.tokens("()"));
        list.addAll(1, numbers);
        int and = list.size() - 3; // as in "1, 3 and 7"
        if (and > 1 && list.get(and).is("and")) {
            list.remove(and);
            list.addAll(and, list.get(and - 1).is(",") ? List.of() : Lexer.tokens(","));
        }
        try {
            return integers(Parser.pasted(list, name -> false));
        } catch (UnreadableText e) {
            throw new NotChecked(e.reason());
        }
    }

    private static List<BigInteger> integers(Expr list) {
        List<Expr> numbers = Exprs.isCall(list, Parser.LIST) ? list.parts() : List.of(list);
        if (numbers.size() > PasteLimits.MAX_INDEX
                || numbers.stream().anyMatch(number -> Exprs.valueOf(number).isEmpty())) {
            throw new NotChecked("a signature and first values must be whole numbers between commas, "
                    + PasteLimits.MAX_INDEX + " at most.");
        }
        return numbers.stream()
                .map(number -> Exprs.valueOf(number).orElseThrow())
                .toList();
    }

    static int index(Expr number) {
        require(number instanceof Expr.Literal);
        return PasteLimits.index(PlainText.of(number));
    }

    /** One argument of a call that must have so many. */
    private static Expr part(Expr call, int place, int count) {
        require(call instanceof Expr.Call && call.parts().size() == count);
        return call.parts().get(place);
    }

    private static void require(boolean expected) {
        if (!expected) {
            throw new NotChecked(NOT_RUN);
        }
    }
}
