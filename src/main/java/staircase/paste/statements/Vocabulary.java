package staircase.paste.statements;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Lexer;
import staircase.expression.Token;

/**
 * All the words that the reader knows. An entry is words in a row, where a bar separates choices, ~ joins the words of
 * one choice, and a question mark makes a place optional. Case does not matter.
 */
enum Vocabulary {
    FUNCTION("o.? g.f .?", "gf|ogf", "ordinary? generating function of~the~sequence?", "expansion of"),
    EXPONENTIAL("e.g.f .?", "egf", "exponential generating~function|g.f .?"),
    OTHER_FUNCTION("d.|l.|dirichlet|logarithmic g.f|generating~function .?"),
    FIRST_VALUES(
            "initial|first|starting few? terms|values|conditions are?",
            "starting with?",
            "sequence begins|starts with?"),
    SIGNATURE("signature"),

    /** It may have a number, as in Theorem 1. */
    HEADING("theorem|corollary|lemma|proposition|conjecture|claim|formula|equation|eq.|remark|fact|observation"),

    /** It stands before a formula, and says nothing about it. */
    LEAD_IN(
            "empirical|empirically|conjectured|conjectures|conjectural|apparently|clearly|obviously|explicit|explicitly|formulas|binet's|binet",
            "linear? recurrence relation?",
            "closed form",
            "it appears|seems|follows|is~true|is~known that",
            "one|we? can? show|shows|prove|proves|check|checks|see|sees|note|observe that",
            "is it true that",
            "it? should|must be",
            "we have|get|obtain|find",
            "i think|believe|guess|conjecture|get|found that?",
            "satisfies|has|is|are|the|also|then|let|thereafter|hence|thus|so|therefore|equivalently|i.e.",
            "given by",
            "a(n)|a_n has|satisfies|is|equals",
            "sequence has|satisfies",
            "answer|result is",
            "index entries for linear recurrences with~constant~coefficients?"),

    /** It ends a formula, and another part of the sentence follows. */
    JOINER("and|or", "with|where|holds|valid"),

    /** It stands beside a formula, and says nothing new. */
    REMARK(
            "(|[ conjecture|conjectured|conjectural|empirical|empirically|proved|start|end )|]",
            "F|F(n)|F_n is|are|denotes the n-th|nth? Fibonacci number|numbers|sequence",
            "L|L(n)|L_n is|are|denotes the n-th|nth? Lucas number|numbers|sequence",
            "phi? is the golden ratio (A001622)?",
            "phi|phi(n)|phi(d)|phi(k) is|=|denotes the? Euler|Euler's totient|phi? function? (A000010)?",
            "mu|mu(n)|mu(d)|mu(k) is|=|denotes the Moebius|Mobius|Möbius function (A008683)?",
            "phi = A000010",
            "mu = A008683",
            "U|U_k is the Chebyshev polynomial of the second kind"),
    LANGUAGE("( pari|pari/gp|magma|maple|mathematica|sage|sagemath|maxima|gap|python|haskell|julia|scheme )"),

    FOR("for|when|if|whenever"),
    ALL("all|every|each|any"),
    INTEGER("integer|integers"),
    EVEN("is? even"),
    ODD("is? odd");

    /** In tokens. */
    private static final int LONGEST_ENTRY = 20;

    /** One place of an entry: its choices, each as tokens. */
    private record Place(List<List<Token>> choices) {
        static Place of(String written) {
            Stream<String> optional = written.endsWith("?") ? Stream.of("") : Stream.empty();
            Stream<String> choices = Pattern.compile("\\|").splitAsStream(written.replaceFirst("\\?$", ""));
            return new Place(Stream.concat(choices, optional)
                    .map(choice -> Lexer.tokens(choice.replace('~', ' ')))
                    .toList());
        }

        /** Where its longest choice ends, or -1. */
        int end(Text text, int start) {
            int end = -1;
            for (List<Token> choice : choices) {
                int same = 0;
                while (same < choice.size()
                        && text.at(start + same)
                                .text()
                                .equalsIgnoreCase(choice.get(same).text())) {
                    same++;
                }
                end = same == choice.size() ? Math.max(end, start + same) : end;
            }
            return end;
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable lists of records
    private final List<List<Place>> entries;

    Vocabulary(String... entries) {
        this.entries = Arrays.stream(entries)
                .map(entry -> Arrays.stream(entry.split(" ", -1)).map(Place::of).toList())
                .toList();
    }

    /** The place after its longest entry that starts here; the same place if none does. */
    int end(Text text, int start) {
        int longest = start;
        if (!text.at(start).isName() && !text.at(start).is("(", "[")) {
            return longest;
        }
        for (List<Place> entry : entries) {
            int end = start;
            for (int i = 0; i < entry.size() && end >= 0; i++) {
                end = entry.get(i).end(text, end);
            }
            longest = Math.max(longest, end);
        }
        boolean mayPrecedeBracket = this == SIGNATURE;
        boolean usedAsName = longest == start + 1 && text.isInFormula(start) && !mayPrecedeBracket;
        Token last = text.at(longest - 1);
        boolean endsInTerm =
                this == EXPONENTIAL && last.spaced() && last.isLetter() && text.isInFormula(longest - 1); // e.g. f(3)
        return usedAsName || endsInTerm ? start : longest;
    }

    boolean isAt(Text text, int start) {
        return end(text, start) > start;
    }

    /** Whether an entry ends just before this place. */
    boolean endsAt(Text text, int end) {
        return IntStream.range(Math.max(0, end - LONGEST_ENTRY), end).anyMatch(start -> end(text, start) == end);
    }
}
