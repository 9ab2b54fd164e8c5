package staircase.paste.model;

import staircase.work.Internal;

/**
 * One pasted line.
 *
 * @param text the line in plain characters, without the name of its field; tabs stay
 */
@Internal
public record Line(int number, String typed, String text, Field field) {
    /** The parts of an OEIS entry, by how they are read. Text outside any entry is all FORMULA. */
    public enum Field {
        FORMULA(""),
        PROGRAM("A comment"),
        DATA(""),
        OFFSET("The offset"),

        /** Here a line is checked if it is a formula, and is reported only if it has an equation in its prose. */
        COMMENT("Prose, with no formula to check"),

        /** Here a line is checked only if it starts as a formula does. */
        OTHER("Part of the entry, with no formula to check"),

        HEADING("A heading"),
        REMARK("A comment"),
        OTHER_ENTRY("");

        public final String role;

        Field(String role) {
            this.role = role;
        }
    }

    public boolean isBlank() {
        return typed.isBlank() || (text.isBlank() && field != Field.HEADING);
    }
}
