package staircase.claims.judges;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.algebra.DecimalInteger;
import staircase.claims.Checker;
import staircase.claims.ClaimText;
import staircase.claims.Report;
import staircase.claims.ReportText;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.paste.Paste;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.web.Site;
import staircase.words.Counts;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;

/** Staircase words over 3 letters number 1, 3, 7, 17, 41, 99; A001333 has another 1 before them. */
class AlignmentTest {
    private static final Words THREE = new Words(3, 1, Shape.LINEAR, Family.STAIRCASE);

    private static Report check(String text, Words words) {
        return Checker.check(
                        Paste.read(text.replace("¶", "\n"), Optional.empty()),
                        new WordSequence(words),
                        Numbering.BY_LENGTH)
                .run();
    }

    private static String brief(Report report) {
        Report.Claim claim = report.claims().get(0);
        return report.verdict(claim)
                + claim.judgement()
                        .nearly()
                        .map(near -> " " + near.shift() + " from " + near.from())
                        .orElse("")
                + report.firstWrong(claim.judgement())
                        .map(index -> " wrong " + index)
                        .orElse("");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '%', textBlock = """
            SHIFTED -1 from 1  % a(n) = ((1+sqrt(2))^n + (1-sqrt(2))^n)/2
            SHIFTED -1 from 1  % G.f.: (1-x)/(1-2x-x^2)
            SHIFTED -1 from 1  % a(n) = Sum_{j=0..n} binomial(n,2*j)*2^j
            SHIFTED -1 from 1  % E.g.f.: exp(x)*cosh(x*sqrt(2))
            SHIFTED -1 from 1  % a(n) = 2*a(n-1) + a(n-2), a(0) = 1, a(1) = 1
            SHIFTED -1 from 1  % a(n) = a(n-1) + 2*Sum_{j=0..n-2} a(j) - 2*a(0) + 2*floor(n/n), a(1) = 1, a(2) = 3, a(0) = 1
            SHIFTED -1 from 1  % 1, 1, 3, 7, 17, 41
            SHIFTED 2 from 0   % a(n) = Sum_{j=0..n+3} binomial(n+3,2*j)*2^j
            SHIFTED 1 from 0   % a(n) = 2a(n-1) + a(n-2) with initial values a(0) = 3 and a(1) = 7
            SHIFTED 0 from 1   % G.f.: x(3+x)/(1-2x-x^2)
            SHIFTED 0 from 1 wrong 0 % 2, 3, 7, 17, 41
            REFUTED 0 from 31  % G.f.: (1+x)/(1-2x-x^2) + x^30
            REFUTED            % a(n) = 2*a(n-1) + a(n-2), a(0) = 1, a(1) = 2
            REFUTED            % a(n) = Sum_{j=0..n} binomial(n,2*j)*3^j
            REFUTED wrong 8    % 1, 1, 3, 7, 17, 41, 99, 239, 578, 1393, 3363
            REFUTED wrong 7    % 2, 3, 7, 17, 41, 99, 239, 578, 1393
            REFUTED wrong 10   % 7 239¶8 577¶9 1393¶10 3364¶11 8119
            AGREES 2 from 0    % 7, 17, 41, 99
            """)
    void everyKindOfClaimIsAlignedAlike(String expected, String text) {
        assertEquals(expected, brief(check(text, THREE)));
    }

    @ParameterizedTest
    @CsvSource({
        "'F', PROVED",
        "F - 1, SHIFTED 0 from 1",
        "x*F, SHIFTED -1 from 1",
        "F + t*x^12, REFUTED",
        "F + x^20/(1-x), REFUTED"
    })
    void soIsAFunctionOfTwoVariables(String formula, String expected) {
        String text = "G.f.: " + formula.replace("F", "(1 + 2*x/(1 - 2*t*x))");
        assertEquals(expected, brief(check(text, new Words(2, 1, Shape.LINEAR, Family.ALL))));
    }

    @Test
    void aWrongDigitInALongFileIsShownWithItsRow() {
        List<DecimalInteger> counts = Counts.sequence(THREE, 1000).run();
        String right = counts.get(899).toString();
        String wrong =
                right.substring(0, 172) + (char) ('0' + (right.charAt(172) - '0' + 1) % 10) + right.substring(173);
        String file = IntStream.rangeClosed(0, 1000)
                .mapToObj(n -> n + " " + (n == 900 ? wrong : counts.get(Math.max(0, n - 1))))
                .collect(Collectors.joining("¶"));
        Report report = check(file, THREE);
        Report.Claim claim = report.claims().get(0);
        assertEquals("REFUTED wrong 900", brief(report));
        assertEquals("900 " + wrong, claim.wrongRow().orElseThrow().typed());
        Site.assertHas(
                new ClaimText(report, claim).message(),
                "One term is wrong: a(900)",
                "digit 173 of " + right.length(),
                "[" + wrong.charAt(172) + "]" + wrong.substring(173, 179) + "… for …" + right.substring(166, 172) + "["
                        + right.charAt(172) + "]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1-x)/(1-2*x-x^2)", "1 + (1-x)/(1-2*x-x^2)"})
    void aListedEntryWithAnotherFirstTermRefutesNothing(String function) {
        Listing entry = Catalogue.numbered("A001333").orElseThrow();
        Paste paste =
                Paste.read("%S A001333 2,1,3,7,17,41,99\n%O A001333 0\n%F A001333 G.f.: " + function, Optional.empty());
        Report report = Checker.check(paste, new WordSequence(entry.words()), entry.numbering())
                .run();
        assertEquals(
                List.of(Verdict.DOUBTFUL, function.startsWith("(") ? Verdict.PROVED : Verdict.DOUBTFUL),
                report.judgements().stream().map(Judgement::kind).toList());
        Site.assertHas(new ReportText(report).dispute(), "The paste has a(0) = 2", "has a(0) = 1");
    }
}
