package staircase.paste.statements;

import java.util.List;
import staircase.paste.model.Assertion;

/** One part of a sentence, cut out but not yet parsed. */
sealed interface Clause {
    /** "for n > 4", as its least n. */
    record Range(int from) implements Clause {}

    /** "a(0) = 1", or several in a row. With no letter, they are "the initial terms". */
    record Values(String letter, Assertion.FirstValues values) implements Clause {}

    /** The sides of a chain of equals signs, or one expression. */
    record Chain(List<String> sides, boolean labelledFunction) implements Clause {}

    /** A call of a program, or a signature. */
    record Program(String text) implements Clause {}

    /** A label that has nothing behind it on its line. */
    record FunctionLabel() implements Clause {}

    /** A statement of a kind that is not checked. It stands alone, and spoils no other. */
    record Refused(String reason) implements Clause {}

    /** Words that are not understood. They might restrict the claims beside them, so those are not judged. */
    record Prose(String text) implements Clause {}

    /** A semicolon. A range or prose does not reach across it, while first values do. */
    record Pause() implements Clause {}
}
