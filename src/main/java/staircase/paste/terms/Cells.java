package staircase.paste.terms;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.expression.UnreadableText;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;

/** One whole number as a spreadsheet writes it. What is rounded or ambiguous is refused, with its line. */
final class Cells {
    private static final Pattern GROUPED = Pattern.compile(
            "(-?[1-9]\\d{0,2}+(?:([, '’_])\\d{3}(?:\\2\\d{3})*+|(?:\\.\\d{3}){2,}+|\\.\\d{3}(?=,)))(?:[.,]0{1,2}+)?");
    private static final Pattern WHOLE = Pattern.compile("(-?\\d++)(?:[.,](?!000$)0++)?");
    private static final Pattern SCIENTIFIC = Pattern.compile("(\\d)(?:[.,](\\d++))?[eE]\\+?(\\d{1,5})");

    private Cells() {}

    /** Without quotes, or the marks that keep a spreadsheet from rounding: ="12" and '12. */
    static String bare(String cell) {
        return cell.strip()
                .replaceFirst("^[=\"'+]++", "")
                .replaceFirst("[\"\\s,;]{1,20}$", "")
                .strip();
    }

    static boolean isOneNumber(String cell) {
        String text = bare(cell);
        return Stream.of(WHOLE, GROUPED, SCIENTIFIC)
                        .anyMatch(form -> form.matcher(text).matches())
                || text.matches("\\d++\\.\\d++");
    }

    static DecimalInteger term(String cell, Line line) {
        if (cell.length() > PasteLimits.MAX_TERM_DIGITS) {
            throw new NotChecked(
                    "a term in line " + line.number() + " has more than " + PasteLimits.MAX_TERM_DIGITS + " digits.");
        }
        String text = bare(cell);
        Matcher whole = WHOLE.matcher(text);
        Matcher grouped = GROUPED.matcher(text);
        Matcher scientific = SCIENTIFIC.matcher(text);
        if (whole.matches()) {
            return DecimalInteger.parse(whole.group(1));
        } else if (grouped.matches()) {
            return DecimalInteger.parse(grouped.group(1).replaceAll("[^-\\d]", ""));
        }
        String where = UnreadableText.quote(text) + " in line " + line.number();
        if (scientific.matches()) {
            String digits = scientific.group(1) + Objects.requireNonNullElse(scientific.group(2), "");
            int length = Integer.parseInt(scientific.group(3)) + 1;
            if (digits.length() >= length && digits.substring(length).matches("0*")) {
                return DecimalInteger.parse(digits.substring(0, length));
            }
            throw new NotChecked(
                    where
                            + " was rounded, as a spreadsheet rounds long numbers. Start from this site's spreadsheet download, which keeps every digit, or import the column as text.");
        } else if (text.matches("\\d++[.,]\\d{3}")) {
            throw new NotChecked(where
                    + " is ambiguous: its mark may stand for thousands or for decimals. Save the numbers without it.");
        }
        throw new NotChecked(
                text.isEmpty()
                        ? "a term is missing in line " + line.number() + "."
                        : where + " is not a whole number.");
    }
}
