package staircase.paste.statements;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import staircase.paste.model.Assertion;
import staircase.paste.model.Range;

/** The claims that have a wording of their own, in place of an equals sign. The grammar tries each before any formula. */
enum WordedClaim {

    /** SIGNATURE [":"] bracket, as in "signature (2, -1)". */
    SIGNATURE(Vocabulary.SIGNATURE) {
        @Override
        OptionalInt endOfArguments(Text text, int at) {
            int bracket = text.at(at).is(":") ? at + 1 : at;
            return text.after(bracket) > bracket + 1 ? OptionalInt.of(text.after(bracket)) : OptionalInt.empty();
        }

        @Override
        Assertion read(Clause clause, Range range, Assertion.FirstValues values) {
            return ProgramReader.recurrence(ProgramReader.integers(clause), range, values);
        }
    };

    private final Vocabulary words;

    WordedClaim(Vocabulary words) {
        this.words = words;
    }

    /** The place after what must follow its words, from this place on, if that is there. */
    abstract OptionalInt endOfArguments(Text text, int at);

    /** The range, in n, and the first values are those that stand nearby. They count as read, so none may be dropped. */
    abstract Assertion read(Clause clause, Range range, Assertion.FirstValues values);

    static Optional<WordedClaim> at(Text text, int at) {
        return Arrays.stream(values()).filter(claim -> claim.end(text, at) > at).findFirst();
    }

    /** The place after the wording that starts here; the same place if there is none. */
    int end(Text text, int at) {
        return words.isAt(text, at) ? endOfArguments(text, words.end(text, at)).orElse(at) : at;
    }
}
