package staircase.claims.judges;

import java.util.function.Function;
import java.util.function.Supplier;
import staircase.paste.model.Assertion;
import staircase.sequence.Numbering;
import staircase.work.Cost;

/**
 * A program that lists a formula's values. Where the offset is known, its n may be the entry's own index, or its list may
 * be the data from the offset on. Either will do, and the verdict shows which.
 */
record TabulationJudge(Assertion.Tabulation program, Function<Assertion.Equation, Judge> judges, Judge inOwnIndex)
        implements Judge {
    TabulationJudge(Assertion.Tabulation program, Function<Assertion.Equation, Judge> judges) {
        this(
                program,
                judges,
                judges.apply(program.startingAt(program.from() - program.front().size())));
    }

    @Override
    public Truth.Need needs() {
        return inOwnIndex().needs();
    }

    @Override
    public Cost cost() {
        return inOwnIndex().cost().repeated(2);
    }

    @Override
    public Judgement judge(Truth truth) {
        Numbering numbering = truth.numbering();
        int ownStart = program.from() - program.front().size();
        Supplier<Judgement> asList =
                () -> judges.apply(program.startingAt(numbering.offset())).judge(truth);
        if (!program.front().isEmpty() || ownStart == numbering.offset()) {
            return asList.get();
        }
        Judgement asWritten = inOwnIndex().judge(truth);
        if (asWritten.failure().isEmpty()
                || (!numbering.isEntry() && numbering.statedOffset().isEmpty())) {
            return asWritten;
        }
        Judgement listed = asList.get().remark("The program's first term is taken as a(" + numbering.offset() + ").");
        return listed.failure().isEmpty() ? listed : asWritten;
    }
}
