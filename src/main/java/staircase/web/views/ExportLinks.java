package staircase.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.export.Format;
import staircase.export.OeisEntry;
import staircase.export.PolynomialExport;
import staircase.export.Table;
import staircase.web.api.Endpoints;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.wording.Naming;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;

/** The exports of one result that are within the limits. */
@Internal
public record ExportLinks(String heading, List<Item> items) {
    /** An export up to this cost is previewed without being asked for. */
    private static final Cost PREVIEWED = Cost.of(0.3, 10e6);

    private static final Cost SLIGHT = Cost.of(0.02, 2e6);

    public record Item(String label, String link, boolean light) {}

    /** The formats, and then JSON, where the API serves it: it does not in an entry's indices. */
    public static ExportLinks of(String heading, Question address, List<Format> formats) {
        Optional<Cost> json = Endpoints.costOf(address);
        // Formats differ only in their printing, so those of a nearly free result need no plans of their own.
        boolean slight = json.filter(cost -> cost.fits(SLIGHT)).isPresent();
        List<Item> items = new ArrayList<>();
        for (Format format : formats) {
            Question export = address.with(Parameter.FORMAT, Choices.key(format));
            Optional<Cost> cost = slight ? json : Endpoints.costOf(export);
            cost.ifPresent(known -> items.add(new Item(format.label(), export.toString(), known.fits(PREVIEWED))));
        }
        json.ifPresent(known -> items.add(new Item("JSON", address.toString(), known.fits(PREVIEWED))));
        return new ExportLinks(heading, List.copyOf(items));
    }

    /** The polynomial in k, where the rule has a meaning for every k. */
    public static ExportLinks ofPolynomial(Words words, long n) {
        Question address = Links.api("polynomial", words, n).without(Parameter.K);
        return of("The polynomial in k", address, PolynomialExport.FORMATS);
    }

    private static ExportLinks ofSequence(Words words, long n) {
        return ofTable("Lengths 0 to " + Naming.grouped(n), Links.api("sequence", words, n), Table.Kind.SEQUENCE);
    }

    public static ExportLinks ofTable(String heading, Question address, Table.Kind kind) {
        return of(heading, address, Format.forTables(kind));
    }

    /** Everything that the calculator offers. */
    public static List<ExportLinks> ofResult(Words words, long n) {
        List<ExportLinks> all = new ArrayList<>();
        if (words.family() == Family.ALL) {
            all.add(ofTable("This row", Links.api("distribution", words, n).without(Parameter.FAMILY), Table.Kind.ROW));
        } else {
            ExportLinks whole = ofSequence(words, n);
            all.add(whole.items.isEmpty() ? ofSequence(words, Answer.longestShown(words, n)) : whole);
        }
        all.add(of("The formulas", Links.api("formula", words), Format.forFormulas()));
        for (OeisEntry entry : OeisEntry.listing(words)) {
            long length = Math.max(200, Math.min(n, 10_000));
            String heading = entry.number() + " in its own indices, to length " + Naming.grouped(length);
            Question address = Links.api("sequence", words, length).with(Parameter.ENTRY, entry.number());
            all.add(ofTable(heading, address, Table.Kind.ENTRY));
        }
        Question triangle = Links.api("triangle", words, n).without(Parameter.FAMILY);
        all.add(ofTable("The triangle, to length " + Naming.grouped(n), triangle, Table.Kind.TRIANGLE));
        if (words.family() != Family.ALL) {
            all.add(ofPolynomial(words, n));
        }
        return offered(all);
    }

    public static List<ExportLinks> offered(List<ExportLinks> all) {
        return all.stream().filter(links -> !links.items.isEmpty()).toList();
    }
}
