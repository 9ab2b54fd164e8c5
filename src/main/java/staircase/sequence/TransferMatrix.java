package staircase.sequence;

import java.math.BigInteger;
import java.util.Optional;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;

/** Why the counts of linear and cyclic words obey a recurrence: they are walks in a k-by-k matrix. */
record TransferMatrix(WordDefinition definition) {
    /** GP needs about k^3 steps for linear words, and k^4 for cyclic ones. */
    private static final double MOST_STEPS = 1e11;

    Series.Recurrent recurrent(String name) {
        Words words = definition.words();
        BigInteger order = BigInteger.valueOf(words.k()).multiply(BigInteger.valueOf(words.m() + 1));
        double steps = Math.pow((double) words.k(), isLinear() ? 2 : 3) * order.doubleValue();
        return new Series.Recurrent(
                1,
                order,
                argument(name, order),
                steps > MOST_STEPS ? Optional.empty() : Optional.of("k = " + words.k() + "; " + program("counts")));
    }

    /** What a close pair and a jump count as. Where exactly m pairs are wanted, t marks them. */
    private record Weights(String close, String jump) {}

    private Weights weights(String marker) {
        String counted = definition.words().m() > 0 ? marker : "0";
        return switch (definition.words().family()) {
            case ALL -> new Weights(definition.inT() ? "t" : "1", "1");
            case STAIRCASE, JUMPS -> new Weights("1", counted);
            case HERTZSPRUNG, CLOSE -> new Weights(counted, "1");
        };
    }

    private boolean isLinear() {
        return definition.words().shape() == Shape.LINEAR;
    }

    private String argument(String name, BigInteger order) {
        Words words = definition.words();
        Weights weights = weights("t");
        String entries = weights.close().equals(weights.jump())
                ? "whose entries are all 1"
                : "whose entry (u, v) is " + weights.close() + " if u, v is a close pair and " + weights.jump()
                        + " if not";
        String walks = isLinear()
                ? "the sum of the entries (u, v) of M^(n-1)"
                        + (words.hasFreeEnds() ? "" : " for which a word may start with u and end with v")
                : "the trace of M^n";
        String reason = words.m() == 0
                ? "By the Cayley-Hamilton theorem, "
                : "If p is the characteristic polynomial of M at t = 0, then t divides p(M) by the Cayley-Hamilton theorem, and t^"
                        + (words.m() + 1) + " divides p(M)^" + (words.m() + 1) + ". So ";
        return definition.text(name) + " Let M be the " + words.k() + " X " + words.k() + " matrix " + entries
                + ". For n >= 1, "
                + name + "(n) is " + (words.m() == 0 ? "" : "the coefficient of t^" + words.m() + " in ") + walks + ". "
                + reason
                + name + "(1), " + name + "(2), ... obey a linear recurrence of order " + order
                + " whose coefficients do not depend on n.";
    }

    /** A program whose counts(last) are those of one length, over 0..last letters. */
    String byAlphabet(long length) {
        return program("byLength") + "counts(last) = concat([0], vector(last, size, k = size; byLength(" + length + ")["
                + (length + 1) + "]));\n";
    }

    private String program(String name) {
        Words words = definition.words();
        Weights weights = weights("t + O(t^" + (words.m() + 1) + ")");
        String letters = words.lettering().first() == 0 ? "i - 1, j - 1" : "i, j";
        String start = isLinear() ? vector("vectorv", words.lettering().ends()) : "matid(k)";
        String walks = isLinear() ? vector("vector", words.lettering().starts()) + " * W" : "trace(W)";
        return """
                close(u, v) = %s;
                transfer() = matrix(k, k, i, j, if(close(%s), %s, %s));
                %s(last) = my(M = transfer(), W = %s); concat([%d], vector(last, n, %s; %s));
                """.formatted(
                        definition.close(),
                        letters,
                        weights.close(),
                        weights.jump(),
                        name,
                        start,
                        definition.empty(),
                        isLinear() ? "if(n > 1, W = M * W)" : "W = M * W",
                        words.m() == 0 ? walks : "polcoef(" + walks + ", " + words.m() + ", t)");
    }

    private String vector(String kind, IntegerSet letters) {
        String letter = definition.words().lettering().first() == 0 ? "i - 1" : "i";
        return kind + "(k, i, " + WordDefinition.isIn(letter, letters) + ")";
    }
}
