package staircase.web.sections;

import java.util.List;
import staircase.algebra.Fraction;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.words.Distribution;
import staircase.words.Engine;
import staircase.words.LimitLaw;
import staircase.words.Moments;
import staircase.words.MomentsInK;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/** The mean and variance of the number of close pairs, for this k and for every k, and the limit law. */
final class MomentSections {

    private static final Expr MEAN = Exprs.name("mu");
    private static final Expr VARIANCE = Parser.parse("sigma^2");

    private MomentSections() {}

    static List<Plan<Section>> forThisK(Engine engine, Room room) {
        Plan<Moments> moments = Moments.plan(engine.words());
        Plan<List<Distribution>> firstRows = room.extra(() -> engine.triangle(3))
                .map(rows ->
                        rows.orElse(List.of()).stream().map(Distribution::new).toList());
        return List.of(
                Section.in(room, "Mean and variance", moments.and(firstRows, MomentSections::forThisK)),
                Section.in(room, "Limit law", LimitLaw.of(engine.words()).and(moments, MomentSections::limitLaw)));
    }

    static Plan<Section> forEveryK(Words words, Room room) {
        return Section.in(
                room, "Mean and variance for every k", MomentsInK.of(words).map(MomentSections::forEveryK));
    }

    private static Section forThisK(Moments moments, List<Distribution> firstRows) {
        return Section.of(
                "Mean and variance",
                "Let μ be the mean and σ² the variance of the number of close pairs in a uniformly random word of length n.",
                Typeset.of(MEAN, Exprs.overOneDenominator(moments.mean(), "n")).from("n", moments.meanFrom(firstRows)),
                Typeset.of(VARIANCE, Exprs.overOneDenominator(moments.variance(), "n"))
                        .from("n", moments.varianceFrom(firstRows)));
    }

    private static Section forEveryK(MomentsInK inK) {
        return new Section(
                "Mean and variance for every k",
                "Here μ is the mean and σ² the variance of the number of close pairs in a random word.",
                "Over k letters, they follow from the chances that one pair is close, and that two pairs in a row are.",
                List.of(line(MEAN, inK.mean()), line(VARIANCE, inK.variance())));
    }

    private static Typeset line(Expr name, MomentsInK.Moment moment) {
        return Typeset.of(name, moment.formula()).from(moment.fromN(), moment.fromK());
    }

    private static Section limitLaw(LimitLaw law, Moments moments) {
        Fraction chance = moments.mean().at(Fraction.of(1)).minus(moments.mean().at(Fraction.ZERO));
        return switch (law) {
            case CONSTANT ->
                Section.of(
                        "Limit law",
                        "The number of close pairs is not random, because under this rule "
                                + (chance.isZero() ? "no" : "every") + " pair is close.");
            case BINOMIAL ->
                Section.of(
                        "Limit law",
                        "The number of close pairs is exactly binomial, with n − 1 trials and chance " + chance
                                + ", because each pair is close with that chance whether or not the others are. So it is asymptotically normal too.");
            case NORMAL ->
                Section.of(
                        "Limit law",
                        "The number X of close pairs is asymptotically normal as n grows, because pairs that share no letter are independent.",
                        new Typeset(
                                "(X - \\mu)/\\sigma \\to \\mathcal{N}(0, 1) \\text{ in distribution}",
                                "(X - mu)/sigma -> N(0, 1) in distribution"));
        };
    }
}
