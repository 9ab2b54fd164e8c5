package staircase.export;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Bivariate;
import staircase.algebra.DecimalInteger;
import staircase.expression.PlainText;
import staircase.oeis.Catalogue;

/** The lines of an OEIS entry, in its house style. */
final class OeisLines {
    /** About what the data field of an entry holds. */
    static final int DATA_CHARACTERS = 260;

    private static final int LISTED_TERMS = 30;
    private static final int SHOWN_ROWS = 7;

    private static final String IN_X_AND_T =
            "The power of x is the row, and the power of t is the column, both from 0. The program gives each row as a polynomial in t.";

    private OeisLines() {}

    /** The checker reads all of it back. It needs the title close above the data, and the advice apart from the formulas. */
    static void draft(Table any, OeisDraft draft, String link, Output out) {
        Table table = any.asList();
        Format.OEIS.comments(out, table.title(), link).line("Name: " + draft.name());
        data(table.flattened(), table.first(), out);
        draft.formula().ifPresent(formula -> closedForms(formula, out));
        draft.formula().ifPresent(formula -> out.line("(PARI) " + program(formula, table)));
        if (!draft.example().isEmpty()) {
            out.line("Example: " + draft.example());
        }
        if (table.kind() == Table.Kind.TRIANGLE) {
            firstRows(table.rows(), out);
            draft.formula().ifPresent(formula -> out.line("Comment: " + IN_X_AND_T));
        }
        out.line(
                "Link: Sela Fried, <a href=\"" + Citation.of("").search() + "\">" + Citation.TITLE + "</a>, preprint.");
        out.line("Keywords: " + keywords(any, draft)).line("");
        out.line("# Search the OEIS for these terms before you submit them: "
                + Catalogue.search(table.flattened().stream()
                        .skip(table.rows().size() > 4 ? 2 : 0)
                        .toList()));
        if (!draft.entries().isEmpty()) {
            out.line("# These counts are already in " + String.join(" and ", draft.entries())
                    + ", so add to that instead of making a new entry.");
        }
    }

    /** GP's Vec leaves out leading zeros, so those from the offset on are put back. For a triangle it lists the rows as polynomials in t. */
    private static String program(Formula formula, Table table) {
        String function = PlainText.of(formula.fraction());
        Bivariate above = formula.coefficients().numerator();
        int lowest = above.lowestPower();
        if (above.degree() < 0) {
            return "a(n) = 0";
        }
        int zeros = lowest - (int) table.first();
        int terms = formula.recurrence().isPresent() ? LISTED_TERMS : SHOWN_ROWS;
        String series = "Vec(" + function + " + O(x^" + (lowest + terms) + "))";
        return zeros == 0 ? series : "concat(" + Collections.nCopies(zeros, 0) + ", " + series + ")";
    }

    private static void firstRows(List<List<DecimalInteger>> rows, Output out) {
        List<List<DecimalInteger>> first = rows.subList(0, Math.min(rows.size(), SHOWN_ROWS));
        Collector<CharSequence, ?, String> commas = Collectors.joining(", ");
        out.line("Example: Triangle begins:");
        first.forEach(row -> out.line(
                "Example:   " + row.stream().map(DecimalInteger::toString).collect(commas) + ";"));
        out.line("Comment: Row sums are "
                + first.stream().map(row -> DecimalInteger.sum(row).toString()).collect(commas) + ", ...");
    }

    private static String keywords(Table table, OeisDraft draft) {
        boolean regular = IntStream.range(0, table.rows().size())
                .allMatch(n -> table.rows().get(n).size() == n + 1);
        return switch (table.kind()) {
            case SEQUENCE, ENTRY -> draft.formula().isPresent() ? "nonn,easy" : "nonn";
            case ROW -> "nonn,fini";
            case TRIANGLE -> regular && table.rows().size() > 1 ? "nonn,tabl" : "nonn,tabf";
            case ARRAY -> "nonn,tabl";
        };
    }

    /** A function of x and t, which has no one list of terms. */
    static void formula(Formula formula, String link, Output out) {
        closedForms(formula, Format.OEIS.comments(out, formula.title(), link));
    }

    private static void data(List<DecimalInteger> terms, long offset, Output out) {
        StringJoiner line = new StringJoiner(", ");
        for (DecimalInteger term : terms) {
            if (line.length() > 0 && line.length() + term.toString().length() + 2 > DATA_CHARACTERS) {
                break;
            }
            line.add(term.toString());
        }
        out.line("Data: " + line).line("Offset: " + offset);
    }

    private static void closedForms(Formula formula, Output out) {
        out.line("G.f.: " + PlainText.of(formula.fraction()) + ".");
        formula.recurrence().ifPresent(recurrence -> {
            int from = recurrence.validFrom();
            out.line("a(n) = " + PlainText.of(formula.rule())
                    + (from == 0 ? " for n >= 0." : " for n > " + (from - 1) + "."));
            if (recurrence.order() > 0) {
                formula.exported().ifPresent(explicit -> out.line(explicit.oeisStatement() + "."));
                String index = String.format(Locale.ROOT, "/index/Rec#order_%02d", recurrence.order());
                String link =
                        "<a href=\"" + index + "\">Index entries for linear recurrences with constant coefficients</a>";
                Stream<String> signature = recurrence.signature().stream().map(BigInteger::toString);
                out.line(link + ", signature " + signature.collect(Collectors.joining(",", "(", ").")));
            }
        });
    }
}
