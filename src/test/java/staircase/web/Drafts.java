package staircase.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import staircase.Outside;

/** Runs the PARI/GP line of an OEIS draft. */
final class Drafts {
    private Drafts() {}

    /** False if the draft has no program. A triangle's program gives its rows as polynomials in t. */
    static boolean assertProgramGivesData(String address) throws Exception {
        String draft = Site.HTTP.get(address).text();
        if (!draft.contains("\n(PARI) ")) {
            return false;
        }
        String program = draft.replaceFirst("(?s).*\n\\(PARI\\) ([^\n]*).*", "$1");
        String data = draft.replaceFirst("(?s).*\nData: ([^\n]*).*", "[$1]");
        List<Integer> widths = draft.lines()
                .filter(line -> line.startsWith("Example:   "))
                .map(row -> row.split(",", -1).length)
                .toList();
        String output = widths.isEmpty()
                ? program
                : "v = " + program + "; w = " + widths + "; concat(vector(#w, i, Vecrev(v[i], w[i])))";
        String compared = "output() = " + output + ";\no = output(); d = " + data
                + "; m = min(#o, #d); print(m >= 7 && o[1..m] == d[1..m])";
        assertEquals("1\n", Outside.gp(compared), draft);
        return true;
    }
}
