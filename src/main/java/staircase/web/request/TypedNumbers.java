package staircase.web.request;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import staircase.algebra.Fraction;
import staircase.expression.Typing;
import staircase.wording.Naming;

/** Numbers as people type them. A failure is an {@link IllegalArgumentException} whose message can follow the value. */
final class TypedNumbers {
    static final long MOST = 1_000_000_000_000_000_000L;

    /** An offset into a list of words can be this long. */
    private static final int MAX_DIGITS = 20_000;

    private static final Pattern PLAIN = Pattern.compile("0|[1-9]\\d{0,18}");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([, _'’])\\d{3}(?:\\1\\d{3})*+");

    /** An address turns the plus of 1e+3 into a space. */
    private static final Pattern DECIMAL = Pattern.compile("(\\d++(?:\\.\\d++)?)(?:[eE][+ ]?(-?\\d++))?");

    private static final Pattern POWER = Pattern.compile("(?:(\\d++) ?[*x] ?)?(\\d++) ?(?:\\^|\\*\\*) ?(\\d++)");
    private static final Pattern NEAR_POWER = Pattern.compile(
            "(\\d[\\d.*x]{0,30}? ?(?:(?:\\^|\\*\\*|[eE][+ ]?) ?\\d{1,6}+|[⁰¹²³⁴-⁹]{1,6}+))( ?[-+] ?| {1,3})(\\d{1,20}+)");
    private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴-⁹]+$");
    private static final Pattern FRACTION =
            Pattern.compile("([+-]?\\d{1,20}(?:\\.\\d{1,20})?|[+-]?\\.\\d{1,20})(?: ?/ ?(-?\\d{1,20}))?");

    private TypedNumbers() {}

    static BigInteger whole(String typed) {
        String text = Typing.plain(typed).strip();
        return PLAIN.matcher(text).matches()
                ? new BigInteger(text)
                : nearPower(text).orElseGet(() -> signed(text));
    }

    static BigInteger atLeast(long least, String typed) {
        BigInteger value = whole(typed);
        if (value.compareTo(BigInteger.valueOf(least)) < 0) {
            throw new IllegalArgumentException("is too small");
        }
        return value;
    }

    private static BigInteger signed(String text) {
        boolean negative = text.startsWith("-");
        BigInteger size =
                unsigned(negative || text.startsWith("+") ? text.substring(1).strip() : text);
        return negative ? size.negate() : size;
    }

    /** A power with a small number added or taken away, as moduli are written. An address turns the plus into a space. */
    private static Optional<BigInteger> nearPower(String text) {
        Matcher near = NEAR_POWER.matcher(text);
        if (!near.matches()) {
            return Optional.empty();
        }
        BigInteger rest = new BigInteger(near.group(3));
        return Optional.of(unsigned(near.group(1)).add(near.group(2).contains("-") ? rest.negate() : rest));
    }

    private static BigInteger unsigned(String digits) {
        requireDigits(digits.length());
        String text = RAISED.matcher(digits)
                .replaceFirst(raised -> "^" + Normalizer.normalize(raised.group(), Normalizer.Form.NFKC));
        if (GROUPED.matcher(text).matches()) {
            return new BigInteger(text.replaceAll("\\D", ""));
        }
        if (text.matches("[1-9]\\d{0,2}(?:\\.\\d{3})++")) {
            throw new IllegalArgumentException("is ambiguous: the point may mark thousands or decimals");
        }
        Matcher decimal = DECIMAL.matcher(text);
        if (decimal.matches()) {
            double exponent = decimal.group(2) == null ? 0 : Double.parseDouble(decimal.group(2));
            requireDigits(Math.abs(exponent));
            try {
                return new BigDecimal(decimal.group(1))
                        .scaleByPowerOfTen((int) exponent)
                        .toBigIntegerExact();
            } catch (ArithmeticException e) {
                throw new IllegalArgumentException("is not whole", e);
            }
        }
        Matcher power = POWER.matcher(text);
        if (power.matches()) {
            BigInteger base = new BigInteger(power.group(2));
            requireDigits(Double.parseDouble(power.group(3)) * 0.3 * Math.max(1, base.bitLength()));
            return base.pow(Integer.parseInt(power.group(3)))
                    .multiply(new BigInteger(Objects.requireNonNullElse(power.group(1), "1")));
        }
        throw new IllegalArgumentException(
                text.replace("**", "^").chars().filter(c -> c == '^').count() > 1
                        ? "is a tower of powers, and only one power is read"
                        : text.matches("\\d++,\\d++") ? "has a comma that does not mark thousands" : "is not a number");
    }

    private static void requireDigits(double digits) {
        if (digits > MAX_DIGITS) {
            throw new IllegalArgumentException("would have more than " + Naming.grouped(MAX_DIGITS) + " digits");
        }
    }

    static Fraction fraction(String typed) {
        Matcher match = FRACTION.matcher(Typing.plain(typed).strip());
        if (!match.matches()) {
            throw new IllegalArgumentException("is not one");
        }
        BigDecimal above = new BigDecimal(match.group(1));
        BigInteger below = new BigInteger(Objects.requireNonNullElse(match.group(2), "1"));
        if (below.signum() == 0) {
            throw new IllegalArgumentException("divides by zero");
        }
        return new Fraction(above.unscaledValue(), below.multiply(BigInteger.TEN.pow(above.scale())));
    }

    /** "1,000" or "10^18": either can be typed back. */
    static String shown(long value) {
        return value == MOST ? "10^18" : Naming.grouped(value);
    }
}
