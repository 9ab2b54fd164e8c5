package staircase.sequence;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import staircase.algebra.DecimalInteger;
import staircase.wording.Naming;
import staircase.words.Bound;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Blocks;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * Why the counts of windows, grids and words with forbidden blocks obey a recurrence: they are walks between the possible
 * last L columns. The program builds that matrix from the definition, and merges nothing. Where it is too large for GP,
 * the text rests on the merged states, and there is no program.
 */
record ColumnMatrix(WordDefinition definition, Engine engine) {
    /** The arrays that GP may go through, and the products of numbers that it may form. */
    private static final double MOST_ARRAYS = 3e5;

    private static final double MOST_PRODUCTS = 2e8;

    Series.Recurrent recurrent(String name) {
        Words words = definition.words();
        long columns = columns();
        boolean enumerable =
                Math.pow((double) words.k(), (double) columns * words.layout().height()) <= MOST_ARRAYS;
        double states = enumerable ? states() : Double.POSITIVE_INFINITY;
        double order = states * (words.m() + 1) * (wantsBlock() ? 2 : 1);
        if (order * (isLinear() ? 1 : states) * Math.pow(states * (words.m() + 1), 2) > MOST_PRODUCTS) {
            return merged(name);
        }
        String argument = definition.text(name) + " Take as states the " + (long) states + " arrays of "
                + Naming.count(columns, "column")
                + (isPruned() ? " with at most " + Naming.count(words.m(), term()) : "")
                + ". Let the matrix M lead from one state to another if one more column turns the first into the second"
                + (words.layout().blocks().isEmpty() ? "" : " and completes no forbidden block or run") + weight()
                + " For n >= " + from() + ", " + name + "(n) is "
                + (words.m() == 0 ? "" : "a sum of coefficients in t of ")
                + (isLinear() ? "a fixed weighted sum of the entries of M^(n-" + columns + ")" : "the trace of M^n")
                + (wantsBlock() ? ", less the same for the matrix that forbids the required blocks too. " : ". ")
                + (words.m() == 0 ? "By" : "Modulo a power of t, and at t = 1 for a total, by")
                + " the Cayley-Hamilton theorem, "
                + recurrence(name, from(), (long) order);
        return new Series.Recurrent(from(), BigInteger.valueOf((long) order), argument, Optional.of(program()));
    }

    private Series.Recurrent merged(String name) {
        long order = (long) (definition.inT() ? engine.orderOfRows() : engine.order()).value();
        Optional<String> ownReason = engine.reasonForOrder().filter(reason -> !definition.inT());
        if (ownReason.isPresent()) {
            return new Series.Recurrent(
                    1,
                    BigInteger.valueOf(order),
                    definition.text(name) + " " + ownReason.get() + " So " + recurrence(name, 1, order),
                    Optional.empty());
        }
        String argument = definition.text(name)
                + " Add the cells one at a time, down each column. As the state keep the cells that still have a"
                + " neighbour to come, the ends that start a block, the last run, whether a required block has occurred, and any pairs counted so far.  "
                + (isLinear()
                        ? "Merging the states that have the same steps into classes keeps the counts, and leaves "
                                + order + " between two columns."
                        : "Between two columns, " + order
                                + " states remain once those that no endless word passes are dropped.")
                + " The counts are sums of entries of the powers of their matrix. By the Cayley-Hamilton theorem, "
                + recurrence(name, 1, order);
        return new Series.Recurrent(1, BigInteger.valueOf(order), argument, Optional.empty());
    }

    private static String recurrence(String name, int from, long order) {
        return name + "(" + from + "), " + name + "(" + (from + 1) + "), ... obey a linear recurrence of order " + order
                + " whose coefficients do not depend on n.";
    }

    private String weight() {
        if (definition.words().family() == Family.ALL && !definition.inT()) {
            return ".";
        }
        return definition.words().m() == 0 && isPruned()
                ? ", and it adds no " + term() + "."
                : ", with the weight t for each " + term() + " that it adds.";
    }

    private boolean countsJumps() {
        return definition.words().family() == Family.STAIRCASE
                || definition.words().family() == Family.JUMPS;
    }

    private String term() {
        return countsJumps() ? "jump" : "close pair";
    }

    private boolean isLinear() {
        return definition.words().shape() == Shape.LINEAR;
    }

    private int from() {
        return isLinear() ? columns() : 1;
    }

    private int columns() {
        Layout layout = definition.words().layout();
        return Math.max(layout.reach(), layout.blocks().span() - 1);
    }

    private boolean wantsBlock() {
        return !definition.words().layout().blocks().contain().isEmpty();
    }

    /** A short cyclic word repeats within a state, so there only a word with no counted pair bounds those of its states. */
    private boolean isPruned() {
        Words words = definition.words();
        return words.family() != Family.ALL && words.bound() != Bound.AT_LEAST && (isLinear() || words.m() == 0);
    }

    private double states() {
        Words words = definition.words();
        Layout layout = words.layout();
        Lettering anyEnds = Lettering.from(words.lettering().first());
        Layout noBlocks = layout.with(Blocks.NONE);
        Words arrays = new Words(words.k(), words.rule(), Shape.LINEAR, Family.ALL, 0, anyEnds).withLayout(noBlocks);
        Plan<DecimalInteger> count = engine.engines()
                .smallOnly()
                .of(
                        isPruned()
                                ? arrays.withFamily(
                                        countsJumps() ? Family.JUMPS : Family.CLOSE, words.m(), Bound.AT_MOST)
                                : arrays)
                .term(columns());
        return count.cost().fits(Cost.of(0.2, 10e6))
                ? count.run().toBigInteger().doubleValue()
                : Double.POSITIVE_INFINITY;
    }

    private String program() {
        Words words = definition.words();
        Layout layout = words.layout();
        long first = words.lettering().first();
        String steps = layout.steps().stream()
                .map(step -> List.of(step.rows(), step.columns()))
                .toList()
                .toString();
        Blocks blocks = layout.blocks();
        String runs = blocks.limitsRuns()
                ? "[vector(" + (blocks.run() + 1) + ", i, u) | u <- [" + first + ".." + (first + words.k() - 1) + "]]"
                : "[]";
        return """
                k = %d; h = %d; L = %d; steps = %s;
                        \\\\ In a block, -1 stands for any letter.
                        forbidden = concat(%s, %s); required = %s; blocks = forbidden; close(u, v) = %s;
                \\\\ An array is its cells down each column. Its counted pairs, and whether it has no block, count from a column on.
                pairs(w, from) = my(n = #w / h); sum(j = 1, n, sum(i = 1, h, sum(s = 1, #steps, my([p, q] = [i, j] + steps[s]); p >= 1 && p <= h && q >= 1 && q <= n && max(j, q) >= from && %sclose(w[(j - 1) * h + i], w[(q - 1) * h + p]))));
                weight(w, from, z) = z^pairs(w, from) * prod(b = 1, #blocks, prod(j = max(from, #blocks[b]), #w, my(B = blocks[b]); !prod(i = 1, #B, B[i] < 0 || B[i] == w[j - #B + i])));
                arrays(n) = my(all = List()); forvec(w = vector(n * h, i, [%d, %d]), listput(all, w)); Vec(all);
                states() = [w | w <- arrays(L), %s];
                transfer(S, z) = matrix(#S, #S, i, j, if(S[i][h + 1..L * h] == S[j][1..(L - 1) * h], weight(concat(S[i][1..h], S[j]), L + 1, z)));
                """.formatted(
                                words.k(),
                                layout.height(),
                                columns(),
                                steps,
                                numbered(blocks.avoid()),
                                runs,
                                numbered(blocks.contain()),
                                definition.close(WordDefinition.Language.GP, "k"),
                                countsJumps() ? "!" : "",
                                first,
                                first + words.k() - 1,
                                isPruned() ? "pairs(w, 1) <= " + words.m() : "1")
                + walks() + allowed() + "counts(last) = concat([" + definition.empty() + "], " + counts() + ");\n";
    }

    private String numbered(List<List<Long>> blocks) {
        long first = definition.words().lettering().first();
        return blocks.stream()
                .map(block -> block.stream()
                        .map(letter -> letter == Blocks.WILDCARD ? letter : letter + first)
                        .toList())
                .toList()
                .toString();
    }

    /** The words with a required block are all those that are allowed, less those that have none. */
    private String allowed() {
        return "allowed(last, z) = "
                + (wantsBlock()
                        ? "blocks = concat(forbidden, required); my(without = walks(last, z)); blocks = forbidden; walks(last, z) - without"
                        : "walks(last, z)")
                + ";\n";
    }

    private String walks() {
        if (!isLinear()) {
            return "walks(last, z) = my(M = transfer(states(), z), W = matid(#M)); vector(last, n, W = M * W; trace(W));\n";
        }
        Lettering lettering = definition.words().lettering();
        return """
                starts(w) = %s; \nends(w) = %s;
                walks(last, z) = my(S = states(), M = transfer(S, z), V = [starts(w) * weight(w, 1, z) | w <- S]); vector(last, n, if(n < L, vecsum([starts(w) * ends(w) * weight(w, 1, z) | w <- arrays(n)]), if(n > L, V = V * M); sum(i = 1, #S, V[i] * ends(S[i]))));
                """.formatted(
                        WordDefinition.Language.GP.in("w[1]", lettering.starts()),
                        WordDefinition.Language.GP.in("w[#w]", lettering.ends()));
    }

    private String counts() {
        Words words = definition.words();
        if (words.family() == Family.ALL) {
            return "allowed(last, " + (definition.inT() ? "t" : "1") + ")";
        }
        long m = words.m();
        String series = " | w <- allowed(last, t + O(t^" + (m + 1) + "))]";
        return switch (words.bound()) {
            case EXACTLY -> m == 0 ? "allowed(last, 0)" : "[polcoef(w, " + m + ", t)" + series;
            case AT_MOST -> "[sum(j = 0, " + m + ", polcoef(w, j, t))" + series;
            case AT_LEAST -> "allowed(last, 1) - [sum(j = 0, " + (m - 1) + ", polcoef(w, j, t))" + series;
        };
    }
}
