package staircase.web.sections;

import java.util.ArrayList;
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
import staircase.work.Cost;
import staircase.work.Plan;

/** The mean and variance of the number of close pairs, for this k and for every k, and the limit law. */
final class MomentSections {
    private static final Cost BUDGET = Cost.of(1.8, 20e6);
    private static final Cost IN_K = Cost.of(0.1, 5e6);
    private static final Expr MEAN = Exprs.name("mu");
    private static final Expr VARIANCE = Parser.parse("sigma^2");

    private MomentSections() {}

    static List<Plan<Section>> of(Engine engine) {
        Words words = engine.words();
        Plan<Moments> moments = Moments.plan(words);
        Plan<List<Distribution>> firstRows = engine.triangle(3)
                .map(rows -> rows.stream().map(Distribution::new).toList())
                .within(IN_K, List.of());
        List<Plan<Section>> sections = new ArrayList<>(List.of(moments.and(firstRows, MomentSections::forThisK)
                .within(BUDGET, Section.tooLarge("Mean and variance"))));
        if (MomentsInK.exist(engine)) {
            sections.add(MomentsInK.of(words)
                    .map(MomentSections::forEveryK)
                    .within(IN_K, Section.tooLarge("Mean and variance for every k")));
        }
        sections.add(LimitLaw.of(words)
                .and(moments, MomentSections::limitLaw)
                .within(BUDGET, Section.tooLarge("Limit law")));
        return sections;
    }

    private static Section forThisK(Moments moments, List<Distribution> firstRows) {
        return Section.of(
                "Mean and variance",
                "These are the mean and the variance of the number of close pairs in a random word.",
                Typeset.of(MEAN, Exprs.overOneDenominator(moments.mean(), "n")).from("n", moments.meanFrom(firstRows)),
                Typeset.of(VARIANCE, Exprs.overOneDenominator(moments.variance(), "n"))
                        .from("n", moments.varianceFrom(firstRows)));
    }

    private static Section forEveryK(MomentsInK inK) {
        return Section.of(
                "Mean and variance for every k",
                "They follow exactly from the chances that one pair is close, and that two pairs in a row are.",
                line(MEAN, inK.mean()),
                line(VARIANCE, inK.variance()));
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
