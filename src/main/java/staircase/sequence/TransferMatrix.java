package staircase.sequence;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.UnaryOperator;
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

    /** A program for T(n, k), in any shape. A word that a reflection fixes is a walk of half its length, in which each pair counts twice. */
    String ofArray() {
        Words words = definition.words();
        Weights weights = weights("t");
        UnaryOperator<String> matrix = power -> words.m() == 0 ? "M(k)" : "M(k, t" + power + ")";
        String m = matrix.apply("");
        String rotations = "sumdiv(n, d, " + (words.shape() == Shape.LYNDON ? "moebius" : "eulerphi") + "(n/d)*trace("
                + matrix.apply("^(n/d)") + "^d))/n";
        String count = switch (words.shape()) {
            case LINEAR ->
                vector("vector", words.lettering().starts()) + "*" + m + "^(n - 1)*"
                        + vector("vectorv", words.lettering().ends());
            case CYCLIC -> "trace(" + m + "^n)";
            case NECKLACE, LYNDON -> rotations;
            case BRACELET -> "(" + rotations + " + if(n%2, e*H^(n\\2)*c~, (e*H^(n/2)*e~ + c*H^(n/2 - 1)*c~)/2))/2";
        };
        String halves = words.shape() == Shape.BRACELET
                ? "my(H = " + matrix.apply("^2") + ", e = vector(k, i, 1), c = vector(k, i, " + m + "[i, i])); "
                : "";
        String shift = words.lettering().first() == 0 ? "i, j, my(u = i - 1, v = j - 1); " : "u, v, ";
        String entry = weights.close().equals(weights.jump())
                ? "1"
                : "if(" + definition.close() + ", " + weights.close() + ", " + weights.jump() + ")";
        return m + " = matrix(k, k, " + shift + entry + ");\nT(n, k) = " + halves
                + (words.m() == 0 ? count : "polcoef(" + count + ", " + words.m() + ", t)") + ";\n";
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
