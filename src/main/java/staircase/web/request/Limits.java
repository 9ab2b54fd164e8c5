package staircase.web.request;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.words.automaton.Automata;
import staircase.work.Cost;
import staircase.work.Meter;

/** Holds a request to the limit on its cost, and finds a nearby request that fits by planning others. Nothing is computed. */
public final class Limits {
    private static final List<Parameter<?>> SIZES =
            List.of(Parameter.N, Parameter.EACH, Parameter.K, Parameter.M, Parameter.D, Parameter.LIMIT);

    /** The sizes that the states of an automaton grow with, the steepest first. */
    private static final List<Parameter<?>> OF_STATES =
            List.of(Parameter.HEIGHT, Parameter.REACH, Parameter.RUN, Parameter.M, Parameter.HAVING, Parameter.K);

    /** These may add states too, but have no size to lower. */
    private static final List<Parameter<?>> OF_BLOCKS = List.of(Parameter.CONTAIN, Parameter.AVOID, Parameter.BY);

    /** What building the automata of nearby requests may take in all, so that a refusal is light work. */
    private static final Cost SEARCH = Cost.of(0.08, 8e6);

    private static final long SHORT_LENGTH = 8;

    private final Route route;
    private final Request request;
    private Cost searched = Cost.NONE;

    /** A question with one size lowered, to this share of its value. */
    private record Cut(Question question, double share) {}

    private Limits(Route route, Request request) {
        this.route = route;
        this.request = request;
    }

    /** The planned reply, if it fits the limit together with the other cost. Otherwise it throws a 422. */
    public static Reply affordable(Route route, Request request, Cost besides) {
        Reply reply = route.plan(request);
        Cost cost = reply.body().cost().plus(besides);
        if (cost.fits(Cost.LIMIT)) {
            return reply;
        }
        String limit = cost.fixedLimit().isEmpty()
                ? String.format(
                        Locale.ROOT,
                        "This request is past the limit of %.0f seconds of estimated work and %.0f MB of memory.",
                        Cost.LIMIT.seconds(),
                        Cost.LIMIT.bytes() / 1e6)
                : cost.fixedLimit();
        List<Parameter<?>> given = request.question().withoutDefaults().parameters();
        String blamed = Stream.of(
                        List.<Parameter<?>>of(Parameter.CLAIM, Parameter.W, Parameter.CONTENT), OF_STATES, SIZES)
                .flatMap(List::stream)
                .filter(given::contains)
                .findFirst()
                .map(Parameter::key)
                .orElse("");
        throw new BadInput(new Limits(route, request).withNearest(new Problem(422, limit, blamed, ""), List.of()));
    }

    /** For a request with numbers above their ranges: the same problem, with the nearest request that fits. */
    public static Problem withNearest(Route route, Received received, Problem problem) {
        List<Parameter<?>> clamped = route.parameters().stream()
                .filter(parameter -> isAboveRange(parameter, received.query()))
                .toList();
        Query query = received.query();
        for (Parameter<?> size : clamped) {
            query = query.with(size, Long.toString(range(size).most()));
        }
        try {
            return new Limits(route, Request.read(route, received.with(query))).withNearest(problem, clamped);
        } catch (BadInput anotherFault) {
            return problem;
        }
    }

    private static boolean isAboveRange(Parameter<?> parameter, Query query) {
        try {
            query.read(parameter);
            return false;
        } catch (BadInput e) {
            return e.problem().status() == 422 && parameter.syntax().range().isPresent();
        }
    }

    private Problem withNearest(Problem problem, List<Parameter<?>> clamped) {
        Question asked = request.question();
        // A short enough word needs no automaton, but that is not what a visitor with too many states should change.
        boolean ofStates = problem.sentence().equals(Automata.TOO_MANY);
        Optional<Question> nearest = !clamped.isEmpty() && fitsOnceBuilt(asked)
                ? Optional.of(asked)
                : ofStates ? Optional.empty() : nearest(asked);
        Optional<Question> offered = nearest.or(() -> withFewerStates(asked))
                .or(() -> withoutBlocks(asked))
                .or(() -> withFewerStates(shortened(asked)))
                .or(() -> smallest(asked));
        Question near = offered.orElse(asked);
        List<Parameter<?>> changed = asked.parameters().stream()
                .filter(size -> clamped.contains(size) || !near.text(size).equals(asked.text(size)))
                .toList();
        if (offered.isEmpty() || changed.isEmpty()) {
            return problem;
        }
        String changes = changed.stream()
                .map(size -> near.has(size) ? size.name() + " = " + shown(near, size) : "no “" + size.label() + "”")
                .collect(Collectors.joining(" and "));
        String sentence = (nearest.isPresent() ? " The nearest" : " A smaller") + " request that fits has " + changes;
        Parameter<?> blamed = Stream.concat(OF_BLOCKS.stream(), OF_STATES.stream())
                .filter(size -> nearest.isEmpty() && changed.contains(size))
                .findFirst()
                .orElse(changed.get(0));
        return new Problem(
                422,
                problem.sentence() + sentence + (changes.endsWith(".") ? "" : "."),
                blamed.key(),
                request.asking(near).repeated().toString());
    }

    /** Lowers the one size that needs the smallest cut, with no new automaton. If none is enough alone, all of them shrink first. */
    private Optional<Question> nearest(Question question) {
        if (fitsAsBuilt(question)) {
            return Optional.of(question);
        }
        List<Parameter<?>> sizes = resizable(question, SIZES);
        Optional<Question> single = sizes.stream()
                .flatMap(size -> cut(question, size).stream())
                .max(Comparator.comparingDouble(Cut::share))
                .map(Cut::question);
        if (single.isPresent() || sizes.stream().allMatch(size -> question.size(size) <= 2)) {
            return single;
        }
        Question smaller = question;
        for (Parameter<?> size : sizes) {
            long value = question.size(size);
            smaller = smaller.resized(size, Math.min(value, Math.max(2, (long) Math.sqrt((double) value))));
        }
        return nearest(smaller);
    }

    /** A value of one size that fits while the next does not, if its least value fits. */
    private Optional<Cut> cut(Question question, Parameter<?> size) {
        long value = question.size(size);
        long low = Math.min(value, Math.max(range(size).least(), size.equals(Parameter.K) ? 2 : 1));
        if (!fitsAsBuilt(question.resized(size, low))) {
            return Optional.empty();
        }
        long largest = lastFitting(low, value, tried -> fitsAsBuilt(question.resized(size, tried)));
        return Optional.of(new Cut(question.resized(size, largest), (double) largest / value));
    }

    /** Lowers the first size for which that is enough. Each try builds automata, so the search goes up from the cheap end. */
    private Optional<Question> withFewerStates(Question question) {
        for (Parameter<?> size : resizable(question, OF_STATES)) {
            Optional<Question> fitting = Optional.empty();
            for (long tried = 2; tried < question.size(size); tried += 1 + tried / 12 * 6) {
                Question smaller = question.resized(size, tried);
                if (!fitsOnceBuilt(smaller)) {
                    break;
                }
                fitting = Optional.of(smaller);
            }
            if (fitting.isPresent()) {
                return fitting;
            }
        }
        return Optional.empty();
    }

    private Optional<Question> withoutBlocks(Question question) {
        return OF_BLOCKS.stream()
                .filter(question::has)
                .map(blocks -> blocks.equals(Parameter.BY)
                        ? question.without(blocks, Parameter.HAVING)
                        : question.without(blocks))
                .filter(this::fitsOnceBuilt)
                .findFirst();
    }

    /** With a short length and few letters, for a request in which several sizes are too large. */
    private static Question shortened(Question question) {
        Question shorter = question;
        for (Parameter<?> size : resizable(question, List.of(Parameter.N, Parameter.K))) {
            shorter = shorter.resized(size, Math.min(SHORT_LENGTH, question.size(size)));
        }
        return shorter;
    }

    /** The last resort: one thing after another is made small or left out, until the request fits. */
    private Optional<Question> smallest(Question question) {
        Question smaller = shortened(question).without(Parameter.OFFSET);
        List<Question> ladder = new ArrayList<>(List.of(smaller));
        for (Parameter<?> size : resizable(
                question, Stream.concat(OF_STATES.stream(), SIZES.stream()).toList())) {
            smaller = smaller.resized(size, Math.min(2, smaller.size(size)));
            ladder.add(smaller);
        }
        ladder.add(smaller.without(Parameter.CONTAIN, Parameter.AVOID));
        Question inALine = smaller.without(Parameter.OF_LAYOUT.toArray(Parameter<?>[]::new));
        ladder.addAll(List.of(inALine, inALine.without(Parameter.BY, Parameter.HAVING)));
        return ladder.stream()
                .filter(tried -> fitsWithin(SEARCH.times(0.1), tried))
                .findFirst();
    }

    /** An alphabet or a matrix fixes k. */
    private static List<Parameter<?>> resizable(Question question, List<Parameter<?>> sizes) {
        return sizes.stream()
                .filter(size -> question.has(size)
                        && !(size.equals(Parameter.K)
                                && TypedWords.impliedK(question).isPresent()))
                .toList();
    }

    private boolean fitsAsBuilt(Question question) {
        return Meter.ifFree(() -> fits(route, request.asking(question))).orElse(false);
    }

    private boolean fitsOnceBuilt(Question question) {
        return fitsWithin(Cost.of(Math.max(0, SEARCH.seconds() - searched.seconds()) / 2, SEARCH.bytes()), question);
    }

    /** The automata that this builds are dropped again, and do not move the refusal to a slower queue. */
    private boolean fitsWithin(Cost building, Question question) {
        Meter own = new Meter(building);
        boolean fits = own.attempt(() -> fits(route, request.asking(question).withNoAutomata()))
                .orElse(false);
        searched = searched.andThen(own.spent());
        return fits;
    }

    /** Bisection, by the geometric mean while the two ends are far apart. */
    private static long lastFitting(long fitting, long tooLarge, LongPredicate fits) {
        long low = fitting;
        long high = tooLarge;
        while (high - low > 1) {
            long middle = high / 4 > low + 1 ? (long) Math.sqrt((low + 1.0) * high) : low + (high - low) / 2;
            if (fits.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static Syntax.Range range(Parameter<?> size) {
        return size.syntax().range().orElseThrow();
    }

    private static String shown(Question question, Parameter<?> size) {
        String text = question.text(size).orElseThrow();
        return text.contains("..") ? text : TypedNumbers.shown(question.size(size));
    }

    private static boolean fits(Route route, Request request) {
        try {
            return route.plan(request).body().cost().fits(Cost.LIMIT);
        } catch (BadInput e) {
            return false;
        }
    }
}
