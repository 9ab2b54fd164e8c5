package staircase.paste.statements;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;

/** The letters that an equation uses for the sequence and its index: f and j in f(j + 2) = 2 f(j + 1) + f(j). */
record SequenceName(String letter, String index) {
    static final SequenceName USUAL = new SequenceName("a", "n");

    /** The letter is a, or else the entry's number, or else that of the first term on the left. */
    static Optional<SequenceName> in(Chain chain, Optional<String> entry) {
        boolean aboutFunction = chain.clause().label.isPresent()
                || chain.head()
                        .filter(head -> head.isFunction() && !hasShiftedTerm(chain, head.name()))
                        .isPresent()
                || chain.sides().stream().anyMatch(side -> PowerSum.of(side).isPresent());
        if (chain.sides().size() < 2 || aboutFunction) {
            return Optional.empty();
        }
        List<SequenceName> all =
                chain.sides().stream().flatMap(side -> terms(side, chain)).toList();
        return Stream.of(
                        all.stream().filter(name -> name.letter.equals("a")),
                        all.stream().filter(name -> entry.equals(Optional.of(name.letter))),
                        terms(chain.sides().get(0), chain))
                .flatMap(Function.identity())
                .filter(name -> isUsualIndex(name.index) || hasShiftedTerm(chain, name.letter))
                .findFirst();
    }

    static boolean isUsualIndex(String letter) {
        return letter.matches("(?i)[nmkjilp]");
    }

    /** As f(t - 1) is in f(t) = 2 f(t - 1). Without one, only the usual letters are indices, and f(s) is a function. */
    private static boolean hasShiftedTerm(Chain chain, String letter) {
        return chain.parts()
                .anyMatch(part -> Exprs.isCall(part, letter) && part.parts().get(0) instanceof Expr.Sum);
    }

    /** A term under a sum may have no letter but the sum's own, and its index is then taken to be n. */
    private static Stream<SequenceName> terms(Expr side, Chain chain) {
        return side.calls()
                .filter(call ->
                        call.name().matches("[A-Za-z]|A\\d{6}") && call.parts().size() == 1)
                .flatMap(term -> term.variables()
                        .map(letter -> new SequenceName(term.name(), chain.sumsOver(letter) ? "n" : letter)));
    }
}
