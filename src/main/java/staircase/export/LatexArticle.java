package staircase.export;

import java.util.List;
import staircase.wording.Naming;

/** Writes a LaTeX article part by part. Sentences are given as the site prints them, and formulas as LaTeX. */
public final class LatexArticle {
    private static final int MOST_ROWS = 200;

    private final Output out;

    /** Lines are not justified, so that a long formula or number never has to stick out. */
    public LatexArticle(String title, Output out) {
        this.out = out;
        out.text("""
                \\documentclass{article}
                \\usepackage{amsmath}
                \\usepackage{pgfplots}
                \\pgfplotsset{compat=1.16}
                \\setlength{\\parskip}{0.5em}
                \\begin{document}
                \\raggedright
                """).line("{\\Large " + LatexText.of(title) + "\\par}");
    }

    public void section(String heading) {
        out.line("\n\\subsection*{" + LatexText.of(heading) + "}");
    }

    public void paragraph(String sentences) {
        out.line(LatexText.of(sentences) + "\n");
    }

    /** Only mathematics inside a paragraph can break across lines. */
    public void formula(String latex) {
        out.line("{\\leftskip=1.5em \\lineskiplimit=3pt \\lineskip=3pt $\\displaystyle " + LatexLines.wrapped(latex)
                + "$\\par}");
    }

    public void table(Table table) {
        if (table.rows().size() > MOST_ROWS) {
            paragraph("These are the first " + MOST_ROWS + " of its "
                    + Naming.grouped(table.rows().size()) + " lines. The CSV export has them all.");
        }
        LatexExport.body(
                Table.of(
                                table.kind(),
                                table.title(),
                                table.rows()
                                        .subList(
                                                0,
                                                Math.min(MOST_ROWS, table.rows().size())))
                        .by(table.by()),
                out);
    }

    public void chart(Table table, boolean withNormalCurve) {
        LatexChart.print(table, withNormalCurve, out);
    }

    /** With the references, the last of which is the address of this result. */
    public void end(List<String> entries, String link) {
        out.line("\n\\begin{thebibliography}{9}\\raggedright")
                .line("\\bibitem{fried} S. Fried, \\emph{" + Citation.TITLE + "}, preprint.")
                .line(
                        "\\bibitem{fried-shattuck} S. Fried and M. Shattuck, \\emph{Counting adjacencies with difference at most one in $k$-ary words}, Ars Combinatoria 164.")
                .line(
                        "\\bibitem{kitaev-remmel} S. Kitaev and J. Remmel, \\emph{$(a,b)$-rectangle patterns in permutations and words}, arXiv:1304.4286.")
                .line(
                        "\\bibitem{smooth} A. Knopfmacher, T. Mansour, A. Munagi and H. Prodinger, \\emph{Smooth words and Chebyshev polynomials}, arXiv:0809.0551.");
        if (!entries.isEmpty()) {
            out.line("\\bibitem{oeis} The On-Line Encyclopedia of Integer Sequences, " + String.join(", ", entries)
                    + ".");
        }
        out.line("% " + link)
                .line("\\bibitem{site} Staircase Words, which computed this note: \\texttt{" + Citation.escaped(link)
                        + "}")
                .line("\\end{thebibliography}\n\\end{document}");
    }
}
