package staircase.web.request;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;
import staircase.words.rule.Blocks;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;

/** Reads what is written in the visitor's own letters: the alphabet's names, the letters at the ends, and blocks. */
final class TypedLetters {
    static final Syntax<String> NAMES = Syntax.of(
                    "the letters in order, each one character from A to Z, a to z or 0 to 9, such as HT or ACGT",
                    TypedLetters::alphabet)
            .suchAs("XYZ");

    private static final int MAX_BLOCK_LETTERS = 300;
    private static final Pattern BETWEEN = Pattern.compile("[\\s,;{}\"']++");

    private TypedLetters() {}

    private static String alphabet(String typed) {
        String names = BETWEEN.matcher(Typing.plain(typed)).replaceAll("");
        if (!names.matches("[A-Za-z0-9]++")) {
            throw new IllegalArgumentException(names.isEmpty() ? "has no letter" : "has other characters");
        }
        for (int i = 0; i < names.length(); i++) {
            if (names.indexOf(names.charAt(i)) < i) {
                throw new IllegalArgumentException("has " + names.charAt(i) + " twice");
            }
        }
        return names;
    }

    /** The letter from 0 with this name. Either case will do, unless two names differ only by case. */
    static long named(char name, String names) {
        String lower = names.toLowerCase(Locale.ROOT);
        int letter = lower.chars().distinct().count() == names.length()
                ? lower.indexOf(Character.toLowerCase(name))
                : names.indexOf(name);
        if (letter < 0) {
            throw new IllegalArgumentException(
                    "has " + UnreadableText.quote(String.valueOf(name)) + ", which is not in the alphabet " + names);
        }
        return letter;
    }

    /** With any letter at either end. */
    static Lettering names(Question question) {
        return Lettering.from(question.get(Parameter.FIRST))
                .named(question.find(Parameter.ALPHABET).orElse(""));
    }

    static Lettering lettering(Question question) {
        Lettering any = names(question);
        return new Lettering(
                any.first(), end(question, Parameter.STARTS, any), end(question, Parameter.ENDS, any), any.names());
    }

    private static IntegerSet end(Question question, Parameter<String> end, Lettering lettering) {
        Syntax<IntegerSet> syntax = lettering.isNamed()
                ? Syntax.of("some of the letters " + lettering.names(), typed -> namedSet(typed, lettering))
                : Syntax.of(end.syntax().allowed(), TypedSet::read);
        return question.find(end).map(end.as(syntax)::read).orElse(IntegerSet.ALL);
    }

    /** Each name becomes its number, so that a range such as A..C is read too. */
    private static IntegerSet namedSet(String typed, Lettering lettering) {
        String numbers = Pattern.compile("[A-Za-z0-9]")
                .matcher(Typing.plain(typed).replaceAll("(?<=[A-Za-z0-9])(?=[A-Za-z0-9])", ","))
                .replaceAll(
                        name -> Long.toString(named(name.group().charAt(0), lettering.names()) + lettering.first()));
        try {
            return TypedSet.read(numbers.replace(",", ", "));
        } catch (IllegalArgumentException inNumbers) {
            throw new IllegalArgumentException("is neither a list of them nor a range in their order", inNumbers);
        }
    }

    static Blocks blocks(Question question, long k) {
        Lettering lettering = names(question);
        Function<Parameter<String>, List<List<Long>>> blocks = field -> question.find(field)
                .map(typed -> blocks(field, typed, lettering, k))
                .orElse(List.of());
        return new Blocks(
                blocks.apply(Parameter.AVOID),
                blocks.apply(Parameter.CONTAIN),
                question.find(Parameter.RUN).map(Long::intValue).orElse(Blocks.ANY_RUN));
    }

    static List<List<Long>> blocks(Parameter<String> field, String typed, Lettering lettering, long k) {
        List<List<Long>> blocks = new ArrayList<>();
        for (String block : separated(field, typed, lettering, k)) {
            try {
                blocks.add(block(block, lettering, k));
            } catch (IllegalArgumentException e) {
                throw new BadInput(
                        field,
                        "In “" + field.label() + "”, the block " + UnreadableText.quote(block) + " " + e.getMessage()
                                + ".");
            }
        }
        if (blocks.isEmpty() || blocks.stream().mapToInt(List::size).sum() > MAX_BLOCK_LETTERS) {
            throw field.fault(
                    400,
                    blocks.isEmpty() ? "it has no block" : "it has more than " + MAX_BLOCK_LETTERS + " letters in all");
        }
        return blocks;
    }

    /**
     * Commas and spaces stand between blocks. But single letters may also spell one block: they do if spaces join them and
     * one comes twice, and where that does not decide, the visitor is asked.
     */
    private static List<String> separated(Parameter<String> field, String typed, Lettering lettering, long k) {
        Predicate<String> isLetter = part -> part.length() == 1
                || (!lettering.isCompact(k)
                        && part.matches("[1-9]\\d{1,8}")
                        && Long.parseLong(part) < lettering.first() + k);
        Function<List<String>, String> asOne = letters ->
                String.join(lettering.isCompact(k) || letters.get(0).matches("[A-Za-z]") ? "" : "-", letters);
        List<String> blocks = new ArrayList<>();
        for (String piece : typed.lines()
                .map(Typing::plain)
                .flatMap(Pattern.compile("[,;]")::splitAsStream)
                .toList()) {
            List<String> parts =
                    BETWEEN.splitAsStream(piece).filter(part -> !part.isEmpty()).toList();
            boolean spelt = parts.size() > 1 && parts.stream().allMatch(isLetter);
            if (spelt && !repeats(parts)) {
                throw oneOrSeveral(field, piece, asOne.apply(parts), parts);
            }
            blocks.addAll(spelt ? List.of(asOne.apply(parts)) : parts);
        }
        if (blocks.stream().allMatch(isLetter) && repeats(blocks)) {
            throw oneOrSeveral(field, typed, asOne.apply(blocks), blocks);
        }
        return blocks;
    }

    private static boolean repeats(List<String> parts) {
        return new HashSet<>(parts).size() < parts.size();
    }

    private static BadInput oneOrSeveral(Parameter<String> field, String typed, String asOne, List<String> letters) {
        String several = letters.stream()
                .distinct()
                .map(letter -> letter.length() > 1 ? letter + "-" : letter)
                .collect(Collectors.joining(","));
        return new BadInput(
                field,
                "In “" + field.label() + "”, " + UnreadableText.quote(typed.strip())
                        + " could be one block or single letters. Type " + UnreadableText.quote(asOne)
                        + " for the block, or " + UnreadableText.quote(several) + " for each letter on its own.");
    }

    /** With no dash each digit is a letter, and a is the first letter however they are numbered. */
    private static List<Long> block(String typed, Lettering lettering, long k) {
        boolean dashed = !lettering.isNamed() && typed.matches("(?:(?:\\d{1,9}|\\?)-)++(?:\\d{0,9}|\\?)");
        if (!dashed && !typed.matches(lettering.isNamed() ? "[A-Za-z0-9?]++" : "[A-Za-z?]++|[0-9?]++")) {
            throw new IllegalArgumentException("is not a row of letters, such as "
                    + (lettering.isNamed() ? lettering.names() : "121, 1?3, aba or 10-11"));
        }
        return Pattern.compile(dashed ? "-" : "")
                .splitAsStream(typed)
                .map(symbol -> symbol.equals("?") ? Blocks.WILDCARD : letter(symbol, lettering, k))
                .toList();
    }

    private static long letter(String symbol, Lettering lettering, long k) {
        if (lettering.isNamed()) {
            return named(symbol.charAt(0), lettering.names());
        }
        boolean isNumber = Character.isDigit(symbol.charAt(0));
        long letter =
                isNumber ? Long.parseLong(symbol) - lettering.first() : Character.toLowerCase(symbol.charAt(0)) - 'a';
        if (letter < 0 || letter >= k) {
            String advice = !isNumber
                    ? ". To use letters of your own, such as HT or ACGT, type them into the field “Alphabet”"
                    : letter < 0 ? ". For digits, set “Lowest letter” to 0" : "";
            throw new IllegalArgumentException("has the letter " + symbol + ", which is outside the alphabet "
                    + lettering.first() + " to " + (lettering.first() + k - 1) + advice);
        }
        return letter;
    }

    /** The question with these ends and blocks, in their one spelling. */
    static Question written(Question question, Lettering lettering, Blocks blocks, long k) {
        Question written = question.withUnless(
                        Parameter.AVOID, String.join(",", lettering.written(blocks.avoid(), k)), "")
                .withUnless(Parameter.CONTAIN, String.join(",", lettering.written(blocks.contain(), k)), "")
                .withUnless(Parameter.RUN, (long) blocks.run(), (long) Blocks.ANY_RUN);
        return withEnd(
                withEnd(written, Parameter.STARTS, lettering.starts(), lettering),
                Parameter.ENDS,
                lettering.ends(),
                lettering);
    }

    private static Question withEnd(Question question, Parameter<String> end, IntegerSet letters, Lettering lettering) {
        return letters.equals(IntegerSet.ALL)
                ? question
                : question.with(
                        end, lettering.isNamed() ? String.join(",", lettering.namesOf(letters)) : letters.toString());
    }
}
