package staircase.paste.statements;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Range;

/** Reads a chain such as A(x) = Sum a(n) x^n = 1/(1 - x). Each side that is not a name or the sum is claimed to be the generating function. */
final class FunctionReader {
    private final Paragraph paragraph;
    private final Ranges ranges;
    private final Chain chain;
    private final Clause clause;

    /** The function's name with its variables, and the line that says elsewhere what that name stands for. */
    private final Optional<Head> head;

    private final Optional<Chain> declaration;

    /** The sums over n in this line and in that one. Only the first is read. */
    private final List<PowerSum> sums;

    private final Optional<PowerSum> sum;

    FunctionReader(Paragraph paragraph, Ranges ranges, Chain chain) {
        this.paragraph = paragraph;
        this.ranges = ranges;
        this.chain = chain;
        this.clause = chain.clause();
        this.head = chain.head()
                .filter(named -> named.isFunction()
                        || (chain.clause().label.isPresent()
                                && named.parameters().stream().allMatch(Head::mayBeVariable)));
        this.declaration = head.flatMap(named -> paragraph.names.declarationOf(named.name()));
        this.sums = Stream.concat(Stream.of(chain), declaration.stream())
                .flatMap(one -> one.sides().stream())
                .flatMap(side -> PowerSum.of(side).stream())
                .toList();
        this.sum = sums.stream().findFirst();
    }

    void read() {
        List<Expr> formulas = chain.sides().stream()
                .skip(head.isPresent() ? 1 : 0)
                .filter(side -> PowerSum.of(side).isEmpty())
                .toList();
        boolean isOther = head.map(Head::name)
                .map(paragraph.names::isExponential)
                .orElse(chain.sides().size() > 1);
        if (formulas.isEmpty() || (!isIntroduced() && isOther)) {
            paragraph.findings.report(
                    clause, "it is not a generating function, a recurrence or a closed form for this sequence.");
            return;
        }
        formulas.forEach(formula -> paragraph.findings.attempt(clause, () -> List.of(claim(formula))));
        noteDoubts();
    }

    /** Whether a label or a sum says that it is a generating function. */
    private boolean isIntroduced() {
        return clause.label.isPresent() || sum.isPresent();
    }

    private Assertion claim(Expr side) {
        head.map(Head::name).filter(name -> name.matches("A\\d{6}")).ifPresent(paragraph::requireOwn);
        sum.map(PowerSum::letter).ifPresent(paragraph::requireOwn);
        Assertion function = function(side);
        declaration.ifPresent(used -> paragraph.findings.use(used.clause()));
        return function;
    }

    private void noteDoubts() {
        sum.ifPresent(terms -> paragraph.doubtLetters(clause, new SequenceName(terms.letter(), "n")));
        if (sums.stream().distinct().count() > 1) {
            paragraph.findings.report(clause, "of its sums over n, only the first is read.");
        } else if (sum.isEmpty()
                && head.map(Head::name).map(paragraph.names::isOtherSum).orElseGet(paragraph.names::hasUnusualSum)) {
            paragraph.findings.doubt(clause, "it may be the function that another line gives as a sum.");
        } else if (isIntroduced() ? mayBeHelperOrHeading() : mayBeListOrPolynomial()) {
            paragraph.findings.doubt(
                    clause, "it may not be the generating function. If it is, put it alone after “G.f.:”.");
        }
    }

    private boolean hasUsualName() {
        return head.stream().allMatch(Head::isUsual);
    }

    private boolean isOnlyFunction() {
        return head.isEmpty() || !paragraph.names.hasSeveralFunctions();
    }

    /** One that another formula uses may be a helper, and a number may be that of a heading. */
    private boolean mayBeHelperOrHeading() {
        boolean isUsed = head.stream().anyMatch(named -> paragraph.names.isUsed(named.name()));
        boolean endsInName = head.isEmpty() && chain.sides().size() > 1 && chain.last() instanceof Expr.Name;
        return isUsed
                || endsInName
                || !(hasUsualName() || isOnlyFunction())
                || clause.typed().matches("\\W?\\d++\\W?");
    }

    /** 1-3-7-17 may be a list, and a polynomial among other things may be the characteristic one. */
    private boolean mayBeListOrPolynomial() {
        boolean isConstant = chain.parts().noneMatch(Expr.Name.class::isInstance);
        boolean mayBeList = isConstant && chain.parts().count() > 4;
        boolean isPolynomial =
                isConstant || (!isFraction(chain) && tail(chain.last()).isEmpty());
        boolean afterWords = clause.at(-1).isName() || clause.at(-1).is(":");
        boolean amongOthers = chain.sides().size() > 2 || afterWords || paragraph.names.hasMoreThanOneFormula();
        return !hasUsualName() || !isOnlyFunction() || mayBeList || (isPolynomial && amongOthers);
    }

    static boolean isFraction(Chain chain) {
        return chain.clause().has("/", "\\frac", "\\over");
    }

    private Assertion function(Expr side) {
        List<String> variables = head.map(Head::variables)
                .filter(named -> !named.isEmpty())
                .or(() -> sum.map(terms -> List.of(terms.variable())))
                .orElse(List.of());
        Optional<Expr> tail = tail(side);
        Expr known = tail.isPresent()
                ? Exprs.sum(side.parts().subList(0, side.parts().size() - 1))
                : side;
        Expr formula = Notation.inVariables(known, variables, clause, paragraph);
        boolean inT = variables.size() > 1
                || Exprs.mentions(formula, "t")
                || sum.filter(PowerSum::inT).isPresent();
        int start = sum.map(PowerSum::from).orElse(0);
        Range range = ranges.of(clause, sum.map(PowerSum::index).orElse("n"));
        boolean labelledExponential = clause.label.equals(Optional.of(Phrase.Kind.EXPONENTIAL_LABEL));
        if (sum.map(PowerSum::exponential).orElse(labelledExponential)) {
            if (tail.isPresent() || inT) {
                throw new NotChecked("an exponential generating function is checked whole, and in one variable.");
            }
            return new Assertion.ExponentialFunction(
                    formula, start > 0 && range.from().isEmpty() ? Range.startingAt(start) : range, start);
        } else if (range.parity() != Range.Parity.ANY || labelledExponential) {
            throw new NotChecked(
                    "an ordinary generating function has no n! in its sum, and is for even and odd n alike.");
        } else if (tail.isEmpty()) {
            return new Assertion.GeneratingFunction(
                    formula,
                    inT,
                    Math.max(start, range.from().orElse(0)),
                    start > 0 && range.from().isEmpty(),
                    head.map(Head::number).orElse(OptionalInt.empty()));
        } else if (inT || range.from().isPresent() || start > 0) {
            throw new NotChecked("the start of a series is checked only in one variable, and with no range.");
        }
        return new Assertion.Series(formula, order(tail.get()));
    }

    /** The dots or the O(x^5) with which a sum ends. */
    static Optional<Expr> tail(Expr side) {
        return side instanceof Expr.Sum
                ? Optional.of(side.parts().get(side.parts().size() - 1))
                        .filter(last -> last.equals(Exprs.name("...")) || ProgramReader.isOrder(last))
                : Optional.empty();
    }

    private static OptionalInt order(Expr tail) {
        if (tail.all().noneMatch(Expr.Name.class::isInstance)) {
            throw new NotChecked("the end of a series must have its power, as in O(x^3).");
        }
        Optional<Expr> power = tail.all().filter(Expr.Power.class::isInstance).findFirst();
        int order =
                power.map(raised -> ProgramReader.index(raised.parts().get(1))).orElse(1);
        return tail instanceof Expr.Name ? OptionalInt.empty() : OptionalInt.of(order);
    }
}
