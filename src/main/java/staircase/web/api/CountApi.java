package staircase.web.api;

import java.util.List;
import java.util.Optional;
import staircase.algebra.DecimalInteger;
import staircase.export.Format;
import staircase.export.OeisDraft;
import staircase.export.Table;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.sequence.Numbering;
import staircase.web.http.JsonObject;
import staircase.web.request.ArrangementRequest;
import staircase.web.request.BadInput;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.web.request.Syntax;
import staircase.web.request.TypedWords;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.wording.RuleWording;
import staircase.words.Distribution;
import staircase.words.Engine;
import staircase.words.Kings;
import staircase.words.Words;
import staircase.work.Plan;

/** The API routes that give counts. */
final class CountApi {
    private CountApi() {}

    static Reply distribution(Request request) {
        Words words = TypedWords.words(request.question());
        long n = request.get(Parameter.N);
        String title = Description.title(words) + ", of length " + n + ", by "
                + words.by().names().many();
        String name = "Number of " + Description.definition(words, Long.toString(n), "exactly n") + ".";
        Plan<Distribution> row = request.engine(words).row(n);
        return new TableReply(
                        request, Links.calculator(words, n), table(title, row).map(table -> table.by(words.by())))
                .as(
                        CountApi::row,
                        () -> row.map(counts -> OeisDraft.ofRow(
                                title,
                                Naming.sentences(
                                        name,
                                        words.isByClosePairs()
                                                ? Description.closePairs(words)
                                                : Description.statistic(words)),
                                counts)));
    }

    static Reply arrangements(Request request) {
        ArrangementRequest asked = ArrangementRequest.read(request.question());
        Question page = request.repeated().at(Links.ARRANGEMENTS).without(Parameter.FORMAT);
        String title = Naming.capitalised(asked.subject())
                + RuleWording.inBrackets(asked.words().rule()) + ", by close pairs";
        String name = "Number of " + asked.subject() + " with exactly n pairs of "
                + RuleWording.closeNeighbours(asked.words().rule(), false) + ".";
        return new TableReply(request, page, table(title, asked.row()))
                .as(CountApi::row, () -> asked.row().map(row -> OeisDraft.ofRow(title, name, row)));
    }

    static Reply kings(Request request) {
        long n = request.get(Parameter.N);
        boolean asEntry = request.question().has(Parameter.ENTRY);
        String title = asEntry
                ? entry(request, List.of(Catalogue.KINGS))
                        + ": permutations of 1..n with no neighbours that differ by 1"
                : "Permutations of 1.." + n + " by neighbours that differ by 1";
        Plan<Table> table = asEntry
                ? Kings.solutions(n).map(counts -> Table.column(Table.Kind.ENTRY, title, counts))
                : table(title, Kings.row(n));
        return new TableReply(request, Links.kings(n), table)
                .as(
                        CountApi::row,
                        () -> asEntry
                                ? OeisDraft.ofKings(title)
                                : Kings.row(n)
                                        .map(row -> OeisDraft.ofRow(
                                                title,
                                                "Number of permutations of 1.." + n
                                                        + " with exactly n pairs of neighbours that differ by 1.",
                                                row)));
    }

    static Reply triangle(Request request) {
        Engine engine = request.engine(TypedWords.words(request.question()));
        long n = request.get(Parameter.N);
        String title = Description.titleOfTriangle(engine.words());
        Plan<Table> table = engine.triangle(n).map(rows -> Table.of(Table.Kind.TRIANGLE, title, rows));
        return new TableReply(request, Links.calculator(engine.words(), n), table)
                .as(CountApi::rows, () -> OeisDraft.ofTriangle(engine));
    }

    static Reply array(Request request) {
        Words words = TypedWords.forEveryK(request.question(), request.get(Parameter.K));
        long n = request.get(Parameter.N);
        String title = Naming.capitalised(Description.name(words)) + Description.forEveryK(words)
                + ", by alphabet size k and length n";
        Plan<Table> table = request.engine(words).array(n).map(rows -> Table.of(Table.Kind.ARRAY, title, rows));
        return new TableReply(request, Links.array(words, n), table)
                .as(CountApi::rows, () -> OeisDraft.ofArray(title + Table.BY_ANTIDIAGONALS, words));
    }

    static Reply sequence(Request request) {
        Words words = TypedWords.words(request.question());
        Engine engine = request.engine(words);
        long n = request.get(Parameter.N);
        Optional<Listing> entry = request.question().find(Parameter.ENTRY).map(number -> listed(request, words));
        Plan<Table> table = engine.sequence(n)
                .map(counts -> entry.map(listed -> Table.of(listed, counts))
                        .orElseGet(() -> Table.column(Table.Kind.SEQUENCE, Description.title(words), counts)));
        Numbering numbering = entry.map(Listing::numbering).orElse(Numbering.BY_LENGTH);
        return new TableReply(request, Links.calculator(words, n), table)
                .as(
                        found -> JsonObject.of("terms", found.flattened()),
                        () -> OeisDraft.ofSequence(
                                entry.map(listed -> Table.title(listed)).orElse(Description.title(words)),
                                engine,
                                numbering));
    }

    static Reply term(Request request) {
        Engine engine = request.engine(TypedWords.words(request.question()));
        long n = request.get(Parameter.N);
        Optional<Long> modulus = request.question().find(Parameter.MOD);
        Plan<?> value = modulus.isPresent() ? engine.termModulo(n, modulus.get()) : engine.term(n);
        return ApiReplies.json(request, value.map(count -> JsonObject.of("value", count)));
    }

    /** The request's entry, which must be about these words and start by length n. */
    private static Listing listed(Request request, Words words) {
        List<String> numbers =
                Catalogue.listing(words).stream().map(Listing::number).toList();
        if (numbers.isEmpty()) {
            throw new BadInput(
                    Parameter.ENTRY,
                    "This site knows of no entry for these words, so leave the entry out; the indices are then the lengths.");
        }
        Listing entry = Catalogue.numbered(entry(request, numbers)).orElseThrow();
        Parameter.N
                .as(Syntax.size(entry.numbering().length()))
                .read(request.get(Parameter.N).toString());
        return entry;
    }

    /** The request's entry, which must be one of these. Only the OEIS's own formats have an entry's indices. */
    private static String entry(Request request, List<String> numbers) {
        String number = Parameter.ENTRY.among(numbers).read(request.get(Parameter.ENTRY));
        Parameter.FORMAT.among(Choices.keys(Format.forTables(Table.Kind.ENTRY))).read(request.get(Parameter.FORMAT));
        return number;
    }

    private static Plan<Table> table(String title, Plan<Distribution> row) {
        return row.map(result -> Table.column(Table.Kind.ROW, title, result.counts()));
    }

    private static JsonObject row(Table table) {
        Distribution row = new Distribution(table.flattened());
        Optional<Distribution.Summary> summary = Optional.of(row)
                .filter(any -> !row.counts().stream().allMatch(DecimalInteger::isZero))
                .map(Distribution::summary);
        return JsonObject.of("counts", row.counts())
                .and("total", summary.map(Distribution.Summary::total).orElse(DecimalInteger.ZERO))
                .and("mean", summary.map(Distribution.Summary::mean))
                .and("variance", summary.map(Distribution.Summary::variance));
    }

    private static JsonObject rows(Table table) {
        return JsonObject.of("rows", table.rows());
    }
}
