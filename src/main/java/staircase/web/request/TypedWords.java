package staircase.web.request;

import java.util.stream.Stream;
import staircase.wording.Naming;
import staircase.words.Bound;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.work.Internal;

/** Reads which words a request is about, and turns down the combinations that have no meaning. */
@Internal
public final class TypedWords {
    private TypedWords() {}

    /** The words that k, the rule, the ends, shape, family and m ask for. */
    public static Words words(Input input) {
        return inFamily(input, all(input));
    }

    /** The same, where the words themselves are wanted. */
    public static Words listed(Input input) {
        Words words = words(input);
        if (Engine.of(words).whyNo(Engine.Result.LIST).isPresent()) {
            throw new BadInput(
                    Parameter.SHAPE,
                    "With a window, a grid, forbidden blocks or a range of m, only linear words are listed. Cyclic ones are only counted.");
        }
        return words;
    }

    /** All words of some alphabet and shape. */
    public static Words all(Input input) {
        Words words = all(input, size(input), rule(input));
        requireLetter(Parameter.STARTS, words.lettering().starts(), words);
        requireLetter(Parameter.ENDS, words.lettering().ends(), words);
        return words;
    }

    /** A matrix gives k where k is left out. */
    private static long size(Input input) {
        if (input.gives(Parameter.K) || !hasMatrix(input)) {
            return input.whole(Parameter.K);
        }
        long k = rule(input).size().orElseThrow();
        input.imply(Question.of("").with(Parameter.K, k));
        return k;
    }

    static boolean hasMatrix(Input input) {
        return input.has(Parameter.RULE) && rule(input).size().isPresent();
    }

    /** Whether the request leaves the words as the route has them. The checker's form starts with staircase words. */
    static boolean choosesNoWords(Input input) {
        boolean asInForm = !input.isApi() && input.typed(Parameter.FAMILY).equals(Choices.key(Family.STAIRCASE));
        return Stream.of(Parameter.K, Parameter.SHAPE, Parameter.D, Parameter.RULE, Parameter.STARTS, Parameter.ENDS)
                        .noneMatch(input::chooses)
                && Parameter.OF_AUTOMATON.stream().noneMatch(input::chooses)
                && (asInForm || !input.chooses(Parameter.FAMILY));
    }

    /** For a result over many alphabets, of which k is the largest. */
    public static Words forEveryK(Input input, long k) {
        Rule rule = rule(input);
        if (rule.size().isPresent()) {
            throw new BadInput(
                    Parameter.RULE,
                    "A matrix has a meaning for one alphabet only, and this result is about many. Use a rule with a set, such as diff:1,3.");
        }
        Words words = all(input, k, rule);
        requireSymmetric(words.withK(TypedNumbers.MOST));
        return inFamily(input, words);
    }

    private static Words all(Input input, long k, Rule rule) {
        Shape shape = input.choice(Parameter.SHAPE, Shape.values());
        Words words = new Words(k, requireSize(rule, k), shape, Family.ALL, 0, lettering(input, shape));
        requireSymmetric(words);
        return words.withLayout(TypedLayout.read(input, words, Layout.LINE));
    }

    /** For a polynomial in k. */
    public static Words forLargeK(Input input) {
        Words words = forEveryK(input, TypedNumbers.MOST);
        if (!words.isPlain()) {
            throw new BadInput(
                    Parameter.OF_AUTOMATON.stream()
                            .filter(input::chooses)
                            .findFirst()
                            .orElse(Parameter.M),
                    "There is no polynomial in k here for windows, grids, forbidden blocks or a range of m: their states grow with k. Give k, or leave these out.");
        }
        return words.withK(1);
    }

    private static Words inFamily(Input input, Words all) {
        Family family = input.choice(Parameter.FAMILY, Family.values());
        return family.takesM() ? withPairs(input, all, family) : all.withFamily(family, 0);
    }

    /** m is a number, or a range that starts at 0 or has no end. */
    private static Words withPairs(Input input, Words all, Family family) {
        if (!input.typed(Parameter.M).matches("(?s).*(?:\\.\\.|[<>≤≥…]).*")) {
            return all.withFamily(family, input.whole(Parameter.M));
        }
        IntegerSet set = input.read(Parameter.M, "a number, or at most as 0..2, or at least as 1..", typed -> {
            IntegerSet read = TypedSet.read(typed).within(0, IntegerSet.INFINITY);
            if (read.ranges().size() != 1
                    || (read.least() > 0 && read.size() > 1 && read.greatest() < IntegerSet.INFINITY)) {
                throw new IllegalArgumentException("is none of these");
            }
            return read;
        });
        Bound bound =
                set.greatest() == IntegerSet.INFINITY ? Bound.AT_LEAST : set.size() > 1 ? Bound.AT_MOST : Bound.EXACTLY;
        if (bound != Bound.EXACTLY && all.shape().upToSymmetry()) {
            throw new BadInput(
                    Parameter.M, "A range of m is counted for linear and cyclic words only. Give one number.");
        }
        long m = bound == Bound.AT_LEAST ? set.least() : set.greatest();
        input.imply(Question.of("").with(Parameter.M, bound.written(m)));
        return all.withFamily(family, m, bound);
    }

    /** These words, with whatever the request chooses in place of their own values. */
    static Words over(Input input, Words base) {
        long k = input.chooses(Parameter.K) ? input.whole(Parameter.K) : base.k();
        boolean ruleChosen = input.chooses(Parameter.D)
                || (input.chooses(Parameter.RULE)
                        && !input.typed(Parameter.KIND).equals(TypedRule.WITHIN));
        Shape shape = input.chooses(Parameter.SHAPE) ? input.choice(Parameter.SHAPE, Shape.values()) : base.shape();
        Family family =
                input.chooses(Parameter.FAMILY) ? input.choice(Parameter.FAMILY, Family.values()) : base.family();

        boolean lettersChosen = shape != Shape.LINEAR || input.has(Parameter.STARTS) || input.has(Parameter.ENDS);
        Rule rule = requireSize(ruleChosen ? rule(input) : base.rule(), k);
        Lettering lettering = lettersChosen ? lettering(input, shape) : base.lettering();
        Words line = new Words(k, rule, shape, Family.ALL, 0, lettering);
        Words all = line.withLayout(TypedLayout.read(input, line, base.layout()));
        if (family.takesM() && input.chooses(Parameter.M)) {
            return withPairs(input, all, family);
        }
        return family.takesM() && !shape.upToSymmetry()
                ? all.withFamily(family, base.m(), base.bound())
                : all.withFamily(family, 0);
    }

    /** A form sends both d and a rule's text, and its kind says which of them is meant. */
    static Rule rule(Input input) {
        String kind = "";
        if (!input.isApi() && input.has(Parameter.KIND)) {
            kind = input.choice(Parameter.KIND, TypedRule.KINDS);
            input.forget(Parameter.KIND);
        }
        if (kind.equals(TypedRule.WITHIN) || (kind.isEmpty() && !input.has(Parameter.RULE))) {
            return Rule.within(input.whole(Parameter.D));
        } else if (kind.isEmpty() && input.has(Parameter.D) && input.whole(Parameter.D) != 1) {
            throw new BadInput(
                    Parameter.RULE,
                    "rule takes the place of d, so give only one of them. The rule for d = 2 is diff:0..2.");
        }
        input.forget(Parameter.D);
        return input.rule(kind);
    }

    static Rule requireSize(Rule rule, long k) {
        long size = rule.size().orElse(k);
        if (size != k) {
            throw new BadInput(
                    Parameter.RULE,
                    "The matrix has " + Naming.count(size, "row") + ", but k is " + Naming.grouped(k)
                            + ". It needs one row and one column for each letter.");
        }
        return rule;
    }

    private static Lettering lettering(Input input, Shape shape) {
        long first = input.optional(Parameter.FIRST).orElse(1);
        if (first == 1) {
            input.forget(Parameter.FIRST);
        }
        return new Lettering(
                first, letters(input, Parameter.STARTS, shape, first), letters(input, Parameter.ENDS, shape, first));
    }

    private static IntegerSet letters(Input input, Parameter end, Shape shape, long first) {
        if (!input.has(end)) {
            return IntegerSet.ALL;
        }
        IntegerSet letters = input.read(end, "a set of letters, such as 1,3 or 2..9", TypedSet::read);
        if (shape != Shape.LINEAR) {
            throw new BadInput(
                    end,
                    "Only a linear word has a first and a last letter. Leave " + end.key()
                            + " out, or choose linear words.");
        } else if (letters.least() < first && letters.least() > -IntegerSet.INFINITY) {
            throw new BadInput(
                    end,
                    end.key() + " has the letter " + letters.least() + ", but the alphabet starts at " + first + "."
                            + (letters.least() == 0 ? " For digits, set first to 0." : ""));
        }
        return letters;
    }

    private static void requireLetter(Parameter end, IntegerSet letters, Words words) {
        long first = words.lettering().first();
        if (letters.within(first, first + words.k() - 1).isEmpty()) {
            throw new BadInput(
                    end,
                    end.key() + " is " + letters + ", which has no letter of the alphabet " + first + " to "
                            + (first + words.k() - 1) + ".");
        }
    }

    private static void requireSymmetric(Words words) {
        if (words.shape() == Shape.BRACELET && !words.isSymmetric()) {
            throw new BadInput(
                    Parameter.SHAPE,
                    "A bracelet may be turned over, so it needs a rule that reads the same both ways, and this one does not. Choose necklaces, or a symmetric rule.");
        }
    }
}
