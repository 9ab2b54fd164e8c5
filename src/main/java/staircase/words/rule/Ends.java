package staircase.words.rule;

/** The letters, from 0, that may start and end a linear word. */
public record Ends(long k, IntegerSet starts, IntegerSet ends) {
    public static Ends any(long k) {
        return new Ends(k, IntegerSet.range(0, k - 1), IntegerSet.range(0, k - 1));
    }

    public boolean limitsStart() {
        return starts.size() < k;
    }

    public boolean limitsEnd() {
        return ends.size() < k;
    }

    /** Only then does the empty word count, since it has no first letter. */
    public boolean areFree() {
        return !limitsStart() && !limitsEnd();
    }
}
