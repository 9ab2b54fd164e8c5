package staircase.words.statistic;

import java.util.Optional;
import staircase.words.rule.Closeness;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Rule;

/** The neighbouring pairs of one kind, in a line, a window or a grid. */
@SuppressWarnings("ImmutableEnumChecker") // a name holds only strings
public enum Pairs implements Statistic {
    CLOSE("close", "close pair", "that are close", "close(u, v)"),
    JUMPS("jumps", "jump", "that are not close", "!close(u, v)"),
    RISES("rises", "rise", "of which the second is the larger", "value(v) > value(u)"),
    LEVELS("levels", "level", "that are equal", "v == u"),
    FALLS("falls", "fall", "of which the second is the smaller", "value(v) < value(u)");

    private final Name english;
    private final String test;

    Pairs(String key, String noun, String what, String test) {
        this.english = new Name(key, noun, noun + "s", "A " + noun + " is a pair of adjacent letters " + what + ".");
        this.test = test;
    }

    @Override
    public Name names() {
        return english;
    }

    /** The rule under which these pairs are the close ones, for the kinds that do not depend on the words' own rule. */
    public Optional<Rule> asRule() {
        return switch (this) {
            case CLOSE, JUMPS -> Optional.empty();
            case RISES -> Optional.of(Rule.of(Rule.Kind.STEP, IntegerSet.range(1, IntegerSet.INFINITY)));
            case LEVELS -> Optional.of(Rule.within(0));
            case FALLS -> Optional.of(Rule.of(Rule.Kind.STEP, IntegerSet.range(-IntegerSet.INFINITY, -1)));
        };
    }

    private boolean counts(WordCells word, int first, int second) {
        return switch (this) {
            case CLOSE, JUMPS ->
                word.close().after(word.letter(first)).contains(word.letter(second)) == (this == CLOSE);
            case RISES -> word.value(second) > word.value(first);
            case LEVELS -> word.value(second) == word.value(first);
            case FALLS -> word.value(second) < word.value(first);
        };
    }

    @Override
    public long amountAt(WordCells word, int cell) {
        Ground ground = word.ground();
        int columns = word.letters().size() / ground.layout().height();
        return ground.layout()
                .pairsFrom(cell, columns, ground.cyclic())
                .filter(pair -> counts(word, pair.first(), pair.second()))
                .count();
    }

    @Override
    public Counter counter(Ground ground) {
        Closeness close = ground.closeness(asRule().orElse(ground.rule()));
        return new LastCells(this == JUMPS ? close.complement() : close, ground.layout());
    }

    @Override
    public String inGp(Ground ground) {
        return "pairs(w, c, (u, v) -> " + test + ")";
    }

    @Override
    public int memory(Layout layout) {
        return layout.reach();
    }

    @Override
    public boolean worksInGrids() {
        return true;
    }
}
