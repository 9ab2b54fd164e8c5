package staircase.web.sections;

import staircase.export.LatexArticle;
import staircase.export.Output;
import staircase.export.Table;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.wording.Definition;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Plan;

/** A whole result as a LaTeX article. Its formulas are the sections of the calculator's page. */
public record Note(Engine engine, long n, Table table, ClosedForms forms) {
    public static Plan<Note> of(Engine engine, long n, Plan<Table> table) {
        return table.and(ClosedForms.of(engine.smallOnly(), n), (counts, forms) -> new Note(engine, n, counts, forms));
    }

    public void print(String link, Output out) {
        Words words = engine.words();
        boolean isRow = table.kind() == Table.Kind.ROW;
        LatexArticle article = new LatexArticle(Naming.title(words) + (isRow ? ", by their close pairs" : ""), out);
        article.section("Definition");
        article.paragraph(definition(words));
        article.section("The counts");
        article.paragraph(
                isRow
                        ? "The table counts those of length " + Naming.grouped(n) + " by their number of close pairs."
                        : "The table gives their number for each length from 0 to " + Naming.grouped(n) + ".");
        article.table(table);
        boolean withCurve = isRow && engine.has(Engine.Result.MOMENTS);
        article.chart(table, withCurve);
        for (Section section : forms.all()) {
            article.section(section.heading());
            article.paragraph(section.note());
            section.lines().forEach(line -> article.formula(line.onPaper().get()));
        }
        article.end(Catalogue.listing(words).stream().map(Listing::number).toList(), link);
    }

    private static String definition(Words words) {
        boolean byClosePairs = words.family() == Family.ALL && !words.leadsWithTotal();
        return Naming.sentences(
                (byClosePairs ? "This note is about the " : "Let a(n) be the number of ") + Definition.of(words, "n")
                        + ".",
                Definition.ofTerms(words),
                "Where this note says the paper, it means the first of the references.");
    }
}
