package staircase.paste.statements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import staircase.Sample;
import staircase.claims.Checker;
import staircase.claims.Report;
import staircase.paste.Paste;
import staircase.paste.model.Line;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.work.Plan;

/** Whatever the text, every token is in one phrase, and every line in one passage. */
@Tag("sampled")
class GrammarTest {
    private static final List<String> PIECES = List.of(
            ("a(n)|a(n-1)|a_n|a_{n-2}|a(0) = 1|b(n)|F(x)|x|n|k|=|=|+|-|*|/|^|(|)|[|]|{|}|1|2|393|,|.|;|:|\n|\n|\n\n|$|\\\\|G.f.:|E.g.f."
                            + "|for|where|and|n > 2|even|Theorem 1.|(3)|words|- _A. Name_, May 01 2020|(Start)|(End)|(* note *)|# note|Sum_{j=0..n}"
                            + "|\\frac|\\text{|**|Vec(|O(x^9)|signature|initial terms|LinearRecurrence[|\"|%F|Offset: 1|...|é|💥|²|ₙ")
                    .split("\\|", -1));

    private static String randomText(Random random) {
        return random.ints(1 + random.nextInt(16), 0, PIECES.size())
                .mapToObj(i -> PIECES.get(i) + (random.nextBoolean() ? " " : ""))
                .collect(Collectors.joining());
    }

    @Test
    void thePhrasesCoverTheTokensWithNoGapAndNoOverlap() {
        Random random = new Random(17);
        for (int i = 0; i < Sample.of(4000); i++) {
            String typed = randomText(random);
            Text text = new Text(typed.lines()
                    .map(line -> new Line(1, line, line, Line.Field.TEXT))
                    .toList());
            List<Integer> covered = Grammar.phrases(text).stream()
                    .flatMap(phrase ->
                            IntStream.range(phrase.from(), phrase.to()).boxed())
                    .toList();
            assertEquals(IntStream.range(0, text.size()).boxed().toList(), covered, typed);
        }
    }

    @Test
    void eachLineIsInOnePassageAndNoUnknownWordIsDropped() {
        Random random = new Random(18);
        int withWords = 0;
        int ran = 0;
        for (int i = 0; i < Sample.of(4000); i++) {
            String typed = randomText(random);
            Paste paste = Paste.read(typed, Optional.empty());
            List<String> lines = typed.lines().toList();
            for (int number = 1; number <= lines.size(); number++) {
                int own = number;
                long holders = paste.passages().stream()
                        .filter(passage -> passage.hasLine(own))
                        .count();
                assertTrue(holders == 1 || (holders == 0 && lines.get(own - 1).isBlank()), typed);
            }
            if (typed.contains("words")
                    && !typed.matches("(?s).*(#|\\\\\\\\|%|\\(\\*).*")
                    && paste.data().isEmpty()) {
                assertTrue(
                        paste.passages().stream()
                                .anyMatch(passage -> !passage.reasons().isEmpty()),
                        typed);
                withWords++;
            }
            Plan<Report> plan = Checker.check(
                    paste, new WordSequence(new Words(3, 1, Shape.LINEAR, Family.STAIRCASE)), Numbering.BY_LENGTH);
            if (plan.cost().seconds() < 0.05) {
                ran++;
                plan.run()
                        .judgements()
                        .forEach(judgement -> assertTrue(
                                judgement.isList() || judgement.proof().text().contains("Claim"), typed));
            }
        }
        assertTrue(withWords > Sample.of(200), "only " + withWords);
        assertTrue(ran > Sample.of(500), "only " + ran + " were judged");
    }
}
