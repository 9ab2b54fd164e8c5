package staircase.paste;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import staircase.Sample;
import staircase.claims.Checker;
import staircase.claims.RandomClaims;
import staircase.claims.Report;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Verdict;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.words.Words;

/** A verdict is about what the writer meant, whatever stands around the claim. */
@Tag("sampled")
class ReadingTest {
    private static final List<String> WORDS = List.of(
            "suppose only twice half not except prime plus minus of by lengths otherwise unless bisection mod Pell that when for and is"
                    .split(" ", -1));

    private final RandomClaims claims = new RandomClaims(17);
    private final Random random = new Random(17);

    private static Report check(String text, Words words) {
        return Checker.check(Paste.read(text, Optional.empty()), new WordSequence(words), Numbering.BY_LENGTH)
                .run();
    }

    private static String brief(Judgement judgement) {
        return judgement.kind() + " " + judgement.n();
    }

    private static String brief(Report report) {
        return report.judgements().stream().map(ReadingTest::brief).toList() + " "
                + report.skipped().stream().map(Report.Item::reasons).toList();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void theReadingAloneGetsTheSameVerdict() {
        for (int i = 0; i < Sample.of(400); i++) {
            RandomClaims.Sample sample = claims.next();
            for (Judgement judgement : check(sample.text(), sample.words()).judgements()) {
                String alone = judgement.assertion().readAs();
                assertEquals(
                        "[" + brief(judgement) + "] []",
                        brief(check(alone, sample.words())),
                        sample.text() + "\n" + alone);
            }
        }
    }

    @Test
    void labelsBulletsCreditsAndLineBreaksChangeNothing() {
        for (int i = 0; i < Sample.of(500); i++) {
            RandomClaims.Sample sample = claims.bare();
            String broken = Pattern.compile("(?<=[-+=,;:]) (?!\\d++[,}])| (?=for |with |where |and |\\+ )")
                    .matcher(sample.text())
                    .replaceAll(space -> random.nextInt(5) == 0 ? "\n" : " ");
            String dressed = pick(
                            "",
                            "Theorem 1. ",
                            "**Lemma 2.3.** ",
                            "Corollary 4 (Fried). ",
                            "- ",
                            "* ",
                            "• ",
                            "1. ",
                            "(b) ",
                            "> ",
                            "\\item ",
                            "Conjecture 2:\n")
                    + broken
                    + pick(
                            "",
                            " - _A. Name_, May 01 2020",
                            " [A. Name, May 01 2020]",
                            "\n- _A. Name_, May 01 2020",
                            "   (3)",
                            " \\tag{2}");
            assertEquals(brief(check(sample.text(), sample.words())), brief(check(dressed, sample.words())), dressed);
        }
    }

    @Test
    void wordsNeverRefuteATrueClaimOrProveAFalseOne() {
        int doubtful = 0;
        for (int i = 0; i < Sample.of(800); i++) {
            RandomClaims.Sample sample = claims.bare();
            String words = random.ints(1 + random.nextInt(4), 0, WORDS.size())
                    .mapToObj(WORDS::get)
                    .collect(Collectors.joining(" ", "", " things"));
            String gap = pick(" ", ", ", ". ", ": ", "; ", "\n", ".\n");
            String text = random.nextBoolean() ? words + gap + sample.text() : sample.text() + gap + words;
            Report report = check(text, sample.words());
            assertTrue(report.isPartial(), text);
            assertTrue(
                    sample.isTrue()
                            || report.claims().stream().map(report::verdict).noneMatch(Verdict.PROVED::equals),
                    text);

            doubtful += (int) report.judgements().stream()
                    .filter(one -> one.is(Verdict.DOUBTFUL))
                    .count();
        }
        assertTrue(doubtful > Sample.of(150), "only " + doubtful);
    }
}
