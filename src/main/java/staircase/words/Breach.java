package staircase.words;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import staircase.words.rule.Ends;
import staircase.words.statistic.Condition;
import staircase.words.statistic.WordCells;

/** Why a word is not one of some words. */
public sealed interface Breach {
    /** Its first letter is not allowed, or its last. The empty word has neither. */
    record WrongEnd(boolean atStart) implements Breach {}

    /** A statistic is outside its range. If it is too large, the cell is that at which it becomes so. */
    record Outside(Condition condition, BigInteger value, OptionalInt cell) implements Breach {}

    /** It repeats a shorter word, which a Lyndon word does not. */
    record Repetition() implements Breach {}

    static Optional<Breach> first(Word word, Words words) {
        WordCells cells = word.cells(words);
        List<Long> letters = cells.letters();
        Ends ends = words.lettering().on(words.k());
        if (letters.isEmpty() ? !ends.areFree() : !ends.starts().contains(letters.get(0))) {
            return Optional.of(new WrongEnd(true));
        } else if (!letters.isEmpty() && !ends.ends().contains(letters.get(letters.size() - 1))) {
            return Optional.of(new WrongEnd(false));
        } else if (words.shape() == Shape.LYNDON && word.repeats()) {
            return Optional.of(new Repetition());
        }
        return words.conditions().stream()
                .filter(condition -> !condition.holdsIn(cells))
                .findFirst()
                .map(broken -> new Outside(broken, cells.total(broken.statistic()), broken.passedAt(cells)));
    }
}
