package staircase.web.sections;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import staircase.work.Room;

/** A whole result as a LaTeX article. Its formulas are the sections of the calculator's page. */
public record Note(Engine engine, long n, Table table, List<Section> sections) {
    public static Plan<Note> of(Engine engine, long n, Plan<Table> table) {
        Room room = new Room();
        room.needs(table);
        Plan<Optional<ClosedForms>> forms = room.extra(() -> ClosedForms.of(engine, new Room()));
        Plan<Optional<List<Section>>> inK = room.extra(() -> AlphabetSection.all(engine, n, new Room()));
        return room.plan(() -> new Note(
                engine,
                n,
                table.run(),
                Stream.concat(
                                forms.run().stream().flatMap(found -> Stream.of(found.functions(), found.main())),
                                inK.run().stream())
                        .flatMap(List::stream)
                        .filter(section -> !section.lines().isEmpty())
                        .toList()));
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
        for (Section section : sections) {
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
