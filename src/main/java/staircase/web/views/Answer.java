package staircase.web.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import staircase.wording.Sentences;
import staircase.words.Distribution;
import staircase.words.Engine;
import staircase.words.Moments;
import staircase.words.Words;
import staircase.words.statistic.Pairs;
import staircase.work.Cost;
import staircase.work.Meter;
import staircase.work.Plan;

/**
 * The top of a calculator result: the sentence that answers the question, with its chart and table.
 *
 * @param exact the count itself, where the sentence had to round it
 * @param facts further exact values, by name
 * @param leftOut a line on what is past its limit, or empty
 */
public record Answer(
        String sentence,
        @Nullable ShownCount exact,
        String chart,
        @Nullable CountTable table,
        Map<String, String> facts,
        String leftOut) {
    /** What the chart and table of a sequence may cost, beside its last term. */
    private static final Cost SEQUENCE = Cost.of(1, 30e6);

    /** Something for a family, and the same for all words. */
    private record WithTotal<T>(T family, T all) {}

    private static Answer sentenceOnly(String sentence, Map<String, String> facts, String leftOut) {
        return new Answer(sentence, null, "", null, facts, leftOut);
    }

    public static Plan<Answer> of(Engine engine, Question page) {
        Words words = engine.words();
        long n = page.get(Parameter.N);
        Optional<Long> modulus = page.find(Parameter.MOD);
        if (modulus.isPresent()) {
            return engine.termModulo(n, modulus.get())
                    .map(rest -> sentenceOnly(
                            Sentences.residue(words, n, rest.longValue(), modulus.get()),
                            Map.of(),
                            "Clear the field “Modulus” to see the chart and the table."));
        }
        return words.leadsWithTable()
                ? ApiReplies.withWriting(engine.row(n)).map(row -> row(engine, n, row, page))
                : family(engine, n, page);
    }

    /** The row of words whose total leads the page. A link to a page of its table may take longer than a first look. */
    public static Plan<Optional<Answer>> byPairs(Engine engine, Question page) {
        if (!engine.words().hasSecondTable() || page.has(Parameter.MOD)) {
            return Plan.free(Optional::empty);
        }
        long n = page.get(Parameter.N);
        boolean allClose =
                engine.words().closeness().band().orElse(-1) >= engine.words().k() - 1;
        return ApiReplies.withWriting(engine.row(n))
                .map(row -> row(engine, n, row, page))
                .map(row -> new Answer(
                        (allClose ? "In this alphabet every pair of letters is close. " : "") + row.sentence,
                        null,
                        row.chart,
                        row.table == null ? null : row.table.at("pairs-table"),
                        row.facts,
                        ""))
                .within(page.has(Parameter.PAGE) ? Cost.LIMIT.times(0.6) : SEQUENCE);
    }

    /** The words that a count is a share of. */
    private static Engine whole(Engine engine) {
        return engine.with(engine.words().whole());
    }

    /** For all linear or cyclic words, where the row is past the limit. From length 4 on, every formula for them holds. */
    public static Optional<Plan<Answer>> withoutTable(Engine engine, Question page) {
        Words words = engine.words();
        long n = page.get(Parameter.N);
        if (!engine.has(Engine.Result.MOMENTS) || n < 4 || page.has(Parameter.MOD)) {
            return Optional.empty();
        }
        return Optional.of(Moments.plan(words).map(moments -> {
            Fraction mean = moments.mean().at(Fraction.of(n));
            return sentenceOnly(
                    Sentences.mean(words, n, mean),
                    facts(mean, moments.variance().at(Fraction.of(n))),
                    "The chart and the table are too large to compute. The notes below the fields say how large k and n may be for them.");
        }));
    }

    private static Answer row(Engine engine, long n, Distribution row, Question page) {
        Words words = engine.words();
        if (row.total().isZero()) {
            return sentenceOnly(Sentences.noWords(words, n), Map.of(), "");
        }
        Distribution.Summary summary = row.summary();
        List<DecimalInteger> counts = row.counts();
        String many = words.by().names().many();
        // A list is not linked if it would need an automaton of its own.
        IntFunction<String> list = m -> counts.get(m).isZero()
                ? ""
                : Meter.ifFree(() -> ListedWords.link(engine.with(words.withValue(m)), n))
                        .orElse("");
        IntFunction<CountTable.Line> line = m -> {
            Share share = share(words, n, counts.get(m), summary.total());
            return new CountTable.Line(m, ShownCount.ofRow(counts.get(m), words, n, m), share, list.apply(m));
        };
        CountTable table = CountTable.of("By " + many, Naming.capitalised(many), counts.size(), page, line);
        String sentence = Sentences.row(words, n, row, summary) + Preset.remarkOn(words, n);
        Map<String, String> facts = facts(summary.mean(), summary.variance());
        String chart = Chart.histogram(counts, words.by(), list, engine.has(Engine.Result.MOMENTS));
        return new Answer(sentence, null, chart, table.around(summary.mean()), facts, "");
    }

    /** For arrangements, whose count with no close pair is the answer. The source is where the API has the whole row. */
    public static Answer ofArrangements(
            String sentence, String pairs, Distribution row, Question page, Question source) {
        Distribution.Summary summary = row.summary();
        IntFunction<ShownCount> count = m -> ShownCount.of(row.counts().get(m), () -> source + "#counts." + m);
        IntFunction<CountTable.Line> line = m -> new CountTable.Line(
                m,
                count.apply(m),
                Share.of(row.counts().get(m), summary.total(), () -> "the number of all arrangements"),
                "");
        CountTable table = CountTable.of(
                        "By " + pairs, Naming.capitalised(pairs), row.counts().size(), page, line)
                .around(summary.mean());
        ShownCount exact = NumberPhrases.isShort(row.counts().get(0)) ? null : count.apply(0);
        return new Answer(
                sentence,
                exact,
                Chart.histogram(row.counts(), Pairs.CLOSE, m -> "", false),
                table,
                facts(summary.mean(), summary.variance()),
                "");
    }

    private static Share share(Words words, long n, DecimalInteger count, DecimalInteger total) {

        Supplier<String> whole = () -> words.areAllArrays()
                ? NumberPhrases.power(words.k(), n * words.layout().height())
                : "that of all " + Description.name(words);
        return Share.of(count, total, whole);
    }

    public static Map<String, String> facts(Fraction mean, Fraction variance) {
        Function<Fraction, String> both = value -> NumberPhrases.abridge(value.toString())
                + (value.isInteger() ? "" : " (" + NumberPhrases.decimal(value) + ")");
        return new TreeMap<>(Map.of("Mean", both.apply(mean), "Variance", both.apply(variance)));
    }

    private static Plan<Answer> family(Engine engine, long n, Question page) {
        Words words = engine.words();
        Plan<WithTotal<DecimalInteger>> atN = lastTerms(engine, n);
        long shown = longestShown(engine, n);
        Plan<Optional<WithTotal<DecimalInteger>>> beyond =
                shown == n ? Plan.free(Optional::empty) : atN.map(Optional::of);
        return sequences(engine.smallOnly(), shown).and(beyond, (terms, atLast) -> {
            WithTotal<DecimalInteger> last =
                    atLast.orElseGet(() -> new WithTotal<>(terms.family.get((int) n), terms.all.get((int) n)));
            CountTable table = CountTable.of(
                    "By length", "Length", terms.family.size(), page, length -> line(engine, length, terms));
            String leftOut = "The chart and the table stop at length " + Naming.grouped(shown)
                    + ", because a table up to length " + Naming.grouped(n) + " is too large for this page.";
            String sentence = Sentences.share(words, n, last.family, last.all);
            ShownCount exact = NumberPhrases.isShort(last.family) ? null : ShownCount.of(last.family, words, n);
            return new Answer(sentence, exact, Chart.growth(terms.family), table, Map.of(), shown == n ? "" : leftOut);
        });
    }

    private static CountTable.Line line(Engine engine, int n, WithTotal<List<DecimalInteger>> terms) {
        Words words = engine.words();
        DecimalInteger count = terms.family.get(n);
        Share share = share(whole(engine).words(), n, count, terms.all.get(n));
        return new CountTable.Line(
                n,
                ShownCount.of(count, words, n),
                share,
                Meter.ifFree(() -> ListedWords.link(engine, n)).orElse(""));
    }

    private static Plan<WithTotal<DecimalInteger>> lastTerms(Engine engine, long n) {
        Plan<DecimalInteger> count = engine.term(n);
        Plan<DecimalInteger> total = whole(engine).term(n);
        return new Plan<>(count.cost().andThen(total.cost()), () -> new WithTotal<>(count.run(), total.run()));
    }

    private static Plan<WithTotal<List<DecimalInteger>>> sequences(Engine engine, long n) {
        return engine.sequence(n).and(whole(engine).sequence(n), WithTotal::new);
    }

    /** All n lengths if they are affordable, and otherwise a round number of them. */
    static long longestShown(Engine engine, long n) {
        return LongStream.of(n, 5000, 2000, 1000, 500, 200, 100, 50, 20, 10)
                .filter(length -> length <= Math.min(n, 100_000)
                        && sequences(engine.smallOnly(), length).cost().fits(SEQUENCE))
                .findFirst()
                .orElse(0);
    }
}
