package staircase.web.api;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import staircase.algebra.DecimalInteger;
import staircase.algebra.RationalFunction;
import staircase.export.Format;
import staircase.export.Formula;
import staircase.export.OeisDraft;
import staircase.export.OeisEntry;
import staircase.export.Output;
import staircase.export.Spreadsheet;
import staircase.export.Table;
import staircase.oeis.Catalogue;
import staircase.sequence.WordSequence;
import staircase.web.http.JsonObject;
import staircase.web.request.ArrangementRequest;
import staircase.web.request.BadInput;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Problem;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.web.request.Syntax;
import staircase.web.request.TypedWords;
import staircase.web.sections.Note;
import staircase.wording.Naming;
import staircase.wording.RuleWording;
import staircase.words.Distribution;
import staircase.words.Engine;
import staircase.words.Kings;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/** The API routes that give counts. */
public final class CountApi {

    private static final Cost SMALL_FORMULA = Cost.of(0.3, 10e6);

    private CountApi() {}

    static Reply distribution(Request request) {
        Words words = TypedWords.words(request.question());
        long n = request.get(Parameter.N);
        String title = Naming.title(words) + ", of length " + n + ", by close pairs";
        Plan<Distribution> row = request.engine(words).row(n);
        return asks(request, Format.NOTE)
                ? note(request, words, table(title, row))
                : row(request, Links.calculator(words, n), title, words, row);
    }

    static Reply arrangements(Request request) {
        ArrangementRequest asked = ArrangementRequest.read(request.question());
        Question page = request.repeated().at(Links.ARRANGEMENTS).without(Parameter.FORMAT);
        return row(request, page, Naming.capitalised(asked.subject()) + ", by close pairs", asked.words(), asked.row());
    }

    static Reply kings(Request request) {
        long n = request.get(Parameter.N);
        Question page = Links.kings(n);
        if (request.question().has(Parameter.ENTRY)) {
            String title = entry(request, List.of(Catalogue.KINGS))
                    + ": permutations of 1..n with no neighbours that differ by 1";
            Plan<Table> table = Kings.solutions(n).map(counts -> Table.column(Table.Kind.ENTRY, title, counts));
            return entryFile(request, Catalogue.KINGS, page, table);
        }
        Plan<Distribution> row = Kings.row(n);
        String title = "Permutations of 1.." + n + " by neighbours that differ by 1";
        return tabular(request, page, table(title, row), row.map(CountApi::fields));
    }

    private static Reply row(Request request, Question page, String title, Words words, Plan<Distribution> row) {
        return asks(request, Format.OEIS)
                ? draft(request, page, table(title, row), Plan.ready(OeisDraft.defining(title, words)))
                : tabular(request, page, table(title, row), row.map(CountApi::fields));
    }

    private static Plan<Table> table(String title, Plan<Distribution> row) {
        return row.map(result -> Table.column(Table.Kind.ROW, title, result.counts()));
    }

    private static boolean asks(Request request, Format format) {
        return ApiReplies.chosen(request).equals(Optional.of(format));
    }

    private static Reply note(Request request, Words words, Plan<Table> table) {
        long n = request.get(Parameter.N);
        String link = request.origin() + Links.calculator(words, n);
        return ApiReplies.download(
                request, Format.NOTE, Note.of(request.engine(words), n, table), (note, out) -> note.print(link, out));
    }

    /** The table as the draft of an OEIS entry. */
    static Reply draft(Request request, Question page, Plan<Table> table, Plan<OeisDraft> draft) {
        return ApiReplies.download(request, Format.OEIS, drafted(request, page, table, draft), Consumer::accept);
    }

    private static Plan<Consumer<Output>> drafted(
            Request request, Question page, Plan<Table> table, Plan<OeisDraft> draft) {
        return table.and(draft, (counts, text) -> out -> text.print(counts, request.origin() + page, out));
    }

    private static JsonObject fields(Distribution row) {
        Optional<Distribution.Summary> summary = Optional.of(row)
                .filter(any -> !row.counts().stream().allMatch(DecimalInteger::isZero))
                .map(Distribution::summary);
        return JsonObject.of("counts", row.counts())
                .and("total", summary.map(Distribution.Summary::total).orElse(DecimalInteger.ZERO))
                .and("mean", summary.map(Distribution.Summary::mean))
                .and("variance", summary.map(Distribution.Summary::variance));
    }

    private static Reply rows(
            Request request, Table.Kind kind, Question page, String title, Plan<List<List<DecimalInteger>>> rows) {
        Plan<Table> table = rows.map(found -> Table.of(kind, title, found));
        return tabular(request, page, table, rows.map(found -> JsonObject.of("rows", found)));
    }

    static Reply triangle(Request request) {
        Words words = TypedWords.words(request.question());
        long n = request.get(Parameter.N);
        String title = Naming.title(words) + ", by length n and close pairs m";
        Engine engine = request.engine(words);
        if (asks(request, Format.OEIS)) {
            Plan<Optional<Formula>> function = words.shape().upToSymmetry()
                    ? Plan.free(Optional::empty)
                    : Formula.of(new WordSequence(engine.smallOnly())).within(SMALL_FORMULA);
            Plan<Table> table = engine.triangle(n)
                    .andIfRoom(
                            function,
                            (rows, formula) ->
                                    Table.of(Table.Kind.TRIANGLE, title, rows).with(formula));
            return draft(request, Links.calculator(words, n), table, Plan.ready(OeisDraft.ofTriangle(words)));
        }
        return rows(request, Table.Kind.TRIANGLE, Links.calculator(words, n), title, engine.triangle(n));
    }

    static Reply array(Request request) {
        Words words = TypedWords.forEveryK(request.question(), request.get(Parameter.K));
        long n = request.get(Parameter.N);
        String title = Naming.capitalised(Naming.name(words)) + RuleWording.forEveryK(words)
                + ", by alphabet size k and length n";
        Question page = Links.array(words, n);
        Plan<List<List<DecimalInteger>>> rows = request.engine(words).array(n);
        if (asks(request, Format.OEIS)) {
            OeisDraft draft = OeisDraft.defining(title + ", read by antidiagonals", words);
            return draft(request, page, rows.map(found -> Table.of(Table.Kind.ARRAY, title, found)), Plan.ready(draft));
        }
        return rows(request, Table.Kind.ARRAY, page, title, rows);
    }

    static Reply sequence(Request request) {
        Words words = TypedWords.words(request.question());
        long n = request.get(Parameter.N);
        Plan<List<DecimalInteger>> terms = request.engine(words).sequence(n);
        Question page = Links.calculator(words, n);
        if (request.question().has(Parameter.ENTRY)) {
            return forEntry(request, words, page, terms);
        }
        Plan<Table> table = terms.map(counts -> Table.column(Table.Kind.SEQUENCE, Naming.title(words), counts));
        if (asks(request, Format.NOTE)) {
            return note(request, words, table);
        } else if (asks(request, Format.OEIS)) {
            Plan<Table> withFormula = table.and(
                    function(request.engine(words)),
                    (data, found) -> data.with(found.map(f -> Formula.of(data.title(), f))));
            return draft(request, page, withFormula, OeisDraft.ofSequence(request.engine(words), "n"));
        }
        return tabular(request, page, table, terms.map(counts -> JsonObject.of("terms", counts)));
    }

    private static Reply forEntry(Request request, Words words, Question page, Plan<List<DecimalInteger>> terms) {
        List<OeisEntry> known = OeisEntry.listing(words);
        if (known.isEmpty()) {
            throw new BadInput(
                    Parameter.ENTRY,
                    "This site knows of no entry for these words, so leave the entry out; the indices are then the lengths.");
        }
        List<String> numbers = known.stream().map(OeisEntry::number).toList();
        OeisEntry entry = known.get(numbers.indexOf(entry(request, numbers)));
        Parameter.N
                .as(Syntax.size(entry.length()))
                .read(request.get(Parameter.N).toString());
        if (asks(request, Format.OEIS)) {
            Plan<Table> table = terms.and(function(request.engine(words)), entry::table);
            Plan<OeisDraft> draft = OeisDraft.ofSequence(
                    request.engine(words), entry.numbering().length("n"));
            return ApiReplies.download(
                    Format.OEIS, entry.number(), drafted(request, page, table, draft), Consumer::accept);
        }
        return entryFile(request, entry.number(), page, terms.map(counts -> entry.table(counts, Optional.empty())));
    }

    /** The request's entry, which must be one of these. */
    private static String entry(Request request, List<String> numbers) {
        return Parameter.ENTRY.among(numbers).read(request.get(Parameter.ENTRY));
    }

    private static Reply entryFile(Request request, String number, Question page, Plan<Table> table) {
        Format format = Parameter.FORMAT
                .as(Syntax.choice(Format.forTables(Table.Kind.ENTRY), Choices::key))
                .read(request.get(Parameter.FORMAT));
        String name = format == Format.BFILE ? number.replace('A', 'b') : number;
        return ApiReplies.download(format, name, table, printer(request, format, page));
    }

    /** The generating function for an entry's formula lines, if there is one within reach. */
    private static Plan<Optional<RationalFunction>> function(Engine engine) {
        return new WordSequence(engine)
                .series()
                .map(series -> series.function().plus(Formula.cost(series)).within(Cost.LIMIT.times(0.5)))
                .orElse(Plan.free(Optional::empty));
    }

    static Reply term(Request request) {
        Words words = TypedWords.words(request.question());
        long n = request.get(Parameter.N);
        Optional<Long> modulus = request.question().find(Parameter.MOD);

        Plan<?> value = modulus.isPresent()
                ? request.engine(words).termModulo(n, modulus.get())
                : request.engine(words).term(n);
        return ApiReplies.json(request, value.map(count -> JsonObject.of("value", count)));
    }

    /** The table in the format that is asked for, or else the JSON. */
    private static Reply tabular(Request request, Question page, Plan<Table> table, Plan<JsonObject> json) {
        return ApiReplies.chosen(request)
                .map(format -> ApiReplies.download(request, format, table, printer(request, format, page)))
                .orElseGet(() -> ApiReplies.json(request, json));
    }

    private static BiConsumer<Table, Output> printer(Request request, Format format, Question page) {
        return (table, out) -> {
            if (format == Format.XLSX && !Spreadsheet.holds(table)) {
                String csv = request.repeated()
                        .with(Parameter.FORMAT, Choices.key(Format.CSV))
                        .toString();
                throw new BadInput(new Problem(422, Spreadsheet.LIMITS, Parameter.FORMAT.key(), csv));
            }
            format.print(table, request.origin() + page, out);
        };
    }
}
