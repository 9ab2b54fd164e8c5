package staircase.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.words.Breach;
import staircase.words.Distribution;
import staircase.words.Words;
import staircase.words.statistic.Condition;
import staircase.words.statistic.ValueRange;
import staircase.words.statistic.VerbPhrase;

/** The sentence that answers a question about some words. */
public final class Sentences {
    private Sentences() {}

    private static String these(Words words, long n, boolean plural) {
        return Description.ofLength(words, Naming.grouped(n), plural);
    }

    public static String residue(Words words, long n, long rest, long modulus) {
        return "The number of " + these(words, n, true) + " is " + Naming.grouped(rest) + " modulo "
                + Naming.grouped(modulus) + ".";
    }

    public static String noWords(Words words, long n) {
        return "There is no " + these(words, n, false) + ".";
    }

    public static String row(Words words, long n, Distribution row) {
        Distribution.Summary summary = row.summary();
        if (summary.total().equals(DecimalInteger.ONE)) {
            return "The only " + these(words, n, false) + " has "
                    + words.by().amount(summary.mean().toString()) + ".";
        }
        List<DecimalInteger> counts = row.counts();
        String families = " Of these, " + being(counts.get(counts.size() - 1)) + " staircase and "
                + being(counts.get(0)) + " Hertzsprung.";
        return onAverage(NumberPhrases.total(words, n, summary.total()) + " ", words, n, summary.mean())
                + (words.isByClosePairs() ? families : "");
    }

    /** For a row that is too long to count. */
    public static String mean(Words words, long n, Fraction mean) {
        return onAverage(
                words.hasFreeEnds() && words.k() > 1 ? NumberPhrases.power(words.k(), n) + " " : "", words, n, mean);
    }

    private static String onAverage(String howMany, Words words, long n, Fraction mean) {
        return "The " + howMany + these(words, n, true) + " have " + words.by().amount(NumberPhrases.decimal(mean))
                + " on average.";
    }

    private static String being(DecimalInteger count) {
        return count.isZero()
                ? "none is"
                : NumberPhrases.number(count) + (count.equals(DecimalInteger.ONE) ? " is" : " are");
    }

    /** A count as a share of the total of {@link Words#whole}. */
    public static String share(Words words, long n, DecimalInteger count, DecimalInteger total) {
        Words all = words.whole();
        boolean plural = !count.isZero() && !count.equals(DecimalInteger.ONE);
        String what = Description.chosenBy(words).stream()
                .map(plural ? VerbPhrase::plural : VerbPhrase::singular)
                .collect(Collectors.joining(" and "));
        if (total.isZero()) {
            return noWords(all, n);
        } else if (total.equals(DecimalInteger.ONE)) {
            return (count.isZero() ? "No " : "The only ") + these(all, n, false) + " " + what + ".";
        }
        String ofAll = " of the " + NumberPhrases.total(all, n, total)
                + (all.layout().isGrid() ? " possible " : " ") + these(all, n, true) + " " + what;
        return count.isZero()
                ? "None" + ofAll + "."
                : Naming.capitalised(NumberPhrases.number(count)) + ofAll + inBrackets(count, total) + ".";
    }

    /** " (12.5%)", or " (a share of 3 × 10⁻⁹)". */
    public static String inBrackets(DecimalInteger count, DecimalInteger total) {
        String share = NumberPhrases.percent(count, total);
        return (share.endsWith("%") ? " (" : " (a share of ") + share + ")";
    }

    /** Whether a word, which has this subject, is one of these words; and if not, which condition it breaks and where. */
    public static String belonging(String subject, Words words, long n, Optional<Breach> breach) {
        return subject + (breach.isEmpty() ? " is" : " is not") + " one of the " + these(words, n, true)
                + breach.map(found -> ", because " + reason(found, words)).orElse("") + ".";
    }

    private static String reason(Breach breach, Words words) {
        if (breach instanceof Breach.Outside outside) {
            Condition condition = outside.condition();
            int height = words.layout().height();
            boolean isCount = condition.statistic().quantity().startsWith("number");
            String allowed = ", and must have "
                    + (isCount && condition.range().equals(ValueRange.ZERO)
                            ? "none"
                            : condition.statistic().amount(condition.range().inWords()));
            String where = outside.cell().stream()
                    .mapToObj(cell -> ". It first breaks this "
                            + (height == 1
                                    ? "at position " + (cell + 1)
                                    : "in row " + (cell % height + 1) + " and column " + (cell / height + 1)))
                    .collect(Collectors.joining());
            return "it has " + condition.statistic().amount(outside.value().toString()) + allowed + where;
        }
        return breach instanceof Breach.WrongEnd end
                ? "its " + (end.atStart() ? "first" : "last") + " letter is not allowed there"
                : "it repeats a shorter word";
    }
}
