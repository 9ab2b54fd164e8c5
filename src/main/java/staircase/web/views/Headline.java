package staircase.web.views;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.wording.Sentences;
import staircase.words.Distribution;
import staircase.words.Engine;
import staircase.words.Moments;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * The sentence that answers a question.
 *
 * @param exact the count itself, where the sentence had to round it
 */
public record Headline(String sentence, @Nullable ShownCount exact) {
    static Headline of(String sentence) {
        return new Headline(sentence, null);
    }

    /** For a part other than the counts, which has had its room already. If even the count is too large, it names the words. */
    public static Plan<Headline> beside(Engine engine, Question page, Room room) {
        Words words = engine.words();
        long n = page.get(Parameter.N);
        Plan<Headline> whole = page.has(Parameter.MOD)
                ? ofResidue(engine, page)
                : words.leadsWithTable() ? engine.row(n).map(row -> ofRow(words, n, row)) : ofCount(engine, n);
        Plan<Headline> quick =
                whole.cost().fits(Room.EXTRA) ? whole : ofMean(engine, page).orElse(whole);
        Headline title = of(
                Naming.capitalised(Description.ofLength(words.hasT() ? words : words.withoutTable(), Naming.grouped(n)))
                        + ".");
        return room.ifFits(quick).map(found -> found.orElse(title));
    }

    static Plan<Headline> ofResidue(Engine engine, Question page) {
        long n = page.get(Parameter.N);
        long modulus = page.get(Parameter.MOD);
        return engine.termModulo(n, modulus)
                .map(rest -> of(Sentences.residue(engine.words(), n, rest.longValue(), modulus)));
    }

    static Headline ofRow(Words words, long n, Distribution row) {
        return of(
                row.total().isZero()
                        ? Sentences.noWords(words, n)
                        : Sentences.row(words, n, row) + Preset.remarkOn(words, n));
    }

    /** For all linear or cyclic words, with no row. From length 4 on, every formula for their mean holds. */
    static Optional<Plan<Headline>> ofMean(Engine engine, Question page) {
        Words words = engine.words();
        long n = page.get(Parameter.N);
        return engine.has(Engine.Result.MOMENTS) && n >= 4 && !page.has(Parameter.MOD)
                ? Optional.of(Moments.plan(words)
                        .map(moments ->
                                of(Sentences.mean(words, n, moments.mean().at(Fraction.of(n))))))
                : Optional.empty();
    }

    static Plan<Headline> ofCount(Engine engine, long n) {
        Plan<DecimalInteger> count = engine.term(n);
        Plan<DecimalInteger> total = engine.with(engine.words().whole()).term(n);
        return new Plan<>(
                count.cost().andThen(total.cost()), () -> ofCount(engine.words(), n, count.run(), total.run()));
    }

    static Headline ofCount(Words words, long n, DecimalInteger count, DecimalInteger total) {
        return new Headline(
                Sentences.share(words, n, count, total),
                NumberPhrases.isShort(count) ? null : ShownCount.of(count, words, n));
    }
}
