package staircase.web.request;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;
import staircase.wording.Naming;

/** Reads how often each letter is used. */
final class TypedContent {
    private static final int MOST_LETTERS = 2000;

    static final Syntax<List<Integer>> USES = Syntax.of(
                    "whole numbers between commas, such as 2,0,3",
                    TypedContent::uses,
                    uses -> uses.stream().map(String::valueOf).collect(Collectors.joining(",")))
            .suchAs("2,0,3");

    private TypedContent() {}

    private static List<Integer> uses(String typed) {
        List<String> numbers = Pattern.compile("[\\s,;()\\[\\]{}]++")
                .splitAsStream(Typing.plain(typed))
                .filter(number -> !number.isEmpty())
                .toList();
        for (String number : numbers) {
            if (!number.matches("\\d{1,9}")) {
                throw new IllegalArgumentException(
                        "has " + UnreadableText.quote(number) + ", which is not a whole number from 0 to 999,999,999");
            }
        }
        if (numbers.isEmpty() || numbers.size() > MOST_LETTERS) {
            throw new IllegalArgumentException(
                    numbers.isEmpty() ? "has no number" : "has more than " + Naming.grouped(MOST_LETTERS) + " numbers");
        }
        return numbers.stream().map(Integer::valueOf).toList();
    }
}
