package staircase.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;
import staircase.algebra.Polynomial;
import staircase.wording.NamedGraph;
import staircase.wording.NumberPhrases;
import staircase.words.automaton.TransferGraph;

/**
 * A transfer graph with its states on a circle, in SVG. In a graph of letters whose steps can all be taken both ways alike, lines
 * stand for arrows. The colours here are for a download; the page's style sheet overrides them by class.
 */
public final class GraphPicture {
    /** With more arrows than this, their labels are left to the matrix. */
    private static final int MOST_LABELS = 60;

    /** A picture of this width can be shrunk to a phone's, and still be read. */
    private static final int FITS_A_PHONE = 480;

    private static final int LONGEST_LINE = 10;
    private static final double CHARACTER = 7.2;
    private static final double LINE = 15;
    private static final Polynomial T = Polynomial.of(0, 1);

    private final NamedGraph named;
    private final TransferGraph graph;
    private final List<List<String>> lines;
    private final double node;
    private final double radius;
    private final StringBuilder steps = new StringBuilder();
    private final StringBuilder texts = new StringBuilder();
    /** The circles and the labels so far. */
    private final List<Box> taken = new ArrayList<>();

    private record Point(double x, double y) {
        Point towards(double angle, double distance) {
            return new Point(x + distance * Math.cos(angle), y + distance * Math.sin(angle));
        }

        Point between(Point other, double share) {
            return new Point(x + share * (other.x - x), y + share * (other.y - y));
        }

        double angleTo(Point other) {
            return Math.atan2(other.y - y, other.x - x);
        }

        @Override
        public String toString() {
            return Math.round(x) + " " + Math.round(y);
        }
    }

    private record Box(Point middle, double halfWidth, double halfHeight) {
        double overlap(Box other) {
            return Math.max(0, halfWidth + other.halfWidth - Math.abs(middle.x - other.middle.x))
                    * Math.max(0, halfHeight + other.halfHeight - Math.abs(middle.y - other.middle.y));
        }
    }

    public GraphPicture(NamedGraph named) {
        this.named = named;
        this.graph = named.graph();
        this.lines = named.names().stream().map(GraphPicture::wrapped).toList();
        this.node = Math.max(
                15, lines.stream().mapToDouble(GraphPicture::radiusAround).max().orElse(0));
        this.radius = graph.size() < 2
                ? 0
                : Math.max(64, (node + (hasLabels() ? 44 : 20)) / Math.sin(Math.PI / graph.size()));
    }

    private static List<String> wrapped(String name) {
        return Pattern.compile("ends in|\\S.{0," + (LONGEST_LINE - 1) + "}?(?:,(?= )|$)|\\S.{0," + (LONGEST_LINE - 1)
                        + "}(?= )|\\S+")
                .matcher(name)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static double radiusAround(List<String> text) {
        return 3
                + Math.hypot(
                                CHARACTER
                                        * text.stream()
                                                .mapToInt(String::length)
                                                .max()
                                                .orElse(0),
                                LINE * text.size() - 4)
                        / 2;
    }

    private boolean isOfLetters() {
        return graph.constraints().remembersOneLetter();
    }

    public boolean hasArrows() {
        return !isOfLetters()
                || IntStream.range(0, graph.size())
                        .anyMatch(a -> IntStream.range(0, a)
                                .anyMatch(b -> !weight(a, b).equals(weight(b, a))));
    }

    /** Whether every weight is 1 or t, so that the kind of line says it. */
    public boolean hasPlainWeights() {
        return weights().allMatch(weight -> weight.equals(Polynomial.ONE) || weight.equals(T));
    }

    public boolean hasLabels() {
        return !(isOfLetters() && hasPlainWeights()) && weights().count() <= MOST_LABELS;
    }

    private Stream<Polynomial> weights() {
        return graph.matrix().stream().flatMap(List::stream).filter(weight -> !weight.isZero());
    }

    private Polynomial weight(int from, int to) {
        return graph.matrix().get(from).get(to);
    }

    /** It may be called once. */
    public String svg() {
        IntStream.range(0, graph.size()).forEach(this::state);
        if (graph.hasStart()) {
            // It comes from the side, since a loop points outward.
            double side = angle(0) - 1.15;
            Point outside = place(0).towards(side, node + 30);
            line("close", "M" + outside + "L" + place(0).towards(side, node + 1));
            head(place(0), side);
            label(named.names().get(0).equals("start") ? "" : "start", List.of(outside.towards(side, 14)));
        }
        boolean arrows = hasArrows();
        for (int from = 0; from < graph.size(); from++) {
            for (int to = arrows ? 0 : from; to < graph.size(); to++) {
                if (!weight(from, to).isZero()) {
                    step(from, to, arrows);
                }
            }
        }
        long left = edge(box -> box.halfWidth - box.middle.x);
        long top = edge(box -> box.halfHeight - box.middle.y);
        long width = left + edge(box -> box.halfWidth + box.middle.x);
        long height = top + edge(box -> box.halfHeight + box.middle.y);
        return ("<svg xmlns='http://www.w3.org/2000/svg' class='graph" + (width <= FITS_A_PHONE ? " small" : "")
                        + "' width='" + width + "' viewBox='" + -left + " " + -top + " " + width + " " + height
                        + "' role='img' aria-label='The graph of the transfer matrix' font-family='sans-serif' font-size='13' text-anchor='middle'>"
                        + steps + texts + "</svg>")
                .replace('\'', '"');
    }

    private long edge(ToDoubleFunction<Box> distance) {
        return 6 + Math.round(taken.stream().mapToDouble(distance).max().orElseThrow());
    }

    /** The states go clockwise from the left. */
    private double angle(int state) {
        return Math.PI + 2 * Math.PI * state / graph.size();
    }

    private Point place(int state) {
        return new Point(0, 0).towards(angle(state), radius);
    }

    private void state(int state) {
        List<String> name = lines.get(state);
        taken.add(new Box(place(state), node, node));
        texts.append("<g transform='translate(" + place(state) + ")'><circle r='" + Math.round(node)
                + "' fill='#fff' stroke='#222'/>");
        if (graph.hasStart()
                && graph.accepting().contains(false)
                && graph.accepting().get(state)) {
            texts.append("<circle r='" + Math.round(node - 3) + "' fill='#fff' stroke='#222'/>");
        }
        for (int line = 0; line < name.size(); line++) {
            texts.append("<text y='" + Math.round(4.5 + LINE * (line - (name.size() - 1) / 2.0)) + "'>"
                    + HtmlEscape.escapeHtml5Xml(name.get(line)) + "</text>");
        }
        texts.append("</g>");
    }

    private void step(int from, int to, boolean arrow) {
        Polynomial weight = weight(from, to);
        String kind =
                isOfLetters() && graph.hasT() && hasPlainWeights() && weight.equals(Polynomial.ONE) ? "jump" : "close";
        String label = !hasLabels() || (isOfLetters() && weight.equals(Polynomial.ONE))
                ? ""
                : isOfLetters() ? NumberPhrases.inT(weight) : named.label(from, to);
        double arriving = from == to
                ? loop(from, kind, label)
                : curve(from, to, kind, label, arrow && !weight(to, from).isZero());
        if (arrow) {
            head(place(to), arriving);
        }
    }

    /** A loop points outward. It gives the angle at which it arrives. */
    private double loop(int state, String kind, String label) {
        Point at = place(state);
        double outward = angle(state);
        double spread = Math.min(0.55, 13 / node);
        line(
                kind,
                "M" + at.towards(outward - spread, node) + "C" + at.towards(outward - spread, node + 36) + " "
                        + at.towards(outward + spread, node + 36) + " " + at.towards(outward + spread, node + 1));
        taken.add(new Box(at.towards(outward, node + 14), 13, 13));
        label(
                label,
                List.of(at.towards(
                        outward, node + 36 + Math.abs(Math.cos(outward)) * CHARACTER * (label.length() - 1) / 2)));
        return outward + spread;
    }

    /** A step that passes other states bends towards the middle, to keep clear of them. Two arrows between the same states bend apart. */
    private double curve(int from, int to, String kind, String label, boolean hasReverse) {
        boolean passesOthers = Math.floorMod(to - from + 1, graph.size()) > 2;
        Point control = place(from)
                .between(place(to), 0.5)
                .between(new Point(0, 0), passesOthers ? 0.35 : 0)
                .towards(place(from).angleTo(place(to)) - Math.PI / 2, hasReverse ? 14 + node / 2 : 0);
        double arriving = place(to).angleTo(control);
        Point start = place(from).towards(place(from).angleTo(control), node);
        Point tip = place(to).towards(arriving, node + 1);
        line(kind, "M" + start + "Q" + control + " " + tip);
        label(
                label,
                Stream.of(0.45, 0.3, 0.6, 0.2, 0.75, 0.1)
                        .map(share -> start.between(control, share).between(control.between(tip, share), share))
                        .toList());
        return arriving;
    }

    private void line(String kind, String path) {
        steps.append("<path class='" + kind + "' fill='none' stroke='#1f5fa8'"
                + (kind.equals("jump") ? " stroke-dasharray='3 3'" : "") + " d='" + path + "'/>");
    }

    private void head(Point state, double arriving) {
        Point tip = state.towards(arriving, node + 1);
        steps.append("<path class='head' fill='#1f5fa8' d='M" + tip + "L" + tip.towards(arriving - 0.4, 10) + " "
                + tip.towards(arriving + 0.4, 10) + "z'/>");
    }

    /** At the first of these places that covers the least. Even an empty label keeps its place inside the picture. */
    private void label(String text, List<Point> places) {
        Box box = places.stream()
                .map(at -> new Box(at, CHARACTER * text.length() / 2 + 2, LINE / 2))
                .min(Comparator.comparingDouble(
                        tried -> taken.stream().mapToDouble(tried::overlap).sum()))
                .orElseThrow();
        taken.add(box);
        if (!text.isEmpty()) {
            texts.append(
                    "<text class='weight' y='4' stroke='#fff' stroke-width='6' paint-order='stroke' transform='translate("
                            + box.middle + ")'>" + HtmlEscape.escapeHtml5Xml(text) + "</text>");
        }
    }
}
