package staircase.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.expression.Typing;
import staircase.words.Words;

/** Numbers inside sentences. Whatever is rounded here says "about", or is a percentage. */
public final class NumberPhrases {
    private static final int EXACT_DIGITS = 18;

    private static final Pattern VERY_LONG = Pattern.compile("\\d{61,}");

    private static final Pattern EXPONENT = Pattern.compile("\\^(\\d+)");

    private NumberPhrases() {}

    public static boolean isShort(DecimalInteger count) {
        return count.log10() < EXACT_DIGITS;
    }

    /** "3,754", or "about 1.235 × 10⁴⁰". */
    public static String number(DecimalInteger count) {
        return isShort(count)
                ? Naming.grouped(Long.parseLong(count.toString()))
                : "about " + scientific(leading(count).round(new MathContext(4)));
    }

    /** To follow "the", the number of all these words: k^n, written so if it is long, unless symmetry makes it fewer. */
    static String total(Words words, long n, DecimalInteger total) {
        return isShort(total) || !words.areAllArrays()
                ? number(total).replace("about", "roughly")
                : power(words.k(), n * words.layout().height());
    }

    /** A power of ten stays one, so that 10^18 letters do not give a base of nineteen digits. */
    public static String power(long k, long n) {
        String digits = Long.toString(k);
        if (digits.matches("10{3,}") && n < Long.MAX_VALUE / digits.length()) {
            return "10" + superscript((digits.length() - 1) * n);
        }
        return Naming.grouped(k) + (n == 1 ? "" : superscript(n));
    }

    /** "0.84", or "about 2.333". */
    public static String decimal(Fraction value) {
        return decimal(value, 6);
    }

    private static String decimal(Fraction value, int digits) {
        int wholeDigits =
                value.numerator().divide(value.denominator()).toString().length();
        BigDecimal close = value.rounded(Math.max(digits, wholeDigits + 1));
        boolean exact =
                close.multiply(new BigDecimal(value.denominator())).compareTo(new BigDecimal(value.numerator())) == 0;
        BigDecimal rounded = exact ? close.stripTrailingZeros() : close; // "about 1.00000" must not read as 1
        return (exact ? "" : "about ")
                + (rounded.signum() != 0 && exponent(rounded) < -5 ? scientific(rounded) : rounded.toPlainString());
    }

    /** The same to three digits, or to one decimal if it is large. */
    public static String brief(Fraction value) {
        return decimal(value, 3);
    }

    /** A share as a percentage to four digits, or as a probability if it is tiny. Only all and none read 100% and 0%. */
    public static String percent(DecimalInteger part, DecimalInteger whole) {
        return percent(part, whole, 4);
    }

    public static String percent(DecimalInteger part, DecimalInteger whole, int digits) {
        if (part.isZero() || part.equals(whole)) {
            return part.isZero() ? "0%" : "100%";
        }
        BigDecimal percent = leading(part)
                .scaleByPowerOfTen(2)
                .divide(leading(whole), new MathContext(digits))
                .stripTrailingZeros();
        if (exponent(percent) < -3) {
            return scientific(percent.scaleByPowerOfTen(-2));
        }
        return (exponent(percent) >= 2 ? ">99." + "9".repeat(digits - 2) : percent.toPlainString()) + "%";
    }

    /** A count with only its first 40 digits kept. */
    private static BigDecimal leading(DecimalInteger count) {
        String digits = count.toString();
        int kept = Math.min(40, digits.length());
        return new BigDecimal(digits.substring(0, kept)).scaleByPowerOfTen(digits.length() - kept);
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    private static String scientific(BigDecimal value) {
        return value.scaleByPowerOfTen(-exponent(value)).toPlainString() + "\u00a0×\u00a010"
                + superscript(exponent(value));
    }

    public static String superscript(long number) {
        return Long.toString(number)
                .chars()
                .mapToObj(c -> c == '-' ? "⁻" : String.valueOf(Typing.SUPERSCRIPTS.charAt(c - '0')))
                .collect(Collectors.joining());
    }

    /** A polynomial in plain text, as it stands in a sentence: 3t² − 2t + 1. */
    public static String inline(String polynomial) {
        String signs = polynomial.replace("*", "").replace('-', '−');
        return signs.contains("^")
                ? EXPONENT.matcher(signs).replaceAll(power -> superscript(Long.parseLong(power.group(1))))
                : signs;
    }

    public static String inT(Polynomial weight) {
        return inline(PlainText.of(Exprs.factor(weight, "t")));
    }

    public static String ends(String digits) {
        return digits.substring(0, 7) + "…" + digits.substring(digits.length() - 7);
    }

    /** A text with each very long number in it shortened. */
    public static String abridge(String text) {
        return VERY_LONG
                .matcher(text)
                .replaceAll(number -> ends(number.group()) + " ("
                        + Naming.count(number.group().length(), "digit") + ")");
    }
}
