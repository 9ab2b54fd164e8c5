package staircase.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Sample;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Verdict;
import staircase.claims.proof.Failure;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.paste.Paste;
import staircase.paste.model.PasteLimits;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.words.Counts;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.work.Plan;

/** Claims about staircase words over 8 letters: 1, 8, 22, 62, 176, 502, 1436, ... */
class ClaimTest {
    private static final Words EIGHT = new Words(8, 1, Shape.LINEAR, Family.STAIRCASE);
    private static final String GF = "(1 + 3*x - 12*x^2 + x^3 + 4*x^4)/((1 - 2*x)*(1 - 3*x + x^3))";
    private static final String RULE = "a(n) = 5*a(n-1) - 6*a(n-2) - a(n-3) + 2*a(n-4)";

    private static Judgement check(String claim) {
        return Claim.read(claim.replace("GF", GF).replace("RULE", RULE).replace("\\n", "\r\n"))
                .get(0)
                .check(EIGHT)
                .run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GF                                                             | PROVED 0
            G.f.: GF.                                                      | PROVED 0
            Empirical g.f.: GF. - _A. N. Editor_, Jan 02 2020              | PROVED 0
            Conjecture: A(x) = GF (conjectured)                            | PROVED 0
            (1+3z−12z**2+z³+4z^4)/\\n(1−2z)(1−3z+z^3)                      | PROVED 0
            GF - 1 for n > 0                                               | PROVED 1
            GF + x^50                                                      | REFUTED 50 shift 0 from 51
            GF - 1                                                         | REFUTED 0 shift 0 from 1
            (GF - 1)/x                                                     | REFUTED 0 shift 1 from 0
            x^2*GF                                                         | REFUTED 0 shift -2 from 2
            GF + x^900/(3-x)                                               | REFUTED 900
            GF + 1/(2-x), n >= 7                                           | REFUTED 7
            RULE                                                           | PROVED 5
            Empirical: RULE for n > 4.                                     | PROVED 5
            RULE for n>3                                                   | REFUTED 4 shift 0 from 5
            a[n] = 5a[n-1] − 6a[n-2]\\n− a[n-3] + 2a[n-4], n ≥ 9           | PROVED 5
            a(n+4) - 5a(n+3) + 6a(n+2) + a(n+1) - 2a(n) = 0                | PROVED 1
            a(n)/2 = 5/2*a(n-1) - 3*a(n-2) - a(n-3)/2 + a(n-4)             | PROVED 5
            RULE with a(1)=8, a(2)=22, a(3)=62 and a(4)=176.               | PROVED 5
            a(0)=1, a(1)=8, a(2)=22, a(3)=62; RULE                         | REFUTED 4
            RULE for n > 4, a(1) = 9                                       | REFUTED 1
            a(0)=7, a(1)=8, a(2)=22, a(3)=62, a(4)=176; RULE               | REFUTED 0 shift 0 from 1
            LinearRecurrence[{5,-6,-1,2},{1,8,22,62},30]                   | REFUTED 4
            LinearRecurrence[{5,-6,-1,2},{8,22,62,176},30]                 | REFUTED 0 shift 1 from 0
            Join[{1}, LinearRecurrence[{5,-6,-1,2},{8,22,62,176},30]]      | PROVED 5
            RULE + 1                                                       | REFUTED 4
            GF - x. - An Editor, Mar 05 2018                               | REFUTED 1 shift 0 from 2
            Conjecture: RULE for n>4. - ~~~~                               | PROVED 5
            a[n] == 5 a[n-1] - 6 a[n-2] - a[n-3] + 2 a[n-4]                | PROVED 5
            signature (5,-6,-1,2)                                          | PROVED 5
            a(1)=8, a(2)=22, a(3)=62, a(4)=176;\\nRULE                     | PROVED 5
            1 + 8*x + 22x^2 + 62*x^3 + O(x^4)                              | AGREES 3
            A126362: 1, 8, 22,\\n62, 176                                   | AGREES 4
            N;Count\\n0;1\\n;\\n1;8                                          | AGREES 1
            176, 502, 1,436                                                | AGREES 6 shift 4 from 0
            600 1\\n601 2                                                  | REFUTED 600
            a(n) = 2^(n^2)                                                 | REFUTED 1
            a(n) = 1/(n+1)                                                 | REFUTED 1
            a(n) = (2^n+3^n+5^n+n)^50                                      | REFUTED 0
            a(n) = n*a(n-1)                                                | REFUTED 1
            a(n) = a(n-1)*a(n-2)                                           | REFUTED 2
            a(n) = 3*a(n-1) - 2                                            | REFUTED 1
            1, 8, 22, 62, 176, ...                                         | AGREES 4
            [8; 22; 62; 176]                                               | AGREES 4 shift 1 from 0
            1 8\\n2 22\\n3 62                                              | AGREES 3
            8 22 62 176 503 1436                                           | REFUTED 5
            0, 8, 22, 62, 176                                              | REFUTED 0 shift 0 from 1
            5, 1, 8, 22, 62                                                | REFUTED 0 shift -1 from 1
            """)
    void verdicts(String claim, String expected) {
        Judgement verdict = check(claim);
        assertEquals(
                expected,
                verdict.kind() + " " + verdict.n()
                        + verdict.nearly()
                                .map(a -> " shift " + a.shift() + " from " + a.from())
                                .orElse(""));
    }

    @Test
    void aBlockHoldsSeveralClaims() {
        String block = "Conjectures from _An Editor_, Jun 1 2018: (Start)\nG.f.: " + GF + ".\n" + RULE
                + " for n>3.\nLinearRecurrence[{5,-6,-1,2},{1,8,22,62,176},30]\n(End)";
        assertEquals(
                "[PROVED, REFUTED, PROVED, AGREES]",
                Claim.read(block).stream()
                        .map(claim -> claim.check(EIGHT).run().kind())
                        .toList()
                        .toString());
    }

    @Test
    void aRefutationGivesBothValues() {
        assertEquals(
                new Failure(4, Exprs.number(176), Exprs.number(172)),
                check("RULE for n >= 4").failure().orElseThrow());
        assertEquals(
                new Failure(3, Exprs.number(62), Parser.parse("15873/256")),
                check("GF + 1/(4-x) for n > 2").failure().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G.f.: 1/(1-x                | “)” is missing
            1 + * x                     | is missing before “*”
            1/(1-x*t)                   | second variable
            sqrt(1-4x)                  | only rational
            1/(x-x)                     | divides by zero
            1/x                         | pole at 0
            0.5*x                       | fraction
            1/(1-x) + ...               | in full
            G.f.: 1/(1-x) for n > 10^3  | plain number
            a(n) = 1 for n > 3-1        | plain number
            a(n) = 1 for 5 <= n <= 9    | no upper end
            a(n) = sigma(2^n)           | “sigma”
            a(n) = 3^n/2 n              | below the line
            a(n) = sqrt(1+sqrt(2))      | rational number
            E.g.f.: 1/(1-x)             | exp, sinh and cosh
            a(n) = 0, a(0)=1, a(2)=1    | no gap
            0 1\\n1 8\\n3 62             | count up by 1
            1, 8, 22, ..., 1436         | left out
            x^2001                      | exponent
            9^9^9                       | exponent
            ((1+x)^1000)^1000           | degree 2400
            (9^1000)^1000               | 3000 digits
            a(n) = A999999(n)           | not known here
            a(n) = a(n)                 | no term
            a(n) = 0 for n > 2001       | 2000 at most
            RULE for prime n            | not understood
            RULE if n = 2m              | not understood
            RULE; n large               | not understood
            RULE (mod 7)                | not understood
            A(x) = 1 + x*A(x)           | not known
            """)
    void whatIsNotCheckedGetsItsReason(String claim, String reason) {
        String message =
                assertThrows(IllegalArgumentException.class, () -> check(claim)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void theLengthLimitHoldsOnBothSides() {
        String longest = GF + " ".repeat(PasteLimits.MAX_TEXT - GF.length());
        assertEquals(Verdict.PROVED, check(longest).kind());
        assertThrows(PasteLimits.Passed.class, () -> check(longest + " "));
    }

    /** A refutation of random text quotes the true count, and any reading gets the same verdict when it is checked alone. */
    @Test
    @Tag("sampled")
    void randomTextGetsAVerdictOrAReason() {
        List<String> pieces = List.of(
                "x",
                "z",
                "a(n)",
                "a(n-1)",
                "a[n+2]",
                "a(0)=1",
                "n",
                "=",
                "+",
                "-",
                "*",
                "/",
                "^",
                "**",
                "(",
                ")",
                "{",
                "}",
                "0",
                "1",
                "2",
                "17",
                "1000",
                ",",
                ".",
                " ",
                "\n",
                "G.f.:",
                "for n > 3",
                "\\frac",
                "²",
                "_",
                "é",
                "𝑥");
        Random random = new Random(5);
        int verdicts = 0;
        for (int i = 0; i < Sample.of(20_000); i++) {
            String text = random.ints(1 + random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Paste paste = Paste.read(text, Optional.empty());
            Plan<Report> plan = Checker.check(paste, new WordSequence(EIGHT), Numbering.BY_LENGTH);
            for (Judgement verdict : plan.cost().seconds() < 0.02 ? plan.run().judgements() : List.<Judgement>of()) {
                verdict.failure()
                        .filter(Failure::ofTerm)
                        .ifPresent(failure -> assertEquals(
                                Counts.term(EIGHT, verdict.n()).run().toString(), failure.countText(), text));
                String reading = verdict.assertion().readAs("n");
                if (!reading.isEmpty()) {
                    Report again = Checker.check(
                                    Paste.read(reading, Optional.empty()), new WordSequence(EIGHT), Numbering.BY_LENGTH)
                            .run();
                    assertEquals(
                            List.of(List.of(verdict.failure(), verdict.n())),
                            again.judgements().stream()
                                    .map(same -> List.of(same.failure(), same.n()))
                                    .toList(),
                            text + " as " + reading);
                }
                verdicts++;
            }
        }
        assertTrue(verdicts > Sample.of(500), "only " + verdicts + " texts were claims");
    }
}
