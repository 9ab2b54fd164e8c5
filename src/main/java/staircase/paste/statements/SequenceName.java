package staircase.paste.statements;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.expression.Summation;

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
        Set<String> running = chain.parts().flatMap(SequenceName::runningIndex).collect(Collectors.toSet());
        List<SequenceName> all =
                chain.sides().stream().flatMap(side -> terms(side, running)).toList();
        return Stream.of(
                        all.stream().filter(name -> name.letter.equals("a")),
                        all.stream().filter(name -> entry.equals(Optional.of(name.letter))),
                        terms(chain.sides().get(0), running))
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

    private static Stream<String> runningIndex(Expr e) {
        return e instanceof Expr.Call call
                ? Summation.indexPlace(call).stream()
                        .mapToObj(place -> PlainText.of(call.parts().get(place)))
                : Stream.empty();
    }

    /** A term under a sum may have no letter but the sum's own, and its index is then taken to be n. */
    private static Stream<SequenceName> terms(Expr side, Set<String> running) {
        return side.all().flatMap(part -> part instanceof Expr.Call call ? names(call, running) : Stream.empty());
    }

    private static Stream<SequenceName> names(Expr.Call call, Set<String> running) {
        boolean isTerm = call.name().matches("[A-Za-z]|A\\d{6}") && call.parts().size() == 1;
        Stream<Expr> letters = call.all().filter(part -> isTerm && part instanceof Expr.Name);
        return letters.map(PlainText::of)
                .map(letter -> new SequenceName(call.name(), running.contains(letter) ? "n" : letter));
    }
}
