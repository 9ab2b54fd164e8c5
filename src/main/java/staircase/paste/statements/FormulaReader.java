package staircase.paste.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.UnreadableText;
import staircase.paste.model.Assertion;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;
import staircase.paste.model.Range;

/** Makes the assertions of a paragraph's formulas. A chain is read link by link, so that one unread link leaves the others. */
final class FormulaReader {
    private static final String ONE_FORMULA =
            "one formula may go on over the line break. If there are two, end the first with a full stop.";

    private final Paragraph paragraph;
    private final Findings findings;
    private final Ranges ranges;
    private final Values values;
    private final List<Clause> spareValues;

    private FormulaReader(Paragraph paragraph, List<Clause> spareValues) {
        this.paragraph = paragraph;
        this.findings = paragraph.findings;
        this.ranges = new Ranges(paragraph);
        this.values = new Values(paragraph, ranges);
        this.spareValues = spareValues;
    }

    /** All paragraphs give out their first values before any formula is read. In an entry's comments they are examples. */
    static void read(List<Paragraph> paragraphs) {
        List<Clause> spare = new ArrayList<>();
        List<FormulaReader> readers = paragraphs.stream()
                .map(paragraph -> new FormulaReader(paragraph, spare))
                .toList();
        readers.stream()
                .filter(reader -> reader.paragraph.field != Line.Field.COMMENT)
                .flatMap(reader -> reader.values.spare())
                .limit(PasteLimits.MAX_CLAIMS)
                .forEach(spare::add);
        readers.forEach(FormulaReader::read);
    }

    private void read() {
        for (int place = 0; place < paragraph.clauses.size(); place++) {
            Clause clause = paragraph.clauses.get(place);
            if (clause.is(Phrase.Kind.WORDED_CLAIM)) {
                WordedClaim claim =
                        WordedClaim.at(clause.text, clause.phrase.from()).orElseThrow();
                Range range = ranges.of(clause, "n");
                findings.attempt(clause, () -> List.of(claim.read(clause, range, values.of(clause, spareValues))));
            } else if (clause.is(Phrase.Kind.FORMULA) && !paragraph.isValue(clause)) {
                formula(paragraph.chain(clause).orElseThrow(), place);
            }
            if (place > 0 && mayBeOneFormula(paragraph.clauses.get(place - 1), clause)) {
                paragraph.clauses.subList(place - 1, place + 1).forEach(part -> findings.doubt(part, ONE_FORMULA));
            }
        }
        values.readTheRest();
    }

    /** With no punctuation between them, a line may go on with a sign that is not its list's bullet, or with a factor in TeX. */
    private boolean mayBeOneFormula(Clause above, Clause below) {
        if (!above.is(Phrase.Kind.FORMULA) || !below.is(Phrase.Kind.FORMULA) || below.label.isPresent()) {
            return false;
        }
        int end = above.phrase.to();
        if (below.text.at(end).is("+", "-", "*")) {
            return !below.text.startsLikeLineOf(end, above.phrase.from());
        }
        boolean otherVariable = paragraph.sequenceIn(above).isPresent() && below.has("x");
        boolean mayBeFactor = end == below.phrase.from() && below.first().is("\\frac", "\\binom", "Sum", "Product");
        return mayBeFactor && (above.isEquation() || above.label.isPresent()) && !below.isEquation() && !otherVariable;
    }

    private void formula(Chain chain, int place) {
        Clause clause = chain.clause();
        chain.faults().forEach(fault -> findings.report(clause, fault));
        if (chain.sides().isEmpty() || paragraph.names.isOnlyDefinition(chain)) {
            return;
        }
        Optional<SequenceName> name = paragraph.sequenceIn(clause);
        if (clause.label.equals(Optional.of(Phrase.Kind.OTHER_LABEL))) {
            findings.report(clause, "only ordinary and exponential generating functions are checked.");
        } else if (chain.isValueInK()) {
            findings.attempt(
                    clause,
                    () -> List.of(new Assertion.Equation(
                            chain.sides().get(0),
                            Notation.inIndex(chain.last(), SequenceName.USUAL, clause, paragraph),
                            Range.NONE,
                            Assertion.FirstValues.NONE)));
        } else if (name.isPresent()) {
            equations(clause, chain.sides(), name.get());
        } else if (ProgramReader.isProgram(chain.last()) || ProgramReader.isSetting(chain)) {
            if (clause.label.equals(Optional.of(Phrase.Kind.EXPONENTIAL_LABEL))) {
                findings.report(clause, ProgramReader.NOT_RUN);
                return;
            }
            findings.attempt(clause, () -> new ProgramReader(clause, paragraph).read(chain));
        } else if (chain.sides().size() > 1 || clause.label.isPresent()) {
            functions(chain);
        } else if (standsAlone(chain, place)) {
            bare(chain);
        } else {
            String quoted = UnreadableText.quote(clause.typed());
            findings.report(clause, quoted + " has no label and no left side, and does not stand alone.");
        }
        Ambiguity.secondReading(chain).ifPresent(reason -> findings.doubt(clause, reason));
    }

    /** With no label and no left side, it must fill a sentence, and not look like the rest of the formula above. */
    private boolean standsAlone(Chain chain, int place) {
        if (!paragraph.field.isForFormulas()
                || paragraph
                        .sentenceAround(place)
                        .anyMatch(other -> !other.is(Phrase.Kind.RANGE) && !paragraph.isValue(other))) {
            return false;
        } else if (place == 0) {
            return true;
        }
        Clause previous = paragraph.clauses.get(place - 1);
        if (previous.is(Phrase.Kind.WORDS)) {
            return chain.clause().first().startsLine();
        }
        boolean belowWhole = paragraph.chain(previous).stream()
                .anyMatch(above -> isFraction(above) || above.sides().size() > 1);
        return chain.clause().pause != Clause.Pause.LINE
                || previous.is(Phrase.Kind.RANGE)
                || tail(chain.last()).isPresent()
                || (isFraction(chain) && belowWhole);
    }

    private static boolean isFraction(Chain chain) {
        return chain.clause().has("/", "\\frac", "\\over");
    }

    private void bare(Chain chain) {
        Clause clause = chain.clause();
        Expr formula = chain.last();
        if (Exprs.mentions(formula, "n") && Chain.names(formula).noneMatch(name -> name.matches("[ax]"))) {
            equations(clause, List.of(Exprs.TERM, formula), SequenceName.USUAL);
        } else {
            functions(chain);
        }
    }

    /** Every other side is compared with the one that is a single term, or else with the first. */
    private void equations(Clause clause, List<Expr> sides, SequenceName name) {
        Expr single = Exprs.call(name.letter(), Exprs.name(name.index()));
        List<Expr> others = new ArrayList<>(sides);
        Expr subject = others.remove(sides.size() == 2 ? 0 : Math.max(0, sides.indexOf(single)));
        if (others.size() > 1) {
            others.removeIf(subject::equals); // Mathematica's a[n_] := a[n] = ...
        }
        Range range = ranges.of(clause, name.index());
        for (Expr other : others) {
            findings.attempt(clause, () -> {
                requireOwn(name.letter());

                return List.of(new Assertion.Equation(
                        Notation.inIndex(subject, name, clause, paragraph),
                        Notation.inIndex(other, name, clause, paragraph),
                        range,
                        values.of(clause, spareValues)));
            });
        }
        paragraph.doubtLetters(clause, name);
    }

    private void requireOwn(String letter) {
        if (!paragraph.names.isSequence(letter, paragraph.field)) {
            throw new NotChecked("it is about another sequence, " + letter + ".");
        }
    }

    /** Each side that is not a name or the sum over n is claimed to be the generating function. */
    private void functions(Chain chain) {
        Clause clause = chain.clause();
        Optional<Head> head = chain.head()
                .filter(named -> named.isFunction()
                        || (clause.label.isPresent()
                                && named.parameters().stream().allMatch(Head::mayBeVariable)));
        Optional<Chain> declaration = head.flatMap(named -> paragraph.names.declarationOf(named.name()));
        List<PowerSum> sums = Stream.concat(Stream.of(chain), declaration.stream())
                .flatMap(one -> one.sides().stream())
                .flatMap(side -> PowerSum.of(side).stream())
                .toList();
        Optional<PowerSum> sum = sums.stream().findFirst();
        List<Expr> formulas = chain.sides().stream()
                .skip(head.isPresent() ? 1 : 0)
                .filter(side -> PowerSum.of(side).isEmpty())
                .toList();
        boolean introduced = clause.label.isPresent() || sum.isPresent();
        boolean isOther = head.map(Head::name)
                .map(paragraph.names::isExponential)
                .orElse(chain.sides().size() > 1);
        if (formulas.isEmpty() || (!introduced && isOther)) {
            findings.report(
                    clause, "it is not a generating function, a recurrence or a closed form for this sequence.");
            return;
        }
        for (Expr formula : formulas) {
            findings.attempt(clause, () -> {
                head.map(Head::name).filter(name -> name.matches("A\\d{6}")).ifPresent(this::requireOwn);
                sum.ifPresent(terms -> requireOwn(terms.letter()));
                Assertion function = function(formula, head, sum, clause);
                declaration.ifPresent(used -> findings.use(used.clause()));
                return List.of(function);
            });
        }
        sum.ifPresent(terms -> paragraph.doubtLetters(clause, new SequenceName(terms.letter(), "n")));
        if (sums.stream().distinct().count() > 1) {
            findings.report(clause, "of its sums over n, only the first is read.");
        } else if (sum.isEmpty()
                && head.map(Head::name).map(paragraph.names::isOtherSum).orElseGet(paragraph.names::hasUnusualSum)) {
            findings.doubt(clause, "it may be the function that another line gives as a sum.");
        } else if (!isPlainlyOwn(chain, head, introduced)) {
            findings.doubt(clause, "it may not be the generating function. If it is, put it alone after “G.f.:”.");
        }
    }

    /** One that another formula uses may be a helper, a number that of a heading, 1-3-7-17 a list, and a polynomial the characteristic one. */
    private boolean isPlainlyOwn(Chain chain, Optional<Head> head, boolean introduced) {
        boolean isUsual = head.stream().allMatch(Head::isUsual);
        boolean isAlone = head.isEmpty() || !paragraph.names.hasSeveralFunctions();
        boolean isHelper = head.stream().anyMatch(named -> paragraph.names.isUsed(named.name()));
        boolean endsInName = head.isEmpty() && chain.sides().size() > 1 && chain.last() instanceof Expr.Name;
        if (introduced) {
            return !isHelper
                    && !endsInName
                    && (isUsual || isAlone)
                    && !chain.clause().typed().matches("\\W?\\d++\\W?");
        }
        boolean isConstant = chain.parts().noneMatch(Expr.Name.class::isInstance);
        boolean mayBePolynomial =
                isConstant || (!isFraction(chain) && tail(chain.last()).isEmpty());
        boolean afterWords =
                chain.clause().at(-1).isName() || chain.clause().at(-1).is(":");
        boolean mayBeList = isConstant && chain.parts().count() > 4;
        return isUsual
                && isAlone
                && !mayBeList
                && !(mayBePolynomial
                        && (chain.sides().size() > 2 || afterWords || paragraph.names.hasMoreThanOneFormula()));
    }

    private Assertion function(Expr side, Optional<Head> head, Optional<PowerSum> sum, Clause clause) {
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
    private static Optional<Expr> tail(Expr side) {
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
