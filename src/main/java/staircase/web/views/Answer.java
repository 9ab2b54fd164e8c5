package staircase.web.views;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.export.Chart;
import staircase.web.api.ApiReplies;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.words.Distribution;
import staircase.words.Engine;
import staircase.words.Moments;
import staircase.words.Words;
import staircase.words.statistic.Pairs;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * A headline with its chart and table.
 *
 * @param facts further exact values, by name
 * @param leftOut a line on what is past its limit, or empty
 */
public record Answer(
        Headline headline, String chart, @Nullable CountTable table, Map<String, String> facts, String leftOut) {
    /** The counts of some words by length, and those of the words that they are a share of. */
    private record Sequences(List<DecimalInteger> chosen, List<DecimalInteger> whole) {}

    private static Answer withoutTable(Headline headline, Map<String, String> facts, String leftOut) {
        return new Answer(headline, "", null, facts, leftOut);
    }

    static Plan<Answer> of(Engine engine, Question page) {
        long n = page.get(Parameter.N);
        if (page.has(Parameter.MOD)) {
            return Headline.ofResidue(engine, page)
                    .map(headline -> withoutTable(
                            headline, Map.of(), "Clear the field “Modulus” to see the chart and the table."));
        } else if (!engine.words().leadsWithTable()) {
            return byLength(engine, page);
        }
        Plan<Answer> whole = byStatistic(engine, page);
        return whole.cost().fits(Cost.LIMIT.times(0.97))
                ? whole
                : Headline.ofMean(engine, page)
                        .map(mean -> mean.and(
                                Moments.plan(engine.words()),
                                (headline, moments) -> withoutTable(
                                        headline,
                                        facts(
                                                moments.mean().at(Fraction.of(n)),
                                                moments.variance().at(Fraction.of(n))),
                                        "The chart and the table are too large to compute at this length.")))
                        .orElse(whole);
    }

    static Plan<Answer> byStatistic(Engine engine, Question page) {
        return ApiReplies.withWriting(engine.row(page.get(Parameter.N))).map(row -> byStatistic(engine, row, page));
    }

    /** For a second table on one page. */
    Answer at(String anchor) {
        return new Answer(headline, chart, table == null ? null : table.at(anchor), facts, leftOut);
    }

    private static Answer byStatistic(Engine engine, Distribution row, Question page) {
        Words words = engine.words();
        long n = page.get(Parameter.N);
        Headline headline = Headline.ofRow(words, n, row);
        DecimalInteger total = row.total();
        if (total.isZero()) {
            return withoutTable(headline, Map.of(), "");
        }
        List<DecimalInteger> counts = row.counts();
        IntFunction<String> list = m -> counts.get(m).isZero() ? "" : ListedWords.link(words.withValue(m), n);
        IntFunction<CountTable.Line> line = m -> new CountTable.Line(
                m, ShownCount.ofRow(counts.get(m), engine, n, m), share(words, n, counts.get(m), total), list.apply(m));
        return ofRow(
                headline,
                Chart.histogram(counts, words.by(), list, engine.has(Engine.Result.MOMENTS)),
                row,
                CountTable.of(Naming.capitalised(words.by().names().many()), counts.size(), page, line));
    }

    /** For arrangements, whose count with no close pair is the answer. The source is where the API has the whole row. */
    public static Answer ofArrangements(
            String sentence, String pairs, Distribution row, Question page, Question source) {
        DecimalInteger total = row.total();
        IntFunction<ShownCount> count = m -> ShownCount.of(row.counts().get(m), () -> source + "#counts." + m);
        IntFunction<CountTable.Line> line = m -> new CountTable.Line(
                m, count.apply(m), Share.of(row.counts().get(m), total, () -> "the number of all arrangements"), "");
        Headline headline =
                new Headline(sentence, NumberPhrases.isShort(row.counts().get(0)) ? null : count.apply(0));
        return ofRow(
                headline,
                Chart.histogram(row.counts(), Pairs.CLOSE, m -> "", false),
                row,
                CountTable.of(Naming.capitalised(pairs), row.counts().size(), page, line));
    }

    private static Answer ofRow(Headline headline, String chart, Distribution row, CountTable table) {
        Distribution.Summary summary = row.summary();
        return new Answer(headline, chart, table.around(summary.mean()), facts(summary.mean(), summary.variance()), "");
    }

    private static Share share(Words words, long n, DecimalInteger count, DecimalInteger total) {
        Supplier<String> whole = () -> words.areAllArrays()
                ? NumberPhrases.power(words.k(), n * words.layout().height())
                : "that of all " + Description.name(words);
        return Share.of(count, total, whole);
    }

    private static Map<String, String> facts(Fraction mean, Fraction variance) {
        Function<Fraction, String> both = value -> NumberPhrases.abridge(value.toString())
                + (value.isInteger() ? "" : " (" + NumberPhrases.decimal(value) + ")");
        return new TreeMap<>(Map.of("Mean", both.apply(mean), "Variance", both.apply(variance)));
    }

    /** The table has all n lengths if they do not keep the answer waiting, and otherwise a round number of them. */
    private static Plan<Answer> byLength(Engine engine, Question page) {
        Words words = engine.words();
        long n = page.get(Parameter.N);
        long shown = LongStream.of(n, 5000, 2000, 1000, 500, 200, 100, 50, 20, 10)
                .filter(length -> length <= Math.min(n, 100_000)
                        && sequences(engine, length).cost().fits(Room.SMALL_EXTRA))
                .findFirst()
                .orElse(0);
        if (shown == n) {
            return sequences(engine, n)
                    .map(terms -> byLength(
                            Headline.ofCount(words, n, terms.chosen.get((int) n), terms.whole.get((int) n)),
                            terms,
                            words,
                            page,
                            ""));
        }
        String leftOut = "The chart and the table stop at length " + Naming.grouped(shown)
                + ", because a table up to length " + Naming.grouped(n) + " is too large for this page.";
        return Headline.ofCount(engine, n)
                .and(sequences(engine, shown), (headline, terms) -> byLength(headline, terms, words, page, leftOut));
    }

    private static Answer byLength(Headline headline, Sequences terms, Words words, Question page, String leftOut) {
        IntFunction<CountTable.Line> line = n -> new CountTable.Line(
                n,
                ShownCount.of(terms.chosen.get(n), words, n),
                share(words.whole(), n, terms.chosen.get(n), terms.whole.get(n)),
                ListedWords.link(words, n));
        return new Answer(
                headline,
                Chart.growth(terms.chosen),
                CountTable.of("Length", terms.chosen.size(), page, line),
                Map.of(),
                leftOut);
    }

    private static Plan<Sequences> sequences(Engine engine, long n) {
        return engine.sequence(n).and(engine.with(engine.words().whole()).sequence(n), Sequences::new);
    }
}
