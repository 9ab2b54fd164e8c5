package staircase.paste.statements;

import java.util.Arrays;
import java.util.Optional;
import staircase.paste.model.Assertion;
import staircase.paste.model.Range;

/** The claims that have a wording of their own, in place of an equals sign. The grammar tries each before any formula. */
enum WordedClaim {

    /** SIGNATURE [":"] bracket, as in "signature (2, -1)". */
    SIGNATURE {
        @Override
        int end(Text text, int at) {
            int bracket = text.at(at + 1).is(":") ? at + 2 : at + 1;
            return Vocabulary.SIGNATURE.isAt(text, at) && text.after(bracket) > bracket + 1 ? text.after(bracket) : at;
        }

        @Override
        Assertion read(Clause clause, Range range, Assertion.FirstValues values) {
            return ProgramReader.recurrence(ProgramReader.integers(clause), range, values);
        }
    };

    /** The place after the wording that starts here; the same place if there is none. */
    abstract int end(Text text, int at);

    /** The range, in n, and the first values are those that stand nearby. They count as read, so none may be dropped. */
    abstract Assertion read(Clause clause, Range range, Assertion.FirstValues values);

    static Optional<WordedClaim> at(Text text, int at) {
        return Arrays.stream(values()).filter(claim -> claim.end(text, at) > at).findFirst();
    }
}
