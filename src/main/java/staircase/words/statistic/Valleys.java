package staircase.words.statistic;

/** The letters that are smaller than both their neighbours. */
record Valleys() implements Turns {
    @Override
    public Name names() {
        return new Name(
                "valleys",
                "valley",
                "valleys",
                "A valley is a letter that is smaller than the letters just before and after it.");
    }

    @Override
    public int firstStep() {
        return -1;
    }
}
