package staircase.web;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.export.Wording;
import staircase.expression.Expr;
import staircase.words.Words;
import staircase.work.Plan;

/** The conjecture checker, at /check. */
final class CheckPage extends Page {
    /** With no claim yet, the kind is empty and the sentence asks for one. */
    record Model(
            String kind,
            String sentence,
            String remark,
            String about,
            @Nullable Maths read,
            String calculator) {}

    CheckPage() {
        super("check", Parameter.K, Parameter.SHAPE, Parameter.FAMILY, Parameter.M, Parameter.D, Parameter.CLAIM);
    }

    @Override
    public Map<Parameter, String> defaults() {
        return Map.of(Parameter.K, "8", Parameter.M, "1");
    }

    @Override
    Plan<View> view(Input input) {
        Words words = input.words();
        String about = Wording.name(words) + " " + Wording.alphabet(words);
        String calculator = Address.of("/", words, 12).toString();
        if (!input.has(Parameter.CLAIM)) {
            return Plan.free(() -> new View(
                    "Check a conjecture",
                    "Prove or refute a generating function or a recurrence for " + about + ".",
                    new Model("", "Paste a claim, or try an example.", "", about, null, calculator)));
        }
        TypedClaim typed = TypedClaim.read(input, words);
        return typed.verdict().map(verdict -> {
            String sentence = typed.sentence(verdict);
            List<Expr> sides = typed.claim().sides();
            Model model = new Model(
                    Choices.key(verdict.kind()),
                    sentence,
                    typed.remark(verdict),
                    about,
                    sides.isEmpty() ? null : Maths.of(sides.toArray(Expr[]::new)),
                    calculator);
            return new View(
                    sentence.replaceFirst("[:.]( .*)?$", "") + ": a claim about " + about,
                    (sentence + " " + model.remark()).strip(),
                    model);
        });
    }
}
