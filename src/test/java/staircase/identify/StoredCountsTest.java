package staircase.identify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.words.Counts;
import staircase.words.Engine;
import staircase.words.Formulas;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Resources;

@Tag("slow")
class StoredCountsTest {
    private static final List<Listing> STRIPS =
            Catalogue.ENTRIES.stream().filter(entry -> !entry.words().isPlain()).toList();

    /** After a change to the catalogue, copy the file that this leaves in target/ to the resources. */
    @Test
    void theFileHoldsTheResiduesOfExactCounts() throws IOException {
        String expected = STRIPS.stream()
                .map(entry -> Counts.sequence(entry.words(), FirstCounts.LAST).run().stream()
                        .map(count -> Long.toString(FirstCounts.residue(count)))
                        .collect(Collectors.joining("\t", entry.number() + "\t", "\n")))
                .collect(Collectors.joining(
                        "", "# Made by StoredCountsTest: each entry's counts from length 0, modulo a prime.\n", ""));
        Files.writeString(Path.of("target", StoredCounts.FILE), expected);
        assertEquals(expected, new String(Resources.bytes(StoredCounts.FILE), StandardCharsets.UTF_8));
    }

    @Test
    void everyEntryFitsTheLimits() {
        for (Listing entry : STRIPS) {
            Words words = entry.words();
            assertTrue(Counts.sequence(words, 210).cost().fits(Cost.LIMIT), entry.number());
            assertTrue(
                    Engine.of(words).order() > 400
                            || Formulas.oneVariable(words).cost().fits(Cost.LIMIT),
                    entry.number());
        }
    }
}
