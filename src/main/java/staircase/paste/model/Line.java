package staircase.paste.model;

import java.util.regex.Pattern;

/**
 * One pasted line.
 *
 * @param text the line in plain characters, without the name of its field; tabs stay
 */
public record Line(int number, String typed, String text, Field field) {
    /** The parts of an OEIS entry, by how they are read, each with what a line of it is that claims nothing. */
    public enum Field {
        /** Outside any entry. */
        TEXT("A label, a credit or a comment"),
        FORMULA("A label, a credit or a comment"),
        PROGRAM("A comment, or a setting"),
        DATA(""),
        OFFSET("The offset"),
        /** Here words are reported only if they hold mathematics. */
        COMMENT("Prose"),
        /** Here a line is read only if it has a signature. */
        OTHER("Another part of the entry"),
        HEADING("A heading"),
        OTHER_ENTRY("");

        public final String role;

        Field(String role) {
            this.role = role;
        }

        /** Whether a formula needs no label and no left side here, and any letter may name the sequence. */
        public boolean isForFormulas() {
            return this == TEXT || this == FORMULA;
        }
    }

    private static final Pattern REMARK = Pattern.compile(
            "\\s*+(?:#|%(?![A-Za-z]\\s|\\d++ =)|//|```(?!.*```)|\\\\\\\\ +[A-Za-z]{2}|https?://\\S++\\s*+$)");

    /** What a spreadsheet writes in place of a value that it cannot compute. */
    private static final Pattern ERROR_CELL = Pattern.compile("\\s*+\"?#(?:DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!)");

    public Line with(String otherText, Field otherField) {
        return new Line(number, typed, otherText, otherField);
    }

    public boolean isBlank() {
        return typed.isBlank() || (text.isBlank() && field != Field.HEADING);
    }

    /** Whether the whole line is a comment. */
    public boolean isRemark() {
        return REMARK.matcher(text).lookingAt() && !startsWithErrorCell();
    }

    public boolean startsWithErrorCell() {
        return ERROR_CELL.matcher(text).lookingAt();
    }

    /** In Markdown, after ## or in bold. A single # starts a comment. */
    public boolean isHeading() {
        return text.matches("#{2,6} .*|\\*\\*[^*=]++\\*\\* *+");
    }
}
