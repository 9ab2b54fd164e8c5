package staircase.web.request;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;
import staircase.words.rule.IntegerSet;

/** Sets of integers as people type them. A failure is an {@link IllegalArgumentException} whose message can follow the value. */
final class TypedSet {
    private static final int MAX_RANGES = 500;
    private static final String NUMBER = "([-+]?\\d{1,19})";

    private static final Pattern RANGE = Pattern.compile(NUMBER + "?\\.\\.\\.?" + NUMBER + "?");
    private static final Pattern DASHED = Pattern.compile("(\\d{1,19})-(\\d{1,19})");
    private static final Pattern COMPARED = Pattern.compile("([<>])(=?)" + NUMBER);
    private static final Pattern EITHER_SIGN = Pattern.compile("(?:±|\\+/?-)(\\d{1,19})");

    private TypedSet() {}

    static IntegerSet read(String typed) {
        String text = Typing.plain(typed)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("(?s)^[{\\[(](.*)[}\\])]$", "$1")
                .replace("≥", ">=")
                .replace("≤", "<=")
                .replace("…", "..")
                .replaceAll("\\s++", " ")
                .replaceAll(" or more| and up", "..")
                .replaceAll(" to ", "..")
                .replaceAll(" - ", "-")
                .replaceAll("(?<=[<>=±]) | ?(\\.{2,3}) ?", "$1");
        boolean minusOrRange = text.matches(".*\\d -\\d.*") && !text.contains(",");
        boolean listWithDots = text.matches(".*,\\.\\.\\..*");
        if (minusOrRange || listWithDots) {
            throw new IllegalArgumentException("is ambiguous: write a range as 1..5, and put commas between numbers");
        }
        List<String> items = Pattern.compile("[,; ]++")
                .splitAsStream(text)
                .filter(item -> !item.matches("|or|and"))
                .toList();
        if (items.isEmpty() || items.size() > MAX_RANGES) {
            throw new IllegalArgumentException(
                    items.isEmpty() ? "has no number" : "has more than " + MAX_RANGES + " numbers and ranges");
        }
        return new IntegerSet(
                items.stream().flatMap(item -> item(item).ranges().stream()).toList());
    }

    private static IntegerSet item(String item) {
        Matcher range = RANGE.matcher(item);
        Matcher dashed = DASHED.matcher(item);
        Matcher compared = COMPARED.matcher(item);
        Matcher eitherSign = EITHER_SIGN.matcher(item);
        if (item.matches("0\\d\\d")) {
            throw new IllegalArgumentException(
                    "is ambiguous: a comma separates numbers here, and does not mark thousands");
        } else if (item.matches(NUMBER)) {
            return IntegerSet.range(number(item), number(item));
        } else if (range.matches() && item.matches(".*\\d.*")) {
            return rising(
                    range.group(1) == null ? -IntegerSet.INFINITY : number(range.group(1)),
                    range.group(2) == null ? IntegerSet.INFINITY : number(range.group(2)));
        } else if (dashed.matches()) {
            return rising(number(dashed.group(1)), number(dashed.group(2)));
        } else if (compared.matches()) {
            long beyond = compared.group(2).isEmpty() ? 1 : 0;
            long bound = number(compared.group(3));
            return compared.group(1).equals(">")
                    ? rising(bound + beyond, IntegerSet.INFINITY)
                    : rising(-IntegerSet.INFINITY, bound - beyond);
        } else if (eitherSign.matches()) {
            return read(eitherSign.group(1) + ",-" + eitherSign.group(1));
        }
        throw new IllegalArgumentException(
                item.matches("-?\\d++-{1,2}\\d++")
                        ? "is ambiguous: a dash may be a minus sign or a range. Write a range as -1..2, and a list as -1,-2"
                        : "has " + UnreadableText.quote(item) + ", which is not a whole number or a range");
    }

    private static IntegerSet rising(long from, long to) {
        if (from > to) {
            throw new IllegalArgumentException("has a range that runs downward, from " + from + " to " + to);
        }
        return IntegerSet.range(from, to);
    }

    private static long number(String digits) {
        BigInteger value = new BigInteger(digits);
        if (value.abs().compareTo(BigInteger.valueOf(2 * TypedNumbers.MOST)) > 0) {
            throw new IllegalArgumentException("has a number above 2*10^18");
        }
        return value.longValue();
    }
}
