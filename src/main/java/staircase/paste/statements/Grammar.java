package staircase.paste.statements;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import staircase.expression.Token;
import staircase.work.Meter;

/**
 * Cuts a paragraph into phrases, from left to right, with no token left over. Capitals name entries of the
 * {@link Vocabulary}, and the first rule that fits is taken.
 *
 * <pre>
 * phrase       = aside | bullet | punctuation | equation number | label | range | first values | {@link WordedClaim}
 *              | HEADING [number] | REMARK | LANGUAGE | LEAD_IN | JOINER | formula | words
 * label        = (FUNCTION | EXPONENTIAL | OTHER_FUNCTION) ["="]
 * first values = FIRST_VALUES [":"] number {"," number} [[","] "and" number] ["," "..."]
 * formula      = all up to the next other phrase or the line's end, if no word is among it
 * words        = all up to the sentence's end, or to the start of a statement</pre>
 */
final class Grammar {
    private static final Map<Vocabulary, Phrase.Kind> LABELS = new EnumMap<>(Map.of(
            Vocabulary.FUNCTION, Phrase.Kind.FUNCTION_LABEL,
            Vocabulary.EXPONENTIAL, Phrase.Kind.EXPONENTIAL_LABEL,
            Vocabulary.OTHER_FUNCTION, Phrase.Kind.OTHER_LABEL));

    private final Text text;
    private final LineStarts lines;

    /** The places of the brackets that close a parenthesis of the sentence, such as "(n > 1)". */
    private final Set<Integer> parentheses = new HashSet<>();

    private Grammar(Text text) {
        this.text = text;
        this.lines = new LineStarts(text);
    }

    static List<Phrase> phrases(Text text) {
        Grammar grammar = new Grammar(text);
        List<Phrase> phrases = new ArrayList<>();
        for (int at = 0; at < text.size(); at = phrases.get(phrases.size() - 1).to()) {
            Meter.check();
            phrases.add(grammar.phrase(at));
        }
        return phrases;
    }

    /** Whether a label, a worded claim, a program or a left side such as "a(n) =" starts here. */
    static boolean opensStatement(Text text, int at) {
        if (LABELS.keySet().stream().anyMatch(label -> label.isAt(text, at))
                || WordedClaim.at(text, at).isPresent()) {
            return true;
        }
        int end = text.endOfTerm(at);
        return end > at
                && (text.at(end).is("=", "~")
                        || ProgramReader.isName(text.at(at).text()));
    }

    private Phrase phrase(int at) {
        return aside(at)
                .or(() -> decoration(at, lines.endOfBullet(at)))
                .or(() -> decoration(at, isPunctuation(at) ? at + 1 : at))
                .or(() -> decoration(at, isEquationNumber(at) ? text.after(at) : at))
                .or(() -> label(at))
                .or(() -> range(at))
                .or(() -> firstValues(at))
                .or(() -> wordedClaim(at))
                .or(() -> decoration(at, endOfKnownWords(at)))
                .or(() -> parenthesis(at))
                .or(() -> formula(at))
                .orElseGet(() -> new Phrase(Phrase.Kind.WORDS, at, endOfWords(at)));
    }

    private static Optional<Phrase> decoration(int from, int to) {
        return to > from ? Optional.of(new Phrase(Phrase.Kind.DECORATION, from, to)) : Optional.empty();
    }

    private Optional<Phrase> aside(int at) {
        Token token = text.at(at);
        if (token.kind() != Token.Kind.ASIDE) {
            return Optional.empty();
        } else if (!Asides.hasWords(token)) {
            return decoration(at, at + 1);
        }
        boolean saysMore =
                Prose.holdsMathematics(token.text()) || (!token.startsLine() && Prose.mayQualifyFormula(token.text()));
        return Optional.of(new Phrase(saysMore ? Phrase.Kind.WORDS : Phrase.Kind.COMMENT, at, at + 1));
    }

    private Optional<Phrase> label(int at) {
        return LABELS.entrySet().stream()
                .filter(label -> label.getKey().isAt(text, at))
                .findFirst()
                .map(label -> {
                    int end = label.getKey().end(text, at);
                    return new Phrase(label.getValue(), at, text.at(end).is("=") ? end + 1 : end);
                });
    }

    private Optional<Phrase> range(int at) {
        return RangePhrase.at(text, at)
                .map(RangePhrase::end)
                .filter(end -> endsClause(end) || Vocabulary.LEAD_IN.isAt(text, end) || opensStatement(text, end))
                .map(end -> new Phrase(Phrase.Kind.RANGE, at, end));
    }

    private Optional<Phrase> firstValues(int at) {
        int label = Vocabulary.FIRST_VALUES.end(text, at);
        int first = text.at(label).is(":") ? label + 1 : label;
        boolean ofOtherSequence = text.at(at - 1).is("sequence", "numbers"); // the Fibonacci numbers starting with 0, 1
        if (label == at || ofOtherSequence) {
            return Optional.empty();
        }
        int end = text.at(first).opens() ? text.after(first) : first + 1;
        while (text.at(end - 1).isNumber()
                && text.at(end).is(",")
                && text.at(end + 1).isNumber()) {
            end += 2;
        }
        int and = text.at(end).is(",") ? end + 1 : end;
        if (text.at(end - 1).isNumber()
                && text.at(and).is("and")
                && text.at(and + 1).isNumber()
                && endsClause(and + 2)) {
            end = and + 2;
        }
        end += text.at(end).is(",") && text.at(end + 1).is("...") ? 2 : 0;
        boolean numbers = text.at(text.at(first).opens() ? first + 1 : first).isNumber() && endsClause(end);
        return numbers ? Optional.of(new Phrase(Phrase.Kind.FIRST_VALUES, at, end)) : decoration(at, label);
    }

    private Optional<Phrase> wordedClaim(int at) {
        return WordedClaim.at(text, at)
                .map(claim -> claim.end(text, at))
                .filter(this::endsClause)
                .map(end -> new Phrase(Phrase.Kind.WORDED_CLAIM, at, end));
    }

    private int endOfKnownWords(int at) {
        int heading = Vocabulary.HEADING.end(text, at);
        return Stream.of(Vocabulary.REMARK, Vocabulary.LANGUAGE, Vocabulary.LEAD_IN, Vocabulary.JOINER)
                .mapToInt(words -> words.end(text, at))
                .reduce(heading > at ? lines.endOfHeading(heading) : at, Math::max);
    }

    /** Its brackets are punctuation, and what they hold is read as any other text. */
    private Optional<Phrase> parenthesis(int at) {
        if (!isParenthesis(at)) {
            return Optional.empty();
        }
        parentheses.add(text.after(at) - 1);
        return decoration(at, at + 1);
    }

    /** A bracket that holds a relation or starts with a word, and is no operand. */
    private boolean isParenthesis(int at) {
        int end = text.after(at);
        return end > at + 1
                && text.at(at).is("(", "[", "{")
                && (!text.at(end).isOperator() || text.at(end).startsLine())
                && (text.isWord(at + 1)
                        || RangePhrase.at(text, at + 1).isPresent()
                        || text.outsideBrackets(at + 1, end - 1)
                                .anyMatch(inner -> text.at(inner).isRelation()));
    }

    private boolean isEquationNumber(int at) {
        int end = text.after(at);
        Token before = text.at(at - 1);
        boolean afterFunction = before.isName()
                && !before.is("n", "x", "t", "z")
                && !text.at(at).startsLine();
        return lines.isNumberInBrackets(at)
                && text.at(at).spaced()
                && !afterFunction
                && (at > 0 || end < text.size())
                && endsClause(end);
    }

    private boolean isPunctuation(int at) {
        return text.isPunctuation(at) || parentheses.contains(at);
    }

    private boolean endsClause(int at) {
        return text.at(at).startsLine()
                || text.at(at).setOff()
                || interrupts(at)
                || lines.isNumberInBrackets(at)
                || isParenthesis(at);
    }

    /** Whether this ends a formula even if that is unfinished. */
    private boolean interrupts(int at) {
        return text.at(at).kind() == Token.Kind.ASIDE
                || isPunctuation(at)
                || Stream.of(Vocabulary.JOINER, Vocabulary.FOR, Vocabulary.REMARK)
                        .anyMatch(words -> words.isAt(text, at));
    }

    private Optional<Phrase> formula(int at) {
        int end = at;
        do {
            if (text.isWord(end)) {
                return Optional.empty();
            }
            end = text.after(end);
        } while (end < text.size() && !endsFormula(at, end));
        return Optional.of(new Phrase(Phrase.Kind.FORMULA, at, end));
    }

    private boolean endsFormula(int start, int at) {
        Token token = text.at(at);
        Token before = text.at(at - 1);
        if (interrupts(at)) {
            return true;
        } else if (before.isOperator()) {
            return false;
        } else if (token.startsLine() || token.setOff()) {
            return !lines.continues(start, at);
        }
        boolean nextValue = token.spaced()
                && opensStatement(text, at)
                && text.at(at + 2).isNumber()
                && text.at(at + 3).is(")", "=");
        boolean nextEquation = (nextValue
                        || (text.hasWideGapBefore(at)
                                && (opensStatement(text, at) || text.at(at + 1).is("="))))
                && text.outsideBrackets(start, at)
                        .anyMatch(earlier -> text.at(earlier).is("="));
        boolean holdsArguments = before.isName() && (!token.spaced() || !before.isLetter());
        return nextEquation
                || (isParenthesis(at) && !holdsArguments)
                || isEquationNumber(at)
                || (token.spaced() && range(at).isPresent());
    }

    private int endOfWords(int start) {
        boolean mayRestart = false;
        int at = start;
        do {
            int known = endOfKnownWords(at);
            mayRestart = known > at || text.at(at).is(",");
            int pastKnownWords = known > at && !Vocabulary.HEADING.isAt(text, at) ? known : at + 1;
            boolean bracketClosesInLine = text.lastLine(text.after(at) - 1) == text.firstLine(at);
            at = Math.max(pastKnownWords, bracketClosesInLine ? text.after(at) : at);
        } while (at < text.size() && !endsWords(at, mayRestart));
        return at;
    }

    private boolean endsWords(int at, boolean mayRestart) {
        Token token = text.at(at);
        boolean abbreviation =
                token.is(".") && text.at(at - 1).isLetter() && text.at(at - 2).is(".");
        return token.kind() == Token.Kind.ASIDE
                || (isPunctuation(at) && !token.is(",") && !abbreviation)
                || (token.startsLine() && !text.at(at - 1).isOperator())
                || ((mayRestart || token.setOff()) && !text.at(at - 1).isOperator() && opensStatement(text, at));
    }
}
