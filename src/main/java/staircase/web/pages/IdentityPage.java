package staircase.web.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Fraction;
import staircase.algebra.RationalFunction;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Latex;
import staircase.paper.Finding;
import staircase.paper.Identity;
import staircase.web.request.Input;
import staircase.web.request.Parameter;
import staircase.web.views.IdentityCard;
import staircase.web.views.Typeset;
import staircase.work.Internal;
import staircase.work.Plan;

/** One identity, expanded for a chosen k and evaluated at a chosen x, at /identities/ID. */
@Internal
public final class IdentityPage extends Page {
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
        super(
                "identity",
                identity.takesM()
                        ? new Parameter[] {Parameter.K, Parameter.M, Parameter.X}
                        : new Parameter[] {Parameter.K, Parameter.X});
        this.identity = identity;
    }

    @Override
    public Map<Parameter, String> defaults() {
        return Map.of(Parameter.K, "3", Parameter.M, "2", Parameter.X, "2");
    }

    @Override
    Plan<View> view(Input input) {
        long k = input.whole(Parameter.K);
        long m = identity.takesM() ? input.whole(Parameter.M) : 0;
        Fraction x = input.fraction(Parameter.X);
        List<Identity> needed = Stream.concat(Stream.of(identity), identity.references().stream())
                .toList();
        return identity.expand(k, m).and(Finding.of(needed), (expanded, findings) -> {
            IdentityCard card = IdentityCard.of(identity, findings);
            List<Side> sides = new ArrayList<>(List.of(
                    side("Left side", expanded.left(), expanded, x),
                    side("Right side as printed", expanded.printed(), expanded, x)));
            if (!card.counterExample().isEmpty()) {
                sides.add(side("Right side corrected", expanded.corrected(), expanded, x));
            }
            Map<String, String> special = new LinkedHashMap<>();
            List.of("1", "-1", "0", "-1/2")
                    .forEach(value -> special.put(
                            value, input.address().with(Parameter.X, value).toString()));
            Map<String, String> latex = new LinkedHashMap<>(Map.of(
                    card.correction() == null ? "Copy LaTeX" : "Copy corrected LaTeX", equation(identity.corrected())));
            if (identity.isSum()) {
                latex.put("Copy the short form's LaTeX", equation(identity.shortForm()));
            }
            int index = Identity.ALL.indexOf(identity);
            return new View(
                    card.name() + ": " + card.verdict().toLowerCase(Locale.ROOT),
                    (card.name() + " of Sela Fried's paper on staircase words. " + card.verdict() + ". "
                                    + card.counterExample())
                            .strip(),
                    new Model(
                            card,
                            identity.isSum() ? Typeset.of(identity.left(), identity.shortForm()) : null,
                            "k = " + k + (identity.takesM() ? " and m = " + m : ""),
                            x,
                            sides,
                            special,
                            latex,
                            index == 0 ? "" : Identity.ALL.get(index - 1).id(),
                            index + 1 == Identity.ALL.size()
                                    ? ""
                                    : Identity.ALL.get(index + 1).id()));
        });
    }

    private String equation(Expr right) {
        return Latex.of(identity.left()) + " = " + Latex.of(right);
    }

    private static Side side(String name, RationalFunction function, Identity.Sides<RationalFunction> all, Fraction x) {
        String value = function.denominator().at(x).isZero()
                ? "undefined: it has a pole there"
                : function.at(x).toString();
        return new Side(
                name, Typeset.of(Exprs.descending(Exprs.rational(function, "x"))), value, function.equals(all.left()));
    }
}
