package staircase.export;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import staircase.wording.Naming;

/** Writes a LaTeX article part by part. Sentences are given as the site prints them, and formulas as LaTeX. A key in square brackets cites a reference. */
public final class LatexArticle {
    private static final int MOST_ROWS = 200;

    /** In the order of the bibliography. The site itself comes last, with the address of this result. */
    private static final Map<String, String> REFERENCES = new TreeMap<>(
            Map.of(
                    "fried",
                    "S. Fried, \\emph{" + Citation.TITLE + "}, preprint.",
                    "fried-mansour",
                    "S. Fried and T. Mansour, \\emph{Staircase graph words}, arXiv:2312.08273.",
                    "fried-shattuck",
                    "S. Fried and M. Shattuck, \\emph{Counting adjacencies with difference at most one in $k$-ary words}, Ars Combinatoria 164.",
                    "kitaev-remmel",
                    "S. Kitaev and J. Remmel, \\emph{$(a,b)$-rectangle patterns in permutations and words}, arXiv:1304.4286.",
                    "oeis",
                    "OEIS Foundation Inc., \\emph{The On-Line Encyclopedia of Integer Sequences}, \\texttt{https://oeis.org}.",
                    "smooth",
                    "A. Knopfmacher, T. Mansour, A. Munagi and H. Prodinger, \\emph{Smooth words and Chebyshev polynomials}, arXiv:0809.0551."));

    private static final Pattern CITATION = Pattern.compile(" \\[([a-z-]{4,})]");

    private final Output out;
    private final Set<String> cited = new TreeSet<>();

    /** A line may stretch as far as it must, so that a long word or number never sticks out. */
    public LatexArticle(String title, Output out) {
        this.out = out;
        out.text("""
                \\documentclass{article}
                \\usepackage{amsmath}
                \\usepackage{pgfplots}
                \\pgfplotsset{compat=1.16}
                \\setlength{\\emergencystretch}{\\textwidth}
                \\makeatletter\\@beginparpenalty=10000\\makeatother % no new page between a sentence and its formula
                """)
                .line("\\title{" + LatexText.of(title)
                        + "}\n\\author{} % your name\n\\date{}\n\\begin{document}\n\\maketitle");
    }

    public void section(String heading) {
        out.line("\n\\section{" + LatexText.of(heading) + "}");
    }

    public void paragraph(String sentences) {
        out.line(CITATION.matcher(LatexText.of(sentences)).replaceAll(key -> {
                    cited.add(key.group(1));
                    return "~\\\\cite{$1}";
                })
                + "\n");
    }

    /** Only mathematics inside a paragraph can break across lines. */
    public void formulas(List<String> latex) {
        out.line("\\begin{flushleft}\\leftskip=1.5em \\parskip=0.5em \\lineskiplimit=3pt \\lineskip=3pt");
        for (int i = 0; i < latex.size(); i++) {
            out.line("$\\displaystyle " + LatexLines.wrapped(latex.get(i)) + "$"
                    + (i + 1 < latex.size() ? ",\\par" : "."));
        }
        out.line("\\end{flushleft}");
    }

    /** The statistic of a row is called m. */
    public void table(Table table) {
        if (table.rows().size() > MOST_ROWS) {
            paragraph("Only the first " + MOST_ROWS + " of these "
                    + Naming.grouped(table.rows().size()) + " numbers are listed.");
        }
        LatexExport.body(
                List.of(table.kind() == Table.Kind.ROW ? "$m$" : "$n$", "number"),
                table.first(),
                table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size())),
                out);
    }

    public void chart(Table table, boolean withNormalCurve) {
        boolean isRow = table.kind() == Table.Kind.ROW;

        out.line("\\noindent Figure~\\ref{counts} shows " + (isRow ? "how they are distributed." : "these numbers."))
                .line("\\begin{figure}[htbp]\n\\centering");
        boolean curved = LatexChart.print(table, withNormalCurve, out);
        out.line("\\caption{"
                + (isRow
                        ? "The share of each value of $m$"
                                + (curved ? ", with the normal curve of the same mean and variance." : ".")
                        : "The counts that are not 0, on a logarithmic scale.")
                + "}\\label{counts}\n\\end{figure}");
    }

    /** With the references that have been cited. */
    public void end(String link) {
        out.line("\n\\begin{thebibliography}{9}\\raggedright");
        REFERENCES.forEach(
                (key, reference) -> out.text(cited.contains(key) ? "\\bibitem{" + key + "} " + reference + "\n" : ""));
        out.line("% " + link)
                .line("\\bibitem{site} \\emph{Staircase Words}, software, \\texttt{" + Citation.escaped(link) + "}.")
                .line("\\end{thebibliography}\n\\end{document}");
    }
}
