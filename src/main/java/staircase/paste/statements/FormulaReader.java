package staircase.paste.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.UnreadableText;
import staircase.paste.model.Assertion;
import staircase.paste.model.Line;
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
            new FunctionReader(paragraph, ranges, chain).read();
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
                .anyMatch(above ->
                        FunctionReader.isFraction(above) || above.sides().size() > 1);
        return chain.clause().pause != Clause.Pause.LINE
                || previous.is(Phrase.Kind.RANGE)
                || FunctionReader.tail(chain.last()).isPresent()
                || (FunctionReader.isFraction(chain) && belowWhole);
    }

    private void bare(Chain chain) {
        Clause clause = chain.clause();
        Expr formula = chain.last();
        if (Exprs.mentions(formula, "n") && Chain.names(formula).noneMatch(name -> name.matches("[ax]"))) {
            equations(clause, List.of(Exprs.TERM, formula), SequenceName.USUAL);
        } else {
            new FunctionReader(paragraph, ranges, chain).read();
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
                paragraph.requireOwn(name.letter());

                return List.of(new Assertion.Equation(
                        Notation.inIndex(subject, name, clause, paragraph),
                        Notation.inIndex(other, name, clause, paragraph),
                        range,
                        values.of(clause, spareValues)));
            });
        }
        paragraph.doubtLetters(clause, name);
    }
}
