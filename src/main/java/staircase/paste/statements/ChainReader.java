package staircase.paste.statements;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.paste.model.Assertion;
import staircase.paste.model.Assertion.FirstValues;
import staircase.paste.model.Assertion.GeneratingFunction;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;

/**
 * Reads a chain of equals signs, link by link, so that one link that is not understood leaves the others.
 *
 * @param entry the A-number that may stand for the sequence
 * @param bareFormulas whether a formula with no label and no left side counts as a claim here
 */
record ChainReader(Definitions definitions, Optional<String> entry, boolean bareFormulas) {
    /** The sum of a(n) x^n, over all n or from some n on. */
    private static final Pattern POWER_SUM = Pattern.compile(
            "(?:\\\\sum|Sum|sum|[Σ∑])(?:_\\{?\\(?(?<index>[a-z])(?:>?=(?<from>\\d++)|>(?<above>\\d++))?(?:\\.\\.(?:oo|inf(?:inity)?|∞))?\\)?}?(?:\\^\\{?\\+?(?:\\\\infty|∞|oo)}?)?)?"
                    + "[a-z](?:\\((?<term>[a-z])\\)|_\\{?(?<subscript>[a-z])(?:,k)?}?)(?<row>\\(t\\))?(?:\\*|\\\\cdot)?[xzqty]\\^\\{?(?<power>[a-z])}?");

    private static final Pattern TAIL =
            Pattern.compile("\\+\\s*+(?:\\.\\.\\.|O\\s?[(\\[]'?([a-z])(?:\\^\\{?(\\d++)}?)?[)\\]](?:\\^(\\d++))?)$");

    static boolean isPowerSum(String side) {
        return side.length() < 100 && POWER_SUM.matcher(side.replace(" ", "")).matches();
    }

    /** Whether this is "n = 2m", "k = 3" or a stray number beside a formula, and no claim of its own. */
    boolean isCondition(Clause.Chain chain, boolean afterFormula) {
        if (chain.labelledFunction()
                || SequenceName.in(chain).isPresent()
                || chain.sides().stream().anyMatch(ChainReader::isPowerSum)) {
            return false;
        }
        return chain.sides().size() == 1
                ? afterFormula
                : Definitions.Head.of(chain.sides().get(0))
                        .filter(Definitions.Head::isFunction)
                        .isEmpty();
    }

    void read(Clause.Chain chain, OptionalInt from, List<Clause.Values> values, Sentence.Findings found) {
        Optional<SequenceName> name = SequenceName.in(chain);
        if (name.isPresent()) {
            equations(chain.sides(), name.get(), from, values, found);
        } else if (isBareClosedForm(chain)) {
            equations(List.of("a(n)", chain.sides().get(0)), new SequenceName("a", "n"), from, values, found);
        } else {
            functions(chain, from, found);
        }
    }

    private boolean isBareClosedForm(Clause.Chain chain) {
        String text = chain.sides().get(0);
        return bareFormulas
                && chain.sides().size() == 1
                && !chain.labelledFunction()
                && Pattern.compile("(?<![A-Za-z])n(?![A-Za-z])").matcher(text).find()
                && !Pattern.compile("(?<![A-Za-z])(?:x|a[(\\[_])").matcher(text).find();
    }

    /** Every other side is compared with the one that is a single term, or else with the first. */
    private void equations(
            List<String> sides,
            SequenceName name,
            OptionalInt from,
            List<Clause.Values> values,
            Sentence.Findings found) {
        String single = Pattern.quote(name.letter()) + "\\s?_?[(\\[{]?" + name.index() + "[)\\]}]?";
        String subject = sides.size() == 2
                ? sides.get(0)
                : sides.stream()
                        .filter(side -> side.matches(single))
                        .findFirst()
                        .orElse(sides.get(0));
        List<String> others =
                sides.stream().filter(side -> !side.equals(subject)).toList();
        for (String other : others.isEmpty() ? List.of(subject) : others) {
            found.attempt(() -> {
                requireOwn(name.letter());
                Notation notation = new Notation(definitions);
                Set<String> letters = new HashSet<>(List.of(name.letter(), entry.orElse("a")));
                return List.of(new Assertion.Equation(
                        notation.inIndex(subject, letters, name.index()),
                        notation.inIndex(other, letters, name.index()),
                        from,
                        firstValues(values, name.letter())));
            });
        }
    }

    private void requireOwn(String letter) {
        boolean own = letter.length() > 1
                ? entry.equals(Optional.of(letter))
                : letter.equals("a") || (bareFormulas && !definitions.usesA());
        definitions.requireNotInProse(letter);
        if (!own && !letter.isEmpty()) {
            throw new NotChecked("it is about another sequence, " + letter + ".");
        }
    }

    FirstValues firstValues(List<Clause.Values> values, String letter) {
        requireOwn(letter);
        if (values.stream()
                .anyMatch(value -> !value.letter().isEmpty() && !value.letter().equalsIgnoreCase(letter))) {
            throw new NotChecked("its first values are those of another sequence.");
        } else if (values.size() <= 1) {
            return values.isEmpty() ? FirstValues.NONE : values.get(0).values();
        }
        NavigableMap<Integer, BigInteger> byIndex = new TreeMap<>();
        for (Clause.Values value : values) {
            int index = value.values().first().orElseThrow(() -> new NotChecked("its first values are given twice."));
            if (byIndex.put(index, value.values().terms().get(0)) != null) {
                throw new NotChecked(letter + "(" + index + ") is given twice.");
            }
        }
        if (byIndex.lastKey() - byIndex.firstKey() >= byIndex.size()) {
            throw new NotChecked("the first values must follow one another, with no gap.");
        }
        return new FirstValues(OptionalInt.of(byIndex.firstKey()), List.copyOf(byIndex.values()));
    }

    /** Each side that is not a name or the sum over n is claimed to be the generating function. */
    private void functions(Clause.Chain chain, OptionalInt from, Sentence.Findings found) {
        List<String> sides = new ArrayList<>(chain.sides());
        Optional<Definitions.Head> head = sides.size() > 1
                ? Definitions.Head.of(sides.get(0)).filter(Definitions.Head::isFunction)
                : Optional.empty();
        head.ifPresent(named -> sides.remove(0));
        Optional<Matcher> sum = sides.stream()
                .filter(ChainReader::isPowerSum)
                .findFirst()
                .map(side -> POWER_SUM.matcher(side.replace(" ", "")))
                .filter(Matcher::matches);
        sum.ifPresent(match -> sides.remove(
                sides.stream().filter(ChainReader::isPowerSum).findFirst().orElseThrow()));
        boolean named = chain.labelledFunction() || head.isPresent() || sum.isPresent();
        if (sides.isEmpty() || (!named && (!bareFormulas || sides.size() > 1))) {
            found.reasons().add("it is not a generating function, a recurrence or a closed form for this sequence.");
            return;
        }
        List<String> variables = head.map(Definitions.Head::parameters).orElse(List.of());
        for (String side : sides) {
            found.attempt(() -> {
                head.map(Definitions.Head::name).ifPresent(name -> {
                    definitions.requireNotInProse(name);
                    requireOwn(name.matches("A\\d{6}") ? name : "a");
                });
                return List.of(function(side, variables, from, sum));
            });
        }
    }

    private Assertion function(String side, List<String> variables, OptionalInt from, Optional<Matcher> sum) {
        Matcher tail = TAIL.matcher(side);
        boolean series = tail.find();
        Expr formula = new Notation(definitions)
                .inVariables(
                        series ? side.substring(0, tail.start()) : side, variables, Parser.SideBySide.BELOW_THE_LINE);
        boolean inT = variables.size() > 1
                || Exprs.mentions(formula, "t")
                || sum.filter(match -> match.group("row") != null).isPresent();
        int start = sum.map(ChainReader::firstPower).orElse(0);
        if (series && (inT || from.isPresent() || start > 0)) {
            throw new NotChecked("the start of a series is checked only in one variable, and with no range.");
        } else if (series) {
            String order = Stream.of(tail.group(2), tail.group(3))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("1");
            return new Assertion.Series(
                    formula, tail.group(1) == null ? OptionalInt.empty() : OptionalInt.of(PasteLimits.index(order)));
        }
        return new GeneratingFunction(formula, inT, Math.max(start, from.orElse(0)), start > 0 && from.isEmpty());
    }

    private static int firstPower(Matcher sum) {
        if (Stream.of("index", "term", "subscript", "power")
                        .map(sum::group)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1) {
            throw new NotChecked("its sum uses two different letters for the index.");
        }
        return sum.group("above") != null
                ? PasteLimits.index(sum.group("above")) + 1
                : PasteLimits.index(Objects.requireNonNullElse(sum.group("from"), "0"));
    }
}
