package staircase.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import staircase.algebra.RationalFunction;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Latex;
import staircase.expression.Marks;
import staircase.expression.Parser;

class IdentityTest {
    private static Set<String> with(Finding.Status status) {
        return Finding.of(Identity.ALL).run().entrySet().stream()
                .filter(found -> found.getValue().status() == status)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    @Test
    void fourAreWrongAndTwelveInheritIt() {
        assertEquals(45, Identity.ALL.size());
        assertEquals(Set.of("q7", "q24", "q29", "q36"), with(Finding.Status.WRONG));
        assertEquals(
                Set.of("q8", "q9", "q10", "q11", "q20", "q23", "q30", "q32", "q33", "q37", "q38", "q39"),
                with(Finding.Status.INHERITED));
    }

    @Test
    void everyCorrectionIsProvedAndEveryFailureHasACounterExample() {
        Finding.of(Identity.ALL).run().forEach((id, finding) -> {
            assertTrue(finding.holdsCorrected(), id);
            assertEquals(finding.holdsAsPrinted(), finding.counterExample().isEmpty(), id);
        });
        Finding.CounterExample q29 =
                Finding.of(Identity.ALL).run().get("q29").counterExample().orElseThrow();
        assertEquals("1 2 -60 -360704/3", q29.k() + " " + q29.x() + " " + q29.left() + " " + q29.printed());
    }

    @Test
    void correctedSidesExpandToTheSamePolynomial() {
        for (Identity identity : Identity.ALL) {
            for (int k = 1; k <= 5; k++) {
                Identity.Sides<RationalFunction> sides = identity.expand(k, 3).run();
                assertEquals(sides.left(), sides.corrected(), identity.id());
                assertTrue(sides.corrected().isPolynomial());
            }
        }
    }

    @Test
    void aPlantedErrorIsCaughtEvenIfSmallKHideIt() {
        Expr hidden = Parser.parse("(k-1)*(k-2)*(k-3)*(k-4)*(k-5)*(k-6)*U(2*k)");
        for (String id : List.of("q0", "q18", "q38", "composition")) {
            Identity right = Identity.named(id).orElseThrow();
            Expr wrong = Exprs.sum(List.of(right.corrected(), hidden));
            Finding finding = Finding.examine(new Identity(id, right.left(), wrong, wrong, right.shortForm(), ""));
            assertEquals(Finding.Status.WRONG, finding.status());
            assertFalse(finding.holdsCorrected());
            assertFalse(Finding.examine(new Identity(id, right.left(), right.printed(), right.corrected(), wrong, ""))
                    .holdsCorrected());
        }
    }

    @Test
    void onlyTheChangedPartsAreBoxed() {
        Identity q36 = Identity.named("q36").orElseThrow();
        String marked = Latex.of(Marks.differences(q36.corrected(), q36.printed()));
        assertEquals(
                List.of("64", "80"),
                Pattern.compile("boxed\\{(.*?)}")
                        .matcher(marked)
                        .results()
                        .map(m -> m.group(1))
                        .toList());
        Identity q7 = Identity.named("q7").orElseThrow();
        assertTrue(Latex.of(Marks.differences(q7.corrected(), q7.printed())).contains("\\boxed{-}"));
    }
}
