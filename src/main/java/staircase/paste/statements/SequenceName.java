package staircase.paste.statements;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The letters that an equation uses for the sequence and its index: f and j in f(j + 2) = 2 f(j + 1) + f(j). */
record SequenceName(String letter, String index) {
    private static final Pattern TERM = Pattern.compile(
            "(?<![A-Za-z\\\\])([A-Za-z]|A\\d{6})\\s?(?:[(\\[]|_[({]?)\\s?(?:\\d++\\s?[*+]?\\s?)?([A-Za-z])(?![A-Za-z]|\\s?,)");

    /** A term with one of these for its index is taken for a function's value, unless its letter is a. */
    private static final String VARIABLES = "[xzqtyXZ]";

    static Optional<SequenceName> in(Clause.Chain chain) {
        if (chain.labelledFunction()
                || chain.sides().size() < 2
                || chain.sides().stream().anyMatch(ChainReader::isPowerSum)) {
            return Optional.empty();
        }
        String text = String.join("=", chain.sides());
        List<SequenceName> found = TERM.matcher(text)
                .results()
                .limit(50)
                .map(term -> new SequenceName(term.group(1), term.group(2)))
                .filter(name -> !name.letter.equals(name.index) && !name.letter.matches("[UTk]"))
                .filter(name -> !name.index.matches(VARIABLES) || name.letter.equals("a") || name.isShiftedIn(chain))
                .filter(name -> !name.index.equals("k") || !text.matches("(?s)[^=]*\\(x[,)].*"))
                .toList();
        return found.stream()
                .filter(name -> name.letter.equals("a"))
                .findFirst()
                .or(() -> found.stream().findFirst());
    }

    /** As f(t - 1) is in "f(t) = 2 f(t - 1)", while x(t - 1) in "F(x, t) = ..." is a product. */
    private boolean isShiftedIn(Clause.Chain chain) {
        return chain.sides().get(0).startsWith(letter)
                && Pattern.compile(letter + "_?[(\\[{]" + index + " ?[-+] ?\\d")
                        .matcher(String.join("=", chain.sides()))
                        .find();
    }
}
