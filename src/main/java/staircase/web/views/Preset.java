package staircase.web.views;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import staircase.paper.Theorem;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Blocks;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/** A starting point on a page, with what its result should add. */
public record Preset(String label, String link, String remark) {
    public static final List<Preset> ALL = List.of(
            of("Staircase", new Words(8, 1, Shape.LINEAR, Family.STAIRCASE), 10, ""),
            of("Cyclic staircase", new Words(5, 1, Shape.CYCLIC, Family.STAIRCASE), 10, ""),
            of("Hertzsprung", new Words(10, 1, Shape.LINEAR, Family.HERTZSPRUNG), 8, ""),
            of("Cyclic Hertzsprung", new Words(5, 1, Shape.CYCLIC, Family.HERTZSPRUNG), 8, ""),
            new Preset(
                    "Cyclic Hertzsprung, k = 2 to 5",
                    Links.array(Theorem.CYCLIC_HERTZSPRUNG.words(5), 10).toString(),
                    ""),
            of("4-digit PINs", new Words(10, 1, Shape.LINEAR, Family.ALL), 4, " These are the 4-digit PINs."),
            of(
                    "Coin tosses",
                    new Words(2, Rule.within(1), Shape.LINEAR, Family.ALL, 0, Lettering.PLAIN.named("HT"))
                            .withBlocks(new Blocks(List.of(), List.of(Collections.nCopies(5, 0L)), Blocks.ANY_RUN)),
                    20,
                    ""),
            new Preset("Chess kings", Links.kings(8).toString(), ""));

    /** The examples of the checker. */
    public static final List<Preset> CLAIMS = List.of(
            claim("A recurrence", 8, "Empirical: a(n) = 5*a(n-1) - 6*a(n-2) - a(n-3) + 2*a(n-4)."),
            claim("A generating function", 4, "G.f.: (1 + x - x^2)/(1 - 3x + x^2)"),
            claim("A closed form", 4, "a(n) = 2*Fibonacci(2*n+1) for n > 0"),
            claim("A formula that fails late", 4, "(1 + x - x^2)/(1 - 3x + x^2) + x^50"),
            claim("A list of terms", Links.checker(Theorem.HERTZSPRUNG.words(5)), "5, 12, 30, 74, 184"),
            claim("A sum", 3, "a(n) = Sum_{j=0..n+1} binomial(n+1,2*j)*2^j."),
            claim("An OEIS entry", Question.of("/check"), """
                    %S A001333 1,1,3,7,17,41,99
                    %O A001333 0,3
                    %F A001333 G.f.: (1-x)/(1-2x-x^2).
                    %F A001333 a(n) = ((1+sqrt(2))^n + (1-sqrt(2))^n)/2.
                    %F A001333 E.g.f.: exp(x)*cosh(sqrt(2)*x)."""));

    /** About the staircase words over k letters. */
    private static Preset claim(String label, long k, String text) {
        return claim(label, Links.checker(new Words(k, 1, Shape.LINEAR, Family.STAIRCASE)), text);
    }

    private static Preset claim(String label, Question words, String text) {
        return new Preset(label, words.with(Parameter.CLAIM, text).toString(), "");
    }

    private static Preset of(String label, Words words, long n, String remark) {
        return new Preset(label, Links.calculator(words, n).toString(), remark);
    }

    static String remarkOn(Words words, long n) {
        String link = Links.calculator(words, n).toString();
        return ALL.stream()
                .filter(preset -> preset.link.equals(link))
                .map(Preset::remark)
                .collect(Collectors.joining());
    }
}
