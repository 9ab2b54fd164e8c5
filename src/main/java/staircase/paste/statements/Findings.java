package staircase.paste.statements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import staircase.expression.UnreadableText;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;
import staircase.paste.model.Statement;
import staircase.work.Meter;

/** What became of each clause of a paste. A clause that is neither a claim nor part of one is reported. */
final class Findings {
    private final Map<Clause, List<Assertion>> claims = new HashMap<>();
    private final Map<Clause, List<String>> reasons = new HashMap<>();
    private final Map<Clause, List<Statement.Doubt>> doubts = new HashMap<>();
    private final Set<Clause> used = new HashSet<>();

    /** Records the assertions that are read, or else why there are none. */
    void attempt(Clause clause, Supplier<List<Assertion>> reading) {
        Meter.check();
        try {
            reading.get().forEach(claim -> add(claims, clause, claim));
            use(clause);
        } catch (NotChecked e) {
            report(clause, e.reason());
        }
    }

    void report(Clause clause, String reason) {
        add(reasons, clause, reason);
    }

    /** The clause went into a claim: it is its range, its first values or a definition. */
    void use(Clause clause) {
        used.add(clause);
    }

    /** The clause has a second reading, so that its failure would refute nothing. */
    void doubt(Clause clause, String reason) {
        add(doubts, clause, new Statement.Doubt(clause.line(), reason));
    }

    /** It is unclear whether the clause starts where another one says. */
    void doubtStart(Clause clause, Clause start, String reason) {
        add(doubts, clause, new Statement.Doubt(start.line(), reason, Statement.Explains.START));
    }

    private static <T> void add(Map<Clause, List<T>> lists, Clause clause, T more) {
        lists.computeIfAbsent(clause, key -> new ArrayList<>()).add(more);
    }

    boolean isUsed(Clause clause) {
        return used.contains(clause);
    }

    List<Assertion> claims(Clause clause) {
        return claims.getOrDefault(clause, List.of());
    }

    List<Statement.Doubt> doubts(Clause clause) {
        return doubts.getOrDefault(clause, List.of());
    }

    List<String> reasons(Clause clause) {
        return reasons.getOrDefault(clause, isUsed(clause) ? List.of() : List.of(whyUnread(clause)));
    }

    private static String whyUnread(Clause clause) {
        String quoted = UnreadableText.quote(clause.typed());
        return switch (clause.phrase.kind()) {
            case FUNCTION_LABEL, EXPONENTIAL_LABEL, OTHER_LABEL -> "no formula follows the label " + quoted + ".";
            case RANGE -> quoted + " is not the range of a formula that is checked, in that formula's own index.";
            case FORMULA, FIRST_VALUES -> quoted + " belongs to no formula that is checked.";
            default ->
                quoted + " is not understood."
                        + (!clause.isEquation() && clause.has("<", ">", "<=", ">=", "..")
                                ? " A range must read “for n > 4” or “for n >= 5”, with a plain number of "
                                        + PasteLimits.MAX_INDEX + " at most, and no upper end."
                                : "");
        };
    }
}
