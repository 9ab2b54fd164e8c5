package staircase.web.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Http;
import staircase.expression.Latex;
import staircase.paper.Theorem;
import staircase.web.Site;
import staircase.web.request.Links;

/** Pastes as people make them, through the API and the page. */
class CheckTest {
    private static final String THREE = "k=3&family=staircase";

    private static JsonNode check(String query, String text) {
        return Site.HTTP
                .post("/api/v1/check?" + query, "text/plain", text.getBytes(StandardCharsets.UTF_8))
                .json();
    }

    /** "refuted 2", and then each claim's verdict and each skipped line. */
    private static String brief(JsonNode reply) {
        if (reply.has("error")) {
            return reply.get("error").asText();
        }
        String index = Stream.of("firstFailure", "validFrom", "checkedTo")
                .map(name -> reply.path(name).asText())
                .collect(Collectors.joining());
        return reply.get("verdict").asText() + " " + index
                + (reply.has("shift") ? " shift " + reply.get("shift") : "")
                + reply.path("claims")
                        .valueStream()
                        .map(claim -> " " + claim.get("verdict").asText().charAt(0) + claim.get("line"))
                        .collect(Collectors.joining())
                + reply.path("skipped")
                        .valueStream()
                        .map(line -> " s" + line.get("line"))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            k=4&family=staircase | LinearRecurrence[{3,-1},{1,4},20]                         | refuted 2 r1 a1
            k=3                  | F(x,t) = 1/(1-3x)                                         | refuted 2
            k=3                  | F(x,t) = (1 + 2x(1-t) - x^2(1-t)^2)/(1 - (1+2t)x + t(1-t)x^2) | proved 0
            k=3                  | F(z,y) = (1 + 2z(1-y) - z^2(1-y)^2)/(1 - (1+2y)z + y(1+y)z^2) | refuted 2
            k=100&family=staircase | 1,100,298,890, ...                                      | agrees 3
            THREE | a(n) = 2*a(n-1) + a(n-2), a(0)=1, a(1)=2                                 | refuted 1
            THREE | 1↵3↵7↵17↵41↵99↵239↵577↵1,393↵3,363                                       | agrees 9
            THREE | Data: 1, 3, 7, 17, 41↵Offset: 1                                          | agrees 4 shift -1
            THREE | 1 + 3*x + O(x^5)                                                         | refuted 2
            THREE | 1+3x+7x^2+18x^3+O(x^3)                                                   | agrees 2
            THREE | GF + O(x^9)                                                              | agrees 8
            THREE | GF↵GF                                                                    | proved 0 p1 p2
            THREE | GF↵-(1+x)/(x^2+2*x-1)                                                    | proved 0 p1 p2
            THREE | $GF$ $1/(1-x)$                                                           | refuted 1 p1 r1
            THREE | (1+x)/↵(1-2*x-x^2)                                                       | proved 0
            THREE | G.f.:↵GF                                                                 | proved 0
            THREE | G.f.: GF↵+ x^7                                                           | refuted 7 shift 0
            THREE | G.f.: GF.↵This is a bisection of another sequence.                       | partial 0 p1 s2
            THREE | a(n) = 2*a(n-1) + a(n-2) = A000129(n) + A000129(n+1).                    | partial 2 p1 s1
            THREE | E.g.f.: exp(3*x).↵G.f.: 1/(1-3*x).                                       | refuted 2 r1 r2
            THREE | G.f.: GF = 1 + x*(3+2*x)/(1-2*x-x^2).                                    | refuted 2 p1 r1
            THREE | G.f.: GF = 1 + 3*x + 7*x^2 + ...                                         | proved 0 p1 a1
            THREE | a(n) = 2*a(n-1) + a(n-2) with g.f. GF.                                   | proved 2 p1 p1
            THREE | G.f.: GF; (see the first link). - _A. Name_ and _B. Name_, May 01 2020   | proved 0
            THREE | a(j+2) = 2*a(j+1) + a(j)                                                 | proved 0
            THREE | aₙ = 2aₙ₋₁ + aₙ₋₂, a₀ = 1, a₁ = 3                                        | proved 2
            THREE | a(n) = 2*a(n-1) + a(n-2).↵b(n) = 2*b(n-1).                               | partial 2 p1 s2
            THREE | a(n) = (b(n) + c(n))/2, where b(n) = (1+sqrt(2))^(n+1), c(n) = (1-sqrt(2))^(n+1) | proved 0
            THREE | \\frac12\\cdot\\frac{2+2x}{1-2x-x^2}                                     | proved 0
            THREE | \\sum_{n \\geq 1} a_n x^n = GF                                           | refuted 0
            THREE | Sum_{n>=1} a(n)*x^n = GF - 1                                             | proved 1
            THREE | signature (2,1), a(0)=1, a(1)=2                                          | refuted 1
            THREE | a(n) = 2*a(n-1) + a(n-2)↵- a(n-3) for n > 2.                             | refuted 3
            THREE | \\begin{align}↵a_n&=3a_{n-1}-a_{n-2}\\nonumber\\\\↵&-a_{n-3}↵\\end{align}  | proved 3
            THREE | - a(n) + 2*a(n-1) + a(n-2) = 0                                           | proved 2
            THREE | - G.f.: GF↵- a(n) = 2*a(n-1) + a(n-2)   (3)                              | proved 2 p1 p2
            THREE | 2. a(n) = 2*a(n-1) + a(n-2) for n = 2, 3, ... (with a(0)=1, a(1)=3).     | proved 2
            THREE | Recurrence: {a(0)=1, a(1)=2, a(n)+2*a(n+1)-a(n+2)=0}                     | refuted 1
            THREE | GF↵If n is prime, then↵a(n) = 2^n.                                       | partial 0 p1 d3 s2
            THREE | GF↵a(n) = 2^n. (n big)                                                   | partial 0 p1 d2 s2
            THREE | GF↵Let b(n) be the Pell numbers.↵b(n) = 2^n.                             | partial 0 p1 d3 s2 s3
            THREE | GF↵a_n=\\begin{cases}1 & n=0\\\\ 3 & n=1\\end{cases}                       | partial 0 p1 s2
            THREE | N=9; gf := GF: seq(coeff(series(gf,x,n+1),x,n),n=0..N);                  | proved 0
            THREE | Vec((1+x)/(1-2*x-x^2+O(x^30)))                                           | proved 0
            THREE | 1, 3, 7, 1\\↵7, 41                                                        | agrees 4
            THREE | GF↵↵0 1↵1 3↵2 7↵3 #####↵4 41                                             | partial 0 p1 s3
            entry=A001333 | A001333:=(1-z)/(1-2*z-z**2);                                     | proved 0
            entry=A006355 | a(n) = a(n-1) + a(n-2) for all n.                                | refuted 2 shift 0
            entry=A006355 | 1, 0, 2↵a(n) = 2*F(n-1) for n > 0. Here F(n) is a Pell number.   | partial 2 a1 s2
            THREE | a(n) = (1+sqrt(2))^(n+1)/2                                                | refuted 0
            THREE | a(n) = ((1+sqrt(2))^n + (1-sqrt(2))^n)/2                                 | refuted 1 shift -1
            THREE | my(x='x+O('x^30)); Vec(GF) \\\\ _A. Name_, May 01 2020                   | proved 0
            THREE | concat(1, Vec(x*(3+x)/(1-2*x-x^2) + O(x^20)))                            | proved 0
            k=3&d=0&shape=cyclic&family=hertzsprung | a(n) = 2^n + 2*(-1)^n for n >= 0       | refuted 0 shift 0
            entry=A001333 | G.f.: (1-x)/(1-2*x-x^2).                                         | proved 0
            entry=a1333   | 0 1↵1 1↵2 3↵3 7↵4 17                                             | agrees 4
            entry=A001333 | 0 1↵1 3↵2 7↵3 17↵4 41                                            | refuted 1 shift 1
            entry=A057960 | a(n) = 2*a(n-1) + 2*a(n-2) - 1 for n >= 2, a(0) = 1, a(1) = 2.   | proved 2
            entry=A226493 | G.f.: 12*x^2/((1+x)*(1-3*x)).                                    | proved 1
            entry=A226493 | CoefficientList[Series[12 x/((1+x)(1-3x)), {x, 0, 9}], x]        | proved 1
            entry=A226493 | LinearRecurrence[{2,3},{0,12},9]                                 | proved 3 p1 a1
            entry=A226493 | a(n) = 2*a(n-1) + 3*a(n-2), a(0) = 4, a(1) = 0                   | proved 2
            entry=A226493 | a(n) = 2*a(n-1) + 3*a(n-2), a(0) = 5, a(1) = 0                   | refuted 2
            k=8           | %F A001333 G.f.: (1-x)/(1-2*x-x^2).                              | proved 0
            k=8           | %S A001333 1,3,7,17,41,99↵%O A001333 0,2↵%F A001333 G.f.: GF.    | proved 0 a1 p3
            k=8           | %S A001333 1,1,3,7,18,41↵%O A001333 0,2                          | refuted 4
            k=8           | %F A001333 a(n) = 2*a(n-1) + a(n-2).↵%F A000045 a(n) = a(n-1) + a(n-2). | partial 2 p1 s2
            THREE | For k >= 2, G.f.: x + GF | partial 1 shift 0 d1 s1
            k=2&family=staircase | G.f.: 1/(1-k*x) for all k | partial 0 p1 s1
            THREE | a(n) = 2*a(n-1) + a(n-2)↵a(0) = 3↵a(1) = 7 | refuted 0 shift 1
            THREE | a(n) = 2*a(n-1) + a(n-2)↵a(0) = 1↵a(1) = 3 | proved 2
            k=8&family=staircase | a(n) = 5*a(n-1) - 6*a(n-2) - a(n-3) + 2*a(n-4).↵a(0) = 1. | proved 5 p1 a2
            THREE | a(5) = 41 | refuted 5 shift -1
            THREE | a(1) = 3, a(5) = 99 | agrees 1 a1 a1
            THREE | G.f.: GF = 3 + 7*x + 17*x^2 + ... | refuted 0 shift 1 p1 r1
            k=4&family=staircase | A(x) = 1/(1-4*x).↵a(n) = 2*A000045(2*n+1) for n > 0. | refuted 2 r1 p2
            THREE | G.f.: P(x)/Q(x), where P(x) = 1+x and Q(x) = 1-2*x-x^2 = (1-x)^2 | partial 0 p1 s1
            k=3&family=hertzsprung | a(n) = a(n-1)↵(n >= 2)↵a(n) = 2 | refuted 2 shift 0 r1 p3
            k=3&family=hertzsprung | a(n) = 2↵(n >= 2)↵a(n) = a(n-1)↵(n >= 3) | proved 3 p1 p3
            k=3&family=hertzsprung | a(n) = 2, a(n) = a(n-1) for n > 0 | refuted 1 shift 0 d1 r1 s1
            k=8 | A001333: (1+x)/(1-3*x)↵a(n) = 2*a(n-1) + a(n-2) | refuted 1 r1 p2
            THREE | GF↵a(n) = 2*[n/2] + 1 | partial 0 p1 s2
            THREE | GF↵a_n = 2a_n-1 + a_n-2 | partial 0 p1 s2
            THREE | GF↵a(8) = 1,393 | partial 0 p1 s2
            THREE | Theorem 1. a(n) = 2*a(n-1) + a(n-2) (3)↵for n >= 2 | proved 2
            THREE | - $a_n = 2a_{n-1} + a_{n-2}$↵- $a_n = 3a_{n-1}$ | refuted 2 p1 r2
            THREE | For each n > 1, a(n) = 2*a(n-1) + a(n-2). | proved 2
            THREE | The counts satisfy $a_n = 2a_{n-1} + a_{n-2}$. | partial 2 p1 s1
            THREE | Leave out the empty word.↵G.f.: (3+x)/(1-2*x-x^2). | partial 0 shift 1 d2 s1
            THREE | Some notes.↵↵G.f.: 1/(1-3*x). | refuted 2 r3 s1
            THREE | G.f.: 1/(1-3*x) (* without the rule *) | partial 2 d1 s1
            THREE | G.f.: GF (* a(0) = 5 *) | partial 0 p1 s1
            THREE | Let $F(x) = \\sum_{n \\ge 1} a_n x^n$. Then $F(x) = \\frac{3x+x^2}{1-2x-x^2}$. | proved 1
            THREE | a(n) = 2*a(n-1) + a(n-2)↵p(x) = x^2 - 2*x - 1 | partial 2 p1 d2 s2
            entry=A125145 | G.f.: G(x) = x*(1+x)/(1-3*x-3*x^2) = x*A125145(x). | partial 0 shift -1 d1 s1
            entry=A003946 | Here P_n(x) = x^n.↵a(n) = 4*3^(n-1) for n > 0. | partial 1 p2 s1
            THREE | %S A000000 3,7,17,41,99↵%F A000000 G.f.: (3+x)/(1-2*x-x^2).↵%O A000000 0,1 | proved 0 a1 p2
            THREE | %S A000000 3,7,17,41,99↵%F A000000 G.f.: GF.↵%O A000000 0,1 | refuted 0 shift -1 a1 r2
            THREE | %S A000000 3,7,17,41,99,240↵%F A000000 G.f.: (3+x)/(1-2*x-x^2).↵%O A000000 0,1 | refuted 5 r1 p2
            k=5&family=hertzsprung&rule=diff:3 | %S A000000 1,1,5,21,89,377↵%F A000000 a(n) = Fibonacci(3*n-1) for n > 0.↵%O A000000 0,1 | proved 0 a1 p2
            THREE | n,"time, ms",count,other↵0,5,9,1↵1,5,9,3↵2,5,9,7 | refuted 0
            THREE | `\tn\ta(n)↵0\t0\t1↵1\t1\t3↵2\t2\t7` | agrees 2
            THREE | n,a(n),note↵0,1,x↵1,3,"one↵two"↵2,7,x↵3,17,x | agrees 3
            THREE | GF↵↵(Python)↵def a(n):↵  if n < 2:↵    return 2*n + 1↵  return 2*a(n-1) + a(n-2) | partial 0 p1 s4
            k=4&family=staircase | a(0) = 1, a(1) = 4↵↵a(n) = 3a(n-1) - a(n-2) | refuted 2 a1 r3
            k=4&family=staircase | a(0) = 1↵a(n) = 2F(2n+1) for n > 0↵a(1) = 4↵a(n) = 3a(n-1) - a(n-2) | partial 1 a1 p2 a3 d4 s4
            k=4&family=staircase | a(n) = 3a(n-1) - a(n-2)↵↵n >= 2 | refuted 2 shift 0
            k=4&family=staircase | - a(n) = 3a(n-1)↵  - a(n-2) | proved 3
            THREE | Lemma 2 – $a_n = 2a_{n-1} + a_{n-2}$ | proved 2
            THREE | Generating function — GF | proved 0
            THREE | ---↵a(n) = 2a(n-1) + a(n-2) | proved 2
            THREE | GF↵↵Let L(n) be the Pell-Lucas numbers.↵↵a(n) = L(n+1)/2 | partial 0 p1 s3 s5
            THREE | Its polynomial follows.↵↵f(x) = x^2 - 2x - 1 | partial 0 d3 s1 s3
            THREE | a(n) = 2a(n-1) + a(n-2) (2010) | partial 2 d1 s1
            THREE | GF↵a_n = F_{n+1}(2) + F_n(2) | partial 0 p1 s2
            THREE | a(2) = 7:↵11, 12, 21, 22, 23, 32, 33 | partial 2 a1 d2 s2
            THREE | 1, 2, 3, 4, 5↵3, 7, 17, 41, 99 | partial 1 shift -4 d1 s1
            n=4&family=staircase | a(k) = 27*k - 40 for k > 2 | proved 3
            n=4&family=staircase | a(k) = 27*k - 40 for k > 1 | refuted 2 shift 0
            n=3&shape=necklace&family=all | a(k) = (k^3 + 2*k)/3 | proved 1
            n=2&family=hertzsprung | 0, 0, 2, 6, 12 | agrees 5
            rule=matrix:110,111,011&family=staircase | GF | proved 0
            _ | %S A000000 1,5,21,89,377,1597↵%F A000000 G.f.: (1+x)/(1-4*x-x^2).↵%O A000000 0,1 | proved 0 a1 p2
            _ | 0,1,1,2,3,5,8,13↵G.f.: x/(1-x-x^2) | agrees 59 a1 a2
            _ | 1,1,2,3,5,8,13↵G.f.: x/(1-x-x^2) | partial 9 shift 3 a1 d2 s1
            _ | %S A000000 0,3,7,17,41,99,239↵%F A000000 a(n) = 2*a(n-1) + a(n-2) for n > 7.↵%O A000000 5,1 | proved 8 a1 p2
            THREE | a(n) = 2*a(n-1) + a(n-2).↵a(n) = Sum_{j=0..n+1} binomial(n+1,2*j)*2^j. | agrees 59 p1 a2
            THREE | a(n) = Sum_{j=0..9} binomial(n+1,2*j)*2^j for n >= 0. | refuted 19
            THREE | a(n) = A001333(n) for n >= 0. | refuted 1 shift -1
            k=3&shape=necklace&family=staircase | 1, 3, 5, 7↵G.f.: 1/(1-x)                   | refuted 1 a1 r2
            """)
    void verdicts(String query, String text, String expected) {
        String paste = text.replace("↵", "\r\n").replace("GF", "(1+x)/(1-2*x-x^2)");
        assertEquals(expected, brief(check(query.replace("THREE", THREE), paste)));
    }

    @Test
    void aWholeEntryAsShownAndInItsOwnFormat() {
        assertEquals("partial 3 p2 a4 p10 p12 p13 p14 p18 p20 s15 s21", brief(check("", """
                A001333
                Expansion of (1-x)/(1-2*x-x^2).
                (Formerly M0000)
                1, 1, 3, 7, 17, 41, 99 (list; graph; refs; listen; history; text; internal format)
                OFFSET\t0,3
                COMMENTS
                Also some paths of length n, such as 1, 2, 3.
                LINKS
                A. Name, Table of n, a(n) for n = 0..500
                Index entries for linear recurrences with constant coefficients, signature (2,1).
                FORMULA
                a(n) = ((1+sqrt(2))^n + (1-sqrt(2))^n)/2. - _A. Name_, May 01 2020
                From _A. Name_, May 01 2020: (Start) G.f.: 1 + x*(1+x)/(1-2*x-x^2).
                A001333(n) = 5*a(n-2) + 2*a(n-3) for n > 2. (End)
                a(n) ~ (1+sqrt(2))^n/2.

                MATHEMATICA
                CoefficientList[Series[(1 - x)/(1 - 2 x - x^2), {x, 0, 20}], x] (* A. Name, May 01 2020 *)
                PROG
                (PARI) Vec((1-x)/(1-2*x-x^2) + O(x^20))
                (Magma) [n le 2 select 1 else 2*Self(n-1)+Self(n-2): n in [1..30]];
                KEYWORD
                nonn,easy
                AUTHOR
                A. Name
                """)));
        assertEquals("proved 0 a2 p5", brief(check(THREE, """
                %I A000000
                %S A000000 1,3,7,17,
                %T A000000 41,99
                %N A000000 Some words on 3 letters.
                %F A000000 G.f.: (1+x)/(1-2*x-x^2).
                %O A000000 0,2
                %A A000000 _A. Name_
                """)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n,count↵8,\"1,393\"↵9,\"3,363\"",
                "n,count↵7,577↵8,1,393↵9,3,363",
                "n,count,↵8,1393,↵9,3363,",
                "\"n\",\"count\"↵\"8\",\"1393\"↵\"9\",\"3363\"",
                "Staircase words, k = 3↵↵n;count↵8;1393↵9;3363",
                "sep=;↵n;count↵8;1393,0↵9;3 363",
                "id,n,share,a(n),note↵71,8,0.2,1393,ok↵72,9,0.1,3363,",
                "8\t1393.0↵9\t3.363E+03",
                "| n | a(n) |↵|---|---|↵| 8 | 1393 |↵| 9 | 3363 |",
                "8,1393,checked↵9,3363,new",
                "Länge;Anzahl↵8;1'393↵9;3'363"
            })
    void tablesAsSpreadsheetsSaveThem(String table) {
        assertEquals("agrees 9", brief(check(THREE, table.replace("↵", "\r\n"))));
        assertEquals("refuted 9", brief(check(THREE, table.replace("↵", "\n").replace("363", "364"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n;count↵7;577↵8;1.393                            | ambiguous
            n,count↵40,2.47E+15                              | was rounded
            n,count↵40,2470433131948080↵41,5964153172084900  | look rounded
            8,1393,5↵9,3363,6                                | more than one column
            """)
    void aTableThatCannotBeTrustedNamesTheCause(String table, String cause) {
        assertHas(brief(check(THREE, table.replace("↵", "\n"))), cause);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "formula?k=3&format=latex",
                "formula?k=9&shape=cyclic&format=latex",
                "formula?k=1&format=latex",
                "formula?k=7&d=2&format=oeis",
                "formula?k=40&family=staircase&format=latex",
                "formula?k=2&family=hertzsprung&format=latex",
                "formula?k=200&family=hertzsprung&format=oeis",
                "sequence?k=3&n=30&family=staircase&entry=A001333&format=oeis",
                "sequence?k=3&n=30&family=staircase&entry=A001333&format=bfile",
                "sequence?k=5&n=30&shape=bracelet&family=close&m=2&format=oeis",
                "sequence?k=5&n=30&format=csv",
                "sequence?k=5&n=30&format=latex",
                "array?k=6&n=5&family=hertzsprung&format=bfile",
                "formula?k=400&family=staircase&format=latex",
                "triangle?k=4&n=7&format=bfile",
                "triangle?k=4&n=7&shape=cyclic&format=oeis",
                "triangle?k=4&n=7&format=csv",
                "distribution?k=4&n=7&format=bfile",
                "distribution?k=9&n=300&format=oeis",
                "distribution?k=4&n=7&shape=cyclic&format=csv"
            })
    void whatTheSiteExportsPastesBack(String address) {
        String words = address.replaceFirst(".*\\?", "").replaceAll("&(?:format|entry)=\\w+", "");
        String verdicts = brief(check(words, Site.get("/api/v1/" + address).text()));
        assertTrue(verdicts.matches("(?:proved|agrees) \\d+(?: [pa]\\d+)*"), verdicts);
    }

    @ParameterizedTest
    @EnumSource
    void thePapersTheoremsAreProvedAsPrinted(Theorem theorem) {
        String paste = Latex.of(theorem.leftSide()) + " = " + Latex.of(theorem.formula())
                + theorem.definitions().entrySet().stream()
                        .map(name -> "\nwhere \\" + name.getKey() + " = " + Latex.of(name.getValue()))
                        .collect(Collectors.joining());
        String words = Links.of("", theorem.words(6)).toString().substring(1);
        assertEquals("proved 0", brief(check(words, paste)));
        assertHas(brief(check(words, paste.replace("U_{k - 1}", "U_{k - 2}"))), "refuted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void aFileInAnyUsualEncoding(String encoding) {
        byte[] file = "# Für Wörter\r\n0 1\r\n1 3\r\n2 7\r\n".getBytes(Charset.forName(encoding));
        assertEquals(
                "agrees 2",
                brief(Site.HTTP
                        .post("/api/v1/check?" + THREE, "application/x-www-form-urlencoded", file)
                        .json()));
    }

    @Test
    void aSpreadsheetsCsvIsReadAndAFileThatIsNoTextSaysSo() {
        byte[] french = "n;count\r\n7;577\r\n8;1\u00a0393\r\n".getBytes(Charset.forName("windows-1252"));
        assertEquals(
                "agrees 8",
                brief(Site.HTTP
                        .post("/api/v1/check?" + THREE, "text/csv", french)
                        .json()));
        byte[] unmarked = "0 1\n1 3\n".getBytes(StandardCharsets.UTF_16LE);
        assertHas(
                Site.HTTP.post("/api/v1/check?" + THREE, "text/plain", unmarked).text(), "no byte-order mark");
    }

    @Test
    @Tag("slow")
    void aLongFileIsCheckedToItsLastDigitAndHasNoLink() {
        String file = Site.get("/api/v1/sequence?n=6500&format=bfile&" + THREE).text();
        assertTrue(file.length() > 8_000_000);
        JsonNode reply = check(THREE, file);
        assertEquals("agrees 6500 false", brief(reply) + " " + reply.has("claim"));
        assertEquals("refuted 6500", brief(check(THREE, file.strip() + "0")));
        assertHas(brief(check(THREE, file + file)), "8 MB at most");
        assertHas(
                Site.HTTP
                        .postForm("/check", Map.of("k", "3", "family", "staircase", "file\"; filename=\"b.txt", file))
                        .text(),
                "agree up to length 6500",
                "There is no link",
                "“b.txt”");
    }

    @Test
    void aShortPostedFormGoesOnToItsAddress() {
        Http.Reply reply = Site.HTTP.postForm("/check", Map.of("k", "3", "family", "staircase", "claim", "1, 3, 7"));
        assertEquals(
                "303 /check?k=3&shape=linear&family=staircase&claim=1,+3,+7",
                reply.status() + " " + reply.header("Location"));
    }

    @Test
    void thePageLeadsWithAShiftAndLetsAnEntrySetTheWords() {
        String shifted = "&claim=" + Http.encode("G.f.: (1-x)/(1-2*x-x^2).");
        assertEquals(
                "refuted", Site.api("check?" + THREE + shifted).get("verdict").asText());
        assertHas(Site.get("/check?" + THREE + shifted).text(), "True after a shift");
        assertHas(
                Site.get("/check?k=8&shape=linear&family=staircase&d=1&m=1&entry=A001333" + shifted)
                        .text(),
                "Proved for all n ≥ 0");
        assertEquals(
                400,
                Site.HTTP
                        .get("/api/v1/check?k=7&family=staircase&entry=A001333" + shifted)
                        .status());
        assertHas(
                Site.get("/check?k=7&family=staircase&claim="
                                + Http.encode("%S A000045 0,1,1,2,3,5\n%F A000045 G.f.: x/(1-x-x^2)."))
                        .text(),
                "A000045 does not seem to count");
    }

    @Test
    void aProofDefinesItsWordsAndNamesTheIndicesThatDecide() {
        assertHas(
                check(THREE, "a(n) = 2*a(n-1) + a(n-2)").get("proof").asText(),
                "the letters 1..3",
                "differ by at most 1",
                "Let M be the 3 X 3 matrix",
                "recurrence of order 3",
                "d(n) = 0 for n = 2..5");
        assertHas(
                check(THREE, "a(n+1) = a(n)").get("proof").asText(),
                "At n = 0 it gives a(1) = 1, but a(1) = 3.",
                "d(4) is not 0");
        assertHas(
                check("entry=A001333", "G.f.: (1-x)/(1-2*x-x^2)").get("proof").asText(),
                "a(n) = c(n - 1) for n >= 1, and a(0) = 1");
    }

    @Test
    void thePageLeadsWithFailuresAndLinksADoubtfulReading() {
        String page = Site.get("/check?" + THREE + "&claim="
                        + Http.encode("a(n) = 2*a(n-1) + a(n-2).\nSay.\na(n) = 3^n.\n\nG.f.: 1/(1-x)."))
                .text();
        assertTrue(
                page.matches(
                        "(?s).*Refuted at length 1.*may not be what was meant.*claim=a%28n%29\\+%3D\\+3%5En\">Edit this reading.*it holds for.*The rest of the paste.*"));
        assertHas(Site.get("/check?k=3&family=all&claim=1,3,9").text(), "their total, which no rule changes");
    }

    @Tag("slow")
    @Test
    void anEntryThatIsNotListedGetsItsWordsFromItsDataAndSaysSo() {
        String entry = "%S A000000 1,5,21,89,377,1597\n%F A000000 G.f.: (1+x)/(1-4*x-x^2).\n%O A000000 0,1";
        assertHas(
                check("", entry).get("message").asText(),
                "6 terms of its data match",
                "Compare the entry's definition");
        assertHas(
                Site.get("/check?k=8&shape=linear&family=staircase&d=1&claim=" + Http.encode(entry))
                        .text(),
                "1 formula is proved",
                "6 terms of its data match");
        assertHas(brief(check("", entry.replace("1,5,21,89,377,1597", "2,3,5,7,11,13,17,19,23"))), "k must be given");
    }

    @Test
    void aClaimInKIsLinkedFromTheArrayAndAnsweredInK() {
        String link = "/check?n=4&amp;shape=linear&amp;family=staircase";
        assertHas(Site.get("/array?k=5&n=4&family=staircase").text(), link);
        assertHas(
                Site.get(link + "&claim=" + Http.encode("a(k) = 27k - 40")).text(),
                "Proved for all k ≥ 3",
                "of length 4 over k letters",
                "name=\"index\" value=\"k\" checked");
    }

    @Test
    void theFormSaysWhetherAFormulaIsInNOrInK() {
        String form = "/check?k=8&n=4&family=staircase&claim=" + Http.encode("a(k) = 27k - 40");
        assertHas(Site.get(form + "&index=k").text(), "Proved for all k ≥ 3");
        assertHas(Site.get(form + "&index=n").text(), "over 8 letters", "name=\"index\" value=\"n\" checked");
        assertHas(Site.HTTP.get(form + "&index=k&kind=matrix&rule=10,11").text(), "no formula in k");
    }

    @Test
    void aProofInKIsWrittenInK() {
        String proof =
                check("n=4&family=staircase", "a(k) = 27k - 40").get("proof").asText();
        assertHas(proof, "Let a(k) be", "Claim: a(k) = 27*k - 40 for all k >= 3", "d(k) = 0 for k = 3..");
        assertFalse(proof.matches(".*\\bn\\b.*"), proof);
    }

    @Test
    void theMessageOpensWithTheReadingAndShowsUnreadWords() {
        JsonNode beside = check(THREE, "For k = 4, a(n) = 2a(n-1)+a(n-2)");
        assertTrue(
                beside.get("message").asText().startsWith("a(n) = 2*a(n-1) + a(n-2). Some words were not understood."),
                beside.toString());
        assertHas(beside.get("unread").asText(), "k = 4");
        assertFalse(check(THREE, "a(n) = 2a(n-1)+a(n-2)").has("unread"));
        String page = Site.get("/check?" + THREE + "&claim=" + Http.encode("For k = 4, a(n) = 2a(n-1)+a(n-2)"))
                .text();
        assertHas(page, "answer unread", "<mark>For k = 4,</mark>");
        assertFalse(page.contains("Proved for"));
    }

    @Test
    void theHeadlineAndTheFoldedListAgree() {
        String paste = "G.f.: (1+x)/(1-2x-x^2), I hope.\n\na(n) = 2a(n-1)+a(n-2).\n\na(n) ~ c*r^n.\n\nb(n) = foo(n).";
        assertHas(
                Site.get("/check?" + THREE + "&claim=" + Http.encode(paste)).text(),
                "1 formula is proved, 1 claim holds beside words that were not understood, 1 line is checked only in part, and 2 lines are not checked.",
                "The rest of the paste: 2 lines are not checked");
    }

    @Test
    void aReadingTooLongForALinkIsPosted() {
        String padded = "G.f.: (1+x)/(1-2x-x^2)" + " + x - x".repeat(1500);
        assertHas(
                Site.HTTP
                        .postForm("/check", Map.of("k", "3", "family", "staircase", "claim", padded))
                        .text(),
                "<button name=\"claim\" value=\"G.f.: (1 + x)");
    }

    @Test
    void anEntryThatFitsNoWordsIsNotRefutedAgainstTheDefault() {
        String page = Site.get("/check?k=8&family=staircase&claim="
                        + Http.encode("%S A000040 2,3,5,7,11,13,17,19,23\n%O A000040 1,1"))
                .text();
        assertHas(page, "We do not know which words A000040 counts.");
        assertFalse(page.contains("claim is refuted"));
    }

    @Test
    void aRangeOfKIsJudgedForEachK() {
        String ring = "F(x,t) = 1 + k*x/(1 - (3*t + k - 3)*x)";
        JsonNode proved = check("k=3..30&rule=ring:0..1", ring);
        assertHas(proved.get("message").asText(), "1 + k*x/", "Proved for each k from 3 to 30");
        assertEquals("3..30 false", proved.get("k").asText() + " " + proved.has("failsAtK"));
        assertEquals(2, check("k=2..12&rule=ring:0..1", ring).get("failsAtK").asInt());
        JsonNode late = check(
                "k=2..30&family=staircase",
                "a(2) = 3*k - 2.\n\na(3) = 9*k - 10 + floor(k/17).\n\na(1) = k + floor(k/11).");
        assertEquals(
                "refuted 11 17",
                late.get("verdict").asText() + " " + late.get("failsAtK") + " " + late.at("/claims/1/failsAtK"));
        assertEquals(
                "proved",
                check("k=2..30&d=0&family=hertzsprung&shape=cyclic", "a(n) = (k-1)^n + (-1)^n*(k-1) for n > 0")
                        .get("verdict")
                        .asText());
        assertEquals(
                "agrees",
                check("k=1..20&family=all&shape=necklace", "a(n) = (1/n)*Sum_{d|n} phi(d)*k^(n/d)")
                        .get("verdict")
                        .asText());
        assertHas(
                check("k=3..4&family=staircase", "F_3(x) = (1+x)/(1-2x-x^2)\n\na(1) = k")
                        .at("/skipped/0/reason")
                        .asText(),
                "For k = 4, its subscript");
    }

    @Test
    void theFormTakesARangeOfK() {
        String form =
                "/check?index=n&n=4&kind=within&layout=line&family=staircase&claim=" + Http.encode("a(4) = 27k - 40");
        assertHas(Site.get(form + "&k=3-9").text(), "value=\"3..9\"", "for each k from 3 to 9", "over k letters");
        assertHas(Site.get(form + "&k=1..9").text(), "Refuted for k = 1, the least k that fails");
        assertEquals(
                List.of(400, 400, 422),
                Stream.of("9..3", "3..", "1..5000")
                        .map(k -> Site.HTTP.get(form + "&k=" + k).status())
                        .toList());
        assertHas(
                Site.get("/check?k=3..30&claim=" + Http.encode("a(n) = k*a(n-1)\n\na(n) = 3^n"))
                        .text(),
                "This was checked for each k from 3 to 30. 1 claim is refuted, and 1 formula is proved.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0/(k-5)",
                "(k-5)/(k^2-25) - 1/(k+5)",
                "(k-5)*(k-5)^(-1) - 1",
                "Sum_{j=0..1} (j*(k-5))/(j+k-5) - (k-5)/(k-4)"
            })
    void aDivisionByZeroAtOneKGetsNoVerdict(String zeroElsewhere) {
        String claim = "&claim=" + Http.encode("a(n) = k^n + " + zeroElsewhere);
        assertEquals(400, Site.HTTP.get("/api/v1/check?k=5..8" + claim).status());
        assertEquals("proved", Site.api("check?k=6..8" + claim).get("verdict").asText());
    }

    @Test
    void aTestedRecurrenceThatHoldsAfterItsFirstTermsGetsNoShift() {
        JsonNode verdict =
                Site.api("check?k=2&shape=lyndon&family=hertzsprung&claim=" + Http.encode("a(n) = 2*a(n-1) + a(n-2)"));
        assertEquals("0 3", verdict.get("shift") + " " + verdict.get("holdsFrom"));
    }
}
