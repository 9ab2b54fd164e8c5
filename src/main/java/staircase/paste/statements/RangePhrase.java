package staircase.paste.statements;

import java.util.Optional;
import java.util.OptionalInt;
import staircase.expression.Token;
import staircase.paste.model.PasteLimits;
import staircase.paste.model.Range;

/**
 * A range, with the place where it ends.
 *
 * <pre>
 * range = [FOR] [ALL] ["positive"] [parity] [INTEGER] [number ("<" | "<=")] letter [parity] [bound] [parity]
 * bound = (">" | ">=") number | "=" number "," number "," [number ","] "..."</pre>
 *
 * It needs ALL, a parity or a bound.
 */
record RangePhrase(String letter, Range range, int end) {
    static Optional<RangePhrase> at(Text text, int start) {
        return new Reader(text, start).read();
    }

    private static final class Reader {
        private final Text text;
        private int next;
        private OptionalInt from = OptionalInt.empty();
        private Range.Parity parity = Range.Parity.ANY;

        Reader(Text text, int start) {
            this.text = text;
            this.next = start;
        }

        Optional<RangePhrase> read() {
            take(Vocabulary.FOR);
            if (take(Vocabulary.ALL)) {
                from = OptionalInt.of(0);
            }
            if (text.at(next).is("positive")) {
                from = OptionalInt.of(1);
                next++;
            }
            parity();
            take(Vocabulary.INTEGER);
            if (isIndex(next) && text.at(next + 1).is("<", "<=")) {
                from = OptionalInt.of(number(next) + (text.at(next + 1).is("<") ? 1 : 0));
                next += 2;
            }
            Token letter = text.at(next++);
            if (!letter.isLetter()) {
                return Optional.empty();
            }
            parity();
            bound();
            parity();
            Range range = new Range(from, parity);
            return range.equals(Range.NONE)
                    ? Optional.empty()
                    : Optional.of(new RangePhrase(letter.text(), range, next));
        }

        private void parity() {
            if (parity == Range.Parity.ANY && take(Vocabulary.EVEN)) {
                parity = Range.Parity.EVEN;
            } else if (parity == Range.Parity.ANY && take(Vocabulary.ODD)) {
                parity = Range.Parity.ODD;
            }
        }

        private void bound() {
            Token sign = text.at(next);
            if (sign.is(">", ">=") && text.at(next + 1).is("-") && isIndex(next + 2)) {
                from = OptionalInt.of(0);
                next += 3;
            } else if (sign.is(">", ">=") && isIndex(next + 1)) {
                from = OptionalInt.of(number(next + 1) + (sign.is(">") ? 1 : 0));
                next += 2;
            } else if (sign.is("=") && isIndex(next + 1)) {
                counting(number(next + 1));
            }
        }

        /** "n = 2, 3, ..." is a range, and "n = 2, 4, ..." is not. */
        private void counting(int first) {
            int count = 0;
            while (text.at(next + 1 + 2 * count).is(Integer.toString(first + count))
                    && text.at(next + 2 + 2 * count).is(",")) {
                count++;
            }
            if (count >= 2 && text.at(next + 1 + 2 * count).is("...")) {
                from = OptionalInt.of(first);
                next += 2 + 2 * count;
            }
        }

        private boolean isIndex(int place) {
            return text.at(place).isNumber()
                    && text.at(place).text().length() < 9
                    && number(place) <= PasteLimits.MAX_INDEX;
        }

        private int number(int place) {
            return Integer.parseInt(text.at(place).text());
        }

        private boolean take(Vocabulary words) {
            int start = next;
            next = words.end(text, start);
            return next > start;
        }
    }
}
