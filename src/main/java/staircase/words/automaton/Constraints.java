package staircase.words.automaton;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.words.rule.Layout;
import staircase.words.statistic.Condition;
import staircase.words.statistic.Ground;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.Statistic;
import staircase.words.statistic.ValueRange;

/**
 * Everything that decides an automaton. Equal constraints share one.
 *
 * @param marked the statistic whose amount each edge carries, as a power of t
 */
public record Constraints(Ground ground, List<Condition> conditions, Optional<Statistic> marked) {
    public Constraints {
        conditions = conditions.stream()
                .filter(condition -> !condition.range().equals(ValueRange.ANY))
                .toList();
    }

    public boolean cyclic() {
        return ground.cyclic();
    }

    int height() {
        return ground.layout().height();
    }

    /** The count of length 0: the empty word has no first letter, and each of its statistics is 0. */
    long emptyWords() {
        return ground.ends().areFree()
                        && conditions.stream()
                                .allMatch(condition -> condition.range().contains(0))
                ? 1
                : 0;
    }

    /** Whether the counts are the traces of the powers of M: the words are cyclic, and a walk keeps no record of its past. */
    boolean countsTraces() {
        return cyclic() && keepsNoTotal();
    }

    /** Whether a state is just the last letter. */
    public boolean remembersOneLetter() {
        Stream<Statistic> all = Stream.concat(conditions.stream().map(Condition::statistic), marked.stream());
        return ground.layout().equals(Layout.LINE) && keepsNoTotal() && all.allMatch(Pairs.class::isInstance);
    }

    private boolean keepsNoTotal() {
        return conditions.stream().allMatch(condition -> condition.range().top() == 0);
    }
}
