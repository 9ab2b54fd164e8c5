package staircase.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.algebra.RationalFunction;

class ParserTest {
    private final Random random = new Random(11);

    private Expr randomExpr(int depth) {
        Supplier<List<Expr>> parts = () -> Stream.generate(() -> randomExpr(depth - 1))
                .limit(2 + random.nextInt(2))
                .toList();
        return switch (random.nextInt(depth == 0 ? 2 : 7)) {
            case 0 -> Exprs.number(random.nextInt(13));
            case 1 -> Exprs.name("x");
            case 2 -> new Expr.Sum(parts.get());
            case 3 -> new Expr.Product(parts.get());
            case 4 -> new Expr.Negation(randomExpr(depth - 1));
            case 5 -> new Expr.Quotient(randomExpr(depth - 1), randomExpr(depth - 1));
            default -> new Expr.Power(randomExpr(depth - 1), Exprs.number(random.nextInt(6) - 2));
        };
    }

    private static Optional<RationalFunction> value(Expr e) {
        try {
            return Optional.of(Evaluator.evaluate(e, RationalFunction.X, Map.of("x", RationalFunction.X)));
        } catch (ArithmeticException divisionByZero) {
            return Optional.empty();
        }
    }

    @Test
    void whatIsPrintedParsesBackToTheSameValue() {
        for (int i = 0; i < 1500; i++) {
            Expr e = randomExpr(4);
            if (value(e).isPresent()) {
                for (String text : List.of(
                        PlainText.of(e),
                        PlainText.python(e),
                        Latex.of(e),
                        Latex.wrapping(e),
                        PlainText.of(Exprs.substitute(e, Map.of())))) {
                    assertEquals(value(e), value(Parser.parse(text)), text);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x            | 2*x
            1/(1-x)(1+x)  | 1/((1 - x)*(1 + x))
            -x**2         | -x^2
            3x²−１         | 3*x^2 - 1
            x^{10} [1+x]  | x^10*(1 + x)
            a_{n-1}+a_n   | a(n-1) + a(n)
            1 + -2*x      | 1 + (-2)*x
            """)
    void readsWhatPeopleWrite(String typed, String read) {
        assertEquals(read, PlainText.of(Parser.parse(Typing.plain(typed))));
    }

    @Test
    void nestingStopsAtItsLimit() {
        int allowed = Parser.MAX_DEPTH - 1;
        assertEquals(Exprs.name("x"), Parser.parse("(".repeat(allowed) + "x" + ")".repeat(allowed)));
        for (String deep : List.of(
                "(".repeat(allowed + 1) + "x" + ")".repeat(allowed + 1),
                "x" + "/x".repeat(3000),
                "- ".repeat(3000) + "x",
                "x" + "^x".repeat(3000))) {
            assertTrue(assertThrows(UnreadableText.class, () -> Parser.parse(deep))
                    .getMessage()
                    .contains("40 deep"));
        }
    }
}
