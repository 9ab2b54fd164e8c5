package staircase.export;

import java.util.Arrays;
import java.util.List;
import staircase.algebra.DecimalInteger;
import staircase.expression.Expr;
import staircase.expression.Latex;
import staircase.expression.PlainText;

/** LaTeX that needs no package, and keeps within the text of a plain article: 345 by 550 points at 10 points. */
public final class LatexExport {
    /** A digit is 5 points wide, and a column has 12 points around it. */
    private static final int WIDTH_IN_DIGITS = 66;

    private static final int COLUMN_GAP = 3;
    private static final int ROWS_A_PAGE = 40;

    /** The most characters of plain text that fit above or below the line of a displayed fraction. */
    private static final int LONGEST_DISPLAY = 44;

    private LatexExport() {}

    /** A wide table is cut into blocks of columns, and a long one into pages. Numbers too long for a column are listed. */
    static void table(Table table, String link, Output out) {

        List<String> header = table.header().stream()
                .map(name -> name.equals("statistic")
                        ? LatexText.of(table.by().names().many())
                        : name)
                .map(name -> name.matches("[a-z](=\\d+)?") ? "$" + name + "$" : name.replace('_', ' '))
                .toList();
        body(header, table.first(), table.rows(), Format.LATEX.comments(out, table.title(), link));
    }

    static void body(List<String> header, long first, List<List<DecimalInteger>> rows, Output out) {
        for (int from = 0; from < rows.size(); from += ROWS_A_PAGE) {
            page(header, first + from, rows.subList(from, Math.min(rows.size(), from + ROWS_A_PAGE)), out);
        }
    }

    private static void page(List<String> header, long first, List<List<DecimalInteger>> rows, Output out) {
        int columns = Table.width(rows);
        int lastIndex = Long.toString(first + rows.size()).length();
        int room = WIDTH_IN_DIGITS - Math.max(header.get(0).length(), lastIndex) - COLUMN_GAP;
        int[] widths = new int[columns];
        Arrays.setAll(
                widths, column -> COLUMN_GAP + Math.max(header.get(column + 1).length() + 1, digits(rows, column)));
        if (Arrays.stream(widths).anyMatch(width -> width > room)) {
            listed(header, first, rows, out);
            return;
        }
        for (int from = 0, to = 0; from < columns; from = to) {
            for (int used = 0; to < columns && used + widths[to] <= room; to++) {
                used += widths[to];
            }
            block(header, first, rows, from, to, out);
        }
    }

    private static int digits(List<List<DecimalInteger>> rows, int column) {
        return rows.stream()
                .mapToInt(row -> column < row.size() ? row.get(column).ascii().length : 0)
                .max()
                .orElse(0);
    }

    private static void block(
            List<String> header, long first, List<List<DecimalInteger>> rows, int from, int to, Output out) {
        out.line("\\begin{flushleft}").line("\\begin{tabular}{r|" + "r".repeat(to - from) + "}");
        out.line(header.get(0) + " & " + String.join(" & ", header.subList(from + 1, to + 1)) + " \\\\ \\hline");
        for (int i = 0; i < rows.size(); i++) {
            List<DecimalInteger> row = rows.get(i);
            if (row.size() > from) {
                out.text(Long.toString(first + i));
                row.subList(from, Math.min(to, row.size()))
                        .forEach(count -> out.text(" & ").number(count));
                out.line(" \\\\");
            }
        }
        out.line("\\end{tabular}").line("\\end{flushleft}");
    }

    private static void listed(List<String> header, long first, List<List<DecimalInteger>> rows, Output out) {
        out.line("\\begin{flushleft}");
        for (int i = 0; i < rows.size(); i++) {
            for (int column = 0; column < rows.get(i).size(); column++) {
                String place =
                        header.get(0) + " = " + (first + i) + (header.size() > 2 ? ", " + header.get(column + 1) : "");
                out.line("\\hangindent=2em " + place + ": "
                        + LatexLines.digits(rows.get(i).get(column).toString()) + "\\par");
            }
        }
        out.line("\\end{flushleft}");
    }

    public static boolean fitsOneLine(Expr above, Expr below) {
        return Math.max(PlainText.of(above).length(), PlainText.of(below).length()) <= LONGEST_DISPLAY;
    }

    static void formula(Formula formula, String link, Output out) {
        Format.LATEX.comments(out, formula.title(), link);
        String series = "\\[ \\sum_{n \\ge 0} a(n) x^{n} = ";
        String of = "(" + formula.variables() + ")";
        if (fitsOneLine(formula.numerator(), formula.below())) {
            out.line(series + Latex.of(formula.fraction()) + " \\]");
        } else {
            out.line(series + "\\frac{P" + of + "}{Q" + of + "} \\]");
            statement("where", "P" + of, formula.numerator(), "", out);
            statement("and", "Q" + of, formula.below(), ".", out);
        }
        statement("For $n \\ge " + formula.validFrom() + "$,", "a(n)", formula.rule(), ".", out);
        formula.exported()
                .filter(explicit -> !explicit.formula().equals(formula.rule()))
                .ifPresent(explicit ->
                        statement("For $n \\ge " + explicit.validFrom() + "$,", "a(n)", explicit.formula(), ".", out));
    }

    static void statement(String before, String left, Expr right, String after, Output out) {
        out.line(statement(before, left, right, after));
    }

    /** Only mathematics inside a paragraph can break across lines. */
    public static String statement(String before, String left, Expr right, String after) {
        return "\\begin{flushleft}\n" + (before + " $").stripLeading() + left + " = "
                + LatexLines.wrapped(Latex.breaking(right)) + "$" + after + "\n\\end{flushleft}";
    }
}
