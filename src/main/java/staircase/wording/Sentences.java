package staircase.wording;

import java.util.List;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.words.Distribution;
import staircase.words.Words;

/** The sentence that answers a question about some words. */
public final class Sentences {
    private Sentences() {}

    public static String residue(Words words, long n, long rest, long modulus) {
        return "The number of " + Naming.ofLength(words, Naming.grouped(n)) + " is " + Naming.grouped(rest) + " modulo "
                + Naming.grouped(modulus) + ".";
    }

    public static String noWords(Words words, long n) {
        return "There is no " + Naming.allOfLength(words, n, false) + ".";
    }

    public static String row(Words words, long n, Distribution row, Distribution.Summary summary) {
        if (summary.total().equals(DecimalInteger.ONE)) {
            return "The only " + Naming.allOfLength(words, n, false) + " has " + closePairs(summary.mean()) + ".";
        }
        List<DecimalInteger> counts = row.counts();
        return onAverage(NumberPhrases.total(words, n, summary.total()) + " ", words, n, summary.mean())
                + ". Of these, " + being(counts.get(counts.size() - 1)) + " staircase and " + being(counts.get(0))
                + " Hertzsprung.";
    }

    /** For a row that is too long to count. */
    public static String mean(Words words, long n, Fraction mean) {
        String total = words.hasFreeEnds() && words.k() > 1 ? NumberPhrases.power(words.k(), n) + " " : "";
        return onAverage(total, words, n, mean) + ".";
    }

    private static String onAverage(String howMany, Words words, long n, Fraction mean) {
        return "The " + howMany + Naming.allOfLength(words, n, true) + " have " + closePairs(mean) + " on average";
    }

    private static String closePairs(Fraction number) {
        return NumberPhrases.decimal(number) + (number.equals(Fraction.of(1)) ? " close pair" : " close pairs");
    }

    private static String being(DecimalInteger count) {
        return count.isZero()
                ? "none is"
                : NumberPhrases.number(count) + (count.equals(DecimalInteger.ONE) ? " is" : " are");
    }

    /** For words that their blocks alone choose, out of the same words with any blocks. */
    public static String total(Words words, Words anyBlocks, long n, DecimalInteger count, DecimalInteger total) {
        return outOf(anyBlocks, n, count, total, RuleWording.ofBlocksInOne(words), RuleWording.ofBlocks(words, false));
    }

    public static String family(Words words, long n, DecimalInteger count, DecimalInteger total) {
        boolean has = words.family().takesM();
        String condition = Naming.condition(words);
        if (total.equals(DecimalInteger.ONE) && count.isZero()) {
            return "The only " + Naming.allOfLength(words, n, false) + (has ? " does not have " : " is not ")
                    + condition + ".";
        }
        return outOf(words, n, count, total, (has ? "has " : "is ") + condition, (has ? "have " : "are ") + condition);
    }

    /** The last two say what one such word does, and what several do. */
    private static String outOf(
            Words all, long n, DecimalInteger count, DecimalInteger total, String does, String theyDo) {
        if (total.isZero()) {
            return noWords(all, n);
        } else if (total.equals(DecimalInteger.ONE)) {
            return (count.isZero() ? "No " : "The only ") + Naming.allOfLength(all, n, false) + " " + does + ".";
        }
        String ofAll = " of the " + NumberPhrases.total(all, n, total)
                + (all.layout().isGrid() ? " possible " : " ") + Naming.allOfLength(all, n, true) + " ";
        if (count.isZero()) {
            return "None" + ofAll + does + ".";
        }
        String share = NumberPhrases.percent(count, total);
        return Naming.capitalised(NumberPhrases.number(count)) + ofAll
                + (count.equals(DecimalInteger.ONE) ? does : theyDo) + (share.endsWith("%") ? " (" : " (a share of ")
                + share + ").";
    }
}
