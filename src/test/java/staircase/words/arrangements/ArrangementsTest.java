package staircase.words.arrangements;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.algebra.DecimalInteger;
import staircase.web.Site;
import staircase.words.Distribution;
import staircase.words.Oracles;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Closeness;
import staircase.words.rule.Rule;

class ArrangementsTest {
    private static Content content(Closeness rule, int... uses) {
        NavigableMap<Long, Integer> byLetter = new TreeMap<>();
        IntStream.range(0, uses.length).forEach(letter -> byLetter.put((long) letter, uses[letter]));
        return Content.of(rule, byLetter);
    }

    private static Content each(int d, int letters, int uses) {
        return content(
                Rule.within(d).on(letters, 1),
                IntStream.generate(() -> uses).limit(letters).toArray());
    }

    /** From all words of the length, by the definition. */
    private static List<DecimalInteger> enumerated(Words words, int[] uses) {
        int n = Arrays.stream(uses).sum();
        long[] row = new long[(int) words.pairs(n) + 1];
        for (List<Long> word : Oracles.enumerate(words, n)) {
            if (IntStream.range(0, uses.length)
                    .allMatch(letter -> Collections.frequency(word, letter + 1L) == uses[letter])) {
                row[
                        (int) IntStream.range(0, (int) words.pairs(n))
                                .filter(i -> Oracles.isClose(words, word.get(i), word.get((i + 1) % n)))
                                .count()]++;
            }
        }
        return Oracles.decimals(row);
    }

    @Test
    void everyShapeAgreesWithEnumerationUnderRandomRules() {
        Random random = new Random(30);
        RandomRules rules = new RandomRules(30);
        for (int i = 0; i < 400; i++) {
            int k = 1 + random.nextInt(4);
            int[] uses = random.ints(k, 0, k <= 2 ? 5 : 3).toArray();
            Words rings = rules.next(k, Shape.CYCLIC);
            Content content = content(rings.closeness(), uses);
            String where = rings + Arrays.toString(uses);
            List<DecimalInteger> line = enumerated(rings.withShape(Shape.LINEAR), uses);
            assertEquals(line, Arrangements.row(content, false).run(), where);
            assertEquals(
                    enumerated(rings, uses), Arrangements.row(content, true).run(), where);
            assertEquals(
                    enumerated(rings.withShape(Shape.NECKLACE), uses),
                    Arrangements.necklaces(content).run(),
                    where);
            Distribution.Summary summary = new Distribution(line).summary();
            assertEquals(
                    new Shuffle(summary.mean(), summary.variance()),
                    Shuffle.of(content).run(),
                    where);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theShortCutsAgreeWithTheGeneralMethod(boolean cyclic) {
        for (int n = 1; n <= 13; n++) {
            assertEquals(
                    PartialContents.row(each(1, n, 1), cyclic).run(),
                    Covers.ofKings(n, cyclic).run());
        }
        for (int[] uses : new int[][] {{1}, {7}, {1, 1}, {60, 45}, {9, 9, 9, 9}, {1, 2, 3, 4, 5}, {900, 2}}) {
            Content content = content(Rule.within(0).on(uses.length, 1), uses);
            assertEquals(
                    PartialContents.row(content, cyclic).run(),
                    Covers.ofEqualLetters(content, cyclic).run());
        }
    }

    /** A002493 from n = 5, and A114938: the arrangements of n pairs with no equal neighbours. */
    @Test
    void publishedValues() {
        assertEquals(
                Oracles.decimals(10, 60, 462, 3920),
                IntStream.rangeClosed(5, 8)
                        .mapToObj(
                                n -> Arrangements.row(each(1, n, 1), true).run().get(0))
                        .toList());
        assertEquals(
                Oracles.decimals(0, 2, 30, 864, 39480),
                IntStream.rangeClosed(1, 5)
                        .mapToObj(n ->
                                Arrangements.row(each(0, n, 2), false).run().get(0))
                        .toList());
    }

    @Test
    void thePromisedSizesFitAndTheNextDoNot() {
        for (String letters : List.of(
                "n=1000&d=0",
                "n=25&each=40&d=0",
                "n=1&each=1000&d=0",
                "n=16&d=2",
                "n=16&d=15",
                "n=5&each=9&d=3",
                "content=315,315&rule=step:1",
                "content=45,45,45&d=1",
                "content=49999,1",
                "content=99,999&rule=sum:2",
                "n=1000")) {
            for (String shape : List.of("linear", "cyclic", "necklace")) {
                assertEquals(
                        304,
                        Site.HTTP
                                .get("/api/v1/arrangements?shape=" + shape + "&" + letters, "If-None-Match", "*")
                                .status(),
                        letters + " " + shape);
            }
        }
        Site.assertHas(Site.HTTP.get("/api/v1/arrangements?n=17&d=2").text(), "n = 16");
        Site.assertHas(
                Site.HTTP.get("/api/v1/arrangements?w=thequickbrownfoxjumps").text(),
                "\"parameter\":\"w\"",
                "would fit");
    }
}
