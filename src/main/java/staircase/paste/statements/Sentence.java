package staircase.paste.statements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import staircase.expression.UnreadableText;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;

/** Gives each formula of a sentence the range and the first values that belong to it. */
final class Sentence {
    /** After a semicolon, such words may still restrict the formula before it. */
    private static final Pattern RESTRICTION = Pattern.compile("\\b(?:n|even|odd|only|except|otherwise|unless)\\b");

    /** What the sentences of one statement have given so far. */
    record Findings(List<Assertion> assertions, List<String> reasons) {
        void attempt(Supplier<List<Assertion>> reading) {
            try {
                assertions.addAll(reading.get());
            } catch (NotChecked e) {
                reasons.add(e.reason());
            }
        }
    }

    private Sentence() {}

    static void read(List<Clause> sentence, ChainReader reader, Findings found) {
        List<Clause> clauses = sentence.stream()
                .filter(clause -> !(clause instanceof Clause.Prose prose && Definitions.isGloss(prose.text())))
                .filter(clause -> !(clause instanceof Clause.Chain chain
                        && reader.definitions().isOnlyDefinition(chain)))
                .toList();
        List<Clause.Values> values = clauses.stream()
                .filter(Clause.Values.class::isInstance)
                .map(Clause.Values.class::cast)
                .toList();
        int before = found.assertions.size();
        boolean understood = true;
        for (List<Clause> group : groups(clauses)) {
            group.stream()
                    .filter(Clause.Refused.class::isInstance)
                    .forEach(refused -> found.reasons.add(((Clause.Refused) refused).reason()));
            try {
                requireUnderstood(group, reader);
                readGroup(group, values, reader, found);
            } catch (NotChecked e) {
                understood = false;
                found.reasons.addAll(e.reason().isEmpty() ? List.of() : List.of(e.reason()));
            }
        }
        boolean taken = found.assertions.subList(before, found.assertions.size()).stream()
                .anyMatch(Assertion.Equation.class::isInstance);
        if (!values.isEmpty() && !taken && understood) {
            found.attempt(() -> List.of(
                    Assertion.Terms.of(reader.firstValues(values, values.get(0).letter()))));
        }
    }

    /** The stretches between semicolons. One that is only a range or a restriction stays with its neighbour. */
    private static List<List<Clause>> groups(List<Clause> clauses) {
        List<List<Clause>> groups = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < clauses.size(); i++) {
            List<Clause> last = groups.get(groups.size() - 1);
            if (!(clauses.get(i) instanceof Clause.Pause)) {
                last.add(clauses.get(i));
            } else if (last.stream().anyMatch(Sentence::isFormula)
                    && standsAlone(clauses.subList(i + 1, clauses.size()))) {
                groups.add(new ArrayList<>());
            }
        }
        return groups;
    }

    private static boolean standsAlone(List<Clause> rest) {
        return rest.stream()
                .anyMatch(clause -> isFormula(clause)
                        || (clause instanceof Clause.Prose prose
                                && !RESTRICTION.matcher(prose.text()).find()));
    }

    private static boolean isFormula(Clause clause) {
        return clause instanceof Clause.Chain || clause instanceof Clause.Program || clause instanceof Clause.Refused;
    }

    private static void requireUnderstood(List<Clause> group, ChainReader reader) {
        boolean formula = false;
        for (Clause clause : group) {
            if (clause instanceof Clause.Prose prose) {
                throw new NotChecked(prose.text().isEmpty() ? "" : whyNot(prose.text(), formula));
            } else if (clause instanceof Clause.FunctionLabel) {
                throw new NotChecked("no generating function follows the label.");
            } else if (clause instanceof Clause.Chain chain
                    && (formula || group.stream().filter(Sentence::isFormula).count() > 1)
                    && reader.isCondition(chain, formula)) {
                throw new NotChecked(whyNot(String.join(" = ", chain.sides()), true));
            }
            formula |= isFormula(clause);
        }
    }

    private static String whyNot(String words, boolean besideFormula) {
        if (!besideFormula) {
            return "it is a sentence, or a formula inside a sentence, and only formulas that stand alone are checked.";
        } else if (words.matches("(?s).*(?:[<>]|\\d ?\\.\\.).*")) {
            return "a range must read “for n > 4” or “for n >= 5”, with a plain number and no upper end.";
        }
        return UnreadableText.quote(words) + " is not understood, and it may change what the formula claims.";
    }

    private static void readGroup(List<Clause> group, List<Clause.Values> values, ChainReader reader, Findings found) {
        Map<Integer, Integer> ranges = ranges(group);
        for (int i = 0; i < group.size(); i++) {
            OptionalInt from = ranges.containsKey(i) ? OptionalInt.of(ranges.get(i)) : OptionalInt.empty();
            if (group.get(i) instanceof Clause.Chain chain) {
                reader.read(chain, from, values, found);
            } else if (group.get(i) instanceof Clause.Program program) {
                found.attempt(() -> ProgramReader.read(program.text(), from, values, reader));
            }
        }
    }

    /**
     * The least n for each formula, by its place. A range belongs to the formula before it, or else to the one after it.
     * It then reaches on to the other equations on the same side that have none.
     */
    private static Map<Integer, Integer> ranges(List<Clause> group) {
        Map<Integer, Integer> ranges = new HashMap<>();
        for (int i = 0; i < group.size(); i++) {
            if (group.get(i) instanceof Clause.Range range) {
                int place = i;
                List<Integer> before = formulas(group, IntStream.range(0, i).map(j -> place - 1 - j));
                boolean behind = !before.isEmpty() && !ranges.containsKey(before.get(0));
                List<Integer> owners = behind ? before : formulas(group, IntStream.range(i, group.size()));
                if (owners.isEmpty()) {
                    throw new NotChecked(
                            before.isEmpty()
                                    ? "this range has no formula beside it."
                                    : "it has two ranges for n. Put each claim on a line of its own.");
                }
                ranges.put(owners.get(0), range.from());
                owners.stream()
                        .filter(j -> behind
                                || group.subList(j, group.size()).stream().noneMatch(Clause.Range.class::isInstance))
                        .filter(j -> group.get(j) instanceof Clause.Chain chain
                                && SequenceName.in(chain).isPresent())
                        .forEach(j -> ranges.putIfAbsent(j, range.from()));
            }
        }
        return ranges;
    }

    private static List<Integer> formulas(List<Clause> group, IntStream places) {
        return places.filter(j -> isFormula(group.get(j))).boxed().toList();
    }
}
