package staircase.export;

import staircase.words.Shape;
import staircase.words.Words;

/** The definition of some words as PARI/GP: their transfer matrix, and the counts that it gives. */
final class TransferProgram {
    private TransferProgram() {}

    /** Defines counts(last), for the lengths 0..last, and the bound s on the order of their recurrence. */
    static String counts(Words words) {
        boolean linear = words.shape() == Shape.LINEAR;
        String marked = words.m() == 0 ? "0" : "t + O(t^" + (words.m() + 1) + ")";
        String weights = switch (words.family()) {
            case ALL -> "if(rows, t, 1), 1";
            case STAIRCASE, JUMPS -> "1, " + marked;
            case HERTZSPRUNG, CLOSE -> marked + ", 1";
        };
        String walks = linear ? "if(n > 1, W = M * W); vecsum(W)" : "W = M * W; trace(W)";
        return """
                k = %d;
                close(a, b) = abs(a - b) <= %d;
                s = %s;  \\\\ by Cayley-Hamilton, the counts of lengths 1, 2, ... obey a recurrence of this order
                counts(last) =
                {
                  my(M = matrix(k, k, a, b, if(close(a, b), %s)), W = %s);
                  my(walks = concat([1], vector(last, n, %s)));
                  %s;
                }
                """.formatted(
                        words.k(),
                        words.d(),
                        words.m() == 0 ? "k" : "k * (" + words.m() + " + 1)",
                        weights,
                        linear ? "vectorv(k, a, 1)" : "matid(k)",
                        walks,
                        words.m() == 0 ? "walks" : "[polcoef(w, " + words.m() + ", t) | w <- walks]");
    }
}
