package staircase.words.statistic;

/** The letters that are larger than both their neighbours. */
record Peaks() implements Turns {
    @Override
    public Name names() {
        return new Name(
                "peaks",
                "peak",
                "peaks",
                "A peak is a letter that is larger than the letters just before and after it.");
    }

    @Override
    public int firstStep() {
        return 1;
    }
}
