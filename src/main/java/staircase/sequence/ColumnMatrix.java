package staircase.sequence;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Lettering;
import staircase.words.statistic.Condition;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.Statistic;
import staircase.words.statistic.ValueRange;
import staircase.work.Cost;
import staircase.work.Meter;

/**
 * Why the counts of words under any conditions obey a recurrence. A state is the last L columns, with the total so far for each
 * condition, and the words are walks between such states. The program builds that matrix from the definition, and merges nothing.
 * Where it is too large for GP, the text rests on the engine's merged states, and there is no program.
 */
record ColumnMatrix(WordDefinition definition, Engine engine) {
    /** If even counting the arrays costs more, GP could not list them. */
    private static final Cost COUNTING = Cost.of(0.2, 10e6);

    /** The arrays that GP may go through, and the products of numbers that it may form. */
    private static final double MOST_ARRAYS = 3e5;

    private static final double MOST_PRODUCTS = 2e8;

    private static final String DEFINITIONS = """
            k = %d; first = %d; h = %d; L = %d; steps = %s;
            close(u, v) = %s;
            value(u) = %s;
            \\\\ An array is its cells down each column. These are its pairs that pass a test and whose later cell is c.
            pairs(w, c, test) = sum(s = 1, #steps, my(o = steps[s][2] * h + steps[s][1], row = (c - 1) %% h + 1 - sign(o) * steps[s][1]); abs(o) < c && row >= 1 && row <= h && if(o > 0, test(w[c - o], w[c]), test(w[c], w[c + o])));
            \\\\ What the cell c adds to the statistic of each condition, and to the power of t.
            adds(w, c) = %s;
            power(w, c) = %s;
            least = %s; most = %s; top = %s;
            arrays(n) = my(all = List()); forvec(w = vector(n * h, i, [first, first + k - 1]), listput(all, w)); Vec(all);
            totals(w, from) = sum(c = from, #w, adds(w, c), 0 * top);
            weight(w, from) = t^sum(c = from, #w, power(w, c));
            fits(v) = prod(i = 1, #v, v[i] <= most[i]);
            enough(v) = prod(i = 1, #v, v[i] >= least[i]);
            capped(v) = vector(#v, i, min(v[i], top[i]));
            \\\\ A state is an array of L columns with its totals.
            states(A) = my(all = List()); forvec(v = vector(#top, i, [0, top[i]]), for(i = 1, #A, listput(all, [A[i], v]))); Set(Vec(all));
            transfer(S) = my(M = matrix(#S, #S), C = arrays(1)); for(i = 1, #S, for(c = 1, #C, my(w = concat(S[i][1], C[c]), v = S[i][2] + totals(w, L * h + 1), j = setsearch(S, [w[h + 1..#w], capped(v)])); if(j && fits(v), M[i, j] += weight(w, L * h + 1)))); M;
            """;

    private static final String LINEAR = """
            starts(w) = %s;
            ends(w) = %s;
            short(n) = vecsum([starts(w) * ends(w) * fits(totals(w, 1)) * enough(totals(w, 1)) * weight(w, 1) | w <- arrays(n)]);
            walks(last) = my(S = states([w | w <- arrays(L), fits(totals(w, 1))]), M = transfer(S), V = [starts(s[1]) * (s[2] == capped(totals(s[1], 1))) * weight(s[1], 1) | s <- S]); vector(last, n, if(n < L, short(n), if(n > L, V = V * M); sum(i = 1, #S, V[i] * ends(S[i][1]) * enough(S[i][2]))));
            """;

    /** A short cyclic word repeats within a state, so there only a total that must stay 0 rules an array out. */
    private static final String CYCLIC = """
            occurs(w) = my(v = totals(w, 1)); prod(i = 1, #v, most[i] > 0 || v[i] == 0);
            walks(last) = my(S = states([w | w <- arrays(L), occurs(w)]), M = transfer(S), B = [i | i <- [1..#S], S[i][2] == 0 * top], W = matrix(#B, #S, b, j, B[b] == j)); vector(last, n, W = W * M; sum(b = 1, #B, sum(j = 1, #S, W[b, j] * (S[j][1] == S[B[b]][1]) * enough(S[j][2]))));
            """;

    private Words words() {
        return definition.words();
    }

    private boolean isLinear() {
        return words().shape() == Shape.LINEAR;
    }

    Series.Recurrent recurrent(String name) {
        double arrays = arrays();
        double states = arrays * totals();
        double products = states * states * states * (isLinear() ? 1 : arrays);
        return products <= MOST_PRODUCTS ? byDefinition(name, (long) arrays, (long) states) : byMergedStates(name);
    }

    /** The L in the comment above: the most that any statistic looks back. */
    private int columns() {
        Stream<Statistic> marked = Stream.of(words().by()).filter(any -> definition.inT());
        return Stream.concat(words().conditions().stream().map(Condition::statistic), marked)
                .mapToInt(statistic -> statistic.memory(words().layout()))
                .reduce(1, Math::max);
    }

    /** In how many ways the totals of all conditions can stand. */
    private double totals() {
        return words().conditions().stream()
                .mapToDouble(condition -> condition.range().top() + 1.0)
                .reduce(1, (a, b) -> a * b);
    }

    /** Whether the family rules out some arrays of L columns. */
    private boolean isPruned() {
        return words().family() != Family.ALL && !words().pairRange().isOpen() && (isLinear() || words().m() == 0);
    }

    /** The arrays of L columns that the family allows; infinite if they are too many to go through. */
    private double arrays() {
        Words words = words();
        Words all = new Words(
                        words.k(),
                        words.rule().byPlaces(words.lettering()),
                        Shape.LINEAR,
                        Family.ALL,
                        0,
                        Lettering.from(words.lettering().first()))
                .withLayout(words.layout());
        Family counting = words.family().statistic() == Pairs.JUMPS ? Family.JUMPS : Family.CLOSE;
        if (Math.pow((double) words.k(), (double) columns() * words.layout().height()) > MOST_ARRAYS) {
            return Double.POSITIVE_INFINITY;
        }
        Engine arrays = engine.with(isPruned() ? all.withFamily(counting, new ValueRange(0, words.m())) : all);
        return new Meter(COUNTING)
                .attempt(() -> arrays.term(columns()))
                .filter(count -> count.cost().fits(COUNTING))
                .map(count -> count.run().toBigInteger().doubleValue())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Series.Recurrent byDefinition(String name, long arrays, long states) {
        int from = isLinear() ? columns() : 1;
        String pruned = isPruned() ? " with " + words().family().statistic().amount("at most " + words().m()) : "";
        String totals = states == arrays
                ? ""
                : ", each with the totals so far that the conditions need, which makes " + states + " states";
        String weight = definition.inT() ? ", with t to the power of what that column adds" : "";
        String count = isLinear()
                ? "a fixed weighted sum of the entries of M^(n-" + columns() + ")"
                : states == arrays ? "the trace of M^n" : "a fixed sum of entries of M^n";
        String argument = Naming.sentences(
                definition.text(name),
                "Take as states the " + arrays + " arrays of " + Naming.count(columns(), "column") + pruned + totals
                        + ".",
                "Let the matrix M lead from one state to another if one more column turns the first into the second and breaks no condition"
                        + weight + ".",
                "For n >= " + from + ", " + name + "(n) is " + count + ".",
                "By the Cayley-Hamilton theorem, " + recurrence(name, from, states));
        return new Series.Recurrent(from, BigInteger.valueOf(states), argument, Optional.of(program()));
    }

    private Series.Recurrent byMergedStates(String name) {
        long order = (long)
                (definition.inT() ? engine.orderOfRows() : engine.series().order()).value();
        String merged =
                "Add the cells one at a time, down each column. As the state keep what each statistic must remember of the last cells, and the totals so far that the conditions need. "
                        + (isLinear()
                                ? "Merging the states that have the same steps into classes keeps the counts, and leaves "
                                        + order + " between two columns."
                                : "Between two columns, " + order
                                        + " states remain once those that no endless word passes are dropped.")
                        + " The counts are sums of entries of the powers of their matrix. By the Cayley-Hamilton theorem,";
        String reason = definition.inT()
                ? merged
                : engine.series().reasonForOrder().map(own -> own + " So").orElse(merged);
        return new Series.Recurrent(
                1,
                BigInteger.valueOf(order),
                Naming.sentences(definition.text(name), reason, recurrence(name, 1, order)),
                Optional.empty());
    }

    private static String recurrence(String name, int from, long order) {
        return name + "(" + from + "), " + name + "(" + (from + 1) + "), ... obey a linear recurrence of order " + order
                + " whose coefficients do not depend on n.";
    }

    /** Whether GP finds T(n, k) for these words in seconds. A linear word needs the matrix only once. */
    boolean isSmall() {
        double states = arrays() * totals();
        return states * states * (isLinear() ? 20 : states) <= MOST_PRODUCTS;
    }

    /** A program for T(n, k). */
    String ofArray() {
        return "default(debugmem, 0); default(parisizemax, 2^31);\n" + program()
                + "T(n, size) = k = size; counts(n)[n + 1];\n";
    }

    private String program() {
        Words words = words();
        Lettering lettering = words.lettering();
        String definitions = DEFINITIONS.formatted(
                words.k(),
                lettering.first(),
                words.layout().height(),
                columns(),
                words.layout().steps().stream()
                        .map(step -> List.of(step.rows(), step.columns()))
                        .toList(),
                definition.close(),
                definition.value(),
                ofEachCondition(condition -> condition.statistic().inGp(words.ground())),
                definition.inT() ? words.by().inGp(words.ground()) : "0",
                ofEachCondition(condition -> condition.range().least()),
                ofEachCondition(condition ->
                        condition.range().isOpen() ? "oo" : condition.range().most()),
                ofEachCondition(condition -> condition.range().top()));
        String walks = isLinear()
                ? LINEAR.formatted(
                        WordDefinition.isIn("w[1]", lettering.starts()), WordDefinition.isIn("w[#w]", lettering.ends()))
                : CYCLIC;
        return definitions + walks + "counts(last) = concat([" + definition.empty() + "], simplify(walks(last)));\n";
    }

    /** A vector in GP. A last condition that always holds keeps it from being empty. */
    private String ofEachCondition(Function<Condition, Object> entry) {
        return Stream.concat(words().conditions().stream().map(entry), Stream.of(0))
                .toList()
                .toString();
    }
}
