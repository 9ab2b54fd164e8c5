package staircase.claims;

import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Cost;

/** Decides one kind of assertion. Making a judge is quick; either step may throw {@link NotChecked}. */
interface Judge {
    static Judge of(Assertion assertion, Words words) {
        if (assertion instanceof Assertion.Terms terms) {
            return terms.layout().kind() == Assertion.Layout.Kind.SEQUENCE
                    ? new TermsJudge(terms, words)
                    : new TableJudge(terms, words);
        } else if (assertion instanceof Assertion.Series series) {
            return new SeriesJudge(series, words);
        } else if (words.shape().upToSymmetry()) {
            throw new NotChecked(Checker.NO_FORMULA);
        } else if (assertion instanceof Assertion.Equation equation) {
            return new EquationJudge(equation, words);
        } else if (assertion instanceof Assertion.Expansion expansion) {
            return new ExpansionJudge(expansion, words);
        }
        Assertion.GeneratingFunction function = (Assertion.GeneratingFunction) assertion;
        return function.inT() ? new RowsJudge(function, words) : new FunctionJudge(function, words);
    }

    Truth.Need needs();

    Cost cost();

    Judgement judge(Truth truth);

    static void requireAllWords(Words words) {
        if (words.family() != Family.ALL) {
            throw new NotChecked(
                    "it has a second variable, which marks the close pairs among all words. Count all words, or put a number for t.");
        }
    }
}
