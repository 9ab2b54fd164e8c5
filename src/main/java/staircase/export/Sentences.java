package staircase.export;

import java.util.List;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.words.Distribution;
import staircase.words.Words;
import staircase.work.Internal;

/** The sentence that answers a question about some words. */
@Internal
public final class Sentences {
    private Sentences() {}

    private static String ofLength(Words words, long n) {
        return " of length " + Wording.grouped(n) + " " + Wording.alphabet(words);
    }

    public static String residue(Words words, long n, long rest, long modulus) {
        return "The number of " + Wording.name(words) + ofLength(words, n) + " is " + Wording.grouped(rest) + " modulo "
                + Wording.grouped(modulus) + ".";
    }

    public static String noWords(Words words, long n) {
        return "There is no " + Wording.noun(words.shape(), false) + ofLength(words, n) + ".";
    }

    public static String row(Words words, long n, Distribution row, Distribution.Summary summary) {
        if (summary.total().equals(Decimal.ONE)) {
            return "The only " + Wording.noun(words.shape(), false) + ofLength(words, n) + " has "
                    + closePairs(summary.mean()) + ".";
        }
        List<Decimal> counts = row.counts();
        return onAverage(NumberPhrases.total(words, n, summary.total()) + " ", words, n, summary.mean()) + "; "
                + having(counts.get(0)) + " none, and " + having(counts.get(counts.size() - 1)) + " no jump.";
    }

    /** For a row that is too long to count. */
    public static String mean(Words words, long n, Fraction mean) {
        return onAverage(
                        words.hasFreeEnds() && words.k() > 1 ? NumberPhrases.power(words.k(), n) + " " : "",
                        words,
                        n,
                        mean)
                + ".";
    }

    private static String onAverage(String howMany, Words words, long n, Fraction mean) {
        return "The " + howMany + Wording.noun(words.shape(), true) + ofLength(words, n) + " have " + closePairs(mean)
                + " on average";
    }

    private static String closePairs(Fraction number) {
        return NumberPhrases.decimal(number) + (number.equals(Fraction.of(1)) ? " close pair" : " close pairs");
    }

    private static String having(Decimal count) {
        return NumberPhrases.number(count) + (count.equals(Decimal.ONE) ? " has" : " have");
    }

    public static String family(Words words, long n, Decimal count, Decimal total) {
        if (total.isZero()) {
            return noWords(words, n);
        }
        boolean has = words.family().takesM();
        String singular = has ? " has " : " is ";
        if (total.equals(Decimal.ONE)) {
            String denied = has ? " does not have " : " is not ";
            return "The only " + Wording.noun(words.shape(), false) + ofLength(words, n)
                    + (count.isZero() ? denied : singular) + Wording.condition(words) + ".";
        }
        String ofAll = " of the " + NumberPhrases.total(words, n, total) + " " + Wording.noun(words.shape(), true)
                + ofLength(words, n);
        if (count.isZero()) {
            return "None" + ofAll + singular + Wording.condition(words) + ".";
        }
        String plural = has ? " have " : " are ";
        return Wording.capitalised(NumberPhrases.number(count)) + ofAll
                + (count.equals(Decimal.ONE) ? singular : plural) + Wording.condition(words) + " ("
                + NumberPhrases.percent(count, total) + ").";
    }
}
