package staircase.words.statistic;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import staircase.words.rule.Blocks;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;

/**
 * The stretches of a word that match at least one of some blocks. They may overlap.
 *
 * @param written the blocks in the visitor's own letters
 */
public record Copies(List<List<Long>> blocks, List<String> written) implements Statistic {
    public static final String KEY = "copies";

    public static Copies of(List<List<Long>> blocks, Lettering lettering, long k) {
        List<List<Long>> different = blocks.stream().distinct().toList();
        return new Copies(different, lettering.written(different, k));
    }

    private String listed() {
        // An address marks a block of one long letter with a dash.
        return String.join(", ", written)
                .replaceAll("(\\d+)-(?=,|$)", "the letter $1")
                .replaceFirst(", (?=[^,]*$)", " or ");
    }

    @Override
    public Name names() {
        String wildcard = listed().contains("?") ? ", and a ? stands for any letter." : ".";
        return new Name(
                KEY + ":" + String.join(",", written),
                "copy of " + listed(),
                "copies of " + listed(),
                "A copy is a stretch of the word that matches a block. Copies may overlap" + wildcard);
    }

    @Override
    public long amountAt(WordCells word, int cell) {
        Predicate<List<Long>> startsHere = block -> word.hasStretch(cell, block.size())
                && IntStream.range(0, block.size())
                        .allMatch(i -> block.get(i) == Blocks.WILDCARD || block.get(i) == word.letter(cell + i));
        return blocks.stream().filter(startsHere).map(List::size).distinct().count();
    }

    @Override
    public Counter counter(Ground ground) {
        return BlockMatcher.of(blocks, (int) ground.k(), true);
    }

    @Override
    public Counter counterOfFirst(Ground ground) {
        return BlockMatcher.of(blocks, (int) ground.k(), false);
    }

    /** In a block, -1 stands for any letter. */
    @Override
    public String inGp(Ground ground) {
        List<List<Long>> numbered = blocks.stream()
                .map(block -> block.stream()
                        .map(letter -> letter == Blocks.WILDCARD
                                ? letter
                                : letter + ground.lettering().first())
                        .toList())
                .toList();
        return "#Set([#B | B <- " + numbered + ", #B <= c && prod(i = 1, #B, B[i] < 0 || B[i] == w[c - #B + i])])";
    }

    @Override
    public int memory(Layout layout) {
        return blocks.stream().mapToInt(List::size).max().orElseThrow() - 1;
    }

    @Override
    public VerbPhrase phrase(ValueRange range) {
        if (range.equals(ValueRange.ZERO)) {
            return new VerbPhrase(VerbPhrase.Verb.AVOID, listed());
        }
        return range.equals(ValueRange.atLeast(1))
                ? new VerbPhrase(VerbPhrase.Verb.CONTAIN, listed())
                : Statistic.super.phrase(range);
    }
}
