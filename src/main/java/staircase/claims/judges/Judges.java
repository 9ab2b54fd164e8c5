package staircase.claims.judges;

import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.sequence.CountedSequence;
import staircase.work.Internal;

/** The judge for each kind of assertion about a sequence. */
@Internal
public record Judges(CountedSequence sequence) implements Assertion.Kinds<Judge> {
    @Override
    public Judge of(Assertion.GeneratingFunction function) {
        return function.inT() ? new RowsJudge(function, sequence) : new FunctionJudge(function, sequence);
    }

    @Override
    public Judge of(Assertion.Expansion program) {
        return new ExpansionJudge(program, sequence);
    }

    @Override
    public Judge of(Assertion.Series series) {
        return new SeriesJudge(series, sequence);
    }

    @Override
    public Judge of(Assertion.Equation equation) {
        return new EquationJudge(equation, sequence);
    }

    @Override
    public Judge of(Assertion.Terms list) {
        return list.layout().isSequence()
                ? new TermsJudge(list, sequence)
                : new TableJudge(
                        list,
                        sequence.words()
                                .orElseThrow(() ->
                                        new NotChecked("its title says that it is a table of words by their length.")));
    }
}
