package staircase.web.sections;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.export.LatexArticle;
import staircase.export.Output;
import staircase.export.Table;
import staircase.expression.PlainText;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/** A whole result as a short LaTeX article. Its formulas are the sections of the calculator. */
public record Note(Engine engine, long n, Table table, List<Section> sections) {
    public static Plan<Note> of(Engine engine, long n, Plan<Table> table) {
        Room room = new Room();
        room.needs(table);
        Plan<Optional<ClosedForms>> forms = room.extra(() -> ClosedForms.of(engine, new Room()));
        Plan<Optional<List<Section>>> inK = room.extra(() -> AlphabetSection.all(engine, n, "p", new Room()));
        return room.plan(() -> {
            Stream<List<Section>> all = Stream.concat(
                    forms.run().stream().flatMap(found -> Stream.of(found.functions(), found.main())),
                    inK.run().stream());
            // The Chebyshev form has its own gamma, and says more.
            return new Note(
                    engine,
                    n,
                    table.run(),
                    all.flatMap(List::stream)
                            .filter(section -> !section.lines().isEmpty()
                                    && !(engine.words().followsThePaper()
                                            && section.heading().equals(GammaSection.HEADING)))
                            .toList());
        });
    }

    public void print(String link, Output out) {
        Words words = engine.words();
        boolean isRow = table.kind() == Table.Kind.ROW;
        LatexArticle article = new LatexArticle(
                Description.title(words)
                        + (isRow ? ", by their " + words.by().names().many() : ""),
                out);
        article.section("Definitions");
        boolean onlyTableHasPairs = isRow && words.isByClosePairs() && !words.isAboutClosePairs();
        article.paragraph(Naming.sentences(
                onlyTableHasPairs ? Description.closePairs(words) : Description.terms(words), history(words)));
        article.paragraph(symbols(words));
        article.section("The counts");
        List<String> entries = Catalogue.listing(words).stream()
                .filter(entry -> !isRow)
                .map(Listing::number)
                .toList();
        article.paragraph(Naming.sentences(
                isRow
                        ? "For each m, the following table gives the number of those with n = " + Naming.grouped(n)
                                + " that have " + words.by().amount("m") + "."
                        : "The following table gives their number for each n from 0 to " + Naming.grouped(n) + ".",
                "The counts and formulas in this note were computed with [site], in exact arithmetic.",
                entries.isEmpty()
                        ? ""
                        : "Up to its indices and first terms, the sequence is " + String.join(" and ", entries)
                                + " in [oeis]."));
        article.table(table);
        article.chart(table, isRow && engine.has(Engine.Result.MOMENTS));
        for (Section section : sections) {
            article.section(section.heading());
            article.paragraph(
                    section.note().isEmpty()
                            ? "The generating function is rational, and is given here in lowest terms."
                            : section.note().replace("of the paper", "of [fried]"));
            article.formulas(
                    section.lines().stream().map(line -> line.onPaper().get()).toList());
        }
        article.end(link);
    }

    private static String history(Words words) {
        if (!words.isAboutClosePairs()) {
            return "";
        }
        String byPairs = words.leadsWithTable() && words.followsThePaper()
                ? " Kitaev and Remmel [kitaev-remmel] counted all words by their close pairs, and Fried and Shattuck [fried-shattuck] also give closed forms for these counts."
                : "";
        return "Words in which equal and consecutive letters are the close ones are the subject of Fried [fried]. Their staircase words were counted earlier by Knopfmacher, Mansour, Munagi and Prodinger [smooth]."
                + byPairs
                + (words.layout().isGrid()
                        ? " Fried and Mansour [fried-mansour] count staircase grids of two rows."
                        : "");
    }

    private static String symbols(Words words) {
        String these = Description.definition(words, "n");
        if (words.shape().upToSymmetry()) {
            return "This note is about the " + these + ".";
        }
        String function = PlainText.of(Typeset.series(words, words.leadsWithTable() ? "x, t" : "x"));
        String term = words.leadsWithTable()
                ? "This note is about the " + these
                        + ". Let a(n) be the polynomial in t whose coefficient of tᵐ is the number of those that have "
                        + words.by().amount("m")
                : "Let a(n) be the number of " + these;
        return term + ". The generating function " + function + " is the sum of a(n) xⁿ over all n ≥ 0.";
    }
}
