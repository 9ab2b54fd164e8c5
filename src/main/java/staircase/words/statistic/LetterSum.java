package staircase.words.statistic;

import staircase.words.rule.Layout;

/** The sum of the letters' values. It needs no memory, so it has one state. */
record LetterSum() implements Statistic {
    @Override
    public Name names() {
        return new Name("sum", "sum", "sum", "The sum of a word is the sum of its letters.");
    }

    @Override
    public long amountAt(WordCells word, int cell) {
        return word.value(cell);
    }

    @Override
    public Counter counter(Ground ground) {
        return new LetterCounter(
                1, (state, letter) -> 0, (state, letter) -> ground.lettering().value(letter));
    }

    @Override
    public String inGp(Ground ground) {
        return "value(w[c])";
    }

    @Override
    public int memory(Layout layout) {
        return 0;
    }

    @Override
    public boolean worksInGrids() {
        return true;
    }

    @Override
    public String amount(String number) {
        return "a sum of " + number;
    }

    @Override
    public String quantity() {
        return "sum";
    }
}
