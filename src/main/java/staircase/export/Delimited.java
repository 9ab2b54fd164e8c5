package staircase.export;

import java.util.List;
import staircase.algebra.DecimalInteger;

/** Tables as plain lines of numbers. */
final class Delimited {
    private static final int OEIS_DIGITS = 1000;

    private Delimited() {}

    /** CSV has no comments, so there is no link. Every line has the same number of cells. */
    static void csv(Table table, String unusedLink, Output out) {
        List<String> header = table.header();
        out.line(String.join(",", header));
        long index = table.first();
        for (List<DecimalInteger> row : table.rows()) {
            out.text(Long.toString(index++));
            row.forEach(count -> out.text(",").number(count));
            out.line(",".repeat(header.size() - 1 - row.size()));
        }
    }

    /** Lines "n a(n)"; a triangle is read by rows. An entry's file stops before the terms that the OEIS turns down. */
    static void bFile(Table any, String link, Output out) {
        Table table = any.asList();
        Format.BFILE.comments(out, table.title(), link);
        List<DecimalInteger> terms = table.flattened();
        int fitting = (int)
                terms.stream().takeWhile(term -> term.log10() < OEIS_DIGITS).count();
        if (fitting < terms.size()) {
            boolean cut = table.kind() == Table.Kind.ENTRY;
            out.line("# Term " + (table.first() + fitting) + " has over " + OEIS_DIGITS
                    + " digits, about the most that the OEIS takes" + (cut ? ", so the file stops before it." : "."));
            terms = cut ? terms.subList(0, fitting) : terms;
        }
        long index = table.first();
        for (DecimalInteger term : terms) {
            out.text(index++ + " ").number(term).line("");
        }
    }
}
