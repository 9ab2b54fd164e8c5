package staircase.web.request;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.UnreadableText;
import staircase.wording.Naming;
import staircase.words.rule.Layout;

/** The text of a word, cut into its rows and their letters. */
public record WordText(Spelling spelling, List<List<String>> symbols) {
    private static final int MAX_CHARACTERS = 40 * TypedWord.MAX_LETTERS;

    private static final Pattern PIECE = Pattern.compile(
            "[0-9]++|[A-Za-z]++|(?<=[0-9A-Za-z])-(?=[0-9A-Za-z])|[\\s,;/|()\\[\\]{}<>⟨⟩\"'`“”‘’、]++|(.)",
            Pattern.DOTALL);

    public enum Spelling {
        DIGITS("each digit as a letter"),
        NUMBERS("each number as a letter"),
        ALPHABET("with a = 1, b = 2 and so on");

        private final String reading;

        Spelling(String reading) {
            this.reading = reading;
        }

        String reading() {
            return reading;
        }
    }

    static WordText of(String text, OptionalLong k) {
        if (text.length() > MAX_CHARACTERS) {
            throw tooLong(Naming.count(text.length(), "character"));
        }
        List<MatchResult> runs = runs(text);
        if (text.contains("/")) {
            return spelled(text, grouped(text, runs, "/"), k);
        }
        WordText oneRow = spelled(text, List.of(runs), k);
        List<List<MatchResult>> lines = grouped(text, runs, "\n");
        WordText byLines = spelled(text, lines, k);
        // A column of numbers is one word, and so is a list whose lines end in commas.
        boolean column = oneRow.spelling == Spelling.NUMBERS
                && lines.size() == runs.size()
                && runs.stream()
                        .allMatch(run -> run.group().length()
                                <= Long.toString(k.orElse(TypedNumbers.MOST)).length());
        boolean wrapped = Pattern.compile(",[ \\t\\r]*+\\n").matcher(text).find();
        boolean grid = !column
                && !wrapped
                && byLines.areEven()
                && byLines.symbols.get(0).size() > 1
                && lines.size() <= Layout.MAX_SIZE;
        return grid ? byLines : oneRow;
    }

    private static WordText spelled(String text, List<List<MatchResult>> rows, OptionalLong k) {
        boolean alphabetic = Character.isLetter(rows.get(0).get(0).group().charAt(0));
        boolean digits = !alphabetic && !text.contains(",") && rows.stream().allMatch(row -> readsAsDigits(row, k));
        Spelling spelling = alphabetic ? Spelling.ALPHABET : digits ? Spelling.DIGITS : Spelling.NUMBERS;
        Function<MatchResult, Stream<String>> symbols = run -> spelling == Spelling.NUMBERS
                ? Stream.of(run.group())
                : run.group().chars().mapToObj(Character::toString);
        return new WordText(
                spelling,
                rows.stream().map(row -> row.stream().flatMap(symbols).toList()).toList());
    }

    /** A new group starts wherever the separator stands between two runs. */
    private static List<List<MatchResult>> grouped(String text, List<MatchResult> runs, String separator) {
        List<List<MatchResult>> groups = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            if (i == 0
                    || text.substring(runs.get(i - 1).end(), runs.get(i).start())
                            .contains(separator)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(runs.get(i));
        }
        return groups;
    }

    boolean areEven() {
        return symbols.stream().allMatch(row -> row.size() == symbols.get(0).size());
    }

    /** Down each column. */
    List<String> cells() {
        int height = symbols.size();
        int cells = symbols.stream().mapToInt(List::size).sum();
        if (!areEven()) {
            throw new BadInput(
                    Parameter.W,
                    "The rows of a grid must have the same length, but these have "
                            + symbols.stream()
                                    .map(row -> String.valueOf(row.size()))
                                    .distinct()
                                    .limit(2)
                                    .collect(Collectors.joining(" and "))
                            + " letters.");
        } else if (cells > TypedWord.MAX_LETTERS || height > Layout.MAX_SIZE) {
            throw tooLong(Naming.grouped(cells) + (height > 1 ? " in " + Naming.count(height, "row") : ""));
        }
        return IntStream.range(0, cells)
                .mapToObj(i -> symbols.get(i % height).get(i / height))
                .toList();
    }

    private static BadInput tooLong(String size) {
        return new BadInput(
                422,
                Parameter.W.key(),
                "A word may have " + Naming.count(TypedWord.MAX_LETTERS, "letter") + " at most, in up to "
                        + Layout.MAX_SIZE + " rows, and this has " + size + ".");
    }

    /**
     * Commas always separate numbers. Without them, one run of digits is a word of digits, and so are long runs: a word
     * broken into groups or lines. Runs are long from four digits, or from three if they do not fit a given k.
     */
    private static boolean readsAsDigits(List<MatchResult> runs, OptionalLong k) {
        int longest = runs.stream().mapToInt(run -> run.group().length()).max().orElseThrow();
        boolean grouped = runs.stream()
                .limit(runs.size() - 1L)
                .allMatch(run -> run.group().length() >= (k.isPresent() ? 3 : 4));
        boolean fitK = k.isPresent()
                && runs.size() > 1
                && longest <= Long.toString(k.getAsLong()).length();
        return !fitK && (grouped || longest > 18);
    }

    /** The runs of digits, or of letters. */
    private static List<MatchResult> runs(String text) {
        List<MatchResult> runs = new ArrayList<>();
        // Spaces take the place of "w =", so that the positions stay true.
        String word = text.stripTrailing()
                .replaceFirst("\\.$", "")
                .replaceFirst("^w =", "   ")
                .replaceFirst("^w=", "  ");
        for (MatchResult piece : PIECE.matcher(word).results().toList()) {
            char start = piece.group().charAt(0);
            if (piece.group(1) != null) {
                throw unreadable(
                        piece,
                        UnreadableText.quote(piece.group())
                                + " is not a letter. Use whole numbers from 0 up, or a to z.");
            } else if (Character.isLetterOrDigit(start)) {
                char first = runs.isEmpty() ? start : runs.get(0).group().charAt(0);
                if (Character.isDigit(start) != Character.isDigit(first)) {
                    throw unreadable(
                            piece,
                            UnreadableText.quote(piece.group()) + " mixes digits with a to z. Use one or the other.");
                }
                runs.add(piece);
            }
        }
        if (runs.isEmpty()) {
            throw new BadInput(
                    Parameter.W, "Type a word, such as 423353: " + UnreadableText.quote(text) + " has no letters.");
        }
        return runs;
    }

    private static BadInput unreadable(MatchResult piece, String reason) {
        return new BadInput(Parameter.W, String.valueOf(new UnreadableText(piece.start(), reason).getMessage()));
    }
}
