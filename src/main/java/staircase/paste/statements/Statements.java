package staircase.paste.statements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.paste.model.Line;
import staircase.paste.model.Line.Field;
import staircase.paste.model.Passage;
import staircase.work.Internal;

/** Reads all the statements of a paste together, because one may define a name or give first values for another. */
@Internal
public final class Statements {
    private static final Pattern MATHEMATICS = Pattern.compile("(?i)\\([a-z]\\)\\s*+=|\\bg\\.f\\b");

    private static final Pattern CONDITION =
            Pattern.compile("(?i)\\b(?:even|odd|otherwise|differences|bisection|partial sums)\\b");
    private static final Pattern LEADING = Pattern.compile("(?:[,:]|\\b(?:then|satisfy|satisfies|is|are|by|have))$");

    /** How many statements away a sentence may define a name. */
    private static final int NEARBY = 3;

    /** The clauses of one sentence, and the statement that it is in. */
    private record Placed(int statement, List<Clause> clauses) {
        boolean hasEquation() {
            return clauses.stream()
                    .anyMatch(clause -> (clause instanceof Clause.Chain chain
                                    && SequenceName.in(chain).isPresent())
                            || (clause instanceof Clause.Program program
                                    && program.text().matches("(?is)signature.*")));
        }

        boolean has(Class<? extends Clause> kind) {
            return clauses.stream().anyMatch(kind::isInstance);
        }

        /** Whether it only sets the stage for a formula. */
        boolean isPreface() {
            return !has(Clause.Chain.class)
                    && !has(Clause.Program.class)
                    && !has(Clause.Prose.class)
                    && !has(Clause.Refused.class);
        }
    }

    private Statements() {}

    public static List<Passage> read(List<List<Line>> statements, Optional<String> entry) {
        List<Placed> sentences = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            if (isWorthReading(statements.get(i))) {
                for (List<Clause> clauses : Clauses.sentences(text(statements.get(i)))) {
                    sentences.add(new Placed(i, clauses));
                }
            }
        }
        Set<Integer> lent = lendPrefaces(sentences, statements);
        shareConditions(sentences);
        Map<Integer, List<Placed>> byStatement = sentences.stream().collect(Collectors.groupingBy(Placed::statement));
        Definitions definitions = Definitions.in(
                chains(sentences),
                clauses(sentences, Clause.Program.class)
                        .map(Clause.Program::text)
                        .toList());
        List<Passage> passages = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            List<Line> lines = statements.get(i);
            List<Placed> own = byStatement.getOrDefault(i, List.of());
            Sentence.Findings found = new Sentence.Findings(new ArrayList<>(), new ArrayList<>());
            List<Placed> around = IntStream.rangeClosed(i - NEARBY, i + NEARBY)
                    .boxed()
                    .flatMap(j -> byStatement.getOrDefault(j, List.of()).stream())
                    .toList();
            ChainReader reader = new ChainReader(
                    definitions.near(
                            chains(own),
                            clauses(around, Clause.Prose.class)
                                    .map(Clause.Prose::text)
                                    .toList()),
                    entry,
                    lines.get(0).field() == Field.FORMULA);
            own.forEach(sentence -> Sentence.read(sentence.clauses, reader, found));
            passages.add(passage(lines, found, role(lines, !own.isEmpty(), lent.contains(i))));
        }
        return passages;
    }

    private static String text(List<Line> lines) {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }

    private static boolean isWorthReading(List<Line> lines) {
        String text = text(lines);
        return switch (lines.get(0).field()) {
            case OTHER -> Clauses.opensFormula(text);
            case COMMENT ->
                Clauses.opensFormula(text) || MATHEMATICS.matcher(text).find();
            default -> true;
        };
    }

    private static List<Clause.Chain> chains(List<Placed> sentences) {
        return clauses(sentences, Clause.Chain.class).toList();
    }

    private static <C extends Clause> Stream<C> clauses(List<Placed> sentences, Class<C> kind) {
        return sentences.stream()
                .flatMap(sentence -> sentence.clauses.stream())
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** A condition that leads up to a formula, or trails it on its line, keeps that formula from being judged too. */
    private static void shareConditions(List<Placed> sentences) {
        List<Placed> before = List.copyOf(sentences);
        for (int i = 0; i < before.size(); i++) {
            Placed sentence = before.get(i);
            if (sentence.clauses.get(sentence.clauses.size() - 1) instanceof Clause.Prose prose
                    && CONDITION.matcher(prose.text()).find()) {
                boolean leads = LEADING.matcher(prose.text()).find();
                int other = leads ? i + 1 : i - 1;
                boolean trails = prose.text().length() < 40
                        && other >= 0
                        && other < before.size()
                        && before.get(other).statement == sentence.statement;
                if (trails || (leads && other < before.size())) {
                    sentences.set(
                            other,
                            new Placed(before.get(other).statement, concat(before.get(other).clauses, List.of(prose))));
                }
            }
        }
    }

    /** Moves a label, a range or first values that stand alone to the formula beside them. Returns where they stood. */
    private static Set<Integer> lendPrefaces(List<Placed> sentences, List<List<Line>> statements) {
        Set<Integer> lent = new HashSet<>();
        for (int i = 0; i < sentences.size(); i++) {
            Placed preface = sentences.get(i);
            for (int other : new int[] {i + 1, i - 1}) {
                if (other >= 0
                        && other < sentences.size()
                        && preface.isPreface()
                        && takes(sentences.get(other), preface, other > i)
                        && statements.get(preface.statement).get(0).field()
                                == statements
                                        .get(sentences.get(other).statement)
                                        .get(0)
                                        .field()) {
                    Placed formula = sentences.get(other);
                    sentences.set(
                            other,
                            new Placed(
                                    formula.statement,
                                    other > i
                                            ? inFront(preface.clauses, formula.clauses)
                                            : concat(formula.clauses, preface.clauses)));
                    sentences.remove(i--);
                    lent.add(preface.statement);
                    break;
                }
            }
        }
        return lent;
    }

    private static boolean takes(Placed formula, Placed preface, boolean below) {
        if (Math.abs(formula.statement - preface.statement) > 1) {
            return false;
        } else if (preface.has(Clause.FunctionLabel.class)) {
            return below && formula.clauses.get(0) instanceof Clause.Chain && !formula.hasEquation();
        } else if (formula.isPreface()) {
            return below;
        }
        return formula.hasEquation()
                && (preface.has(Clause.Values.class)
                        ? !formula.has(Clause.Values.class)
                        : !formula.has(Clause.Range.class));
    }

    private static List<Clause> inFront(List<Clause> preface, List<Clause> formula) {
        List<Clause> all = new ArrayList<>(concat(preface, formula));
        if (formula.get(0) instanceof Clause.Chain chain && all.remove(new Clause.FunctionLabel())) {
            all.set(all.indexOf(chain), new Clause.Chain(chain.sides(), true));
        }
        return all;
    }

    private static List<Clause> concat(List<Clause> first, List<Clause> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static String role(List<Line> lines, boolean hasClauses, boolean lent) {
        if (lent || hasClauses) {
            return lent ? "Read with the formula beside it" : "A definition, or a setting for a program";
        }
        return lines.get(0).field() == Field.FORMULA
                ? "A name, a date or a marker"
                : lines.get(0).field().role;
    }

    /** The parts of a program that was not understood are of no use one by one. */
    private static Passage passage(List<Line> lines, Sentence.Findings found, String role) {
        boolean program =
                lines.get(0).field() == Field.PROGRAM && !found.reasons().isEmpty();
        return Passage.of(lines, found.assertions(), program ? List.of(ProgramReader.NOT_RUN) : found.reasons(), role);
    }
}
