package staircase.paste.statements;

import java.util.stream.IntStream;
import staircase.expression.Token;
import staircase.paste.model.Line;

/** Text that is not read as statements: a title, a comment, a reference. It may be passed over only if it claims nothing. */
public final class Prose {

    private Prose() {}

    /** Whether a line starts with a label, a signature, a program or a left side such as "a(n) =". */
    public static boolean opensFormula(Line line) {
        Text text = Text.startOf(line);
        return Grammar.phrases(text).stream()
                .filter(phrase -> phrase.kind() != Phrase.Kind.DECORATION && phrase.kind() != Phrase.Kind.RANGE)
                .limit(1)
                .anyMatch(phrase -> Grammar.opensStatement(text, phrase.from()));
    }

    /** For a title or a reference, where other mathematics is usual: "Table of n, a(n) for n = 0..500". */
    public static boolean holdsFormula(Line line) {
        Text text = Text.ofProse(line.text());
        return IntStream.range(0, text.size()).anyMatch(at -> statesValue(text, at));
    }

    /** A label, or a term and "=" or "is", before something other than words. */
    private static boolean statesValue(Text text, int at) {
        int label = Math.max(Vocabulary.FUNCTION.end(text, at), Vocabulary.EXPONENTIAL.end(text, at));
        int sign = label > at ? label : text.endOfTerm(at);
        int value = text.at(sign).is("=", "is", ":") ? sign + 1 : sign;
        boolean introduced = label > at
                || (sign > at && text.at(at).isLetter() && text.at(sign).is("=", "is"));
        boolean startsWithWord = text.at(value).isName() && !text.at(value).isLetter() && !text.isInFormula(value);
        return introduced && value < text.size() && !text.isPunctuation(value) && !startsWithWord;
    }

    /** A relation, a power, a fraction, a term or a label. The "d = 2" of a title and the "n = 3" of a caption are none. */
    static boolean holdsMathematics(String typed) {
        Text text = Text.ofProse(typed);
        return IntStream.range(0, text.size()).anyMatch(at -> {
            Token token = text.at(at);
            boolean setting = token.is("=")
                    && text.at(at - 1).is("d", "k", "n")
                    && text.at(at + 1).isNumber();
            return (token.isRelation() && !setting)
                    || token.is("^", "\\frac")
                    || (token.is("/") && text.at(at + 1).is("("))
                    || (text.endOfTerm(at) > at && text.at(at + 2).is("n"))
                    || statesValue(text, at);
        });
    }

    /** Behind a formula, even "for all n" or "plus 1" says more about it. A year does not. */
    static boolean mayQualifyFormula(String typed) {
        Text text = Text.ofProse(typed);
        return text.has("n")
                || text.tokens(0, text.size()).stream()
                        .anyMatch(token -> token.isNumber() && token.text().length() != 4);
    }
}
