package staircase.paste.statements;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.expression.Token;
import staircase.paste.model.NotChecked;

/** The spellings that can mean two things. Some are not read at all, and the others make a failure doubtful. */
enum Ambiguity {
    DASH("the dash in front may be punctuation or a minus sign.", Ambiguity::startsWithDash),
    NUMBER("the number in front may be a factor or a label.", Ambiguity::startsWithNumber),
    PLUS_MINUS(
            "“+-” may mean plus or minus.",
            anywhere((text, at) -> text.at(at - 1).is("+")
                    && text.at(at).is("-")
                    && !text.at(at).spaced())),
    REPEATED_MINUS(
            "the minus sign may only be repeated after the line break.",
            anywhere((text, at) -> text.at(at - 1).is("-")
                    && text.at(at).is("-")
                    && text.at(at).startsLine())),
    FLOOR("its square brackets may mean rounding down.", anywhere(Ambiguity::mayRoundDown)),
    DIVISOR(
            "the divisor may stand inside the product or after it.",
            chain -> chain.parts().anyMatch(Ambiguity::mayEndBeforeDivisor)),
    EXCLAMATION("its last “!” may be a factorial or punctuation.", Ambiguity::mayExclaim),
    ALTERNATIVE("after “or”, only one of the formulas may be claimed.", Ambiguity::isAlternative),
    DATE("it may end in a date.", chain -> chain.clause().typed().matches("(?:.* )?\\d{1,4}([-/])\\d\\d?\\1\\d{1,4}")),
    SIDE_BY_SIDE(
            "two of its parts stand side by side, and may not be a product. If they are, write * between them.",
            anywhere(Ambiguity::isLooseProduct)),
    RUN_ON("it may be two equations with no punctuation between them.", Ambiguity::mayRunOn),
    BELOW_THE_LINE(
            "it is unclear how much stands below the line, as in 1/(1-x) (1+x).",
            chain -> chain.parts().anyMatch(part -> Exprs.isCall(part, Parser.SIDE_BY_SIDE))
                    && hasRun(chain.clause().tokens(), ")", next -> next.spaced() && !next.isOperator())),
    EXPONENT(
            "it is unclear how much stands in an exponent or an index, as in 2^n+1. Add brackets.",
            anywhere(Ambiguity::mayBeRaised)),
    BROKEN("it goes on after a blank line, where something else may start.", anywhere(Text::followsBlankLine));

    private final String reason;

    @SuppressWarnings("ImmutableEnumChecker") // it has no state
    private final Predicate<Chain> test;

    Ambiguity(String reason, Predicate<Chain> test) {
        this.reason = reason;
        this.test = test;
    }

    static Optional<String> secondReading(Chain chain) {
        return Arrays.stream(values())
                .filter(one -> one.test.test(chain))
                .map(one -> one.reason)
                .findFirst();
    }

    /** Text that has lost its braces cannot be read back: a_n-1 and 2^2n. */
    static void requireOneMeaning(List<Token> side, List<Token> whole) {
        if (side.isEmpty()) {
            throw new NotChecked("one side of its equals sign is empty.");
        } else if (hasRun(whole, "!", sign -> sign.is("=") && !sign.spaced())) {
            throw new NotChecked("an inequality is not checked. If “!” is a factorial, put a space after it.");
        }
        boolean hasBracedIndex = hasRun(whole, "_", Token::opens);
        IntFunction<Token> at = i -> i < side.size() ? side.get(i) : Token.endAt(0);
        for (int i = 0; i + 2 < side.size(); i++) {
            Token sign = side.get(i);
            Token next = side.get(i + 1);
            Token third = side.get(i + 2);
            if (sign.is("~")) {
                throw new NotChecked("an approximation is not checked.");
            } else if (sign.is("^")
                    && next.is("{")
                    && third.is("(")
                    && at.apply(i + 4).is(")")
                    && at.apply(i + 5).is("}")) {
                throw new NotChecked("a raised bracket, as in a^{(3)}, may be a label and no exponent.");
            } else if (sign.is("^", "_") && next.isNumber() && third.is("n", "m", "k", "j", "i") && !third.spaced()) {
                throw new NotChecked(
                        "it is unclear how much stands in an exponent or an index, as in 2^2n. Add brackets.");
            } else if (sign.is("_")
                    && next.isLetter()
                    && third.is("+", "-")
                    && at.apply(i + 3).isNumber()
                    && !hasBracedIndex) {
                throw new NotChecked(
                        "it is unclear how much stands in the index, as in a_n-1. Write a_{n-1} or a(n-1).");
            }
        }
    }

    /** Whether the sign stands right before such a token. */
    private static boolean hasRun(List<Token> tokens, String sign, Predicate<Token> next) {
        return IntStream.range(1, tokens.size()).anyMatch(i -> tokens.get(i - 1).is(sign) && next.test(tokens.get(i)));
    }

    /** Whether the test holds at any place of a formula after its first. */
    private static Predicate<Chain> anywhere(BiPredicate<Text, Integer> test) {
        return chain -> chain.clause().places().skip(1).anyMatch(at -> test.test(chain.clause().text, at));
    }

    /** Factors side by side are plainly a product only with a space at most between them. In "(1 + r)n" an exponent may have dropped. */
    private static boolean isLooseProduct(Text text, int at) {
        Token before = text.at(at - 1);
        Token token = text.at(at);
        boolean sideBySide = (before.isName() || before.isNumber() || before.closes())
                && (token.isName() || token.is("(", "[", "\\frac"));
        boolean isArgument = before.isName() && !before.is("n", "x");
        boolean tagged = (isTag(text, at) && !isArgument)
                || (isTag(text, at - 3)
                        && (text.at(at - 3).spaced() || !text.at(at - 4).isName()));
        boolean droppedExponent = before.is(")") && token.is("n") && !token.spaced();
        return sideBySide
                ? tagged || text.hasWideGapBefore(at) || token.setOff() || droppedExponent
                : before.is("-") && isTag(text, at);
    }

    private static boolean isAlternative(Chain chain) {
        Clause formula = chain.clause();
        return formula.at(-1).is("or") || formula.at(formula.tokens().size()).is("or");
    }

    /** A middle side ends in what could be a left side: "a(1) = 3 a(n) = ..." and "a(n) = 2 a(n-1) / a(0) = 1". */
    private static boolean mayRunOn(Chain chain) {
        Clause formula = chain.clause();
        Text text = formula.text;
        return text.outsideBrackets(formula.equalsSigns().findFirst().orElse(formula.phrase.to()), formula.phrase.to())
                .filter(at -> text.at(at).isLetter() && !text.at(at - 1).is("=") && Grammar.opensStatement(text, at))
                .anyMatch(at -> (text.at(at).spaced() && !text.at(at - 1).isOperator())
                        || (text.at(at).is(formula.first().text())
                                && !text.typed(at, text.endOfTerm(at)).contains("-")));
    }

    /** A bracket of one token, of numbers only or with an A-number is more often a label or a reference than a factor, unless it is raised. */
    private static boolean isTag(Text text, int open) {
        if (!text.at(open).is("(", "[") || text.at(text.after(open)).is("^")) {
            return false;
        } else if (text.at(open + 1).text().matches("A\\d{6}")) {
            return true;
        }
        int close = text.after(open) - 1;
        return close == open + 2
                ? !text.at(open + 1).is("n", "x", "phi")
                : IntStream.range(open + 1, close)
                        .mapToObj(text::at)
                        .allMatch(one -> one.isNumber() || one.is("-", ","));
    }

    /** As in a_n+1, and in "2^n+1 - 1", where the other signs have spaces. A raised character has no braces either. */
    private static boolean mayBeRaised(Text text, int at) {
        int end = text.after(at + 1);
        Token sign = text.at(end);
        Token next = text.at(end + 2);
        boolean ungrouped = text.at(at + 1).isLetter()
                || text.at(at).start() == text.at(end - 1).start();
        boolean mayBeInside = text.at(at).is("_") || (text.at(at).is("^") && next.is("+", "-") && next.spaced());
        return mayBeInside
                && sign.is("+", "-")
                && !sign.spaced()
                && text.at(end + 1).isNumber()
                && ungrouped;
    }

    /** As in "2/ a(n) = ..." and "Conjecture 2 a(n) - ... = 0". */
    private static boolean startsWithNumber(Chain chain) {
        Clause formula = chain.clause();
        boolean withSign = formula.at(0).isNumber()
                && formula.at(1).is("/", "-")
                && Grammar.opensStatement(formula.text, formula.phrase.from() + 2);
        boolean takenByHeading = formula.at(-1).isNumber()
                && !formula.at(0).startsLine()
                && chain.last().equals(Exprs.number(0));
        return (formula.at(0).startsLine() && withSign) || takenByHeading;
    }

    private static boolean startsWithDash(Chain chain) {
        Clause formula = chain.clause();
        boolean looseMinus = formula.at(0).is("-")
                && (formula.at(1).spaced() || !formula.at(0).spaced());
        boolean dashDropped = formula.at(-1).is("-")
                && chain.sides().size() == 1
                && !formula.at(0).setOff();
        return looseMinus || dashDropped;
    }

    /** Square brackets around a whole term have nothing to group. */
    private static boolean mayRoundDown(Text text, int at) {
        return text.at(at).is("[")
                && text.at(at - 1).is("=", "+")
                && !text.at(text.after(at)).is("/", "*", "^")
                && text.tokens(at, text.after(at)).stream().anyMatch(token -> token.is("sqrt", "\\sqrt", "phi"));
    }

    /** As in Product_{j=1..n} (2j) / n!, where the divisor has no use for the index, or is a product itself. */
    private static boolean mayEndBeforeDivisor(Expr e) {
        return Exprs.isCall(e, "prod")
                && e.parts().get(3) instanceof Expr.Quotient quotient
                && (quotient.below().all().noneMatch(e.parts().get(0)::equals)
                        || Exprs.isCall(quotient.below(), "prod"));
    }

    /** The factorial of an exponent or of a term is rarer than an exclamation. */
    private static boolean mayExclaim(Chain chain) {
        return chain.clause().typed().endsWith("!")
                && chain.parts()
                        .anyMatch(part ->
                                (part instanceof Expr.Power power && Exprs.isCall(power.exponent(), "factorial"))
                                        || (Exprs.isCall(part, "factorial")
                                                && part.parts().get(0) instanceof Expr.Call));
    }
}
