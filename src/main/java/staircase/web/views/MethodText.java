package staircase.web.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.export.GraphPicture;
import staircase.wording.Description;
import staircase.wording.NamedGraph;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.automaton.TransferGraph;
import staircase.words.statistic.Condition;
import staircase.words.statistic.Statistic;

/** The sentences that go with a {@link Method}, in which t may mark a statistic. */
record MethodText(NamedGraph named, Optional<Condition> inT) {
    private Words words() {
        return named.words();
    }

    TransferGraph graph() {
        return named.graph();
    }

    private boolean marks() {
        return inT.isPresent();
    }

    /** The range that the powers of t must lie in, if the words have one. */
    Optional<Condition> range() {
        return inT.filter(any -> !words().hasT());
    }

    private Statistic marked() {
        return inT.orElseThrow().statistic();
    }

    private boolean isCyclic() {
        return graph().constraints().cyclic();
    }

    private boolean statesAreLetters() {
        return graph().constraints().remembersOneLetter();
    }

    private String state() {
        return statesAreLetters() ? "letter" : "state";
    }

    /** The walks are not yet the page's a(n) if a coefficient or Burnside's sum is still to be taken. */
    String letter() {
        return range().isPresent() || words().shape().upToSymmetry() ? "w" : "a";
    }

    private String term() {
        return letter() + "(n)";
    }

    private String piece() {
        return words().layout().isGrid() ? "column" : "letter";
    }

    private String word() {
        return words().layout().isGrid() ? "grid" : "word";
    }

    String graph(GraphPicture picture) {
        String states = statesAreLetters()
                ? "Each circle is a letter."
                : "Each circle is a state: what we must remember about a " + word() + " before we add one more "
                        + piece() + ". Its name says what the " + word() + "s that reach it have in common"
                        + (graph().hasStart() ? ", apart from the empty " + word() + " at the start." : ".");
        String notation = Naming.sentences(
                words().layout().isGrid() ? "A column is written from top to bottom, with slashes." : "",
                named.names().stream().anyMatch(name -> name.contains("["))
                        ? "Square brackets hold the choices for one place."
                        : "");
        String steps = statesAreLetters()
                ? (picture.hasArrows() ? "An arrow" : "A line")
                        + " leads from a letter to each letter that may follow it, and a loop means that a letter may follow itself."
                : picture.hasLabels()
                        ? "An arrow adds a " + piece() + " that its label names, and leads to the new state."
                        : "An arrow adds one " + piece() + ", and leads to the new state. There are too many to label.";
        String weights = !statesAreLetters()
                ? (marks() && picture.hasLabels()
                        ? "A power of t in brackets says what that adds to the " + marked().quantity() + "."
                        : "")
                : picture.hasLabels()
                        ? "Its label is its entry in the transfer matrix, and no label means 1."
                        : marks() && picture.hasPlainWeights()
                                ? "It is solid if it adds 1 to the " + marked().quantity()
                                        + ", and dashed if it adds nothing."
                                : "";
        String walks = isCyclic()
                ? "A cyclic " + word() + " of length n is then a walk of n steps that ends where it began."
                : graph().hasStart()
                        ? "A " + word() + " of length n is then a walk of n steps from the start"
                                + (graph().accepting().contains(false) ? " to a double circle." : ".")
                        : "A " + word() + " of length n is then a walk that visits n circles, one after another.";
        String unused = statesAreLetters() && graph().size() < words().k()
                ? "Letters that no such walk can visit are left out."
                : "";
        return Naming.sentences(states, notation, steps, weights, walks, unused);
    }

    String matrix() {
        String entry = "The transfer matrix M is the same graph as a table. Its entry in row a and column b ";
        if (!statesAreLetters()) {
            return entry + "counts the " + piece() + "s that lead from state a to state b."
                    + (marks()
                            ? " Each counts as t to the power of what it adds to the " + marked().quantity() + "."
                            : "");
        }
        return entry
                + (marks()
                        ? "is t if a and then b make a " + marked().names().one()
                                + (graph().constraints().conditions().isEmpty()
                                        ? ", and 1 if not."
                                        : ", 1 if they do not, and 0 if b may not follow a.")
                                + " So the power of t keeps count of the "
                                + marked().names().many() + "."
                        : "is 1 if the letter b may follow the letter a, and 0 if not.");
    }

    String steps() {
        String method = isCyclic()
                ? "The diagonal of Mⁿ counts the walks of n steps that return to their start. Its sum, the trace, is "
                        + term() + "."
                : "The vector v(n) counts the " + word() + "s of length n by their last " + state()
                        + ", in the order of the matrix. " + sum()
                        + " One more " + piece()
                        + " multiplies the vector by the matrix: v(n\u00a0+\u00a01)\u00a0=\u00a0v(n)\u00a0M."
                        + (marks()
                                ? ""
                                : " In the graph, each circle gets the sum of the numbers at the circles that lead to it"
                                        + (statesAreLetters()
                                                ? "."
                                                : ", once for each " + piece() + " that leads there."));
        String coefficient = marks()
                ? "The coefficient of tᵐ in " + term() + " counts the " + word() + "s that have " + marked().amount("m")
                        + "."
                : "";
        String empty = graph().totals(0).get(0).isZero()
                ? ""
                : "For length 0 there is only the empty word, so " + letter() + "(0) = 1.";
        String symmetry = words().shape().upToSymmetry()
                ? "These are cyclic words. "
                        + (words().shape() == Shape.LYNDON ? "Möbius inversion" : "Burnside's lemma")
                        + " turns their counts into those of " + Description.noun(words().shape(), true) + "."
                : "";
        return Naming.sentences(
                "Let " + term() + (marks() ? " be the sum of the weights of the " : " be the number of the ")
                        + "walks that make a " + word() + " of length n.",
                method,
                coefficient,
                empty,
                symmetry);
    }

    /** The heading of the column that has the counts. */
    String total() {
        return isCyclic() ? "Trace of Mⁿ" : graph().accepting().contains(false) ? term() : "Sum";
    }

    private String sum() {
        List<String> ends = IntStream.range(0, graph().size())
                .filter(graph().accepting()::get)
                .mapToObj(state -> graph().hasStart()
                        ? "“" + named.names().get(state) + "”"
                        : named.names().get(state))
                .toList();
        return ends.size() == graph().size()
                ? "The sum of its entries is " + term() + "."
                : ends.isEmpty()
                        ? "No walk has an allowed end, so " + term() + " is 0."
                        : "Only a walk that ends at " + Naming.alternatives(ends) + " is counted, so " + term()
                                + (ends.size() == 1 ? " is that entry alone." : " is the sum of those entries.");
    }

    String determinant() {
        String entries = isCyclic() ? "the diagonal entries" : "entries";
        return "The generating function is the series " + letter() + "(0) + " + letter() + "(1)x + " + letter()
                + "(2)x² + …. Since "
                + (isCyclic() ? term() + " is the trace of Mⁿ" : "v(n) = v(1) Mⁿ⁻¹") + ", it is made of " + entries
                + " of I + xM + x²M² + …, which is the inverse of the matrix I\u00a0−\u00a0xM. "
                + "Every entry of an inverse is a fraction with the determinant as its denominator.";
    }

    /** The factor is that of both parts of the fraction, or empty. */
    String function(String commonFactor) {
        return "To find the numerator, multiply the determinant by that series, and keep the powers up to x"
                + NumberPhrases.superscript(graph().size()) + ". All later ones cancel."
                + (commonFactor.isEmpty()
                        ? ""
                        : " Then divide above and below by the common factor " + commonFactor + ".");
    }

    String recurrence() {
        return "The series times the denominator is the numerator, so each later power of x has the coefficient 0. Solving this equation for "
                + term()
                + " gives a recurrence, whose coefficients are those of the denominator with their signs changed."
                + (marks() && range().isEmpty()
                        ? " No common factor has been cancelled here, so the one under Formulas may be shorter."
                        : "");
    }
}
