package staircase.web.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import staircase.algebra.Decimal;
import staircase.algebra.RationalFunction;
import staircase.export.Format;
import staircase.export.Formula;
import staircase.export.OeisEntry;
import staircase.export.Output;
import staircase.export.Table;
import staircase.oeis.Catalogue;
import staircase.sequence.WordSequence;
import staircase.web.http.JsonObject;
import staircase.web.request.BadInput;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.TypedWords;
import staircase.wording.Naming;
import staircase.wording.RuleWording;
import staircase.words.Counts;
import staircase.words.Distribution;
import staircase.words.Kings;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** The API routes that give counts. */
@Internal
public final class CountApi {

    private CountApi() {}

    static Reply distribution(Input input) {
        Words words = TypedWords.all(input);
        long n = input.whole(Parameter.N);
        String title = Naming.title(words) + ", of length " + n + ", by close pairs";
        return row(input, Links.calculator(words, n), title, Counts.row(words, n));
    }

    static Reply kings(Input input) {
        long n = input.whole(Parameter.N);
        Question page = Links.kings(n);
        if (input.has(Parameter.ENTRY)) {
            String title = input.choice(Parameter.ENTRY, List.of(Catalogue.KINGS))
                    + ": permutations of 1..n with no neighbours that differ by 1";
            Plan<Table> table = Kings.solutions(n).map(counts -> Table.column(Table.Kind.ENTRY, title, counts));
            return entryFile(input, Catalogue.KINGS, page, format -> table);
        }
        return row(input, page, "Permutations of 1.." + n + " by neighbours that differ by 1", Kings.row(n));
    }

    private static Reply row(Input input, Question page, String title, Plan<Distribution> row) {
        Plan<Table> table = row.map(result -> Table.column(Table.Kind.ROW, title, result.counts()));
        return tabular(input, Table.Kind.ROW, page, table, row.map(CountApi::fields));
    }

    private static JsonObject fields(Distribution row) {
        Optional<Distribution.Summary> summary = Optional.of(row)
                .filter(any -> !row.counts().stream().allMatch(Decimal::isZero))
                .map(Distribution::summary);
        return JsonObject.of("counts", row.counts())
                .and("total", summary.map(Distribution.Summary::total).orElse(Decimal.ZERO))
                .and("mean", summary.map(Distribution.Summary::mean))
                .and("variance", summary.map(Distribution.Summary::variance));
    }

    private static Reply rows(
            Input input, Table.Kind kind, Question page, String title, Plan<List<List<Decimal>>> rows) {
        Plan<Table> table = rows.map(found -> Table.of(kind, title, found));
        return tabular(input, kind, page, table, rows.map(found -> JsonObject.of("rows", found)));
    }

    static Reply triangle(Input input) {
        Words words = TypedWords.all(input);
        long n = input.whole(Parameter.N);
        String title = Naming.title(words) + ", by length n and close pairs m";
        return rows(input, Table.Kind.TRIANGLE, Links.calculator(words, n), title, Counts.triangle(words, n));
    }

    static Reply array(Input input) {
        Words words = TypedWords.forEveryK(input, input.whole(Parameter.K));
        long n = input.whole(Parameter.N);
        String title = Naming.capitalised(Naming.name(words)) + RuleWording.forEveryK(words)
                + ", by alphabet size k and length n";
        return rows(input, Table.Kind.ARRAY, Links.array(words, n), title, Counts.array(words, n));
    }

    static Reply sequence(Input input) {
        Words words = TypedWords.words(input);
        long n = input.whole(Parameter.N);
        Plan<List<Decimal>> terms = Counts.sequence(words, n);
        Question page = Links.calculator(words, n);
        if (input.has(Parameter.ENTRY)) {
            return forEntry(input, words, page, terms);
        }
        Plan<Table> table = terms.map(counts -> Table.column(Table.Kind.SEQUENCE, Naming.title(words), counts));
        if (ApiReplies.chosen(input, Format.forTables(Table.Kind.SEQUENCE)).equals(Optional.of(Format.OEIS))) {
            table = table.and(function(words), (data, found) -> data.with(found.map(f -> Formula.of(data.title(), f))));
        }
        return tabular(input, Table.Kind.SEQUENCE, page, table, terms.map(counts -> JsonObject.of("terms", counts)));
    }

    private static Reply forEntry(Input input, Words words, Question page, Plan<List<Decimal>> terms) {
        List<OeisEntry> known = OeisEntry.listing(words);
        if (known.isEmpty()) {
            throw new BadInput(
                    Parameter.ENTRY,
                    "This site knows of no entry for these words, so leave entry out; the indices are then the lengths.");
        }
        List<String> numbers = known.stream().map(OeisEntry::number).toList();
        OeisEntry entry = known.get(numbers.indexOf(input.choice(Parameter.ENTRY, numbers)));
        input.whole(Parameter.N, entry.length());
        return entryFile(
                input,
                entry.number(),
                page,
                format ->
                        terms.and(format == Format.OEIS ? function(words) : Plan.free(Optional::empty), entry::table));
    }

    private static Reply entryFile(Input input, String number, Question page, Function<Format, Plan<Table>> table) {
        Format format = input.choice(
                Parameter.FORMAT, Format.forTables(Table.Kind.ENTRY).toArray(Format[]::new));
        String name = format == Format.BFILE ? number.replace('A', 'b') : number;
        return ApiReplies.download(format, name, table.apply(format), printer(input, format, page));
    }

    /** The generating function for an entry's formula lines, if there is one within reach. */
    private static Plan<Optional<RationalFunction>> function(Words words) {
        return new WordSequence(words)
                .series()
                .map(series -> series.function().plus(Formula.cost(series)).within(Cost.LIMIT.times(0.5)))
                .orElse(Plan.free(Optional::empty));
    }

    static Reply term(Input input) {
        Words words = TypedWords.words(input);
        long n = input.whole(Parameter.N);
        OptionalLong modulus = input.optional(Parameter.MOD);

        Plan<?> value = modulus.isPresent() ? Counts.termModulo(words, n, modulus.getAsLong()) : Counts.term(words, n);
        return ApiReplies.json(input, value.map(count -> JsonObject.of("value", count)));
    }

    /** The table in the format that is asked for, or else the JSON. */
    private static Reply tabular(
            Input input, Table.Kind kind, Question page, Plan<Table> table, Plan<JsonObject> json) {
        return ApiReplies.chosen(input, Format.forTables(kind))
                .map(format -> ApiReplies.download(input, format, table, printer(input, format, page)))
                .orElseGet(() -> ApiReplies.json(input, json));
    }

    private static BiConsumer<Table, Output> printer(Input input, Format format, Question page) {
        return (table, out) -> format.print(table, input.origin() + page, out);
    }
}
