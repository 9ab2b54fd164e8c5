package staircase.export;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.algebra.DecimalInteger;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.sequence.AlphabetSequence;
import staircase.wording.Naming;
import staircase.words.AlphabetPolynomial;
import staircase.words.Counts;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;
import staircase.work.Unit;

/**
 * The count of one length as a function of the alphabet size, for LaTeX and for each language.
 *
 * @param row for all words, the same for each number of close pairs, unless that is past the limit
 */
public record PolynomialExport(String title, InK total, Optional<InK> row) {

    /** Some polynomials, with their counts for k = 0, 1, ... up to where all of them hold. */
    private record InK(List<AlphabetPolynomial> polynomials, List<List<DecimalInteger>> smaller) {
        static InK of(List<AlphabetPolynomial> polynomials, LongFunction<List<DecimalInteger>> counts) {
            long from = polynomials.stream()
                    .mapToLong(AlphabetPolynomial::validFrom)
                    .max()
                    .orElseThrow();
            return new InK(
                    polynomials, LongStream.range(0, from).mapToObj(counts).toList());
        }
    }

    /** The search for the range stops where the smaller counts begin, so together they take no longer than twice its estimate. */
    public static Plan<PolynomialExport> of(Words words, long n) {
        AlphabetSequence byK = new AlphabetSequence(words, n);
        double most = AlphabetPolynomial.largeEnough(words, n);
        Room room = new Room();
        Plan<InK> total = room.needs(AlphabetPolynomial.of(words, n)
                .then(Unit.heap(most, 50 + byK.bits((long) most) / 2), found -> {
                    List<DecimalInteger> smaller =
                            byK.terms(found.validFrom() - 1).run();
                    return InK.of(List.of(found), k -> List.of(smaller.get((int) k)));
                }));
        Plan<Optional<InK>> row = room.extraIf(
                words.family() == Family.ALL,
                () -> AlphabetPolynomial.row(words, n)
                        .then(
                                Unit.heap(most * n, 50 + byK.bits((long) most) / 2),
                                found -> InK.of(
                                        found,
                                        k -> k == 0
                                                ? Collections.nCopies(
                                                        found.size(),
                                                        byK.terms(0).run().get(0))
                                                : Counts.row(words.withK(k), n)
                                                        .run()
                                                        .counts())));
        return total.and(row, (all, byPairs) -> new PolynomialExport(Naming.capitalised(byK.title()), all, byPairs));
    }

    public void print(Format format, String link, Output out) {
        if (format == Format.LATEX) {
            format.comments(
                    out,
                    title + ": a(k) is their number over k letters"
                            + (row.isPresent() ? ", and c(m) that of those with m close pairs" : ""),
                    link);
            statement("a(k)", total.polynomials.get(0), out);
            row.ifPresent(all -> IntStream.range(0, all.polynomials.size())
                    .forEach(m -> statement("c(" + m + ")", all.polynomials.get(m), out)));
            return;
        }
        format.comments(
                out,
                title + ": a(k) is their number over k letters, and the polynomial p(k) gives it for k >= "
                        + total.smaller.size(),
                link);
        out.text(program(format, "p", "a", total, false));
        row.ifPresent(all -> format.comments(
                        out,
                        "row(k) lists them by their close pairs, from 0, and the polynomials q(k) give it for k >= "
                                + all.smaller.size())
                .text(program(format, "q", "row", all, true)));
    }

    private static void statement(String name, AlphabetPolynomial found, Output out) {
        LatexExport.statement(
                "For $k \\ge " + found.validFrom() + "$,",
                name,
                Exprs.overOneDenominator(found.polynomial(), "k"),
                ".",
                out);
    }

    /** It defines the polynomials under one name, and under another the counts for every k. */
    private static String program(Format format, String polynomial, String count, InK inK, boolean asList) {
        Collector<CharSequence, ?, String> list =
                format == Format.MATHEMATICA ? Collectors.joining(", ", "{", "}") : Collectors.joining(", ", "[", "]");
        Collector<CharSequence, ?, String> value = asList ? list : Collectors.joining();
        String written = inK.polynomials.stream()
                .map(found -> Exprs.overOneDenominator(found.polynomial(), "k"))
                .map(formula ->
                        format == Format.PYTHON ? PlainText.python(formula).replace("/", "//") : PlainText.of(formula))
                .collect(value);
        String smaller = inK.smaller.stream()
                .map(counts -> counts.stream().map(DecimalInteger::toString).collect(value))
                .collect(list);
        String program = switch (format) {
            case PARI -> "%1$s(k) = %3$s;\n%2$s(k) = if(k < %4$d, %5$s[k + 1], %1$s(k));\n";
            case SAGE, PYTHON ->
                "def %1$s(k):\n    return %3$s\n\ndef %2$s(k):\n    return %5$s[k] if k < %4$d else %1$s(k)\n";
            case MATHEMATICA ->
                "Clear[%1$s, %2$s];\n%1$s[k_] := %3$s;\n%2$s[k_] := If[k < %4$d, %5$s[[k + 1]], %1$s[k]];\n";
            case MAPLE -> "%1$s := k -> %3$s:\n%2$s := k -> `if`(k < %4$d, %5$s[k + 1], %1$s(k)):\n";
            default -> throw new IllegalArgumentException("A polynomial has no format " + format);
        };
        return String.format(Locale.ROOT, program, polynomial, count, written, inK.smaller.size(), smaller);
    }
}
