package staircase.claims.judges;

import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.RationalFunction;
import staircase.claims.proof.Setting;
import staircase.paste.model.NotChecked;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.sequence.Series;
import staircase.work.Cost;

/** The true terms that claims are compared with. Each part is computed when first needed, and kept for one run. */
public final class Truth {
    private static final String NO_FORMULA =
            "these counts have no rational generating function in general, so neither this program nor a second variable is checked for them.";

    /** What a judge needs besides the terms of a list, so that a paste pays for it once. */
    public enum Need {
        TERMS,
        FUNCTION,
        ROWS;

        public Cost cost(CountedSequence sequence) {
            return this == TERMS ? Cost.NONE : series(sequence).function().cost();
        }

        Series<?> series(CountedSequence sequence) {
            return this == ROWS ? rowsOf(sequence) : countsOf(sequence);
        }
    }

    private final CountedSequence sequence;
    private final Numbering numbering;
    private @Nullable RationalFunction function;
    private @Nullable BivariateFunction rows;

    public Truth(CountedSequence sequence, Numbering numbering) {
        this.sequence = sequence;
        this.numbering = numbering;
    }

    private static Series<RationalFunction> countsOf(CountedSequence sequence) {
        return sequence.series().orElseThrow(() -> new NotChecked(NO_FORMULA));
    }

    private static Series<BivariateFunction> rowsOf(CountedSequence sequence) {
        String needsAll = "it has a second variable, which marks the " + sequence.marked()
                + ", but these words have a condition on those. Put a number for t, or check it against all words.";
        return sequence.rows()
                .orElseThrow(() -> new NotChecked(sequence.series().isEmpty() ? NO_FORMULA : needsAll));
    }

    Numbering numbering() {
        return numbering;
    }

    Setting setting(Need need) {
        return Setting.of(numbering, need.series(sequence), sequence.index());
    }

    RationalFunction function() {
        if (function == null) {
            function = numbering.function(countsOf(sequence).function().run());
        }
        return function;
    }

    /** The function of x and t, which has the lengths for its indices. */
    BivariateFunction rows() {
        if (numbering.lead() != 0 || !numbering.earlier().isEmpty()) {
            throw new NotChecked("it has a second variable, and the paste does not number the words by their length.");
        } else if (rows == null) {
            rows = rowsOf(sequence).function().run();
        }
        return rows;
    }

    /** The terms at the indices from 0 to at least this one. */
    List<DecimalInteger> terms(int last) {
        return numbering.terms(sequence.terms(Math.max(numbering.length(), last - numbering.lead()))
                .run());
    }
}
