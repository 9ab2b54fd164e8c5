package staircase.web.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import staircase.export.Format;
import staircase.export.MatrixExport;
import staircase.export.Table;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Words;

/** The exports of one result, by their labels. One that is past the limit says so itself, when it is asked for. */
public record ExportLinks(String heading, Map<String, String> links) {
    /** The usual size of a b-file. The API goes further. */
    private static final int LONGEST_BFILE = 10_000;

    /** The formats, and then JSON, which the API does not serve in an entry's indices. */
    public static ExportLinks of(String heading, Question address, List<Format> formats) {
        Map<String, String> links = new LinkedHashMap<>();
        formats.forEach(format -> links.put(
                format.label(),
                address.with(Parameter.FORMAT, Choices.key(format)).toString()));
        if (!address.has(Parameter.ENTRY)) {
            links.put("JSON", address.toString());
        }
        return new ExportLinks(heading, links);
    }

    /** The OEIS takes no entry that is a single row, so that has no draft. */
    public static ExportLinks ofRow(String heading, Question address, List<Format> formats) {
        return of(
                heading,
                address,
                formats.stream().filter(format -> format != Format.OEIS).toList());
    }

    /** None if the words have no such polynomials. */
    public static List<ExportLinks> ofPolynomials(Engine engine, long n) {
        Words words = engine.words();
        return engine.has(Engine.Result.POLYNOMIAL_IN_K)
                ? List.of(of(
                        words.family() == Family.ALL ? "The table for every k" : "The polynomial in k",
                        Links.api("polynomial", words.unnamed(), n).without(Parameter.K),
                        Format.languages()))
                : List.of();
    }

    public static ExportLinks ofGraph(Words words) {
        return of("Download the picture, or the matrix", Links.api("graph", words), MatrixExport.FORMATS);
    }

    /** Everything that the calculator offers. */
    public static List<ExportLinks> ofResult(Engine engine, long n) {
        Words words = engine.words();
        List<ExportLinks> all = new ArrayList<>();
        boolean hasTable = words.leadsWithTable() || words.hasSecondTable();
        boolean hasFormulas = !words.shape().upToSymmetry();
        Question formula = Links.api("formula", words);
        long last = Math.min(n, LONGEST_BFILE);
        if (!words.leadsWithTable()) {
            all.add(of(
                    "The counts for lengths 0 to " + Naming.grouped(last),
                    Links.api("sequence", words, last),
                    Format.withNote(Table.Kind.SEQUENCE)));
        }
        if (!words.leadsWithTable() && hasFormulas) {
            all.add(of(
                    hasTable ? "The formulas of the total" : "The formulas",
                    words.hasT() ? formula.with(Parameter.TOTAL, true) : formula,
                    Format.languages()));
        }
        if (hasTable) {
            all.add(ofRow(
                    "The table for this length", ofRows("distribution", words, n), Format.withNote(Table.Kind.ROW)));
        }
        if (hasTable && hasFormulas) {
            all.add(of("The formulas", formula, Format.languages()));
        }
        for (Listing entry : Catalogue.listing(words)) {
            long length = Math.max(200, last);
            Question address = Links.api("sequence", words, length).with(Parameter.ENTRY, entry.number());
            all.add(of(
                    entry.number() + " in its own indices, to length " + Naming.grouped(length),
                    address,
                    Format.forTables(Table.Kind.ENTRY)));
        }
        if (words.isAboutClosePairs() || !words.isByClosePairs()) {
            all.add(of(
                    "The triangle, to length " + Naming.grouped(n),
                    ofRows("triangle", words, n),
                    Format.forTables(Table.Kind.TRIANGLE)));
        }
        all.addAll(ofPolynomials(engine, n));
        return all;
    }

    /** The table in which these words are some entries, or all. */
    private static Question ofRows(String route, Words words, long n) {
        Question address = Links.api(route, words, n).without(Parameter.HAVING);
        return words.isByClosePairs() ? address.without(Parameter.FAMILY, Parameter.M) : address;
    }
}
