package staircase.paste.statements;

import staircase.expression.Token;

/** What the start of a line is: a bullet, a number, or more of the formula above. */
record LineStarts(Text text) {
    /** The place after the bullet, the prompt or the item's number that starts here; the same place if there is none. */
    int endOfBullet(int at) {
        Token first = text.at(at);
        Token before = text.at(at - 1);
        boolean dashAfterLabel =
                first.is("-") && (before.isName() || before.isNumber()) && !before.is("is", "of", "by");
        boolean nextItem = before.is(".", ":", ";") && first.is("(") && Grammar.opensStatement(text, text.after(at));
        if (!first.startsLine() && !before.is(">") && !nextItem && (!dashAfterLabel || first.setOff())) {
            return at;
        }
        int end = at;
        if (first.is("•", "*", "+", ">", "?") || (first.is("-") && !mayBeMinusSign(at))) {
            end = at + 1;
        } else if (first.is("In")
                && isNumberInBrackets(at + 1)
                && text.at(text.endOfTerm(at)).is("=")) {
            end = text.endOfTerm(at) + 1; // Mathematica's In[1]:=
        } else if (isItem(at) && text.at(at + 1).is(".", ")")) {
            end = at + 2;
        } else if (isNumberInBrackets(at)
                || (first.is("(") && isItem(at + 1) && text.at(at + 2).is(")"))) {
            end = text.after(at);
        }
        Token next = text.at(end);
        return next.spaced() && !next.startsLine() && (!next.isOperator() || next.is("-") || next.setOff()) ? end : at;
    }

    /** Before "a(n) + 2 a(n-1) = 0", or at the start of a display, a dash may be either. It is then read as a sign. */
    private boolean mayBeMinusSign(int dash) {
        int next = dash + 1;
        return !text.at(next).setOff()
                && !text.isWord(next)
                && !Grammar.opensStatement(text, next)
                && RangePhrase.at(text, next).isEmpty()
                && (firstInLine(next, "=") || text.at(dash).setOff());
    }

    private boolean isItem(int at) {
        Token token = text.at(at);
        return (token.isNumber() && token.text().length() < 3) || token.text().matches("[a-d]|(?i:i{1,3}|iv)");
    }

    /** (3), (2.1) or [12]. */
    boolean isNumberInBrackets(int at) {
        return text.at(at).is("(", "[") && text.after(at) > at + 2 && endOfNumber(at + 1) == text.after(at) - 1;
    }

    /** A heading may have a number and a name: Theorem 2.1 (Fried). */
    int endOfHeading(int afterWord) {
        int number = endOfNumber(afterWord);
        Token next = text.at(number);
        // In "the equation 2 a(n) = ...", the number is a factor.
        boolean isTitle = !text.at(afterWord - 1).isLowerCase();
        boolean numbered = next.is(".", ":")
                || (next.spaced()
                        && (isTitle || !next.isLetter())
                        && !text.at(afterWord).setOff());
        int end = numbered && !text.at(afterWord).startsLine() ? number : afterWord;
        boolean named = text.at(end).is("(")
                && text.after(end) == end + 3
                && text.at(end + 1).text().matches("\\p{Lu}\\p{Ll}+");
        return named || (isNumberInBrackets(end) && text.isPunctuation(text.after(end))) ? text.after(end) : end;
    }

    private int endOfNumber(int at) {
        if (!text.at(at).isNumber() || text.at(at).text().length() > 2) {
            return at;
        }
        return text.at(at + 1).is(".")
                        && text.at(at + 2).isNumber()
                        && !text.at(at + 2).spaced()
                ? at + 3
                : at + 1;
    }

    /** Whether the formula from {@code start} goes on past the line break or the delimiter before this place. */
    boolean continues(int start, int at) {
        Token token = text.at(at);
        if (!token.startsLine() || !token.is("+", "-", "*")) {
            return token.isOperator();
        }
        boolean bullet = endOfBullet(at) > at
                && (text.at(at + 1).setOff()
                        || text.isWord(at + 1)
                        || Grammar.opensStatement(text, at + 1)
                        || text.startsLikeLineOf(at, start));
        boolean secondFraction = token.is("-")
                && text.at(start).startsLine()
                && !firstInLine(start, "=")
                && firstInLine(start, "/")
                && firstInLine(at, "/");
        return !bullet && !secondFraction && !(firstInLine(at, "=") && firstInLine(start, "="));
    }

    /** Whether the sign stands outside brackets, from here to the first punctuation, word or line break. */
    private boolean firstInLine(int from, String sign) {
        return text.outsideBrackets(from, text.size())
                .limit(2000)
                .takeWhile(at -> at == from || !(text.at(at).startsLine() || text.isPunctuation(at) || text.isWord(at)))
                .anyMatch(at -> text.at(at).is(sign));
    }
}
