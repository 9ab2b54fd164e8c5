package staircase.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.export.Format;
import staircase.export.PolynomialExport;
import staircase.export.Table;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.web.api.Endpoints;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Words;
import staircase.words.automaton.Automata;
import staircase.work.Cost;

/** The exports of one result that are within the limits. */
public record ExportLinks(String heading, List<Item> items) {
    /** An export up to this cost is previewed without being asked for. */
    private static final Cost PREVIEWED = Cost.of(0.3, 10e6);

    private static final Cost SLIGHT = Cost.of(0.02, 2e6);

    public record Item(String label, String link, boolean light) {}

    /** The formats, and then JSON, where the API serves it: it does not in an entry's indices. */
    public static ExportLinks of(String heading, Question address, List<Format> formats, Automata automata) {
        Optional<Cost> json = Endpoints.costOf(address, automata);
        // Formats differ only in their printing, so those of a nearly free result need no plans of their own.
        boolean slight = json.filter(cost -> cost.fits(SLIGHT)).isPresent();
        List<Item> items = new ArrayList<>();
        for (Format format : formats) {
            Question export = address.with(Parameter.FORMAT, Choices.key(format));
            Optional<Cost> cost = slight ? json : Endpoints.costOf(export, automata);

            cost.ifPresent(known -> items.add(new Item(format.label(), export.toString(), known.fits(PREVIEWED))));
        }
        json.ifPresent(known -> items.add(new Item("JSON", address.toString(), known.fits(PREVIEWED))));
        return new ExportLinks(heading, List.copyOf(items));
    }

    /** The polynomial in k, where the rule has a meaning for every k. */
    public static ExportLinks ofPolynomial(Engine engine, long n) {
        Question address = Links.api("polynomial", engine.words().unnamed(), n).without(Parameter.K);
        return of("The polynomial in k", address, PolynomialExport.FORMATS, engine.automata());
    }

    private static ExportLinks ofSequence(Engine engine, long n) {
        return of(
                "The counts for lengths 0 to " + Naming.grouped(n),
                Links.api("sequence", engine.words(), n),
                Format.withNote(Table.Kind.SEQUENCE),
                engine.automata());
    }

    public static ExportLinks ofTable(String heading, Question address, Table.Kind kind, Automata automata) {
        return of(heading, address, Format.forTables(kind), automata);
    }

    /** Everything that the calculator offers. */
    public static List<ExportLinks> ofResult(Engine engine, long n) {
        Words words = engine.words();
        Automata automata = engine.automata();
        List<ExportLinks> all = new ArrayList<>();
        boolean hasTable = words.leadsWithTable() || words.hasSecondTable();
        if (!words.leadsWithTable()) {
            ExportLinks whole = ofSequence(engine, n);
            all.add(whole.items.isEmpty() ? ofSequence(engine, Answer.longestShown(engine, n)) : whole);
            Question formula = Links.api("formula", words);
            all.add(of(
                    hasTable ? "The formulas of the total" : "The formulas",
                    words.hasT() ? formula.with(Parameter.TOTAL, true) : formula,
                    Format.forFormulas(),
                    automata));
        }
        if (hasTable) {
            all.add(of(
                    "The table for this length",
                    ofRows("distribution", words, n),
                    Format.withNote(Table.Kind.ROW),
                    automata));
            all.add(of("The formulas", Links.api("formula", words), Format.forFormulas(), automata));
        }
        for (Listing entry : Catalogue.listing(words)) {
            long length = Math.max(200, Math.min(n, 10_000));
            String heading = entry.number() + " in its own indices, to length " + Naming.grouped(length);
            Question address = Links.api("sequence", words, length).with(Parameter.ENTRY, entry.number());
            all.add(ofTable(heading, address, Table.Kind.ENTRY, automata));
        }
        if (words.isAboutClosePairs() || !words.isByClosePairs()) {
            all.add(ofTable(
                    "The triangle, to length " + Naming.grouped(n),
                    ofRows("triangle", words, n),
                    Table.Kind.TRIANGLE,
                    automata));
        }
        if (words.family() != Family.ALL && words.isByClosePairs()) {
            all.add(ofPolynomial(engine, n));
        }
        return offered(all);
    }

    /** The table in which these words are some entries, or all. */
    private static Question ofRows(String route, Words words, long n) {
        Question address = Links.api(route, words, n).without(Parameter.HAVING);
        return words.isByClosePairs() ? address.without(Parameter.FAMILY, Parameter.M) : address;
    }

    public static List<ExportLinks> offered(List<ExportLinks> all) {
        return all.stream().filter(links -> !links.items.isEmpty()).toList();
    }
}
