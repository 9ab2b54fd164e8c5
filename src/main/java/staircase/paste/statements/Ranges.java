package staircase.paste.statements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import staircase.paste.model.Range;

/**
 * Gives each range of a paragraph to its formula: the neighbour that the shorter pause parts it from. If the other formulas
 * of the sentence have none, it may be theirs too.
 */
final class Ranges {
    private static final String UNCLEAR = "it is unclear which formulas this range is for.";

    private final Paragraph paragraph;
    private final Map<Clause, List<Clause>> byFormula = new HashMap<>();

    /** For a range that is as near to the formula below it as to its owner, that formula. */
    private final Map<Integer, Integer> rivals = new HashMap<>();

    Ranges(Paragraph paragraph) {
        this.paragraph = paragraph;
        List<Integer> ranges = IntStream.range(0, paragraph.clauses.size())
                .filter(i -> at(i).is(Phrase.Kind.RANGE))
                .boxed()
                .toList();
        Map<Integer, Integer> owners = new TreeMap<>();
        // Those that plainly follow their formula go first, since a formula that has its range takes no other.
        for (boolean onlyPlain : new boolean[] {true, false}) {
            for (int range : ranges) {
                if (!owners.containsKey(range)) {
                    owner(range, onlyPlain).ifPresent(owner -> {
                        owners.put(range, owner);
                        give(at(range), at(owner));
                    });
                }
            }
        }
        owners.forEach(this::reachOn);
    }

    private Clause at(int place) {
        return paragraph.clauses.get(place);
    }

    private static RangePhrase read(Clause range) {
        return RangePhrase.at(range.text, range.phrase.from()).orElseThrow();
    }

    /** A range weakens a generating function, which therefore takes one only from its own sentence. */
    private OptionalInt neighbour(int range, int direction) {
        return paragraph
                .statements(range, direction)
                .limit(1)
                .filter(i -> hasRoom(at(i), at(range))
                        && !(at(i).has("x") && paragraph.distance(range, i).endsSentence()))
                .findFirst();
    }

    private OptionalInt owner(int range, boolean onlyPlain) {
        OptionalInt before = neighbour(range, -1);
        OptionalInt after = neighbour(range, 1);
        if (before.isEmpty() || after.isEmpty()) {
            return before.isPresent() || onlyPlain ? before : after;
        }
        int nearer =
                paragraph.distance(range, before.getAsInt()).compareTo(paragraph.distance(range, after.getAsInt()));
        boolean inBrackets = at(range).text.at(at(range).phrase.from() - 1).is("(");
        if (nearer < 0 || (nearer == 0 && inBrackets)) {
            return before;
        } else if (onlyPlain) {
            return OptionalInt.empty();
        } else if (nearer > 0 || at(range).first().is("For", "If", "When")) {
            return after;
        }
        rivals.put(range, after.getAsInt());
        return before;
    }

    /** A range on a line of its own is a heading for all below it, or for the lines above it back to a full stop. */
    private void reachOn(int range, int owner) {
        Integer rival = rivals.get(range);
        if (rival != null && !has(at(rival))) {
            mayBelong(at(range), at(rival));
            doubt(at(range), at(owner));
        }
        if (read(at(range)).range().parity() != Range.Parity.ANY) {
            paragraph
                    .statements(owner, 1)
                    .mapToObj(this::at)
                    .filter(later -> !has(later))
                    .forEach(later -> doubt(at(range), later));
        }
        int direction = Integer.signum(owner - range);
        boolean heading = direction > 0
                && (at(owner).line() > at(range).line() || at(owner).pause.endsSentence());
        boolean inOneLine = paragraph
                .statements(owner, -1)
                .limit(1)
                .anyMatch(i -> at(i).line() == at(range).line());
        boolean passesLines = direction > 0 || at(range).first().startsLine() || inOneLine;
        Clause.Pause longest = heading ? Clause.Pause.STOP : passesLines ? Clause.Pause.SEMICOLON : Clause.Pause.AND;
        paragraph
                .statements(owner, direction)
                .takeWhile(i -> paragraph.distance(owner, i).compareTo(longest) <= 0)
                .filter(i -> !has(at(i))
                        || (read(at(range)).range().parity() == Range.Parity.ANY && hasRoom(at(i), at(range))))
                .forEach(i -> mayBelong(at(range), at(i)));
    }

    /** The stronger reading is judged: an equation with the range, and a generating function without. */
    private void mayBelong(Clause range, Clause formula) {
        if (paragraph.sequenceIn(formula).isPresent()) {
            give(range, formula);
        }
        doubt(range, formula);
    }

    private void doubt(Clause range, Clause formula) {
        if (read(range).range().parity() == Range.Parity.ANY) {
            paragraph.findings.doubtStart(formula, range, UNCLEAR);
        } else {
            paragraph.findings.doubt(formula, UNCLEAR);
        }
    }

    private void give(Clause range, Clause formula) {
        byFormula.computeIfAbsent(formula, key -> new ArrayList<>()).add(range);
    }

    /** A formula can have one least n and one parity. */
    private boolean hasRoom(Clause formula, Clause range) {
        Range more = read(range).range();
        return byFormula.getOrDefault(formula, List.of()).stream()
                .map(own -> read(own).range())
                .noneMatch(own -> (own.from().isPresent() && more.from().isPresent())
                        || (own.parity() != Range.Parity.ANY && more.parity() != Range.Parity.ANY));
    }

    /** The formula's range in this index. One in another letter stays unread. */
    Range of(Clause formula, String index) {
        Range all = Range.NONE;
        for (Clause clause : byFormula.getOrDefault(formula, List.of())) {
            RangePhrase one = read(clause);
            if (one.letter().equals(index)) {
                paragraph.findings.use(clause);
                all = new Range(
                        one.range().from().isPresent() ? one.range().from() : all.from(),
                        one.range().parity() == Range.Parity.ANY
                                ? all.parity()
                                : one.range().parity());
            }
        }
        return all;
    }

    boolean has(Clause formula) {
        return byFormula.containsKey(formula);
    }
}
