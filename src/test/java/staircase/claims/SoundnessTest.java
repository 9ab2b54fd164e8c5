package staircase.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import staircase.Sample;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Verdict;
import staircase.claims.proof.Failure;
import staircase.expression.Exprs;
import staircase.paste.Paste;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.work.Plan;

/** No false claim is proved, no true one refuted, and no remark on a shift is untrue. */
@Tag("sampled")
class SoundnessTest {
    @Test
    void everyVerdictAgreesWithTheExpandedTerms() {
        RandomClaims claims = new RandomClaims(2026);
        int[] tally = new int[3];
        for (int i = 0; i < Sample.of(1500); i++) {
            RandomClaims.Sample sample = claims.next();
            String text = i % 2 == 0
                    ? sample.text()
                    : claims.noise().replaceFirst("(?<=[a-z])$", ".") + "\n\n" + sample.text() + "\n(End)\n"
                            + claims.noise();
            text = text.replace("%F A000000 ", i % 2 == 0 ? "%F A000000 " : "");
            Report report = Checker.check(
                            Paste.read(text, Optional.empty()), new WordSequence(sample.words()), Numbering.BY_LENGTH)
                    .run();
            String where = sample.words() + "\n" + text + "\n"
                    + report.skipped().stream().map(Report.Item::reasons).toList();
            assertEquals(i % 2 == 0 ? 0 : 2, report.skipped().size(), where);
            assertFalse(report.judgements().isEmpty(), where);
            Judgement verdict = report.judgements().get(0);
            assertEquals(sample.isTrue() ? Verdict.PROVED : Verdict.REFUTED, verdict.kind(), where);
            if (sample.isTrue()) {
                assertEquals(-1, sample.firstFailure(verdict.n(), 0), where);
            } else {
                assertEquals(sample.firstFailure(0, 0), verdict.n(), where);
                assertEquals(
                        new Failure(
                                verdict.n(),
                                Exprs.number(sample.counts().get((int) verdict.n())),
                                Exprs.number(sample.terms().get((int) verdict.n()))),
                        verdict.failure().orElseThrow(),
                        where);
            }
            verdict.nearly().ifPresent(near -> assertEquals(-1, sample.firstFailure(near.from(), near.shift()), where));
            tally[sample.isTrue() ? 0 : verdict.nearly().isPresent() ? 1 : 2]++;
        }
        assertTrue(Arrays.stream(tally).allMatch(count -> count >= Sample.of(100)), Arrays.toString(tally));
    }

    /** Text is cut out of a claim, or thrown into it. Whatever is left, the checker does not fail. */
    @Test
    void damagedPastesGetVerdictsOrReasons() {
        RandomClaims claims = new RandomClaims(7);
        Random random = new Random(7);
        int judged = 0;
        for (int i = 0; i < Sample.of(2500); i++) {
            RandomClaims.Sample sample = claims.next();
            StringBuilder text =
                    new StringBuilder(sample.text() + (i % 4 == 0 ? "\nOffset: 2\nn,a(n)\n2,7\n3,\"1,000\"" : ""));
            for (int damage = 0; damage < 2; damage++) {
                int at = random.nextInt(text.length());
                String pieces = "()[]{}=,;.:\n\"^_\\tnxa0-/ ";
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(3)),
                        String.valueOf(pieces.charAt(random.nextInt(pieces.length()))));
            }
            Plan<Report> plan = Checker.check(
                    Paste.read(text.toString(), Optional.empty()),
                    new WordSequence(sample.words()),
                    Numbering.BY_LENGTH);
            judged += plan.cost().seconds() < 0.05 ? plan.run().judgements().size() : 0;
        }
        assertTrue(judged > Sample.of(300), "only " + judged + " were judged");
    }
}
