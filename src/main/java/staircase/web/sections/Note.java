package staircase.web.sections;

import staircase.export.LatexArticle;
import staircase.export.Output;
import staircase.export.Table;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.words.Engine;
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
        LatexArticle article = new LatexArticle(
                Description.title(words)
                        + (isRow ? ", by their " + words.by().names().many() : ""),
                out);
        article.section("Definition");
        article.paragraph(definition(words));
        article.section("The counts");
        article.paragraph(
                isRow
                        ? "The table counts those of length " + Naming.grouped(n) + " by their "
                                + words.by().quantity() + "."
                        : "The table gives their number for each length from 0 to " + Naming.grouped(n) + ".");
        article.table(table);
        boolean withCurve = isRow && engine.has(Engine.Result.MOMENTS);
        article.chart(table, withCurve);
        for (Section section : forms.all()) {
            article.section(section.heading());
            article.paragraph(section.note());
            section.lines().forEach(line -> article.formula(line.onPaper().get()));
        }
        article.end(
                Catalogue.listing(words).stream()
                        .filter(entry -> !isRow)
                        .map(Listing::number)
                        .toList(),
                link);
    }

    private static String definition(Words words) {
        return Naming.sentences(
                (words.leadsWithTable() ? "This note is about the " : "Let a(n) be the number of ")
                        + Description.definition(words, "n") + ".",
                Description.terms(words),
                "Where this note says the paper, it means the first of the references.");
    }
}
