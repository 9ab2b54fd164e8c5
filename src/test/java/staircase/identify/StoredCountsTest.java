package staircase.identify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.words.Counts;
import staircase.words.Engine;
import staircase.words.PairFormulas;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Resources;

@Tag("slow")
class StoredCountsTest {
    private static final List<Listing> STRIPS = Catalogue.entries().stream()
            .filter(entry -> !PairFormulas.answer(entry.words()))
            .toList();

    /** After a change to the catalogue or the search, copy the file that this leaves in target/ to the resources. */
    @Test
    void theFileHoldsTheResiduesOfExactCounts() throws IOException {
        StringBuilder expected =
                new StringBuilder("# Made by StoredCountsTest: the counts from length 0, modulo a prime.\n");
        Set<String> seen = new HashSet<>();
        for (Listing entry : STRIPS) {
            String residues = residues(entry.words());
            seen.add(residues);
            expected.append(entry.number() + residues);
        }
        SearchSpace.blocksAndGrids()
                .forEach(words -> Optional.of(residues(words))
                        .filter(seen::add)
                        .ifPresent(residues -> expected.append(StoredCounts.address(words) + residues)));
        Files.writeString(Path.of("target", StoredCounts.FILE), expected);
        assertEquals(expected.toString(), new String(Resources.bytes(StoredCounts.FILE), StandardCharsets.UTF_8));
    }

    private static String residues(Words words) {
        return Counts.sequence(words, FirstCounts.LAST).run().stream()
                .map(count -> Long.toString(FirstCounts.residue(count)))
                .collect(Collectors.joining("\t", "\t", "\n"));
    }

    @Test
    void everyEntryFitsTheLimits() {
        for (Listing entry : STRIPS) {
            Words words = entry.words();
            assertTrue(Counts.sequence(words, 210).cost().fits(Cost.LIMIT), entry.number());
            assertTrue(
                    Engine.of(words).series().order().value() > 400
                            || Engine.of(words).function().cost().fits(Cost.LIMIT),
                    entry.number());
        }
    }
}
