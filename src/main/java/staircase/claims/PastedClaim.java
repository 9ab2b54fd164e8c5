package staircase.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import staircase.algebra.Fraction;
import staircase.claims.judges.Judge;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Judges;
import staircase.claims.judges.Truth;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.expression.UnreadableText;
import staircase.paste.Paste;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Passage;
import staircase.paste.model.PasteLimits;
import staircase.paste.model.Statement;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.words.Words;
import staircase.work.Plan;

/** One statement, judged on its own against the counts by length. The position is that of its line in the text. */
record PastedClaim(Statement statement, int position) implements Claim {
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
            passage.statements().forEach(statement -> claims.add(new PastedClaim(statement, position)));
        }
        if (claims.isEmpty()) {
            throw new UnreadableText(0, "there is no formula and no list of terms here.");
        }
        return List.copyOf(claims);
    }

    @Override
    public List<Expr> sides() {
        return statement.assertion().sides();
    }

    @Override
    public String conditions() {
        return statement.assertion().conditions("n");
    }

    @Override
    public Plan<Verdict> check(Words words) {
        CountedSequence sequence = new WordSequence(words);
        Judge judge = reporting(position, () -> statement.assertion().match(new Judges(sequence, 1)));
        Supplier<Verdict> verdict =
                () -> verdict(Checker.weighed(judge.judge(new Truth(sequence, Numbering.BY_LENGTH)), statement));
        return new Plan<>(judge.costAlone(sequence), () -> reporting(position, verdict));
    }

    private static Verdict verdict(Report.Claim claim) {
        Judgement judgement = claim.judgement();
        Verdict.Kind kind = switch (judgement.outcome()) {
            case PROVED -> Verdict.Kind.PROVED;
            case AGREES -> Verdict.Kind.AGREES;
            case REFUTED -> Verdict.Kind.REFUTED;
            case DOUBTFUL -> throw new NotChecked(claim.doubts().get(0).reason());
        };
        Optional<Verdict.Mismatch> mismatch = judgement
                .failure()
                .filter(failure -> isFraction(failure.count()) && isFraction(failure.claimed()))
                .map(failure -> new Verdict.Mismatch(fraction(failure.count()), fraction(failure.claimed())));
        Optional<Verdict.Alignment> nearly =
                judgement.nearly().map(near -> new Verdict.Alignment(near.shift(), near.from()));
        return new Verdict(kind, judgement.n(), mismatch, nearly);
    }

    private static boolean isFraction(Expr e) {
        return e.all().noneMatch(part -> part instanceof Expr.Name || part instanceof Expr.Call);
    }

    private static Fraction fraction(Expr number) {
        return Evaluator.evaluate(number, Fraction.ZERO, Map.of());
    }

    private static <T> T reporting(int position, Supplier<T> step) {
        try {
            return step.get();
        } catch (NotChecked | PasteLimits.Passed e) {
            throw new UnreadableText(position, String.valueOf(e.getMessage()));
        }
    }
}
