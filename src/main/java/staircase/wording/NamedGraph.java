package staircase.wording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Polynomial;
import staircase.words.Engine;
import staircase.words.Words;
import staircase.words.automaton.TransferGraph;
import staircase.words.automaton.TransferGraph.Step;
import staircase.words.rule.IntegerSet;
import staircase.words.statistic.Condition;
import staircase.words.statistic.ValueRange;
import staircase.words.statistic.WordCells;

/** A transfer graph in the visitor's letters. Each state is named by what it remembers, such as "ends in HH". */
public final class NamedGraph {
    public static final String TOO_LARGE = "A graph is drawn only if it is small, with at most "
            + TransferGraph.MAX_STATES + " states and " + TransferGraph.MAX_LETTERS
            + " letters, and not for cyclic words whose states would have to keep a total.";
    private static final String EMPTY = "There is no such word of any length above 0, so there is no graph to draw.";

    /** More letters than this are written as ranges, or by those that are missing. */
    private static final int LISTED = 3;

    private final Words words;
    private final TransferGraph graph;
    /** For each state, the columns that may stand last in its words, then those before the last, and so on. */
    private final List<List<Set<List<Long>>>> endings;

    private final List<String> totals;
    private final List<String> names = new ArrayList<>();

    private NamedGraph(Words words, TransferGraph graph) {
        this.words = words;
        this.graph = graph;
        this.endings = IntStream.range(0, graph.size()).mapToObj(this::ending).toList();
        this.totals = graph.shortest().stream().map(this::totals).toList();
        List<String> plain =
                IntStream.range(0, graph.size()).mapToObj(this::name).toList();
        for (String name : plain) {
            boolean twice = Collections.frequency(plain, name) > 1;
            names.add(twice ? name + " (state " + (names.size() + 1) + ")" : name);
        }
    }

    /** None if the graph is too large to draw, or has no states. */
    public static Optional<NamedGraph> of(Engine engine) {
        return engine.transferGraph()
                .filter(graph -> graph.size() > 0)
                .map(graph -> new NamedGraph(engine.words(), graph));
    }

    /** The reason, for words that have none. */
    public static String whyNone(Engine engine) {
        return engine.transferGraph().isPresent() ? EMPTY : TOO_LARGE;
    }

    public Words words() {
        return words;
    }

    public TransferGraph graph() {
        return graph;
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    /** It goes back for as long as every word of the state is that long. No state needs more places than there are states. */
    private List<Set<List<Long>>> ending(int state) {
        List<Set<List<Long>>> places = new ArrayList<>();
        Set<Integer> reached = Set.of(state);
        while (places.size() < graph.size() && (places.isEmpty() || !graph.hasStart() || !reached.contains(0))) {
            Set<Integer> targets = reached;
            List<Step> before = graph.steps().stream()
                    .filter(step -> targets.contains(step.to()))
                    .toList();
            places.add(before.stream().map(Step::cells).collect(Collectors.toSet()));
            reached = before.stream().map(Step::from).collect(Collectors.toSet());
        }
        return places;
    }

    /** What the conditions have counted so far. It is the same in all the words of a state, so the shortest will do. */
    private String totals(List<Long> word) {
        WordCells cells = new WordCells(word, graph.constraints().ground());
        List<String> parts = new ArrayList<>();
        for (Condition condition : graph.constraints().conditions()) {
            ValueRange range = condition.range();
            if (range.isOpen() && condition.holdsIn(cells)) {
                parts.add(Description.brief(condition.phrase()).singular());
            } else if (range.top() > 0 && !range.equals(ValueRange.atLeast(1))) {
                parts.add("has "
                        + condition
                                .statistic()
                                .amount(cells.total(condition.statistic()).toString()));
            }
        }
        return String.join(", ", parts);
    }

    private String name(int state) {
        List<Long> word = graph.shortest().get(state);
        if (graph.constraints().remembersOneLetter()) {
            return written(word.subList(word.size() - 1, word.size()));
        } else if (endings.get(state).get(0).isEmpty()) {
            return "start";
        }
        String ending = ending(state, placesNeeded(state));
        String name = Stream.of(ending.isEmpty() ? "" : "ends in " + ending, totals.get(state))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return name.isEmpty() ? "any ending" : name;
    }

    /** The fewest last places at which no word of another state with the same totals ends alike; or else all that are known. */
    private int placesNeeded(int state) {
        List<Set<List<Long>>> own = endings.get(state);
        return IntStream.range(0, graph.size())
                .filter(other -> other != state && totals.get(other).equals(totals.get(state)))
                .map(other -> 1
                        + IntStream.range(
                                        0,
                                        Math.min(own.size(), endings.get(other).size()))
                                .filter(place -> Collections.disjoint(
                                        own.get(place), endings.get(other).get(place)))
                                .findFirst()
                                .orElse(own.size() - 1))
                .max()
                .orElse(1);
    }

    private String ending(int state, int places) {
        List<String> written = new ArrayList<>();
        for (Set<List<Long>> columns : endings.get(state).subList(0, places)) {
            String choices = words.layout().isGrid() && columns.size() > LISTED ? "any" : choices(columns);
            written.add(0, columns.size() == 1 ? choices : choices.equals("any") ? "?" : "[" + choices + "]");
        }
        boolean compact =
                words.lettering().isCompact(words.k()) && !words.layout().isGrid();
        return written.stream().dropWhile("?"::equals).collect(Collectors.joining(compact ? "" : " "));
    }

    /** The letters of the steps from one state to another, each followed by its power of t: "H (t), T". */
    public String label(int from, int to) {
        Map<Integer, Set<List<Long>>> byAmount = graph.steps().stream()
                .filter(step -> step.from() == from && step.to() == to)
                .collect(Collectors.groupingBy(
                        Step::amount, TreeMap::new, Collectors.mapping(Step::cells, Collectors.toSet())));
        return byAmount.entrySet().stream()
                .map(same -> choices(same.getValue())
                        + (same.getKey() == 0
                                ? ""
                                : " (" + NumberPhrases.inT(Polynomial.ONE.shifted(same.getKey())) + ")"))
                .collect(Collectors.joining("; "));
    }

    /** "1,2", "not 3", "any" or "2–9". */
    private String choices(Set<List<Long>> columns) {
        if (words.layout().isGrid()) {
            return columns.size() > LISTED
                    ? columns.size() + " columns"
                    : columns.stream().map(this::written).sorted().collect(Collectors.joining(","));
        }
        IntegerSet letters = new IntegerSet(columns.stream()
                .map(column -> new IntegerSet.Range(column.get(0), column.get(0)))
                .toList());
        IntegerSet others = letters.complement(0, words.k() - 1);
        if (others.isEmpty() && words.k() > 1) {
            return "any";
        }
        return letters.size() > LISTED && others.size() <= LISTED ? "not " + listed(others) : listed(letters);
    }

    private String listed(IntegerSet letters) {
        return letters.ranges().stream()
                .map(run -> words.symbol(run.from() + 1)
                        + (run.from() == run.to()
                                ? ""
                                : (run.to() - run.from() > 1 ? "–" : ",") + words.symbol(run.to() + 1)))
                .collect(Collectors.joining(","));
    }

    /** A letter, or a column with a slash between its rows. */
    private String written(List<Long> column) {
        return column.stream().map(cell -> words.symbol(cell + 1)).collect(Collectors.joining("/"));
    }
}
