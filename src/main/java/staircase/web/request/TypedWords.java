package staircase.web.request;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Blocks;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.words.statistic.ValueRange;

/** Finds which words a question is about, and turns down the combinations that have no meaning. */
public final class TypedWords {
    private TypedWords() {}

    /** With the defaults. A matrix or an alphabet gives k where k is left out, and ends and blocks get their one spelling. */
    public static Question completed(Question given, List<Parameter<?>> parameters) {
        OptionalLong implied = impliedK(given);
        boolean sized = implied.isPresent() && parameters.contains(Parameter.K) && !given.has(Parameter.K);
        Question question = (sized ? given.with(Parameter.K, implied.getAsLong()) : given).withDefaults(parameters);
        if (question.has(Parameter.W)) { // the word itself may tell how the letters are numbered
            return question;
        } else if (!question.has(Parameter.K)) {
            return TypedLetters.written(question, TypedLetters.lettering(question), Blocks.NONE, 0);
        }
        long k = question.size(Parameter.K);
        requireNames(question, k);
        Question spelt = question.has(Parameter.BY)
                ? question.with(
                        Parameter.BY, TypedStatistic.read(question, k).names().key())
                : question;
        return TypedLetters.written(spelt, TypedLetters.lettering(question), TypedLetters.blocks(question, k), k);
    }

    /** The k that an alphabet or a matrix gives. */
    static OptionalLong impliedK(Question question) {
        return question.find(Parameter.ALPHABET)
                .map(names -> OptionalLong.of(names.length()))
                .orElseGet(() -> matrixSize(question));
    }

    private static void requireNames(Question question, long k) {
        String names = question.find(Parameter.ALPHABET).orElse("");
        if (!names.isEmpty() && names.length() != k) {
            throw new BadInput(
                    Parameter.ALPHABET,
                    "The alphabet " + names + " has " + Naming.count(names.length(), "letter")
                            + (k == TypedNumbers.MOST
                                    ? ", so it has a meaning for one alphabet only, and this result is about many. Leave it out."
                                    : ", but k is " + Naming.grouped(k) + ". Change one of them."));
        }
    }

    static OptionalLong matrixSize(Question question) {
        return question.find(Parameter.RULE).map(Rule::size).orElse(OptionalLong.empty());
    }

    /** A rule takes the place of d = 1. Any other d stays beside it, to be reported as a conflict. */
    static boolean usesD(Question question) {
        return !question.has(Parameter.RULE) || question.find(Parameter.D).orElse(1L) != 1;
    }

    /** The words that k, the rule, the ends, the layout, shape, family and m ask for. */
    public static Words words(Question question) {
        return words(question, question.size(Parameter.K));
    }

    static Words words(Question question, long k) {
        Words words = over(question, k);
        requireLetter(Parameter.STARTS, words.lettering().starts(), words);
        requireLetter(Parameter.ENDS, words.lettering().ends(), words);
        return words;
    }

    /** For a result over many alphabets, of which k is the largest. */
    public static Words forEveryK(Question question, long k) {
        if (matrixSize(question).isPresent()) {
            throw new BadInput(
                    Parameter.RULE,
                    "A matrix has a meaning for one alphabet only, and this result is about many. Use a rule with a set, such as diff:1,3.");
        }
        Words words = over(question, k);
        if (words.isForOneAlphabet()) {
            throw new BadInput(
                    Parameter.ALPHABET,
                    "The digits of this alphabet are taken at their values, so the question has a meaning for one alphabet only, and this result is about many. Leave the alphabet out.");
        }
        requireSymmetric(words.forLargeK());
        return words;
    }

    /** For a polynomial in k. */
    public static Words forLargeK(Question question) {
        Parameter<?> atFault = question.withoutDefaults().parameters().stream()
                .filter(given -> Parameter.OF_LAYOUT.contains(given) || given.equals(Parameter.HAVING))
                .findFirst()
                .orElse(Parameter.M);
        Engine engine = Engine.of(forEveryK(question, TypedNumbers.MOST).withoutTable());
        Optional<String> reason = engine.whyNo(Engine.Result.POLYNOMIAL_IN_K);
        if (reason.isPresent()) {
            throw new BadInput(atFault, reason.get());
        }
        return engine.words().withK(1);
    }

    private static Words over(Question question, long k) {
        requireNames(question, k);
        Shape shape = question.get(Parameter.SHAPE);
        Words line = new Words(k, rule(question, k), shape, Family.ALL, 0, lettering(question));
        requireSymmetric(line);
        Words all = line.withLayout(TypedLayout.read(question, shape)).withBlocks(TypedLetters.blocks(question, k));
        Family family = question.get(Parameter.FAMILY);
        ValueRange pairs = family.takesM() ? question.get(Parameter.M) : ValueRange.exactly(0);
        if (!pairs.isExact() && shape.upToSymmetry()) {
            throw new BadInput(
                    Parameter.M, "A range of m is counted for linear and cyclic words only. Give one number.");
        }
        return TypedStatistic.of(question, all.withFamily(family, pairs));
    }

    /** The rule for an alphabet of k letters. */
    static Rule rule(Question question, long k) {
        if (question.has(Parameter.RULE) && usesD(question)) {
            throw new BadInput(
                    Parameter.RULE,
                    "A rule takes the place of d, so give only one of them. The rule for d = 2 is diff:0..2.");
        }
        long size = matrixSize(question).orElse(k);
        if (size != k) {
            throw new BadInput(
                    Parameter.RULE,
                    "The matrix has " + Naming.count(size, "row") + ", but k is " + Naming.grouped(k)
                            + ". It needs one row and one column for each letter.");
        }
        return question.find(Parameter.RULE).orElseGet(() -> Rule.within(question.get(Parameter.D)));
    }

    private static Lettering lettering(Question question) {
        Lettering lettering = TypedLetters.lettering(question);
        requireEnd(question, Parameter.STARTS, lettering.starts());
        requireEnd(question, Parameter.ENDS, lettering.ends());
        return lettering;
    }

    private static void requireEnd(Question question, Parameter<?> end, IntegerSet letters) {
        long first = question.get(Parameter.FIRST);

        if (question.has(end) && question.get(Parameter.SHAPE) != Shape.LINEAR) {
            throw new BadInput(
                    end,
                    "Only a linear word has a first and a last letter. Leave “" + end.label()
                            + "” empty, or choose linear words.");
        } else if (letters.least() < first && letters.least() > -IntegerSet.INFINITY) {
            throw new BadInput(
                    end,
                    "“" + end.label() + "” has the letter " + letters.least() + ", but the alphabet starts at " + first
                            + "." + (letters.least() == 0 ? " For digits, set “Lowest letter” to 0." : ""));
        }
    }

    private static void requireLetter(Parameter<?> end, IntegerSet letters, Words words) {
        long first = words.lettering().first();
        if (letters.within(first, first + words.k() - 1).isEmpty()) {
            throw new BadInput(
                    end,
                    "“" + end.label() + "” is " + letters + ", which has no letter of the alphabet " + first + " to "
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
