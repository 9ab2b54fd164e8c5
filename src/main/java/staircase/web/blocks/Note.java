package staircase.web.blocks;

import staircase.export.LatexArticle;
import staircase.export.OeisEntry;
import staircase.export.Output;
import staircase.export.Table;
import staircase.wording.Definition;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Internal;
import staircase.work.Plan;

/** A whole result as a LaTeX article. Its formulas are the blocks of the calculator's page. */
@Internal
public record Note(Engine engine, long n, Table table, ClosedForms forms) {
    public static Plan<Note> of(Engine engine, long n, Plan<Table> table) {
        return table.and(ClosedForms.of(engine.smallOnly(), n), (counts, forms) -> new Note(engine, n, counts, forms));
    }

    public void print(String link, Output out) {
        Words words = engine.words();
        boolean isRow = table.kind() == Table.Kind.ROW;
        LatexArticle article = new LatexArticle(Naming.title(words) + (isRow ? ", by their close pairs" : ""), out);
        article.section("Definition");
        article.paragraph(definition(words, isRow));
        article.section("The counts");
        article.paragraph(
                isRow
                        ? "The table is for length " + Naming.grouped(n) + "."
                        : "The table gives the counts for lengths 0 to " + Naming.grouped(n) + ".");
        article.table(table);
        boolean withCurve = isRow && engine.has(Engine.Result.MOMENTS);
        article.chart(table, withCurve);
        for (Block block : forms.all()) {
            article.section(block.heading());
            article.paragraph(block.note());
            block.lines().forEach(line -> article.formula(line.onPaper().get()));
        }
        article.end(OeisEntry.listing(words).stream().map(OeisEntry::number).toList(), link);
    }

    private static String definition(Words words, boolean isRow) {
        String counted = !isRow && words.family() == Family.ALL
                ? "The table counts the " + Definition.of(words, "n") + ". The formulas count the "
                        + Definition.withMClosePairs(words, "n")
                        + ". Such pairs are called close, and the others are jumps."
                : words.family() == Family.ALL
                        ? "We count the " + Definition.withMClosePairs(words, "n")
                                + ". Such pairs are called close, and the others are jumps."
                        : "Let a(n) be the number of " + Definition.of(words, "n")
                                + ". Pairs that meet this condition are called close, and the others are jumps.";
        return counted
                + " A staircase word has no jump, and a Hertzsprung word has no close pair. The paper that is mentioned below is Fried's, the first of the references.";
    }
}
