package staircase.web.views;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;
import staircase.algebra.Polynomial;
import staircase.words.automaton.TransferGraph;

/** A transfer graph with its states on a circle. Where every step can be taken both ways alike, lines stand for arrows. */
final class GraphPicture {
    /** With more steps than this, their weights are left to the matrix. */
    private static final int MOST_LABELS = 14;

    private static final Polynomial T = Polynomial.of(0, 1);

    private final TransferGraph graph;
    private final List<String> names;
    private final double node;
    private final double radius;
    private final StringBuilder steps = new StringBuilder();
    private final StringBuilder labels = new StringBuilder();

    private record Point(double x, double y) {
        Point towards(double angle, double distance) {
            return new Point(x + distance * Math.cos(angle), y + distance * Math.sin(angle));
        }

        double angleTo(Point other) {
            return Math.atan2(other.y - y, other.x - x);
        }

        @Override
        public String toString() {
            return Math.round(x) + " " + Math.round(y);
        }
    }

    GraphPicture(TransferGraph graph, List<String> names) {
        this.graph = graph;
        this.names = names;
        this.node = Math.max(
                15, 4 + 5.6 * names.stream().mapToInt(String::length).max().orElse(0));
        this.radius = graph.size() < 2 ? 0 : Math.max(64, (node + 20) / Math.sin(Math.PI / graph.size()));
    }

    boolean hasArrows() {
        return IntStream.range(0, graph.size())
                .anyMatch(a -> IntStream.range(0, a).anyMatch(b -> !weight(a, b).equals(weight(b, a))));
    }

    /** Whether every weight is 1 or t, so that the kind of line says it. */
    boolean hasPlainWeights() {
        return weights().allMatch(weight -> weight.equals(Polynomial.ONE) || weight.equals(T));
    }

    boolean hasLabels() {
        return !hasPlainWeights() && weights().count() <= MOST_LABELS;
    }

    private Stream<Polynomial> weights() {
        return graph.matrix().stream().flatMap(List::stream).filter(weight -> !weight.isZero());
    }

    private Polynomial weight(int from, int to) {
        return graph.matrix().get(from).get(to);
    }

    String svg() {
        boolean arrows = hasArrows();
        for (int from = 0; from < graph.size(); from++) {
            for (int to = arrows ? 0 : from; to < graph.size(); to++) {
                if (!weight(from, to).isZero()) {
                    step(from, to, arrows);
                }
            }
        }
        for (int state = 0; state < graph.size(); state++) {
            labels.append("<g transform='translate(" + place(state) + ")'><circle r='" + Math.round(node)
                    + "'/><text y='5'>" + HtmlEscape.escapeHtml5Xml(names.get(state)) + "</text></g>");
        }
        long half = Math.round(radius + node + (hasLabels() ? 50 : 30));
        return ("<svg class='graph' width='" + 2 * half + "' viewBox='" + -half + " " + -half + " " + 2 * half + " "
                        + 2 * half + "' role='img' aria-label='The graph of the transfer matrix'>" + steps + labels
                        + "</svg>")
                .replace('\'', '"');
    }

    /** The states go clockwise, with the gap between the last and the first at the bottom. */
    private double angle(int state) {
        return Math.PI / 2 + 2 * Math.PI * (state + 0.5) / graph.size();
    }

    private Point place(int state) {
        return new Point(0, 0).towards(angle(state), radius);
    }

    private void step(int from, int to, boolean arrow) {
        Point start = place(from);
        Point end = place(to);
        // A loop points outward, and two arrows between the same states bend apart.
        double heading = from == to ? angle(from) : start.angleTo(end);
        double bend = from == to ? 0.55 : arrow && !weight(to, from).isZero() ? 0.25 : 0;
        double leaving = heading - bend;
        double arriving = (from == to ? heading : heading + Math.PI) + bend;
        double pull = node + (from == to ? 36 : 14);
        Point tip = end.towards(arriving, node + 1);
        boolean dashed = graph.hasT() && hasPlainWeights() && weight(from, to).equals(Polynomial.ONE);
        steps.append("<path class='" + (dashed ? "jump" : "close") + "' d='M" + start.towards(leaving, node) + "C"
                + start.towards(leaving, pull) + " " + end.towards(arriving, pull) + " " + tip + "'/>");
        if (arrow) {
            steps.append("<path class='head' d='M" + tip + "L" + tip.towards(arriving - 0.4, 10) + " "
                    + tip.towards(arriving + 0.4, 10) + "z'/>");
        }
        if (hasLabels() && !weight(from, to).equals(Polynomial.ONE)) {
            Point middle = new Point((start.x + end.x) / 2, (start.y + end.y) / 2);
            Point at = from == to ? start.towards(heading, node + 36) : middle.towards(heading - Math.PI / 2, 16);
            labels.append("<text class='weight' y='4' transform='translate(" + at + ")'>" + Method.inT(weight(from, to))
                    + "</text>");
        }
    }
}
