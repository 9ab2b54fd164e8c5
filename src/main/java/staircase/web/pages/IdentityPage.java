package staircase.web.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Fraction;
import staircase.algebra.RationalFunction;
import staircase.export.LatexExport;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Latex;
import staircase.paper.Finding;
import staircase.paper.Identity;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.request.Syntax;
import staircase.web.sections.Typeset;
import staircase.web.views.IdentityCard;
import staircase.wording.Naming;
import staircase.work.Plan;

/** One identity, expanded for a chosen k and evaluated at a chosen x, at /identities/ID. */
public final class IdentityPage extends Page {
    private static final Parameter<Long> M = Parameter.M.as(Syntax.size(0)).orElse(2L);
    private static final List<Parameter<?>> WITHOUT_M =
            List.of(Parameter.K.orElse(3L), Parameter.X.orElse(Fraction.of(2)));

    /** The value is at the chosen x. */
    record Side(String name, Typeset expanded, String value, boolean equalsLeft) {}

    record Model(
            IdentityCard card,
            @Nullable Typeset shortForm,
            String at,
            Fraction x,
            List<Side> sides,
            Map<String, String> special,
            Map<String, String> latex,
            String previous,
            String next) {}

    private final Identity identity;

    public IdentityPage(Identity identity) {
        super("identity", identity.takesM() ? Parameter.with(WITHOUT_M, M) : WITHOUT_M);
        this.identity = identity;
    }

    @Override
    Plan<View> view(Request request) {
        long k = request.get(Parameter.K);
        long m = identity.takesM() ? request.get(M) : 0;
        Fraction x = request.get(Parameter.X);
        String at = "k = " + k + (identity.takesM() ? " and m = " + m : "");
        List<Identity> needed = new ArrayList<>(identity.references());
        needed.add(identity);
        Plan<IdentityCard> card = Finding.of(needed).map(findings -> IdentityCard.of(identity, findings));
        return identity.expand(k, m).and(card, (sides, shown) -> view(shown, sides, at, x, request.question()));
    }

    private View view(
            IdentityCard card, Identity.Sides<RationalFunction> expanded, String at, Fraction x, Question page) {
        List<Side> sides = new ArrayList<>();
        sides.add(side("Left side", expanded.left(), expanded, x));
        sides.add(side("Right side as printed", expanded.printed(), expanded, x));
        if (!card.counterExample().isEmpty()) {
            sides.add(side("Right side corrected", expanded.corrected(), expanded, x));
        }
        Map<String, String> special = new LinkedHashMap<>();
        for (String value : List.of("1", "-1", "0", "-1/2")) {
            special.put(value, page.with(Parameter.X, Parameter.X.read(value)).toString());
        }
        Typeset shortForm = identity.isSum() ? Typeset.of(identity.left(), identity.shortForm()) : null;
        Model model = new Model(card, shortForm, at, x, sides, special, latex(card), neighbour(-1), neighbour(1));
        String subject = card.name() + " of Sela Fried's paper on staircase words.";
        String description = Naming.sentences(subject, card.verdict() + ".", card.counterExample());
        return new View(card.name() + ": " + card.verdict().toLowerCase(Locale.ROOT), description, model);
    }

    private Map<String, String> latex(IdentityCard card) {
        Map<String, String> latex = new LinkedHashMap<>();
        latex.put(card.correction() == null ? "Copy LaTeX" : "Copy corrected LaTeX", equation(identity.corrected()));
        if (identity.isSum()) {
            latex.put("Copy the short form's LaTeX", equation(identity.shortForm()));
        }
        return latex;
    }

    private String neighbour(int step) {
        int index = Identity.ALL.indexOf(identity) + step;
        return index >= 0 && index < Identity.ALL.size()
                ? Identity.ALL.get(index).id()
                : "";
    }

    private String equation(Expr right) {
        return LatexExport.statement("", "\\displaystyle " + Latex.of(identity.left()), right, "");
    }

    private static Side side(String name, RationalFunction function, Identity.Sides<RationalFunction> all, Fraction x) {
        String value = function.denominator().at(x).isZero()
                ? "undefined: it has a pole there"
                : function.at(x).toString();
        Expr expanded = Exprs.descending(Exprs.rational(function, "x"));
        return new Side(name, Typeset.of(expanded), value, function.equals(all.left()));
    }
}
