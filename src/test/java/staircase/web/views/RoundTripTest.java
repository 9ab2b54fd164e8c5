package staircase.web.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import staircase.Sample;
import staircase.claims.Checker;
import staircase.claims.Report;
import staircase.claims.judges.Verdict;
import staircase.paste.Paste;
import staircase.sequence.AlphabetSequence;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.web.sections.AlphabetSection;
import staircase.web.sections.ClosedForms;
import staircase.web.sections.Section;
import staircase.web.sections.Typeset;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.work.Room;

/** Every formula for a(n) and every generating function that the calculator prints can be pasted into the checker. */
@Tag("sampled")
class RoundTripTest {
    private static final int LENGTH = 4;

    static List<Words> words() {
        Random random = new Random(27);
        RandomRules rules = new RandomRules(27);
        List<Words> all = new ArrayList<>();
        for (Shape shape : List.of(Shape.LINEAR, Shape.CYCLIC)) {
            for (Family family : Family.values()) {
                int m = family.takesM() ? 1 : 0;
                for (int k : new int[] {1, 2, 3 + random.nextInt(3), 6 + random.nextInt(4)}) {
                    all.add(new Words(k, 1, shape, Family.ALL).withFamily(family, m));
                }
                all.add(rules.next(2 + random.nextInt(4), shape).withFamily(family, m));
            }
            all.add(new Words(30, 1, shape, Family.STAIRCASE));
        }
        return Sample.of(all);
    }

    @ParameterizedTest
    @MethodSource("words")
    void plainTextAndLatexBothHold(Words words) {
        ClosedForms forms = ClosedForms.of(Engine.of(words), new Room()).run();
        List<Section> inK =
                AlphabetSection.all(Engine.of(words), LENGTH, "a", new Room()).run();
        List<Section> steps = Method.of(Engine.of(words))
                .filter(any -> !words.family().takesM())
                .map(Method::algebra)
                .orElse(List.of());
        List<Section> blocks = Stream.of(forms.main(), forms.functions(), inK, steps)
                .flatMap(List::stream)
                .filter(
                        block -> !block.lines().isEmpty()
                                && !block.heading()
                                        .matches(
                                                "Growth|First values|Mean and variance.*|Limit law|The table for every k|The determinant"))
                .toList();
        assertTrue(blocks.size() >= 2);
        for (Section block : blocks) {
            assertHolds(block, Typeset::plain, words);
            assertHolds(block, Typeset::tex, words);
            assertHolds(block, line -> "\\[ " + line.tex() + " \\]", words);
        }
    }

    private static void assertHolds(Section block, Function<Typeset, String> form, Words words) {
        String text = block.lines().stream().map(form).collect(Collectors.joining("\n"));
        boolean inK = text.contains("a(k)");
        boolean ofAllWords =
                block.heading().equals("Chebyshev form") && words.family().takesM();
        CountedSequence sequence = inK
                ? new AlphabetSequence(words, LENGTH)
                : new WordSequence(ofAllWords ? words.withFamily(Family.ALL, 0) : words);
        Report report = Checker.check(
                        Paste.read(text, Optional.empty()),
                        sequence,
                        inK ? AlphabetSequence.FROM_ONE : Numbering.BY_LENGTH)
                .run();
        assertEquals(
                List.of(), report.skipped().stream().map(Report.Item::reasons).toList(), text);
        assertEquals(
                text.contains("a(0)")
                        ? Set.of(Verdict.PROVED, Verdict.AGREES)
                        : Set.of(text.contains("cos") ? Verdict.AGREES : Verdict.PROVED),
                report.claims().stream().map(report::verdict).collect(Collectors.toSet()),
                text);
    }
}
