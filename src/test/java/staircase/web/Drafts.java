package staircase.web;

import static org.junit.jupiter.api.Assertions.assertTrue;

import staircase.Outside;

/** Runs the PARI/GP program of an OEIS draft. */
public final class Drafts {
    private Drafts() {}

    public static String field(String draft, String name) {
        return draft.replaceFirst("(?s).*\n" + name + ": ([^\n]*).*", "$1");
    }

    /** False if the draft has no program. A table's program goes on to the end of its last row. */
    public static boolean assertProgramGivesData(String address) throws Exception {
        String draft = Site.get(address).text();
        if (!draft.contains("\n(PARI) ")) {
            return false;
        }
        String program = draft.replaceFirst("(?s).*\n\\(PARI\\) (.*?)\n(?:Example|Comment|Link|Keywords):.*", "$1");
        String printing = program.contains("print1")
                ? program
                : program.equals("a(n) = 0") ? program + "\nprint(vector(99, n, a(n)))" : "print(" + program + ")";
        String printed = Outside.gp(printing).replaceAll("[\\[\\]\n]", "") + ",";
        assertTrue(printed.startsWith(field(draft, "Data") + ","), printed + draft);
        return true;
    }
}
