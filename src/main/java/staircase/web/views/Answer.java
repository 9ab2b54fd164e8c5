package staircase.web.views;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.export.Chart;
import staircase.export.NumberPhrases;
import staircase.export.Wording;
import staircase.web.api.ApiReplies;
import staircase.web.request.Address;
import staircase.words.Counts;
import staircase.words.Distribution;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/**
 * The top of a calculator result: the sentence that answers the question, with its chart and table.
 *
 * @param exact the count itself, where the sentence had to round it
 * @param facts further exact values, by name
 * @param leftOut a line on what is past its limit, or empty
 */
@Internal
public record Answer(
        String sentence,
        @Nullable ShownCount exact,
        String chart,
        @Nullable CountTable table,
        Map<String, String> facts,
        String leftOut) {
    /** What the chart and table of a sequence may cost, beside its last term. */
    private static final Cost SEQUENCE = Cost.of(1, 30e6);

    public static Plan<Answer> of(Words words, long n, OptionalLong modulus, Address page) {
        if (modulus.isPresent()) {
            return Counts.termModulo(words, n, modulus.getAsLong())
                    .map(rest -> new Answer(
                            "The number of " + Wording.name(words) + ofLength(words, n) + " is "
                                    + Wording.grouped(rest.longValue()) + " modulo "
                                    + Wording.grouped(modulus.getAsLong()) + ".",
                            null,
                            "",
                            null,
                            Map.of(),
                            "The chart and the table need whole counts: clear the modulus to see them."));
        }
        return words.family() == Family.ALL
                ? ApiReplies.withWriting(Counts.row(words, n)).map(row -> row(words, n, row, page))
                : family(words, n, page);
    }

    private static String ofLength(Words words, long n) {
        return " of length " + Wording.grouped(n) + " " + Wording.alphabet(words);
    }

    private static Answer row(Words words, long n, Distribution row, Address page) {
        if (row.total().isZero()) {
            return new Answer(noWords(words, n), null, "", null, Map.of(), "");
        }
        Distribution.Summary summary = row.summary();
        List<Decimal> counts = row.counts();
        boolean one = summary.total().equals(Decimal.ONE);
        String mean = NumberPhrases.decimal(summary.mean());
        String sentence = "The " + (one ? "only" : NumberPhrases.total(words, n, summary.total())) + " "
                + Wording.noun(words.shape(), !one) + ofLength(words, n)
                + (one ? " has " : " have ") + mean + (mean.equals("1") ? " close pair" : " close pairs")
                + (one
                        ? "."
                        : " on average; " + having(counts.get(0)) + " none, and "
                                + having(counts.get(counts.size() - 1)) + " no jump.");
        boolean pins = words.k() == 10 && n == 4 && words.shape() == Shape.LINEAR;
        IntFunction<String> list =
                m -> counts.get(m).isZero() ? "" : ListedWords.link(words.withFamily(Family.CLOSE, m), n);
        CountTable table = CountTable.of(
                "By close pairs",
                "Close pairs",
                counts.size(),
                page,
                m -> new CountTable.Line(
                        m,
                        ShownCount.of(counts.get(m), words.withFamily(Family.CLOSE, m), n),
                        NumberPhrases.percent(counts.get(m), summary.total()),
                        list.apply(m)));
        return new Answer(
                pins ? sentence + " These are the 4-digit PINs." : sentence,
                null,
                Chart.histogram(counts, list),
                table.around(summary.mean()),
                facts(summary),
                "");
    }

    public static Map<String, String> facts(Distribution.Summary summary) {
        Function<Fraction, String> both = value -> NumberPhrases.abridge(value.toString())
                + (value.isInteger() ? "" : " (" + NumberPhrases.decimal(value) + ")");
        return new TreeMap<>(Map.of("Mean", both.apply(summary.mean()), "Variance", both.apply(summary.variance())));
    }

    private static String noWords(Words words, long n) {
        return "There is no " + Wording.noun(words.shape(), false) + ofLength(words, n) + ".";
    }

    private static String having(Decimal count) {
        return NumberPhrases.number(count) + (count.equals(Decimal.ONE) ? " has" : " have");
    }

    private static Plan<Answer> family(Words words, long n, Address page) {
        Words all = words.withFamily(Family.ALL, 0);
        long shown = longestShown(words, n);
        Plan<List<List<Decimal>>> sequences = withTotals(words, shown);
        Plan<List<Decimal>> last =
                shown == n ? Plan.free(List::of) : lastTerms(Counts.term(words, n), Counts.term(all, n));
        return sequences.and(last, (both, atN) -> {
            List<Decimal> terms = both.get(0);
            List<Decimal> totals = both.get(1);
            Decimal count = shown == n ? terms.get((int) n) : atN.get(0);
            CountTable table = CountTable.of(
                    "By length",
                    "Length",
                    terms.size(),
                    page,
                    length -> new CountTable.Line(
                            length,
                            ShownCount.of(terms.get(length), words, length),
                            NumberPhrases.percent(terms.get(length), totals.get(length)),
                            ListedWords.link(words, length)));
            return new Answer(
                    sentence(words, n, count, shown == n ? totals.get((int) n) : atN.get(1)),
                    NumberPhrases.isShort(count) ? null : ShownCount.of(count, words, n),
                    Chart.growth(terms),
                    table,
                    Map.of(),
                    shown == n
                            ? ""
                            : "The chart and the table stop at length " + Wording.grouped(shown)
                                    + "; the lengths from there to " + Wording.grouped(n)
                                    + " are past this page's limit.");
        });
    }

    private static Plan<List<Decimal>> lastTerms(Plan<Decimal> count, Plan<Decimal> total) {
        return new Plan<>(count.cost().andThen(total.cost()), () -> List.of(count.run(), total.run()));
    }

    private static Plan<List<List<Decimal>>> withTotals(Words words, long n) {
        return Counts.sequence(words, n).and(Counts.sequence(words.withFamily(Family.ALL, 0), n), List::of);
    }

    /** All n lengths if they are affordable, and otherwise a round number of them. */
    public static long longestShown(Words words, long n) {
        return LongStream.of(n, 5000, 2000, 1000, 500, 200, 100, 50, 20, 10)
                .filter(length -> length <= Math.min(n, 100_000)
                        && withTotals(words, length).cost().fits(SEQUENCE))
                .findFirst()
                .orElse(0);
    }

    private static String sentence(Words words, long n, Decimal count, Decimal total) {
        if (total.isZero()) {
            return noWords(words, n);
        }
        boolean one = count.equals(Decimal.ONE) || count.isZero();
        String verb = words.family().takesM() ? one ? " has " : " have " : one ? " is " : " are ";
        if (total.equals(Decimal.ONE)) {
            String denied = words.family().takesM() ? " does not have " : " is not ";
            return "The only " + Wording.noun(words.shape(), false) + ofLength(words, n)
                    + (count.isZero() ? denied : verb) + Wording.condition(words) + ".";
        }
        return (count.isZero() ? "None" : Wording.capitalised(NumberPhrases.number(count))) + " of the "
                + NumberPhrases.total(words, n, total) + " " + Wording.noun(words.shape(), true) + ofLength(words, n)
                + verb
                + Wording.condition(words) + (count.isZero() ? "." : " (" + NumberPhrases.percent(count, total) + ").");
    }
}
