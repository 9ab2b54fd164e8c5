package staircase.paste;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.claims.Checker;
import staircase.claims.Report;
import staircase.claims.judges.Judgement;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;

/** Ordinary pastes with one part that is easily missed. Staircase words are 1, 3, 7, 17, 41 for k = 3, and 1, 4, 10, 26 for k = 4.
 * Each row has k, the outcomes, the paste and the readings, where PELL and GF stand for the recurrence and the function for k = 3. */
class FalseVerdictTest {

    @ParameterizedTest
    @CsvSource(delimiter = '%', quoteCharacter = '`', textBlock = """
            3 % [REFUTED]           % First terms¶1, 3, 8 % Data: 1, 3, 8
            3 % [DOUBTFUL] partly   % Staircase words¶1, 3, 7, 17, 42 % Data: 1, 3, 7, 17, 42
            3 % [REFUTED]           % The sequence begins 1, 3, 7, 17, 42, ... % Data: 1, 3, 7, 17, 42
            3 % [AGREES]            % n count¶0 1 3¶1 2 7¶2 3 17 % n,a(n)¶1,3¶2,7¶3,17
            3 % [AGREES]            % "n","count"¶"1",1,3¶"2",2,7 % n,a(n)¶1,3¶2,7
            3 % [] partly           % n count¶0 6 239¶1 7 577 % ``
            3 % [AGREES] partly     % My guess is $a_n = 2a_{n-1} + 1$.¶n,a(n)¶0,1¶1,3 % n,a(n)¶0,1¶1,3
            3 % [AGREES] partly     % 1, 3, 7, 17 # a(n) = 3*a(n-1) - 2 % Data: 1, 3, 7, 17
            3 % [AGREES]            % # Table of n, a(n) for n = 0..2¶0 1¶1 3¶2 7 % n,a(n)¶0,1¶1,3¶2,7
            3 % [DOUBTFUL] partly   % G.f.: 1 + 3x + 7x^2, ... % G.f.: 1 + 3*x + 7*x^2
            3 % [AGREES] partly     % My guess: a[n] = 2*a[n-1]¶n,a(n)¶0,1¶1,3 % n,a(n)¶0,1¶1,3
            2 % [] partly           % `a[n] = 2*a[n-1] % MOD` % ``
            3 % [] partly           % a(n+k) = 2*a(k)*a(n) + a(n-k) % ``
            2 % [PROVED]            % $$a_n = 2a_{n-1} \\qquad a_0 = 1$$ % a(n) = 2*a(n-1), with a(0) = 1
            2 % [DOUBTFUL] partly   % Let n be even.¶¶Then a(n) = (-2)^n. % a(n) = (-2)^n
            3 % [AGREES]            % n,share,a(n)¶1,n/a,3¶2,,7 % n,a(n)¶1,3¶2,7
            3 % [PROVED] partly     % a(n) = 2a(n-1) + a(n-2)¶¶REFERENCES¶Appendix. a(n) = 3^n. % PELL
            3 % [REFUTED]           % 1, 3, 7, 18, ...¶OFFSET 0 % Data: 1, 3, 7, 18
            3 % [AGREES] partly     % The sequence begins 1, 3, 7, 18.¶¶n,a(n)¶0,1¶1,3 % n,a(n)¶0,1¶1,3
            3 % [DOUBTFUL] partly   % {1, 3},¶{2, 7},¶{3, 17}, % Data: 1, 3, 2, 7, 3, 17
            3 % [DOUBTFUL] partly   % 1,3,7,17,41,99,239,577,"1,393" % Data: 1, 3, 7, 17, 41, 99, 239, 577, 1, 393
            3 % [DOUBTFUL] partly   % 0,1; 1,3; 2,7; 3,17 % Data: 0, 1, 1, 3, 2, 7, 3, 17
            3 % [DOUBTFUL, DOUBTFUL] partly % a(n) = 2a(n-1) + a(n-2) - a(0) = 1 % PELL - a(0) & a(n) = 1
            3 % [DOUBTFUL] partly   % FORMULA¶Let F(n) be the Pell numbers.¶a(n) = F(n+1) + F(n). % a(n) = Fibonacci(n+1) + Fibonacci(n)
            3 % [PROVED]            % The equation 2 a(n) = a(n+1) - a(n-1) holds for n > 0. % 2*a(n) = a(n+1) - a(n-1) for n >= 1
            3 % [] partly           % L(n+2) = 2L(n+1) + L(n)¶a(n) = L(n+1)/2 % ``
            3 % [DOUBTFUL] partly   % F(x) = Sum_{n>=1} a(n) x^n¶¶G.f.: x(3+x)/(1-2x-x^2) % G.f.: x*(3 + x)/(1 - 2*x - x^2)
            2 % [PROVED]            % a(n) = 2a(n-1) a(0) = 1 % a(n) = 2*a(n-1), with a(0) = 1
            3 % [PROVED, DOUBTFUL] partly % a(n) = 2a(n-1) + a(n-2)¶¶21/12/2026 % PELL & G.f.: 21/12/2026
            4 % [DOUBTFUL, DOUBTFUL] partly % a(n) = 3a(n-1)¶ - a(n-2) = 2F(2n+1) % a(n) = 3*a(n-1) & a(n-2) = 2*Fibonacci(2*n+1)
            2 % [DOUBTFUL] partly   % a(n) = 2^n    (I) % a(n) = 2^n*sqrt(-1)
            2 % [DOUBTFUL, PROVED] partly % a(n) = 3^n or a(n) = 2^n % a(n) = 3^n & a(n) = 2^n
            3 % [DOUBTFUL] partly   % s = Series[1/(1-2x-x^2), {x,0,20}];¶CoefficientList[(1+x) s, x] % G.f.: 1/(1 - 2*x - x^2)
            3 % [] partly           % Row,Word length,Count¶21,1,3¶22,2,7 % ``
            3 % [AGREES]            % Term,Result¶1,3¶2,7¶3,17 % n,a(n)¶1,3¶2,7¶3,17
            3 % [] partly           % Length,Words,Staircase words¶1,3,3¶2,9,7 % ``
            3 % [DOUBTFUL] partly   % n,a(2n)¶0,1¶1,7¶2,41 % n,a(n)¶0,1¶1,7¶2,41
            3 % [DOUBTFUL] partly   % (2)a(n) = 2a(n-1) + a(n-2) % 2*PELL
            3 % [DOUBTFUL] partly   % a[0] = 2; a[1] = 6; a[n_] := 2 a[n-1] + a[n-2]; Table[a[n]/2, {n, 0, 30}] % PELL, with a(0) = 2, a(1) = 6
            2 % [AGREES, AGREES] partly % `### n even¶¶a(n) = (-2)^n¶¶a(n) = 4*(-2)^(n-2)¶¶### n odd` % a(n) = (-2)^n for even n & a(n) = 4*(-2)^(n - 2) for even n
            2 % [DOUBTFUL] partly   % I think a(n) = 2^n! % a(n) = 2^factorial(n)
            2 % [REFUTED]           % a(n) = n! % a(n) = factorial(n)
            3 % [AGREES]            % 1, 3, 7, 17, 41, 99, 239, 577, 1{,}393 % Data: 1, 3, 7, 17, 41, 99, 239, 577, 1393
            3 % [PROVED]            % \\begin{alignat*}{2} a_n &= 2a_{n-1} + a_{n-2} \\end{alignat*} % PELL
            3 % [AGREES]            % [1] 1 3 7 17 41 % Data: 1, 3, 7, 17, 41
            3 % [PROVED]            % A(s) = (1+s)/(1-2s-s^2) % GF
            3 % [PROVED]            % G.f.: (1+p)/(1-2p-p^2) % GF
            3 % [PROVED]            % Sum_{n>=0} a(n) w^n = (1+w)/(1-2w-w^2) % GF
            3 % [PROVED]            % CoefficientList[Series[(1+s)/(1-2s-s^2), {s,0,20}], s] % GF
            3 % [] partly           % G.f.: (1+s)/(1-2s-p^2) % ``
            3 % [PROVED]            % Expansion of g.f.: (1+x)/(1-2*x-x^2). % GF
            3 % [REFUTED]           % Expansion of e.g.f. (1+x)*exp(x). % E.g.f.: (1 + x)*exp(x)
            3 % [PROVED]            % nn=20; CoefficientList[Series[(1+x)/(1-2x-x^2), {x,0,nn}], x] % GF
            3 % [PROVED]            % a(n) = (r1^(n+1) + r2^(n+1))/2 where r1=1+sqrt(2) and r2=1-sqrt(2). % a(n) = ((1 + sqrt(2))^(n + 1) + (1 - sqrt(2))^(n + 1))/2
            3 % [PROVED]            % Let x1 = 1+sqrt(2), x2 = 1-sqrt(2). Then a(n) = (x1 x1^n + x2 x2^n)/2. % a(n) = ((1 + sqrt(2))*(1 + sqrt(2))^n + (1 - sqrt(2))*(1 - sqrt(2))^n)/2
            3 % [AGREES]            % a(4) = 2*17 + 7 = 41. % a(4) = 41
            3 % [REFUTED]           % a(4) = 2*17 + 2^3 % a(4) = 42
            3 % [] partly           % a(4) = 2*17 + 8 = 41. % ``
            3 % [PROVED]            % a(n) = 2a(n-1) + a(n-2) with initial values 1 and 3 % PELL, with a(0) = 1, a(1) = 3
            3 % [DOUBTFUL] partly   % a(n) = 2a(n-1) + a(n-2) with initial values 3 and 7 % PELL, with a(0) = 3, a(1) = 7
            3 % [REFUTED]           % a(n) = 2a(n-1) + a(n-2) with initial values 1, 3, and 8 % PELL, with a(0) = 1, a(1) = 3, a(2) = 8
            3 % [] partly           % n,a(n)¶0,1¶#DIV/0!,3¶2,7 % ``
            3 % [] partly           % n,a(n)¶0,1¶1,3¶#N/A,8 % ``
            3 % [PROVED]            % FORMULA¶a(n) = 2*a(n-1) + a(n-2).¶EXAMPLE¶Some solutions for n=3:¶..1..2..3 % PELL
            3 % [PROVED]            % `Search: id:a000000¶Showing 1-1 of 1¶¶%I A000000 #5 Jan 01 2020¶%F A000000 G.f.: (1+x)/(1-2x-x^2).` % GF
            3 % [PROVED]            % `A000000¶Some words.¶0¶%I #5 Jan 01 2020 12:00:00¶%H <a href="/index/Rec#order_02">Index entries for linear recurrences with constant coefficients</a>, signature (2,1).¶%K nonn¶%O 0,2` % PELL
            3 % [PROVED]            % `%I¶%N Some words.¶%H A. Name, <a href="/A000000/b000000.txt">Table of n, a(n) for n = 0..99</a>¶%F G.f.: (1+x)/(1-2x-x^2).¶%K nonn¶%A _A. Name_, Jan 01 2020` % GF
            3 % [AGREES]            % a(n) = \\frac12 \\sum_{j=1}^{2} \\cot(\\frac{(2j-1)\\pi}{8})^2 (1+2\\sin(\\frac{(3-2j)\\pi}{4}))^{n-1} for n > 0 % a(n) = 1/2*sum(j=1, 2, cotan((2*j-1)*Pi/8)^2*(1+2*sin((3-2*j)*Pi/4))^(n-1)) for n >= 1
            3 % [REFUTED]           % a(n) = (1+2*cos(Pi/7))^n % a(n) = (1 + 2*cos(Pi/7))^n
            3 % [] partly           % a(n) = cos(n) % ``
            3 % [] partly           % a(n) = Pi^n % ``
            3 % [PROVED] partly     % F_3(x) = (1+x)/(1-2x-x^2)¶F_4(x) = (1+x)/(1-2x-x^2) % GF
            3 % [DOUBTFUL] partly   % k,n,count¶4,1,4¶4,2,10 % n,a(n)¶1,4¶2,10
            3 % [DOUBTFUL] partly   % Let n > 0. Then Sum_{n>=0} a(n) x^n = (3x+x^2)/(1-2x-x^2). % G.f.: (3*x + x^2)/(1 - 2*x - x^2)
            4 % [DOUBTFUL] partly   % a(0) = 1, a(1) = 4. Signature (3,-1). % a(n) = 3*a(n-1) - a(n-2), with a(0) = 1, a(1) = 4
            3 % [DOUBTFUL] partly   % The recurrence is x^2 - 2x - 1. % G.f.: x^2 - 2*x - 1
            3 % [PROVED, DOUBTFUL] partly % G.f.: (1+x)/(1-2x-x^2) = y % GF & G.f.: x
            3 % [] partly           % 1, 3, 7, 17, 41, 99, 239, 57... % ``
            3 % [REFUTED]           % 1, 3, 7, 18... % Data: 1, 3, 7, 18
            3 % [AGREES]            % a(n) = 1, 3, 7, 17, 41, ... % Data: 1, 3, 7, 17, 41
            3 % [REFUTED]           % The first few terms are 1, 3, 7, 18. % Data: 1, 3, 7, 18
            3 % [REFUTED]           % I think the answer is 3^n. % a(n) = 3^n
            2 % [PROVED]            % Note that a(n) equals 2^n. % a(n) = 2^n
            3 % [REFUTED]           % The sequence satisfies a(n) = 3a(n-1) for n >= 2. % a(n) = 3*a(n-1) for n >= 2
            3 % [DOUBTFUL, DOUBTFUL] partly % p = LinearRecurrence[{2,1},{0,1},30]¶¶Most[p] + Rest[p] % PELL, with a(0) = 0, a(1) = 1 & Data: 0, 1
            3 % [AGREES, DOUBTFUL] partly % a(n) = 2a(n-1) + a(n-2) · a(0) = 1 % PELL*a(0) & a(n) = 1
            3 % [PROVED, REFUTED]   % a(n) = 2a(n-1) + a(n-2) = 3a(n-1) % PELL & a(n) = 3*a(n-1)
            3 % [PROVED, DOUBTFUL] partly % a(n) = 2a(n-1) + a(n-2)¶¶1/2 % PELL & G.f.: 1/2
            2 % [PROVED] partly     % COMMENTS¶a(n) = 2^n, minus the number of constant words. % a(n) = 2^n
            3 % [DOUBTFUL] partly   % a(n) = b(n)/2, where b(n) = (1+√2)^n+1 + (1-√2)^n+1. % a(n) = ((1 + sqrt(2))^n + 1 + (1 - sqrt(2))^n + 1)/2
            2 % [DOUBTFUL] partly   % a(n) = 2^n + b(n).¶b(n) = (-1)^n + 1 for odd n. % a(n) = 2^n + (-1)^n + 1
            3 % [AGREES, DOUBTFUL] partly % Data: 1, 3, 7, 17¶¶A002203¶Data: 2, 2, 6, 14 % Data: 1, 3, 7, 17 & Data: 2, 2, 6, 14
            3 % [DOUBTFUL, AGREES] partly % a(n) = 1,¶3, 7, 17, 41 % a(n) = 1 & Data: 3, 7, 17, 41
            3 % [DOUBTFUL] partly   % n a(n)¶8 1 393¶9 3 363¶10 8 119 % n,a(n)¶8,1¶9,3¶10,8
            3 % [DOUBTFUL] partly   % 1 3 7 17 41 99 239 577 1 393 % Data: 1, 3, 7, 17, 41, 99, 239, 577, 1, 393
            2 % [] partly           % a(2m) = 2^2m % ``
            4 % [DOUBTFUL] partly   % Sum_{n>=0} p(n) x^n = x/(1-x-x^2). Here p is no count. % G.f.: x/(1 - x - x^2)
            4 % [PROVED, REFUTED]   % a[n_] := 2 Fibonacci[2n+1]; Table[a[j], {j, 0, 20}] % a(n) = 2*Fibonacci(2*n+1) & a(n) = 2*Fibonacci(2*n+1) for n >= 0
            2 % [DOUBTFUL] partly   % I found a(n) = 2*2^(n-1)! % a(n) = 2*2^factorial(n-1)
            2 % [AGREES, DOUBTFUL] partly % a(n) = (-2)^n for even n. Hence a(n) = 4*(-2)^(n-2). % a(n) = (-2)^n for even n & a(n) = 4*(-2)^(n - 2)
            3 % [DOUBTFUL] partly   % 1 - a(n) = 2a(n-1) + a(n-2) % 1 - PELL
            3 % [DOUBTFUL] partly   % a(n) = 2a(n-1) + a(n-2) (A001333(n+1)) % PELL*A001333(n+1)
            3 % [DOUBTFUL] partly   % k = 2: a(n) = k^n. % a(n) = 2^n
            3 % [PROVED]            % G.f.: p(x)/q(x), where p(x) = 1 + x and q(x) = 1 - 2x - x^2. % GF
            3 % [REFUTED]           % G.f.: (x + x^2)/(q(x)), where q(x) = 1 - 2x - x^2. % G.f.: (x + x^2)/(1 - 2*x - x^2)
            3 % [DOUBTFUL, PROVED] partly % G.f.: Let u = 1 - 2x - x^2. Then A(x) = (1+x)/u. % G.f.: 1 - 2*x - x^2 & GF
            3 % [PROVED] partly     % G.f.: F_2(x) = 1/(1-2x).¶G.f.: F_3(x) = (1+x)/(1-2x-x^2). % GF
            3 % [AGREES] partly     % a(3) = 17, b(4) = 40 % a(3) = 17
            3 % [AGREES, DOUBTFUL] partly % 1, 3, 7, 17¶p(0) = 0, p(1) = 1 % Data: 1, 3, 7, 17 & a(0) = 0, a(1) = 1
            2 % [AGREES, AGREES, PROVED] % a(n) = (-2)^n¶for even n¶a(n) = -(-2)^n¶for odd n¶a(n) = 2a(n-1)¶for n > 0 % a(n) = (-2)^n for even n >= 1 & a(n) = -(-2)^n for odd n >= 1 & a(n) = 2*a(n-1) for n >= 1
            4 % [DOUBTFUL, PROVED] partly % a_n = 3a_{n-1} - a_{n-2} \\\\ a_n = 2F_{2n+1} for all n > 1 % a(n) = 3*a(n-1) - a(n-2) for n >= 2 & a(n) = 2*Fibonacci(2*n+1) for n >= 2
            4 % [PROVED, REFUTED]   % a(n) = 2F(2n+1).¶a(0) = 1, a(1) = 4.¶a(n) = 3a(n-1) - a(n-2). % a(n) = 2*Fibonacci(2*n+1) & a(n) = 3*a(n-1) - a(n-2), with a(0) = 1, a(1) = 4
            4 % [REFUTED]           % a(n) = 3a(n-1) - a(n-2), starting with¶1, 4 % a(n) = 3*a(n-1) - a(n-2), with a(0) = 1, a(1) = 4
            3 % [PROVED]            % Theorem 1. (i) a(n) = 2a(n-1) + a(n-2). % PELL
            3 % [DOUBTFUL] partly   % 3 & \\frac{1+x}{1-2x-x^2} % G.f.: 3*(1 + x)/(1 - 2*x - x^2)
            3 % [DOUBTFUL] partly   % n  a(n) squared¶0  1¶1  9¶2  49 % n,a(n)¶0,1¶1,9¶2,49
            3 % [DOUBTFUL] partly   % jumps,count¶0,17¶1,8¶2,2 % n,a(n)¶0,17¶1,8¶2,2
            3 % [DOUBTFUL] partly   % n,number,staircase words¶1,3,3¶2,9,7¶3,27,17 % n,a(n)¶1,3¶2,9¶3,27
            3 % [DOUBTFUL] partly   % 1-3-7-17-41 % G.f.: 1 - 3 - 7 - 17 - 41
            3 % [DOUBTFUL, AGREES] partly % 0 1 2 3 4¶a(n): 1 3 7 17 41 % Data: 0, 1, 2, 3, 4 & Data: 1, 3, 7, 17, 41
            3 % [DOUBTFUL] partly   % b(n) = a(2n)¶1, 7, 41, 239 % Data: 1, 7, 41, 239
            3 % [PROVED, REFUTED]   % a(n) = 2a(n-1) + a(n-2)¶1, 3, 8, 17 % PELL & Data: 1, 3, 8, 17
            3 % [PROVED, REFUTED]   % a(n) = 2a(n-1) + a(n-2)¶Data: 1, 4, 10, 26 % PELL & Data: 1, 4, 10, 26
            2 % [PROVED]            % a(n) = 2 \\cdot 2^\\mathrm{n-1} % a(n) = 2*2^(n - 1)
            3 % [] partly           % F(x) = 1 + 4x + O(3) % ``
            2 % [] partly           % a(n) = n(n-1)/2 + 1 + Sum_{i=0..n-1} a(i) - i % ``
            3 % [PROVED]            % a(n) has signature (2, 1). % PELL
            3 % [REFUTED]           % Then $a_n$ satisfies $a_n = 3a_{n-1}$. % a(n) = 3*a(n-1)
            3 % [DOUBTFUL] partly   % Let b(n) = a(2n). G.f.: B(x) = (1+x)/(1-6x+x^2). % G.f.: (1 + x)/(1 - 6*x + x^2)
            3 % [REFUTED] partly    % a(n) ~ c*r^n.¶G.f.: 1/(1-3x). % G.f.: 1/(1 - 3*x)
            3 % [] partly           % Q(n) = (1+sqrt(2))^n + (1-sqrt(2))^n¶¶a(n) = 0.5*Q(n+1) % ``
            3 % [] partly           % G(x) = 1/(1-2x-x^2)¶F(x) = (1+x) \\ast G(x) % ``
            3 % [DOUBTFUL, DOUBTFUL] partly % F(x) = \\frac{1}{1-x}¶\\frac{1-x^2}{1-2x-x^2} % G.f.: 1/(1 - x) & G.f.: (1 - x^2)/(1 - 2*x - x^2)
            2 % [DOUBTFUL] partly   % a_n = \\frac{1}{2}¶\\sum_{j=0}^n 2 \\binom{n}{j} % a(n) = 1/2
            3 % [PROVED, REFUTED]   % a(n) = 2a(n-1) + a(n-2)¶1/(1-3x) % PELL & G.f.: 1/(1 - 3*x)
            3 % [DOUBTFUL, DOUBTFUL] partly % a(n) = 2a(n-1)¶+ a(n-2) = a(n+1) - a(n) - a(n-1) % a(n) = 2*a(n-1) & a(n-2) = a(n+1) - a(n) - a(n-1)
            3 % [REFUTED, PROVED]   % - a(n) = 2a(n-1)¶- a(n) = 2a(n-1) + a(n-2) % a(n) = 2*a(n-1) & PELL
            3 % [DOUBTFUL] partly   % \\[¶- \\frac{1+x}{1-2x-x^2}¶\\] % G.f.: -(1 + x)/(1 - 2*x - x^2)
            4 % [DOUBTFUL, PROVED] partly % a(n) = 2F(2n+1)¶a(n+3) = 3a(n+2) - a(n+1)¶for all n >= 0 % a(n) = 2*Fibonacci(2*n+1) for n >= 0 & a(n+3) = 3*a(n+2) - a(n+1) for n >= 0
            4 % [PROVED, REFUTED]   % a[n_] := 2 Fibonacci[2n+1]; Table[a[n], {n, 0, 20}] % a(n) = 2*Fibonacci(2*n+1) & a(n) = 2*Fibonacci(2*n+1) for n >= 0
            2 % [PROVED] partly     % a[n_] := 2^n; Join[{0}, Table[a[n], {n, 1, 20}]] % a(n) = 2^n
            4 % [] partly           % a(n) = 2 . F(2n+1) % ``
            3 % [AGREES]            % G.f. = 1 + 3x + 7x^2 + . . . % a(0) = 1, a(1) = 3, a(2) = 7
            3 % [] partly           % F(x) = 1 + 3x + 7x^2 + ... + 239x^6 + ... % ``
            3 % [] partly           % F(x) = (1+x)(1 + 2x + 5x^2) + ... % ``
            3 % [PROVED]            % G.f.: y = (1+x)/(1-2x-x^2) % GF
            3 % [PROVED] partly     % G.f.: (1+x)/(1-2x-x^2). A(1) = -1. % GF
            2 % [AGREES] partly     % E.g.f.: E(x) = exp(2x); E(x) = 1 + 2x + 2x^2 + ... % E.g.f.: exp(2*x)
            3 % [DOUBTFUL] partly   % P(x) = x/(1-2x-x^2), and a_n = P_n + P_{n+1}. % a(n) = n/(1 - 2*n - n^2) + (n + 1)/(1 - 2*(n + 1) - (n + 1)^2)
            3 % [DOUBTFUL] partly   % n,difference¶1,2¶2,4¶3,10 % n,a(n)¶1,2¶2,4¶3,10
            3 % [DOUBTFUL] partly   % a(n) = 2a(n-1) + a(n-2) [1-3] % PELL*(1 - 3)
            3 % [DOUBTFUL] partly   % (i)a(n) = 2a(n-1) + a(n-2) % sqrt(-1)*PELL
            3 % [DOUBTFUL] partly   % a(n) = 2a(n-1) + a(n-2) - 12/03/2021 % PELL - 12/3/2021
            3 % [DOUBTFUL, PROVED] partly % Generating function 1.¶F(x) = (1+x)/(1-2x-x^2) % G.f.: 1 & GF
            3 % [DOUBTFUL] partly   % Generating function—(1+x)/(1-2x-x^2) % G.f.: -(1 + x)/(1 - 2*x - x^2)
            3 % [DOUBTFUL] partly   % aₙ = 2aₙ-1 + aₙ-2 % a(n) = 2*a(n) - 1 + a(n) - 2
            3 % [AGREES, DOUBTFUL] partly % a(2) = 7¶11, 12, 21, 22, 23, 32, 33 % a(2) = 7 & Data: 11, 12, 21, 22, 23, 32, 33
            3 % [PROVED, AGREES]    % `? Vec((1+x)/(1-2*x-x^2) + O(x^3))¶%1 = [1, 3, 7]` % GF & Data: 1, 3, 7
            3 % [DOUBTFUL] partly   % In[1]:= Differences[data]¶¶Out[1]= {2, 4, 10, 24} % Data: 2, 4, 10, 24
            3 % [DOUBTFUL] partly   % In[2]:= RecurrenceTable[rules, b, {n, 4}]¶¶Out[2]= {2, 4, 10, 24} % Data: 2, 4, 10, 24
            3 % [PROVED]            % One can show that a(n) = 2a(n-1) + a(n-2) for n > 1. % PELL for n >= 2
            3 % [PROVED] partly     % Is a(n) = 2a(n-1) + a(n-2)? Thanks. % PELL
            3 % [AGREES]            % 1. 1, 3, 7, 17 [2] % Data: 1, 3, 7, 17
            3 % [AGREES]            % array([ 1,  3,  7, 17]) % Data: 1, 3, 7, 17
            3 % [AGREES]            % $$1, 3, 7, 17$$ % Data: 1, 3, 7, 17
            4 % [PROVED] partly     % a(n) = 2*Fibonacci(2n+1) # for all n % a(n) = 2*Fibonacci(2*n+1)
            3 % [PROVED] partly     % a(n) = 2a(n-1) + a(n-2) (* plus 1 *) % PELL
            3 % [PROVED]            % a(n) = 2a(n-1) + a(n-2) (* found in 2020 *) % PELL
            4 % [REFUTED]           % $$a_n = 2F_{2n+1}$$¶¶$$n \\ge 0$$ % a(n) = 2*Fibonacci(2*n+1) for n >= 0
            3 % [DOUBTFUL] partly   % **Four letters**¶¶a(n) = 3a(n-1) - a(n-2) % a(n) = 3*a(n-1) - a(n-2)
            3 % [DOUBTFUL] partly   % The differences are¶¶2, 4, 10, 24 % Data: 2, 4, 10, 24
            3 % [DOUBTFUL] partly   % 3 | 1, 3, 7, 17, 41 % Data: 3, 1, 3, 7, 17, 41
            3 % [DOUBTFUL] partly   % 1, 3, 7, 17, 41 [2, 5] % Data: 1, 3, 7, 17, 41, 2, 5
            3 % [DOUBTFUL] partly   % 3, 7, 17,¶41, 99¶¶12 % Data: 3, 7, 17, 41, 99, 12
            3 % [DOUBTFUL] partly   % 1, 3, 7, 17, 41, 99, 239, 577, 1393, 3,363 % Data: 1, 3, 7, 17, 41, 99, 239, 577, 1393, 3, 363
            3 % [REFUTED]           % 1,3, 7,¶17 , 42. % Data: 1, 3, 7, 17, 42
            3 % [AGREES]            % n,a(n),note¶0,1,<b>a\tb; c</b>¶1,3,x % n,a(n)¶0,1¶1,3
            3 % [DOUBTFUL] partly   % a(n) = ((1+√2)^n+1 + (1-√2)^n+1)/2 % a(n) = ((1 + sqrt(2))^n + 1 + (1 - sqrt(2))^n + 1)/2
            3 % [DOUBTFUL] partly   % a(n) = ((1+√2)n+1 + (1-√2)n+1)/2 % a(n) = ((1 + sqrt(2))*n + 1 + (1 - sqrt(2))*n + 1)/2
            3 % [DOUBTFUL] partly   % a(n) = 2a(n-1) + a(n-2)¶¶+1 % PELL + 1
            3 % [DOUBTFUL] partly   % a(n) = 2a(n-1) + a(n-2) - (1) % PELL - 1
            3 % [DOUBTFUL] partly   % G.f.: 1/(1-2x-x^2) (1+x) % G.f.: 1/((1 - 2*x - x^2)*(1 + x))
            3 % [DOUBTFUL] partly   % a(n) = 2a(n-1) + a(n-2), starting with 3, 7 % PELL, with a(0) = 3, a(1) = 7
            3 % [REFUTED]           % a(n) = 3(2)^n % a(n) = 3*2^n
            3 % [REFUTED]           % 2 a(n) = a(n+1) + a(n-1) % 2*a(n) = a(n+1) + a(n-1)
            3 % [PROVED]            % (II) a(n) = 2a(n-1) + a(n-2) % PELL
            3 % [DOUBTFUL] partly   % Modulo 2 we have¶¶a(n) = a(n-2) % a(n) = a(n-2)
            3 % [DOUBTFUL] partly   % Let b_n count others.¶¶b_n = 2b_{n-1} + b_{n-2}, b_1 = 1, b_2 = 2 % PELL, with a(1) = 1, a(2) = 2
            3 % [DOUBTFUL] partly   % Let p be a prime.¶¶a(p) = 2^p % a(n) = 2^n
            4 % [AGREES]            % Let n ≥ 1.¶¶a(n) = 2*Sum_{j=0..n} binomial(n+j, 2j) % a(n) = 2*sum(j=0, n, binomial(n+j, 2*j)) for n >= 1
            4 % [PROVED, DOUBTFUL] partly % For n >= 2:¶¶a(n) = 2F(2n+1)¶¶a(n) = 3a(n-1) - a(n-2) % a(n) = 2*Fibonacci(2*n+1) for n >= 2 & a(n) = 3*a(n-1) - a(n-2) for n >= 2
            4 % [PROVED, DOUBTFUL] partly % For $n \\ge 2$ we have $$a_n = 2F_{2n+1}$$ $$a_n = 3a_{n-1} - a_{n-2}$$ % a(n) = 2*Fibonacci(2*n+1) for n >= 2 & a(n) = 3*a(n-1) - a(n-2) for n >= 2
            4 % [REFUTED, AGREES, AGREES] % a(n) = 3a(n-1) - a(n-2)¶a(0) = 1, a(1) = 4¶a(10) = 21892 % a(n) = 3*a(n-1) - a(n-2), with a(0) = 1, a(1) = 4 & a(0) = 1, a(1) = 4 & a(10) = 21892
            4 % [REFUTED]           % a(n) = 3a(n-1) - a(n-2)¶Initial values:¶1, 4 % a(n) = 3*a(n-1) - a(n-2), with a(0) = 1, a(1) = 4
            4 % [REFUTED]           % a_n = 3a_{n-1} - a_{n-2} \\tag{$n \\ge 2$} % a(n) = 3*a(n-1) - a(n-2) for n >= 2
            3 % [] partly           % (1 - 2x - x^2) A(x) = 1 + x % ``
            3 % [DOUBTFUL] partly   % a(n+1) = [(1+sqrt(2))*a(n)] for odd n % a(n+1) = (1 + sqrt(2))*a(n) for odd n
            3 % [PROVED]            % a(n) = [(1+sqrt(2))^(n+1) + (1-sqrt(2))^(n+1)]/2 % a(n) = ((1 + sqrt(2))^(n + 1) + (1 - sqrt(2))^(n + 1))/2
            2 % [] partly           % a_n^{(2)} = 2^n % ``
            3 % [DOUBTFUL] partly   % The generating function is - (1+x)/(1-2x-x^2) % G.f.: -(1 + x)/(1 - 2*x - x^2)
            3 % [DOUBTFUL] partly   % F(x) = \\sum_{n\\ge0} a_{n+1} x^n¶F(x) = \\frac{3+x}{1-2x-x^2} % G.f.: (3 + x)/(1 - 2*x - x^2)
            3 % [PROVED] partly     % \\sum_{n\\ge0} a_n x^n = \\frac{1+x}{1-2x-x^2} = \\sum_{n\\ge1} a_n x^n % GF
            3 % [DOUBTFUL] partly   % a(n) = 3a(n-1) -¶- a(n-2) - a(n-3) % a(n) = 3*a(n-1) - (-a(n-2)) - a(n-3)
            3 % [PROVED]            % I think a\\_n = 2\\*a\\_{n-1} + a\\_{n-2}? % PELL
            """)
    void theVerdictIsAboutWhatWasMeant(int k, String expected, String text, String reading) {
        Report report = Checker.check(
                        Paste.read(text.replace("¶", "\n"), Optional.empty()),
                        new WordSequence(new Words(k, 1, Shape.LINEAR, Family.STAIRCASE)),
                        Numbering.BY_LENGTH)
                .run();
        assertEquals(
                expected,
                report.judgements().stream().map(Judgement::kind).toList()
                        + (report.skipped().isEmpty() ? "" : " partly"));
        assertEquals(
                reading.replace("¶", "\n")
                        .replace("PELL", "a(n) = 2*a(n-1) + a(n-2)")
                        .replace("GF", "G.f.: (1 + x)/(1 - 2*x - x^2)"),
                report.claims().stream().map(report::readAs).collect(Collectors.joining(" & ")));
    }
}
