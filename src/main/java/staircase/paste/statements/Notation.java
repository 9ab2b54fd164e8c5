package staircase.paste.statements;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.expression.PlainText;
import staircase.expression.Summation;
import staircase.expression.UnreadableText;
import staircase.paste.model.NotChecked;
import staircase.work.Meter;

/** Writes one side of a formula in the checker's own letters and names, with definitions written out. Any other name is reported. */
final class Notation {
    /** Each line has a function's number of arguments, its name here, and its other names. */
    private static final Map<String, Known> FUNCTIONS = functions("""
            1 sqrt Sqrt
            1 Fibonacci fibonacci Fib fib F A000045
            1 Lucas lucas LucasL L A000032
            2 binomial Binomial C
            1 factorial Factorial
            1 floor Floor
            1 ceiling ceil Ceiling
            1 round Round
            2 mod Mod irem
            2 gcd GCD igcd
            1 eulerphi phi EulerPhi totient A000010
            1 moebius mu MoebiusMu mobius Moebius A008683
            1 exp Exp
            1 sinh Sinh
            1 cosh Cosh
            1 cos Cos
            1 sin Sin
            1 tan Tan
            1 cotan cot Cot
            2 RootSum
            2 U ChebyshevU
            2 T ChebyshevT
            """);

    /** The letters for the index of a sum whose own letter means something else here. */
    private static final List<String> RUNNING = List.of("j", "d", "m", "p", "s", "u", "v", "w");

    private static final int MAX_DEPTH = 6;
    private static final int MAX_PARTS = 400_000;

    private record Known(String name, int arguments) {}

    /** What a/b c means. */
    private enum Mode {
        /** c is below the line, as in print. */
        FUNCTION,
        /** c is above it. */
        PROGRAM,
        /** c is above it if it has a term of the sequence and a has none; otherwise the formula is not read. */
        EQUATION,
        /** c is above it. */
        TABLE;

        boolean isInIndex() {
            return this == EQUATION || this == TABLE;
        }
    }

    /** What letters stand for, the indices of the sums around this place, and how many definitions deep it is. */
    private record Scope(Map<String, Expr> letters, Set<Expr> running, int depth) {}

    private final Clause clause;
    private final Paragraph paragraph;
    private final Mode mode;
    private final SequenceName sequence;
    private final Set<Chain> definitions = Collections.newSetFromMap(new IdentityHashMap<>());
    /** The variables of a generating function, where they are not the usual letters. */
    private final Set<String> variables = new HashSet<>();

    private int parts;

    private Notation(Clause clause, Paragraph paragraph, Mode mode, SequenceName sequence) {
        this.clause = clause;
        this.paragraph = paragraph;
        this.mode = mode;
        this.sequence = sequence;
    }

    private static Map<String, Known> functions(String table) {
        Map<String, Known> byName = new HashMap<>();
        for (String line : table.lines().toList()) {
            List<String> cells = List.of(line.split(" ", -1));
            Known known = new Known(cells.get(1), Integer.parseInt(cells.get(0)));
            cells.stream().skip(1).forEach(name -> byName.put(name, known));
        }
        return Map.copyOf(byName);
    }

    /** One side of a recurrence or a closed form. */
    static Expr inIndex(Expr side, SequenceName sequence, Clause clause, Paragraph paragraph) {
        return new Notation(clause, paragraph, Mode.EQUATION, sequence).whole(side);
    }

    static Expr inTable(Expr formula, String index, Clause clause, Paragraph paragraph) {
        return new Notation(clause, paragraph, Mode.TABLE, new SequenceName("a", index)).whole(formula);
    }

    /** A function of x, or of x and t. The variables are those of its name, such as F(z, y), if it has any. */
    static Expr inVariables(Expr side, List<String> named, Clause clause, Paragraph paragraph) {
        if (named.indexOf("x") > 0) {
            paragraph.findings.doubt(clause, "x is taken to mark the length, though it is not the first variable.");
        }
        List<String> variables =
                named.isEmpty() && clause.label.isPresent() ? onlyLetter(side, clause, paragraph) : named;
        return new Notation(clause, paragraph, Mode.FUNCTION, SequenceName.USUAL).function(side, variables);
    }

    static Expr inProgram(Expr function, List<String> named, Clause clause, Paragraph paragraph) {
        return new Notation(clause, paragraph, Mode.PROGRAM, SequenceName.USUAL).function(function, named);
    }

    /** The one letter of a formula that has no other meaning, if there is just one. */
    private static List<String> onlyLetter(Expr side, Clause clause, Paragraph paragraph) {
        List<String> free = side.variables()
                .distinct()
                .filter(name -> Head.mayBeVariable(name)
                        && paragraph.names.definitionOf(name, clause).isEmpty())
                .filter(name -> paragraph
                        .chain(clause)
                        .filter(chain -> chain.sumsOver(name))
                        .isEmpty())
                .toList();
        return free.size() == 1 ? free : List.of();
    }

    private Expr function(Expr side, List<String> named) {
        named.stream().filter(Head::mayBeVariable).forEach(variables::add);
        return renamed(whole(side), named);
    }

    /** The length is marked by x, or else by z, or else by the first variable. */
    private Expr renamed(Expr formula, List<String> named) {
        List<String> used = Stream.concat(named.stream(), formula.variables())
                .filter(Head.VARIABLE.asMatchPredicate().or(variables::contains))
                .map(letter -> Head.VARIABLE.matcher(letter).matches() ? letter.toLowerCase(Locale.ROOT) : letter)
                .distinct()
                .toList();
        if (used.size() > 2) {
            throw new NotChecked("it has more than two variables.");
        }
        String length = Stream.concat(Stream.of("x", "z").filter(used::contains), used.stream())
                .findFirst()
                .orElse("x");
        return Exprs.rewrite(
                formula,
                part -> part instanceof Expr.Name name && used.contains(name.name())
                        ? Exprs.name(name.name().equals(length) ? "x" : "t")
                        : part);
    }

    private Expr whole(Expr side) {
        Expr read = requireSmall(read(side, new Scope(Map.of(), Set.of(), 0)));
        definitions.forEach(definition -> paragraph.useDefinition(definition, clause));
        return read;
    }

    private Expr read(Expr e, Scope scope) {
        Meter.check();
        if (++parts > MAX_PARTS) {
            throw tooLarge();
        } else if (e instanceof Expr.Name name) {
            return name(name.name(), scope);
        } else if (e instanceof Expr.Call call && Summation.indexPlace(call).isPresent()) {
            return summation(call, scope);
        } else if (Exprs.isCall(e, Exprs.ROOT_SUM)) {
            return call(Exprs.ROOT_SUM, readAll(e.parts(), with(scope, "r", Exprs.name("r"))), scope);
        }
        if (e instanceof Expr.Power power
                && !mode.isInIndex()
                && power.base() instanceof Expr.Name base
                && base.name().matches("[eE]")
                && paragraph.names.definitionOf(base.name(), clause).isEmpty()) {
            return Exprs.call("exp", read(power.exponent(), scope));
        }
        List<Expr> inner = readAll(e.parts(), scope);
        return e instanceof Expr.Call call ? call(call.name(), inner, scope) : e.withParts(inner);
    }

    private List<Expr> readAll(List<Expr> expressions, Scope scope) {
        List<Expr> read = new ArrayList<>();
        for (Expr part : expressions) { // no stream, since definitions nest deeply
            read.add(read(part, scope));
        }
        return List.copyOf(read);
    }

    private Expr name(String name, Scope scope) {
        if (scope.letters.containsKey(name)) {
            return Objects.requireNonNull(scope.letters.get(name));
        } else if (mode.isInIndex() && name.equals(sequence.index())) {
            return Exprs.N;
        }
        return defined(name, List.of(), scope).orElseGet(() -> constant(name));
    }

    private Expr constant(String name) {
        if (paragraph.chain(clause).filter(chain -> chain.sumsOver(name)).isPresent()) {
            throw new NotChecked(
                    name + " is the index of a sum, and also stands outside it. Put the whole summand in brackets.");
        } else if (name.equals("k")
                || (mode.isInIndex()
                        ? name.equals("t")
                        : Head.VARIABLE.matcher(name).matches())) {
            return Exprs.name(name.toLowerCase(Locale.ROOT));
        } else if (variables.contains(name)) {
            return Exprs.name(name);
        }
        paragraph.requireUsualMeaning(name, clause);
        return switch (name) {
            case "phi", "GoldenRatio" -> Parser.parse("(1+sqrt(5))/2");
            case "Pi", "pi" -> Exprs.name("Pi");
            case "I", "i" -> Exprs.call("sqrt", Exprs.number(-1));
            case "..." -> throw new NotChecked("a formula must be written out in full, without dots.");
            case "oo" -> throw new NotChecked("an infinite sum or product is not checked.");
            default -> throw unknown(name);
        };
    }

    private Expr call(String name, List<Expr> arguments, Scope scope) {
        if (name.equals(Parser.SIDE_BY_SIDE)) {
            return sideBySide(arguments.get(0), arguments.get(1), arguments.get(2));
        } else if (name.equals(Parser.SQUARE) && mode == Mode.EQUATION) {
            throw new NotChecked("its square brackets may mean rounding down. Write floor(...), or round brackets.");
        } else if (name.equals(Parser.SQUARE)) {
            return arguments.get(0);
        } else if (mode.isInIndex()
                && arguments.size() == 1
                && (name.equals(sequence.letter()) || paragraph.names.isA(name))) {
            if (Exprs.mentions(requireSmall(arguments.get(0)), "k")) {
                throw new NotChecked("k in an index may be a second variable, and not the alphabet size.");
            }
            return new Expr.Call("a", arguments);
        }
        return defined(name, arguments, scope).orElseGet(() -> known(name, arguments));
    }

    private Expr known(String name, List<Expr> arguments) {
        Known known =
                FUNCTIONS.getOrDefault(name, mode.isInIndex() && name.matches("A\\d{6}") ? new Known(name, 1) : null);
        if (known == null || known.arguments != arguments.size()) {
            throw unknown(name);
        }
        paragraph.requireUsualMeaning(name, clause);
        return new Expr.Call(known.name, arguments);
    }

    private static NotChecked unknown(String name) {
        return new NotChecked(
                Character.isLetter(name.charAt(0))
                        ? UnreadableText.quote(name) + " is not known here."
                        : "a list, a condition or a comparison inside a formula is not read.");
    }

    private Expr sideBySide(Expr above, Expr first, Expr rest) {
        if (mode == Mode.FUNCTION) {
            if (first instanceof Expr.Literal) {
                paragraph.findings.doubt(clause, "it is unclear how much stands below the line, as in 1/2 x.");
            }
            return new Expr.Quotient(above, new Expr.Product(List.of(first, rest)));
        } else if (mode == Mode.EQUATION && (hasTerm(above) || !hasTerm(rest))) {
            throw new NotChecked(
                    "it is unclear how much stands below the line, as in 1/2 n. Add brackets, or write * for each product.");
        }
        return new Expr.Product(List.of(new Expr.Quotient(above, first), rest));
    }

    private static boolean hasTerm(Expr e) {
        return Chain.mentions(requireSmall(e), "a");
    }

    /** The index gets a letter that nothing around it has, and only the last part can see it. */
    private Expr summation(Expr.Call sum, Scope scope) {
        int place = Summation.indexPlace(sum).orElseThrow();
        String typed = PlainText.of(sum.parts().get(place));
        Expr index = Stream.concat(Stream.of(typed).filter(RUNNING::contains), RUNNING.stream())
                .map(Exprs::name)
                .filter(letter -> !scope.running.contains(letter))
                .findFirst()
                .orElseThrow(() -> new NotChecked("its sums are nested too deeply."));
        int last = sum.parts().size() - 1;
        return sum.withParts(IntStream.rangeClosed(0, last)
                .mapToObj(i ->
                        i == place ? index : read(sum.parts().get(i), i == last ? with(scope, typed, index) : scope))
                .toList());
    }

    private static Scope with(Scope scope, String letter, Expr index) {
        Scope inner = new Scope(new HashMap<>(scope.letters), new HashSet<>(scope.running), scope.depth);
        inner.letters.put(letter, index);
        inner.running.add(index);
        return inner;
    }

    private Optional<Expr> defined(String name, List<Expr> arguments, Scope scope) {
        return paragraph.names.definitionOf(name, clause).map(definition -> {
            List<String> parameters = definition.head().orElseThrow().parameters();
            if (scope.depth >= MAX_DEPTH) {
                throw new NotChecked(
                        "its definitions refer to one another in a circle, or more than " + MAX_DEPTH + " deep.");
            } else if (!arguments.isEmpty() && arguments.size() != parameters.size()) {
                throw new NotChecked(
                        UnreadableText.quote(name) + " is used with other arguments than it is defined with.");
            }
            if (mode.isInIndex() && parameters.contains("x")) {
                paragraph.findings.doubt(
                        clause, "it puts an index into a function of x, whose coefficients may be meant.");
            }
            Map<String, Expr> letters = new HashMap<>(parameters.isEmpty() ? scope.letters : Map.of());
            IntStream.range(0, arguments.size()).forEach(i -> letters.put(parameters.get(i), arguments.get(i)));
            definitions.add(definition);
            return read(definition.sides().get(1), new Scope(letters, scope.running, scope.depth + 1));
        });
    }

    /** Definitions can double a formula, or its depth, at each step. */
    private static Expr requireSmall(Expr e) {
        List<Expr> level = List.of(e);
        long size = 0;
        for (int depth = 0; !level.isEmpty(); depth++) {
            size += level.stream().mapToLong(part -> part.parts().size()).sum();
            if (size > MAX_PARTS || depth > 130) {
                throw tooLarge();
            }
            level = level.stream().flatMap(part -> part.parts().stream()).toList();
        }
        return e;
    }

    private static NotChecked tooLarge() {
        return new NotChecked("with its definitions written out, it is too long or too deeply nested.");
    }
}
