package staircase.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Bivariate;
import staircase.algebra.DecimalInteger;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.oeis.Catalogue;
import staircase.words.Shape;
import staircase.words.Words;

/** The lines of an OEIS entry, in its house style. */
final class OeisLines {
    /** About what the data field of an entry holds. */
    static final int DATA_CHARACTERS = 260;

    private OeisLines() {}

    /** The checker reads it back. It needs the title close above the data, and the advice apart from the formulas. */
    static void draft(OeisDraft draft, String link, Output out) {
        List<DecimalInteger> data = data(draft.terms());
        // The second number of the offset is the place of the first term above 1.
        int firstLarge = IntStream.range(0, data.size())
                .filter(place -> !data.get(place).isZero() && !data.get(place).equals(DecimalInteger.ONE))
                .findFirst()
                .orElse(0);
        Format.OEIS
                .comments(out, draft.title(), link)
                .line("Name: " + draft.name())
                .line("Data: " + listed(data))
                .line("Offset: " + draft.offset() + "," + (firstLarge + 1));
        draft.lines().forEach(out::line);
        out.line("Keywords: " + draft.keywords()).line("");
        Format.OEIS.comments(
                out,
                "You are the author of what you submit, so verify every line yourself first.",
                "Search the OEIS for these terms before you submit them: "
                        + Catalogue.search(data.subList(data.size() > 4 ? 2 : 0, data.size())));
        if (!draft.entries().isEmpty()) {
            Format.OEIS.comments(
                    out,
                    "These counts are already in " + String.join(" and ", draft.entries())
                            + ", so add to that instead of making a new entry.");
        }
    }

    /** The first terms that fit the data field, and one at least. */
    static List<DecimalInteger> data(List<DecimalInteger> terms) {
        int count = 1;
        for (int used = terms.get(0).ascii().length; count < terms.size(); count++) {
            used += 2 + terms.get(count).ascii().length;
            if (used > DATA_CHARACTERS) {
                break;
            }
        }
        return terms.subList(0, count);
    }

    static String listed(List<DecimalInteger> terms) {
        return terms.stream().map(DecimalInteger::toString).collect(Collectors.joining(", "));
    }

    static List<String> rows(String table, List<List<DecimalInteger>> rows, String end) {
        return Stream.concat(
                        Stream.of("Example: " + table + " begins:"),
                        rows.stream().map(row -> "Example:   " + listed(row) + end))
                .toList();
    }

    /** It lists so many terms from the offset on. GP's Vec leaves out leading zeros, so those are put back. */
    static String program(Formula formula, int offset, int terms) {
        Bivariate above = formula.coefficients().numerator();
        if (above.degree() < 0) {
            return "a(n) = 0";
        }
        int zeros = above.lowestPower() - offset;
        String series = "Vec(" + PlainText.of(formula.fraction()) + " + O(x^"
                + Math.max(above.lowestPower() + 1, offset + terms) + "))";
        return zeros == 0 ? series : "concat(" + Collections.nCopies(zeros, 0) + ", " + series + ")";
    }

    /** It lists so many rows, one after another. A row by close pairs has an entry for each possible number of them. */
    static String programOfRows(Formula formula, Words words, int rows) {
        int reach = words.layout().reach();
        long perColumn = words.layout().pairs(1, true);
        String entries = words.shape() == Shape.LINEAR && reach > 1
                ? "1 + sum(j = 1, " + reach + ", max(0, n - j))"
                : "max(1, "
                        + PlainText.of(Exprs.plus(
                                Exprs.product(Exprs.number(perColumn), Exprs.N), 1 + words.pairs(1) - perColumn))
                        + ")";
        String width = words.isByClosePairs() ? ", " + entries : "";
        return "concat([Vecrev(simplify(polcoef(" + PlainText.of(formula.fraction()) + " + O(x^(n + 1)), n, x))" + width
                + ") | n <- [0.." + (rows - 1) + "]])";
    }

    /** No formula speaks of a term below the offset. */
    static List<String> formulas(Formula formula, int offset) {
        List<String> lines = new ArrayList<>(List.of("G.f.: " + PlainText.of(formula.fraction()) + "."));
        formula.recurrence().ifPresent(recurrence -> {
            int from = Math.max(recurrence.validFrom(), offset + recurrence.order());
            lines.add("a(n) = " + PlainText.of(formula.rule())
                    + (from == 0 ? " for n >= 0." : " for n > " + (from - 1) + "."));
            if (recurrence.order() > 0) {
                formula.exported().ifPresent(explicit -> lines.add(explicit.oeisStatement(offset) + "."));
                String index = String.format(Locale.ROOT, "/index/Rec#order_%02d", recurrence.order());
                lines.add("<a href=\"" + index
                        + "\">Index entries for linear recurrences with constant coefficients</a>, signature "
                        + recurrence.signature().stream()
                                .map(BigInteger::toString)
                                .collect(Collectors.joining(",", "(", ").")));
            }
        });
        return lines;
    }
}
