package staircase.words;

/** The letters, from 0, that may start and end a linear word. */
record Ends(long k, IntegerSet starts, IntegerSet ends) {
    static Ends any(long k) {
        return new Ends(k, IntegerSet.range(0, k - 1), IntegerSet.range(0, k - 1));
    }

    boolean limitsStart() {
        return starts.size() < k;
    }

    boolean limitsEnd() {
        return ends.size() < k;
    }

    /** Only then does the empty word count, since it has no first letter. */
    boolean areFree() {
        return !limitsStart() && !limitsEnd();
    }
}
