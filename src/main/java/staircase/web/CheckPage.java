package staircase.web;

import java.util.List;
import java.util.Map;
import staircase.export.OeisEntry;
import staircase.export.Wording;
import staircase.words.Words;
import staircase.work.Plan;

/** The conjecture checker, at /check. */
final class CheckPage extends Page {
    /** There are no verdicts before a claim is pasted. */
    record Model(List<TypedClaims.Checked> verdicts, String about, String calculator, List<OeisEntry> entries) {}

    CheckPage() {
        super("check", Parameter.K, Parameter.SHAPE, Parameter.FAMILY, Parameter.M, Parameter.D, Parameter.CLAIM);
    }

    @Override
    public Map<Parameter, String> defaults() {
        return Map.of(Parameter.K, "8", Parameter.M, "1");
    }

    @Override
    public String firstVisit() {
        return "family=staircase";
    }

    @Override
    Plan<View> view(Input input) {
        Words words = input.words();
        String about = Wording.name(words) + " " + Wording.alphabet(words);
        Plan<List<TypedClaims.Checked>> checked =
                input.has(Parameter.CLAIM) ? TypedClaims.check(input, words) : Plan.free(List::of);
        return checked.map(verdicts -> {
            Model model = new Model(verdicts, about, Address.of("/", words, 12).toString(), OeisEntry.listing(words));
            if (verdicts.isEmpty()) {
                return new View(
                        "Check a conjecture",
                        "Prove or refute a generating function or a recurrence for " + about + ".",
                        model);
            }
            TypedClaims.Checked deciding = TypedClaims.deciding(verdicts);
            return new View(
                    deciding.sentence().replaceFirst("[:.]( .*)?$", "") + ": a claim about " + about,
                    (deciding.sentence() + " " + deciding.remark()).strip(),
                    model);
        });
    }
}
