package staircase.claims.judges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.claims.Checker;
import staircase.claims.Report;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.paste.Paste;
import staircase.sequence.WordSequence;

/** Each form that can only be tested: true, and then with a slip that shows only from some n on. */
class TestingJudgeTest {
    private static List<Judgement> check(String text, String entry) {
        Listing listed = Catalogue.numbered(entry).orElseThrow();
        Report report = Checker.check(
                        Paste.read(text, Optional.of(entry)), new WordSequence(listed.words()), listed.numbering())
                .run();
        assertEquals(
                List.of(), report.skipped().stream().map(Report.Item::reasons).toList(), text);
        return report.judgements();
    }

    private static String brief(List<Judgement> judgements) {
        return judgements.stream()
                .map(one -> one.kind() + (one.failure().isPresent() ? " " + one.n() : ""))
                .toList()
                .toString();
    }

    /** A001333 is 1, 1, 3, 7, 17, A000031 and A000029 count binary necklaces and bracelets, and A003946 is 1, 4, 12, 36. */
    @ParameterizedTest
    @CsvSource(delimiter = '%', textBlock = """
            A001333 % a(n) = Sum_{k=0..n} binomial(n,2*k)*2^k SLIP
            A001333 % a_n = \\sum_{i=0}^{\\lfloor n/2 \\rfloor} \\binom{n}{2i} 2^i SLIP
            A001333 % a(n) = Sum_{0<=k<=n/2} n!/((2k)!*(n-2k)!)*2^k SLIP
            A001333 % a(n) = sum(k=0, n, Sum_{j=1..2^mod(k,2)} (1-(-1)^(k+1))/2*C(n,k)*2^floor(k/2)) SLIP
            A001333 % a(n) = round((1+sqrt(2))^n/2) SLIP for n > 0
            A001333 % a(n) = ceiling((1+sqrt(2))^n/2) - (n mod 2) SLIP for n > 0
            A001333 % a(n) = a(n-1) + 2*Sum_{j=0..n-2} a(j) SLIP for n >= 1
            A001333 % a(n) = (a(n-1)^2 + 2*(-1)^n)/a(n-2) SLIP for n >= 2
            A001333 % a(n) = floor(sqrt(2)*(a(n) + a(n-1))/2 + 1/2) SLIP for n > 0
            A001333 % Table[Sum[Binomial[n, 2 k] 2^k, {k, 0, n}] SLIP, {n, 0, 30}]
            A001333 % seq(add(binomial(n,2*k)*2^k, k=0..n) SLIP, n=0..30);
            A003946 % a(n) = 4*Product_{j=2..n} gcd(3, 3*j) SLIP for n > 0
            A003946 % a(n) = A218034(n) - 3*(-1)^n + 3^(n-1) SLIP for n > 1
            A000031 % a(n) = (1/n)*Sum_{d|n} phi(d)*2^(n/d) SLIP
            A000031 % a(n) = \\frac{1}{n} \\sum_{d \\mid n} \\varphi(n/d) 2^d SLIP
            A000031 % a(n) = Sum_{k=1..n} 2^gcd(n,k)/n SLIP
            A000031 % a[n_] := Sum[2^GCD[n, k], {k, n}]/n SLIP
            A000031 % a[n_] := Sum[EulerPhi[d] 2^(n/d), {d, Divisors[n]}]/n SLIP
            A000031 % a(n) = sumdiv(n, d, Sum_{e|d} mu(d/e)*2^e/d) SLIP for n >= 1
            A000029 % a(n) = A000031(n)/2 + (2^floor(n/2) + 2^ceiling(n/2))/4 + (n mod 2)*2^floor(n/2)/4 + (1 - (n mod 2))*2^floor(n/2)/4 SLIP for n >= 1
            """)
    void aTrueFormulaAgreesAndASlipIsFoundWhereItStarts(String entry, String formula) {
        List<Judgement> right = check(formula.replace(" SLIP", ""), entry);
        assertEquals("[AGREES]", brief(right));
        assertEquals("[AGREES]", brief(check(right.get(0).assertion().readAs(), entry)));
        int late = 3 + new Random(formula.hashCode()).nextInt(20);
        assertEquals("[REFUTED " + late + "]", brief(check(formula.replace("SLIP", "+ floor(n/" + late + ")"), entry)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '%', textBlock = """
            A001333 % E.g.f.: exp(x)*cosh(sqrt(2)*x)                        % AGREES
            A001333 % E.g.f.: exp(x)*cosh(sqrt(2)*x) + x^7/7!               % REFUTED 7
            A001333 % E.g.f.: e^x*(exp(sqrt(2)*x) - sinh(sqrt(2)*x))        % AGREES
            A001333 % Sum_{n>=0} a(n)*x^n/n! = (1+x)*exp(x)                 % REFUTED 1
            A001333 % \\sum_{n=0}^\\infty a_n \\frac{x^n}{n!} = e^x cosh(sqrt(2) x) % AGREES
            A001333 % Sum_{n>=0} a(n)/n!*x^n = (1+x)*exp(x)                 % REFUTED 1
            A001333 % a(2n) = 2*a(n)^2 - (-1)^n                             % AGREES
            A001333 % a(2n+1) = 2*a(n)*a(n+1) + (-1)^n                      % REFUTED 1
            A001333 % a(n)^2 - a(n-1)*a(n+1) = 2                            % REFUTED 1
            A003946 % a(n) = 4*9^((n-1)/2) for odd n                        % AGREES
            A003946 % a(n) = 4*9^((n-1)/2) if n is even                     % REFUTED 0
            A003946 % a(0) = 2, a(n) = 4*Product_{j=2..n} 3                 % REFUTED 0
            A003946 % Table[4*3^n, {n, 0, 9}] // Rest                       % REFUTED 1
            A003946 % Join[{1}, Table[4*3^n, {n, 0, 9}]]                    % PROVED
            A003946 % G.f.: (1+x)/(1 - Sum_{j=1..2} j*x)                    % PROVED
            A003946 % series((1+x)/(1-3*x), x, 30);                         % PROVED
            A000031 % G.f.: 1/(1-x)^2                                       % REFUTED 4
            """)
    void otherForms(String entry, String claim, String verdict) {
        assertEquals("[" + verdict + "]", brief(check(claim, entry)));
    }

    @Test
    void withNoRangeAFormulaIsClaimedFromTheOffset() {
        assertEquals("[REFUTED 0]", brief(check("a(n) = 4*floor(3^n/3)", "A003946")));
        assertEquals(
                Optional.empty(), check("a(n) = floor(3^n/2)", "A003946").get(0).nearly());
        assertEquals(
                Optional.of(new Alignment(0, 1)),
                check("a(n) = 4*floor(3^n/3)", "A003946").get(0).nearly());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sum_{j=0..10^(n+9)} j",
                "floor(9^9^(n+9))",
                "(10^6)!",
                "Fibonacci(10^8)*floor(n)",
                "phi(n+10^18)",
                "binomial(10^8, 10^7+n)"
            })
    void hugeWorkIsRefusedAndSpoilsNoOtherLine(String formula) {
        Listing listed = Catalogue.numbered("A003946").orElseThrow();
        Report report = Checker.check(
                        Paste.read("a(n) = " + formula + ".\na(n) = 3^n.", Optional.empty()),
                        new WordSequence(listed.words()),
                        listed.numbering())
                .run();
        assertEquals("[REFUTED 1]", brief(report.judgements()));
        assertEquals(1, report.skipped().get(0).passage().line());
    }

    /** Each has two readings, or a part that is easily missed. The outcome given is the one that would be false. */
    @ParameterizedTest
    @CsvSource(delimiter = '%', textBlock = """
            A001333 % REFUTED % a(n) = Sum_{k=0..n} binomial(n,2*k)*2^k + 0*k - binomial(n,2*k+1) + binomial(n,2*k+1)*k/k
            A001333 % REFUTED % a(n) = Sum_{k=0..n} b*2^k, where b = binomial(n,2k).
            A001333 % AGREES  % Sum_{n>=1} a(n)*x^n/n! = exp(x)*cosh(sqrt(2)*x)
            A000029 % REFUTED % For n > 0, a(n) = A000031(n)/2 + 2^((n-1)/2) if n is odd, and a(n) = A000031(n)/2 + 3*2^(n/2-2) if n is even.
            A000029 % REFUTED % a(0) = 1, a(2n+1) = A000031(2n+1)/2 + 2^n, a(2n) = A000031(2n)/2 + 3*2^(n-2).
            A001333 % REFUTED % For odd $n$ we have¶¶$$a_n = \\lceil (1+\\sqrt2)^n/2 \\rceil - 1$$
            A003946 % REFUTED % a(n+1)/3a(n) = 1 for n > 0
            A003946 % AGREES  % Sum_{j=0..2} a(j) = 17
            A001333 % REFUTED % a(n) != 3^n for n > 1.
            A001333 % REFUTED % a(n+1)*a(n-1) - a(n)^2 = +-2.
            A003946 % REFUTED % a(n) = 4*Product_{k=1..n} (3k) / 3 / n! for n > 0
            A003946 % REFUTED % a(n) = 4/3*Product_{k=1..n} (3k) / Product_{k=1..n} k for n > 0
            """)
    void noFalseVerdict(String entry, String outcome, String text) {
        Listing listed = Catalogue.numbered(entry).orElseThrow();
        Report report = Checker.check(
                        Paste.read(text.replace("¶", "\n"), Optional.of(entry)),
                        new WordSequence(listed.words()),
                        listed.numbering())
                .run();
        assertFalse(brief(report.judgements()).contains(outcome), brief(report.judgements()));
    }
}
