package staircase.claims;

import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Decimal;
import staircase.algebra.RationalFunction;
import staircase.words.Counts;
import staircase.words.Formulas;
import staircase.words.Words;
import staircase.work.Cost;

/** The true terms that claims are compared with. Each part is computed when first needed, and kept for one run. */
final class Truth {
    /** What a judge needs besides the terms of a list, so that a paste pays for it once. */
    enum Need {
        TERMS,
        FUNCTION,
        ROWS;

        Cost cost(Words words) {
            return switch (this) {
                case TERMS -> Cost.NONE;
                case FUNCTION -> Formulas.oneVariable(words).cost();
                case ROWS -> Formulas.twoVariable(words).cost();
            };
        }
    }

    private final Words words;
    private final Numbering numbering;
    private @Nullable RationalFunction function;
    private Formulas.@Nullable TwoVariable rows;

    Truth(Words words, Numbering numbering) {
        this.words = words;
        this.numbering = numbering;
    }

    Numbering numbering() {
        return numbering;
    }

    RationalFunction function() {
        if (function == null) {
            function = numbering.function(Formulas.oneVariable(words).run());
        }
        return function;
    }

    /** The function of x and t. No entry is numbered by it. */
    Formulas.TwoVariable rows() {
        if (rows == null) {
            rows = Formulas.twoVariable(words).run();
        }
        return rows;
    }

    /** The terms at the indices from 0 to at least this one. */
    List<Decimal> terms(int last) {
        return numbering.terms(Counts.sequence(words, Math.max(numbering.length(), last - numbering.lead()))
                .run());
    }
}
