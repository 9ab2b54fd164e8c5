package staircase.paste.statements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Token;
import staircase.expression.UnreadableText;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;

/** The clauses of one paragraph while they are read. Ranges, first values and doubt reach this far. */
final class Paragraph {
    final Line.Field field;
    final List<Clause> clauses;
    final Names names;
    final Findings findings;
    private final Map<Clause, Chain> chains;

    private final Set<String> inUnreadText;

    Paragraph(Line.Field field, List<Clause> clauses, Map<Clause, Chain> chains, Names names, Findings findings) {
        this.field = field;
        this.clauses = clauses;
        this.chains = chains;
        this.names = names;
        this.findings = findings;
        this.inUnreadText = unreadNames(clauses, chains).collect(Collectors.toSet());
    }

    /** The names that stand in words, or that open a formula which is neither a claim nor a definition: F(0) = 1. */
    static Stream<String> unreadNames(List<Clause> clauses, Map<Clause, Chain> chains) {
        Stream<Token> inWords =
                clauses.stream().filter(one -> one.is(Phrase.Kind.WORDS)).flatMap(words -> words.tokens().stream());
        Stream<Chain> others = clauses.stream().map(chains::get).filter(chain -> chain != null && isNoClaim(chain));
        return Stream.concat(inWords, others.map(chain -> chain.clause().first()))
                .filter(Token::isName)
                .map(Token::text);
    }

    /** Such as a name alone, T_1(x) = 1 + x, or L(n+2) = 2 L(n+1) + L(n). */
    private static boolean isNoClaim(Chain chain) {
        String first = chain.clause().first().text();
        boolean recurrence =
                chain.sides().size() > 1 && chain.sides().stream().allMatch(side -> Chain.mentions(side, first));
        return chain.sides().isEmpty()
                || !chain.valued().isEmpty()
                || chain.clause().tokens().size() == 1
                || chain.head().map(head -> head.name().contains("_")).orElse(recurrence);
    }

    Optional<Chain> chain(Clause clause) {
        return Optional.ofNullable(chains.get(clause));
    }

    boolean isValue(Clause clause) {
        return clause.is(Phrase.Kind.FIRST_VALUES)
                || chain(clause).filter(chain -> !chain.valued().isEmpty()).isPresent();
    }

    /** The letters of a recurrence, a closed form or a worded claim. */
    Optional<SequenceName> sequenceIn(Clause clause) {
        return clause.is(Phrase.Kind.WORDED_CLAIM)
                ? Optional.of(SequenceName.USUAL)
                : chain(clause).filter(chain -> !names.isOnlyDefinition(chain)).flatMap(names::sequenceIn);
    }

    /** The longest pause between two places in the list of clauses. */
    Clause.Pause distance(int one, int other) {
        return clauses.subList(Math.min(one, other) + 1, Math.max(one, other) + 1).stream()
                .map(clause -> clause.pause)
                .reduce(Clause.Pause.NONE, Clause.Pause::longer);
    }

    /** The places from this one outward, in the direction -1 or 1. Few are needed, and a paragraph may have very many. */
    IntStream outward(int place, int direction) {
        return IntStream.iterate(place + direction, i -> i >= 0 && i < clauses.size(), i -> i + direction)
                .limit(PasteLimits.MAX_CLAIMS);
    }

    /** The same without ranges and first values. */
    IntStream statements(int place, int direction) {
        return outward(place, direction).filter(i -> !clauses.get(i).is(Phrase.Kind.RANGE) && !isValue(clauses.get(i)));
    }

    /** The other clauses of this one's sentence. */
    Stream<Clause> sentenceAround(int place) {
        return Stream.of(-1, 1)
                .flatMap(direction -> outward(place, direction)
                        .takeWhile(i ->
                                !clauses.get(direction > 0 ? i : i + 1).pause.endsSentence())
                        .mapToObj(clauses::get));
    }

    /** The other clauses that start in this one's line. */
    Stream<Clause> lineAround(int place) {
        return Stream.of(-1, 1)
                .flatMap(direction -> outward(place, direction)
                        .mapToObj(clauses::get)
                        .takeWhile(other -> other.line() == clauses.get(place).line()));
    }

    /** Short names, such as F, Fib and phi, have their usual meaning only if no unread text nearby speaks of them. */
    void requireUsualMeaning(String name, Clause user) {
        boolean mayBeDefined = name.length() <= 3;
        String reason = UnreadableText.quote(name) + " may get its meaning in words nearby that are not understood.";
        if (mayBeDefined && (inUnreadText.contains(name) || names.isInProse(name))) {
            throw new NotChecked(reason);
        } else if (mayBeDefined && names.isInWords(name)) {
            findings.doubt(user, reason);
        }
    }

    void requireOwn(String letter) {
        if (!names.isSequence(letter, field)) {
            throw new NotChecked("it is about another sequence, " + letter + ".");
        }
    }

    void doubtLetters(Clause clause, SequenceName name) {
        boolean twoNames =
                clause.has("a") && clause.tokens().stream().anyMatch(one -> !one.is("a") && names.isA(one.text()));
        if (names.mayMeanOther(name) || twoNames) {
            findings.doubt(clause, "its letters may stand for something else. If they do not, write a(n).");
        }
    }

    void useDefinition(Chain definition, Clause user) {
        findings.use(definition.clause());
        Ambiguity.secondReading(definition).ifPresent(reason -> findings.doubt(user, reason));
        if (definition.sides().size() > 2 && definition.clause().label.isEmpty()) {
            findings.report(definition.clause(), "of a definition, only the first equals sign is read.");
        }
        if (!definition.clause().text.equals(user.text)
                || definition.clause().first().is("k")
                || definition.sides().size() > 2
                || !definition.faults().isEmpty()) {
            findings.doubt(
                    user,
                    "it uses a name that line " + definition.clause().line() + " may define for another purpose.");
        }
    }
}
