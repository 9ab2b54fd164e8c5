package staircase.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.UnreadableText;
import staircase.paste.Paste;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Passage;
import staircase.paste.model.PasteLimits;
import staircase.words.Words;
import staircase.work.Plan;

/** One assertion, judged on its own against the counts by length. The position is that of its line in the text. */
record PastedClaim(Assertion assertion, int position) implements Claim {
    static List<Claim> all(String text) {
        List<Integer> starts = Stream.concat(
                        Stream.of(0),
                        Pattern.compile("\r\n?|\n").matcher(text).results().map(MatchResult::end))
                .toList();
        List<Claim> claims = new ArrayList<>();
        for (Passage passage :
                reporting(0, () -> Paste.read(text, Optional.empty())).passages()) {
            int position = starts.get(passage.line() - 1);
            if (!passage.reasons().isEmpty()) {
                throw new UnreadableText(position, passage.reasons().get(0));
            }
            passage.assertions().forEach(assertion -> claims.add(new PastedClaim(assertion, position)));
        }
        if (claims.isEmpty()) {
            throw new UnreadableText(0, "there is no formula and no list of terms here.");
        }
        return List.copyOf(claims);
    }

    @Override
    public List<Expr> sides() {
        return Reading.sides(assertion);
    }

    @Override
    public String conditions() {
        return Reading.conditions(assertion);
    }

    @Override
    public Plan<Verdict> check(Words words) {
        Judge judge = reporting(position, () -> Judge.of(assertion, words));
        return new Plan<>(
                judge.needs().cost(words).plus(judge.cost()),
                () -> reporting(
                        position,
                        () -> judge.judge(new Truth(words, Numbering.BY_LENGTH)).verdict()));
    }

    private static <T> T reporting(int position, Supplier<T> step) {
        try {
            return step.get();
        } catch (NotChecked | PasteLimits.Passed e) {
            throw new UnreadableText(position, String.valueOf(e.getMessage()));
        }
    }
}
