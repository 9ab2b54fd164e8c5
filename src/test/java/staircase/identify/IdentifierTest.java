package staircase.identify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.assertHas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Sample;
import staircase.algebra.DecimalInteger;
import staircase.oeis.Catalogue;
import staircase.words.Counts;
import staircase.words.Family;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.words.walks.Pair;

@Tag("sampled")
class IdentifierTest {
    private static List<Match> search(String terms) {
        return Identifier.search(Arrays.stream(terms.split(",", -1))
                        .map(DecimalInteger::parse)
                        .toList())
                .run();
    }

    @Test
    void theFirstCountsAreTheResiduesOfTheExactOnes() {
        RandomRules rules = new RandomRules(31);
        for (int i = 0; i < 150; i++) {
            Shape shape = List.of(Shape.values()).get(i % 5);
            boolean large = i % 6 == 0;
            Words all = large ? new Words(64 - i / 6, i % 40, shape, Family.ALL) : rules.next(2 + i % 9, shape);
            int m = large ? 0 : i % 4;
            Family family = i % 7 < 4 ? Family.JUMPS : Family.CLOSE;
            FirstCounts first = new FirstCounts(
                    all.rule().on(all.k(), all.lettering().first()),
                    family == Family.JUMPS ? Pair.JUMP : Pair.CLOSE,
                    m);
            assertArrayEquals(
                    Counts.sequence(all.withFamily(family, m), FirstCounts.LAST).run().stream()
                            .mapToLong(FirstCounts::residue)
                            .toArray(),
                    first.of(shape, m, all.lettering().on(all.k())),
                    all + " " + family + m);
        }
    }

    @Test
    void wordsAreFoundFromTheirTermsAndOnlyNearlyOnceOneIsChanged() {
        Random random = new Random(12);
        for (int i = 0; i < 2 + Sample.of(14); i++) {
            Words words = i % 4 == 0
                    ? Catalogue.entries()
                            .get(random.nextInt(Catalogue.entries().size()))
                            .words()
                    : inSearchSpace(random, i % 2 == 0 ? 16 : 64);
            int first = random.nextInt(11);
            List<DecimalInteger> terms =
                    new ArrayList<>(Counts.sequence(words, first + 11L).run().subList(first, first + 12));
            Match best = Identifier.search(terms).run().get(0);
            assertEquals(
                    terms,
                    Counts.sequence(best.words(), best.firstLength() + 11L)
                            .run()
                            .subList(best.firstLength(), best.firstLength() + 12),
                    words.toString());
            int slip = 2 + i % 10;
            terms.set(slip, terms.get(slip).plus(DecimalInteger.of(1_000_003)));
            List<Match> near = Identifier.search(terms).run();
            assertTrue(near.stream().allMatch(match -> match.slip().isPresent()), words.toString());
            if (terms.stream().distinct().count() > 3) {
                assertEquals(slip, near.get(0).slip().orElseThrow().place(), words.toString());
            }
        }
    }

    private static Words inSearchSpace(Random random, int largest) {
        int k = 3 + random.nextInt(largest - 2);
        List<Rule> rules = SearchSpace.rules(k);
        Rule rule = rules.get(random.nextInt(rules.size()));
        Shape shape = List.of(Shape.values()).get(random.nextInt(rule.kind() == Rule.Kind.STEP ? 3 : 5));
        boolean small = k <= SearchSpace.SMALL;
        Lettering letters = small && shape == Shape.LINEAR && random.nextBoolean()
                ? SearchSpace.noLeadingZero(k, rule).get(0)
                : Lettering.PLAIN;
        return new Words(
                k,
                rule,
                shape,
                random.nextBoolean() ? Family.CLOSE : Family.JUMPS,
                small ? random.nextInt(4) : 0,
                letters);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7,30,130,562,2432,10520                | the Hertzsprung words over 7 letters, from length 1
            587,2479,10731,47063,208547            | the cyclic staircase words over 9 letters (d = 2), from length 4
            1,4,12,24,84,240,732,2184              | the cyclic Hertzsprung words over 4 letters (d = 0), from length 2
            10,8,46,76,287,688,2284                | the Hertzsprung necklaces over 6 letters, from length 2
            41,559,7825,110543,1569833             | the staircase words over 41 letters (d = 7), from length 1
            456,2236,4574,4902,2750,707            | the words over 5 letters that have length 6, by their close pairs
            9,17,32,61,116,222                     | the staircase words over 10 letters (numbered from 0, starting with 1 to 9, close if they differ by 1), from length 1
            1,3,9,27,81                            | the words over 3 letters, from length 0
            """)
    void theSimplestWordsComeFirst(String terms, String words) {
        assertEquals(words, MatchText.counted(search(terms).get(0)));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"629,1932,2330,1284,305", "96,960,3600,6000,3750", "16920,48675,140086,403248,1160926"})
    void rowsAndSumsAreSearchedWithoutALeadingZero(String terms) {
        assertEquals(1, search(terms).get(0).words().lettering().starts().least());
    }

    @Test
    void zerosAloneSetNoTermAside() {
        assertEquals(List.of(), search("5,7,0,0,0,0"));
    }

    @Test
    void wordsThatDifferOnlyBeforeTheTermsAreOneMatch() {
        assertEquals(
                1,
                search("1,1,2,3,5,8,13,21").stream()
                        .filter(match ->
                                match.otherConvention() == 0 && match.words().shape() == Shape.NECKLACE)
                        .count());
    }

    @Test
    void thePrimesCountNoWords() {
        assertEquals(List.of(), search("2,3,5,7,11,13,17,19,23,29"));
    }

    @Test
    void anEntryIsFoundHoweverItsRuleIsWritten() {
        Words opposite = new Words(6, Rule.parse("diff:2.."), Shape.LINEAR, Family.HERTZSPRUNG, 0, Lettering.from(0));
        assertEquals("A126360", Catalogue.listing(opposite).get(0).number());
        Catalogue.entries()
                .forEach(entry -> assertTrue(Catalogue.listing(entry.words()).contains(entry), entry.number()));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1,2,4,9,21,51,127,323,835,2187,5787 | the staircase words over 5 letters (starting with 1, ending with 1), from length 2
        1,3,7,16,36,81,182,409,919          | over 3 letters
        0,0,0,0,8,48,184,576                | over 3 letters
        """)
    void fixedEndsSmallMatricesAndLeadingZerosAreFound(String terms, String words) {
        assertHas(MatchText.counted(search(terms).get(0)), words);
    }

    @Tag("slow")
    @Test
    void everySmallSequenceWithThreeSuchPairsIsFoundFromLengthZero() {
        for (int k = 3; k <= 6; k++) {
            Words words =
                    new Words(k, 1, k % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC, k < 5 ? Family.CLOSE : Family.JUMPS, 3);
            assertFalse(Identifier.search(Counts.sequence(words, 7).run()).run().isEmpty(), words.toString());
        }
    }
}
