package staircase.web.request;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import staircase.expression.Typing;
import staircase.wording.Naming;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Rule;

/**
 * A rule as it stands in an address, "diff:1,3", or in a form, where its kind and its text are two fields.
 *
 * @param kind the key of a {@link Rule.Kind}; or {@link #WITHIN} for the paper's rule, which has d in place of a text
 */
record TypedRule(String kind, String text) {
    public static final String WITHIN = "within";

    static final List<String> KINDS = Stream.concat(
                    Stream.of(WITHIN), Arrays.stream(Rule.Kind.values()).map(Choices::key))
            .toList();
    private static final String ALLOWED =
            "diff:, step:, ring: or sum: with a set such as 1,3 or 2..4, or matrix: with rows such as 110,011,101";

    private static final Pattern PREFIXED = Pattern.compile("(?s)\\s*+([A-Za-z]++)\\s*+[:=](.*)");

    /** For the text beside a form's kind; or, with an empty kind, for a whole rule. */
    static Syntax<Rule> syntax(String kind) {
        String allowed = switch (kind) {
            case "" -> ALLOWED;
            case "matrix" -> "rows of 0 and 1, such as 110,011,101";
            default -> "a set, such as 1,3 or 2..4";
        };
        return Syntax.of(allowed, typed -> of(kind, typed).read())
                .suchAs("diff:1,3", "step:1..", "ring:1", "sum:2..4", "matrix:110,011,101");
    }

    /** A kind in front of the text outranks the form's. */
    static TypedRule of(String kind, String typed) {
        Matcher prefixed = PREFIXED.matcher(typed.replace('：', ':'));
        if (prefixed.matches() && !kind.equals(WITHIN)) {
            return new TypedRule(
                    Choices.read(prefixed.group(1)), prefixed.group(2).strip());
        }
        return new TypedRule(kind.isEmpty() && typed.isBlank() ? WITHIN : kind, typed);
    }

    boolean isOfKnownKind() {
        return KINDS.contains(kind);
    }

    /** A failure is an {@link IllegalArgumentException} whose message can follow the value. */
    private Rule read() {
        if (!isOfKnownKind() || kind.equals(WITHIN)) {
            throw new IllegalArgumentException("does not start with one of these kinds");
        }
        Rule.Kind named = Rule.Kind.valueOf(kind.toUpperCase(Locale.ROOT));
        if (named == Rule.Kind.MATRIX) {
            return Rule.matrix(rows());
        }
        IntegerSet set = TypedSet.read(text);
        boolean distance = named == Rule.Kind.DIFF || named == Rule.Kind.RING;
        boolean negative = set.ranges().stream()
                .anyMatch(range -> range.to() < 0 || (range.from() < 0 && range.from() > -IntegerSet.INFINITY));
        if (distance && negative) {
            throw new IllegalArgumentException("has a negative distance. For steps down, use step:");
        }
        return Rule.of(named, set);
    }

    /** Rows end at a bracket, a semicolon or a line's end; or, with none of these, at a comma or a space. */
    private List<String> rows() {
        String plain = Typing.plain(text)
                .replaceAll("\\\\(?:begin|end)\\{[a-z]*matrix}|^\\s*+(?:[Mm]atrix|Mat|(?:np\\.)?array)", "");
        if (!plain.matches("[01\\s,;|/&\\\\()\\[\\]{}]*+")) {
            throw new IllegalArgumentException("has something other than 0, 1 and separators");
        }
        List<String> rows = pieces(plain, "[;|/\\\\)\\]}\n]");
        rows = rows.size() == 1 ? pieces(plain, plain.contains(",") ? "," : "\\s") : rows;
        int size = rows.size();
        if (size > Rule.MAX_MATRIX && rows.get(0).length() == size) {
            throw new BadInput(
                    422,
                    Parameter.RULE.key(),
                    "A matrix may have " + Rule.MAX_MATRIX + " rows at most, and this has " + size + ".");
        } else if (size == 0) {
            throw new IllegalArgumentException("has no row");
        }
        for (int i = 0; i < size; i++) {
            if (rows.get(i).length() != size) {
                throw new IllegalArgumentException("is not square: it has " + Naming.count(size, "row") + ", and row "
                        + (i + 1) + " has " + Naming.count(rows.get(i).length(), "number"));
            }
        }
        return rows;
    }

    private static List<String> pieces(String text, String separator) {
        return Pattern.compile(separator)
                .splitAsStream(text)
                .map(row -> row.replaceAll("[^01]", ""))
                .filter(row -> !row.isEmpty())
                .toList();
    }
}
