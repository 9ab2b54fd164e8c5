package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import staircase.Sample;
import staircase.algebra.DecimalInteger;

/** Every count of every shape and family against writing the words out, edge lengths included. */
@Tag("sampled")
class EnumerationTest {
    private static final int N = 5;

    private static List<Words> cases(Shape shape) {
        RandomRules rules = new RandomRules(shape.name().hashCode());
        Stream<Words> others = IntStream.range(0, 4 + Sample.of(20))
                .mapToObj(i -> rules.next(1 + i % 4, shape))
                .flatMap(all -> Oracles.families(all).stream())
                .filter(words -> words.m() < 4);
        Stream<Words> bands = Stream.of(
                        new int[] {1, 0},
                        new int[] {1, 1},
                        new int[] {2, 0},
                        new int[] {2, 1},
                        new int[] {3, 1},
                        new int[] {3, 7},
                        new int[] {4, 0},
                        new int[] {4, 1},
                        new int[] {4, 2})
                .flatMap(kd -> Oracles.families(kd[0], kd[1], shape).stream());
        return Stream.concat(bands, others).toList();
    }

    @ParameterizedTest
    @EnumSource
    void sequencesTermsResiduesAndLists(Shape shape) {
        for (Words words : cases(shape)) {
            List<DecimalInteger> sequence = Counts.sequence(words, N).run();
            for (int n = 0; n <= N; n++) {
                List<List<Long>> expected = Oracles.enumerate(words, n);
                String where = words + " n=" + n;
                assertEquals(DecimalInteger.of(expected.size()), sequence.get(n), where);
                assertEquals(
                        sequence.subList(0, n + 1), Counts.sequence(words, n).run(), where);
                assertEquals(sequence.get(n), Counts.term(words, n).run(), where);
                assertEquals(
                        expected.size() % 12,
                        Engine.of(words).termModulo(n, 12).run().intValue(),
                        where);
                WordList list = WordList.forSample(Engine.of(words), n, 5000).run();
                List<Word> listed = list.page(BigInteger.ZERO, 5000);
                assertEquals(expected, listed.stream().map(Word::letters).toList(), where);
                for (int rank = 0; rank < listed.size(); rank += 1 + rank / 4) {
                    assertEquals(List.of(listed.get(rank)), list.page(BigInteger.valueOf(rank), 1), where);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void rowsAndTriangles(Shape shape) {
        for (Words words :
                cases(shape).stream().filter(w -> w.family() == Family.ALL).toList()) {
            List<List<DecimalInteger>> expected = new ArrayList<>();
            for (int n = 0; n <= N; n++) {
                List<DecimalInteger> row = new ArrayList<>();
                for (int m = 0; m < (shape == Shape.LINEAR ? Math.max(n, 1) : n + 1); m++) {
                    row.add(DecimalInteger.of(Oracles.enumerate(words.withFamily(Family.CLOSE, m), n)
                            .size()));
                }
                expected.add(row);
                assertEquals(row, Counts.row(words, n).run().counts(), words + " n=" + n);
                assertEquals(expected, Engine.of(words).triangle(n).run(), words + " n=" + n);
            }
        }
    }

    /** Length 6 is the first with two primes, and 8 and 9 the first with a square. */
    @ParameterizedTest
    @EnumSource(names = {"NECKLACE", "BRACELET", "LYNDON"})
    void longerOrbitsOnFewLetters(Shape shape) {
        RandomRules rules = new RandomRules(5);
        for (int i = 0; i < 12; i++) {
            int n = i % 2 == 0 ? 6 : 8 + i / 2 % 2;
            for (Words words : Oracles.families(rules.next(n == 6 ? 3 : 2, shape))) {
                List<List<Long>> expected = Oracles.enumerate(words, n);
                assertEquals(
                        DecimalInteger.of(expected.size()),
                        Counts.term(words, n).run(),
                        words.toString());
                assertEquals(
                        expected,
                        WordList.forSample(Engine.of(words), n, 500).run().page(BigInteger.ZERO, 500).stream()
                                .map(Word::letters)
                                .toList(),
                        words.toString());
            }
        }
    }

    @Test
    void kingsArePermutations() {
        for (int n = 0; n <= 6; n++) {
            long[] row = new long[Math.max(1, n)];
            Oracles.enumerate(new Words(Math.max(1, n), 1, Shape.LINEAR, Family.ALL), n).stream()
                    .filter(word -> Set.copyOf(word).size() == word.size())
                    .forEach(word -> row[
                            new Word(word)
                                    .closePairs(new Words(Math.max(1, word.size()), 1, Shape.LINEAR, Family.ALL))]++);
            assertEquals(Oracles.decimals(row), Kings.row(n).run().counts());
            assertEquals(row[0] > 0, Kings.solution(n).isPresent());
        }
    }
}
