package staircase.paste.statements;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Summation;
import staircase.expression.Token;
import staircase.expression.UnreadableText;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;

/** What the names in a paste stand for: the sequence's letter, and those that one formula defines and another uses. */
final class Names {
    /** One name may stand for an ordinary and an exponential generating function. */
    private record Labelled(Phrase.Kind label, String name) {}

    private final Optional<String> entry;
    private final boolean usesA;
    private final boolean onlyValues;
    private final Set<String> used;
    private final Map<String, List<Chain>> definitions;

    /** The chains that only say where a function's sum starts: F(x) = Sum_{n>=1} a(n) x^n. */
    private final Map<String, Chain> declarations = new HashMap<>();

    private final Set<String> sequences = new HashSet<>();
    private final Set<Labelled> functions = new HashSet<>();
    /** The functions that equal an infinite sum which is not that of a(n) x^n. */
    private final Set<String> otherSums = new HashSet<>();

    private final int formulas;
    private final long equations;

    /** The names in unread text outside an entry, where one paragraph may speak of the next. */
    private final Set<String> inProse;

    /** The names in unread words, also among an entry's formulas, but not in a value such as f(0) = 1. */
    private final Set<String> inWords;

    Names(Map<Clause, Chain> byClause, Optional<String> entry, List<Clause> outsideEntry, List<Clause> amongFormulas) {
        Collection<Chain> chains = byClause.values();
        this.entry = entry;
        this.inProse = Paragraph.unreadNames(outsideEntry, byClause).collect(Collectors.toSet());
        this.inWords = Paragraph.unreadNames(amongFormulas, Map.of()).collect(Collectors.toSet());
        this.equations =
                chains.stream().filter(chain -> sequenceIn(chain).isPresent()).count();
        this.formulas = chains.size();
        this.usesA = chains.stream().anyMatch(this::isAboutA);
        this.onlyValues = chains.stream().noneMatch(chain -> chain.valued().isEmpty());
        this.used = byClause.keySet().stream().flatMap(Names::usedBy).collect(Collectors.toSet());
        chains.stream().filter(Names::isDeclaration).forEach(chain -> declarations.put(nameOf(chain), chain));
        this.definitions = chains.stream()
                .filter(chain -> mayDefine(chain) && used.contains(nameOf(chain)))
                .collect(Collectors.groupingBy(Names::nameOf));
        definitions
                .values()
                .forEach(same -> PasteLimits.require(same.size(), PasteLimits.MAX_CLAIMS, "definitions of one name"));
        for (Chain chain : chains) {
            if (chain.sides().stream().anyMatch(Names::isUnreadSeries)) {
                otherSums.add(nameOf(chain));
            }
            chain.sides().forEach(side -> PowerSum.of(side).ifPresent(sum -> sequences.add(sum.letter())));
            if (!isOnlyDefinition(chain)) {
                sequenceIn(chain).ifPresent(name -> sequences.add(name.letter()));
                Phrase.Kind label = chain.clause().label.orElse(Phrase.Kind.FUNCTION_LABEL);
                chain.head()
                        .filter(Head::isFunction)
                        .ifPresent(head -> functions.add(new Labelled(label, head.name())));
            }
        }
    }

    /** The names on the right that are not also on the left, even where a side cannot be parsed. */
    private static Stream<String> usedBy(Clause formula) {
        List<String> all = formula.tokens().stream().map(Token::text).toList();
        int sign = formula.equalsSigns().findFirst().orElse(formula.phrase.from());
        Set<String> left = new HashSet<>(all.subList(0, sign - formula.phrase.from()));
        return all.stream().filter(name -> name.equals("k") || !left.contains(name));
    }

    private boolean isAboutA(Chain chain) {
        boolean opensWithTerm =
                isA(chain.clause().first().text()) && chain.clause().at(1).is("(", "[", "_");
        return (opensWithTerm && chain.head().filter(Head::isFunction).isEmpty())
                || sequenceIn(chain).filter(name -> isA(name.letter())).isPresent();
    }

    /** An infinite sum of other terms, or one with dots: a_1 x + a_2 x^2 + ... */
    private static boolean isUnreadSeries(Expr side) {
        return (side.parts().contains(Summation.INFINITY) && PowerSum.of(side).isEmpty())
                || (Exprs.mentions(side, "...") && Chain.mentions(side, "a"));
    }

    private static String nameOf(Chain chain) {
        return chain.head().map(Head::name).orElse("");
    }

    private static boolean isDeclaration(Chain chain) {
        return chain.head().isPresent()
                && chain.sides().size() == 2
                && PowerSum.of(chain.last()).isPresent();
    }

    /** With no a(n) in the paste, a recurrence is about the sequence even if another formula uses its letter. */
    private boolean mayDefine(Chain chain) {
        String name = nameOf(chain);
        return !name.matches("[anxt]?")
                && !isA(name)
                && !ProgramReader.isProgram(chain.last())
                && chain.sides().stream().noneMatch(side -> PowerSum.of(side).isPresent())
                && (usesA || !Chain.mentions(chain.last(), name));
    }

    Optional<SequenceName> sequenceIn(Chain chain) {
        return SequenceName.in(chain, entry);
    }

    /** Whether this is a, or the entry's own number. */
    boolean isA(String name) {
        return name.equals("a") || entry.equals(Optional.of(name));
    }

    /** In a paste that has no a(n), any letter may be the sequence's, if an equation or a sum uses it so. */
    boolean isSequence(String letter, Line.Field field) {
        return isA(letter)
                || (letter.length() == 1
                        && field.isForFormulas()
                        && !usesA
                        && (onlyValues || sequences.contains(letter)));
    }

    /** Whether the paste declares a function as some other sum than that of a(n) x^n from n = 0. */
    boolean hasUnusualSum() {
        return !otherSums.isEmpty()
                || declarations.values().stream()
                        .anyMatch(
                                chain -> PowerSum.of(chain.last()).orElseThrow().from() > 0);
    }

    boolean isOtherSum(String function) {
        return otherSums.contains(function);
    }

    boolean isInWords(String name) {
        return inWords.contains(name);
    }

    boolean isInProse(String name) {
        return inProse.contains(name);
    }

    /** Letters other than a and n may be another sequence's, or get their meaning in words. */
    boolean mayMeanOther(SequenceName name) {
        return (!isA(name.letter()) && (sequences.size() != 1 || inWords.contains(name.letter())))
                || (!name.index().matches("[nk]") && inWords.contains(name.index()));
    }

    boolean hasSeveralEquations() {
        return equations > 1;
    }

    boolean isExponential(String function) {
        return functions.contains(new Labelled(Phrase.Kind.EXPONENTIAL_LABEL, function));
    }

    boolean hasSeveralFunctions() {
        return functions.size() > 1;
    }

    /** Words count too. */
    boolean hasMoreThanOneFormula() {
        return formulas > 1 || !inProse.isEmpty();
    }

    /** Whether a formula has this name on its right side only. */
    boolean isUsed(String name) {
        return used.contains(name);
    }

    /** What is labelled as the generating function is a claim, even if another formula uses it. */
    boolean isOnlyDefinition(Chain chain) {
        return isDeclaration(chain)
                || (chain.clause().label.isEmpty()
                        && definitions.getOrDefault(nameOf(chain), List.of()).stream()
                                .anyMatch(one -> one.clause().equals(chain.clause())));
    }

    Optional<Chain> declarationOf(String function) {
        return Optional.ofNullable(declarations.get(function));
    }

    /** The definition in the user's own line, or else in its paragraph, or else anywhere. There must be no second. */
    Optional<Chain> definitionOf(String name, Clause user) {
        List<Chain> found = definitions.getOrDefault(name, List.of());
        List<Predicate<Clause>> nearer = List.of(one -> one.text.equals(user.text), one -> one.line() == user.line());
        for (Predicate<Clause> test : nearer) {
            List<Chain> near =
                    found.stream().filter(chain -> test.test(chain.clause())).toList();
            found = near.isEmpty() ? found : near;
        }
        if (found.stream().map(Chain::sides).distinct().count() > 1) {
            throw new NotChecked(UnreadableText.quote(name) + " is defined more than once in the paste.");
        }
        return found.stream().findFirst();
    }
}
