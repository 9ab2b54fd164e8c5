package staircase.export;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.algebra.Decimal;
import staircase.expression.PlainText;

/** The lines of an OEIS entry, in its house style. */
final class OeisLines {
    /** About what the data field of an entry holds. */
    private static final int DATA_CHARACTERS = 260;

    private OeisLines() {}

    static void table(Table any, String link, Output out) {
        Table table = any.asList();
        out.comments("# ", "", table.title(), link);
        data(table.flattened(), table.first(), out);
        table.formula().ifPresent(formula -> closedForms(formula, out));
    }

    static void formula(Formula formula, String link, Output out) {
        out.comments("# ", "", formula.title(), link);
        formula.recurrence().ifPresent(recurrence -> data(recurrence.terms(DATA_CHARACTERS / 3), 0, out));
        closedForms(formula, out);
    }

    private static void data(List<Decimal> terms, long offset, Output out) {
        StringJoiner line = new StringJoiner(", ");
        for (Decimal term : terms) {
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
