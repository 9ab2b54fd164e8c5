package staircase.paste.statements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.UnreadableText;
import staircase.paste.model.NotChecked;

/** The names that a paste defines and then uses, as in "F = 1/(1 - x gamma), where gamma = ...". */
final class Definitions {
    private static final Pattern HEAD = Pattern.compile(
            "\\\\?([A-Za-z][A-Za-z\\d]{0,15}|[φϕψγαβ])(?:_\\{?\\w{1,4}}?(?=\\s*+\\())?\\s*+(?:[(\\[]\\s*+([A-Za-z](?:\\s*+,\\s*+[A-Za-z])?)\\s*+[)\\]])?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]++|[φϕψγαβ]");
    private static final Pattern GLOSS = Pattern.compile(
            "(?:(?:F(?:_n|\\(n\\))? (?:is|are|denotes) the (?:n-?th )?Fibonacci|L(?:_n|\\(n\\))? (?:is|are|denotes) the (?:n-?th )?Lucas) (?:numbers?|sequence)"
                    + "|\\\\?phi is the golden ratio|U(?:_k)? is the Chebyshev polynomial of the second kind)\\.?");
    /** "Let b(n) be ...", unless it names the numbers or the words that the letter would stand for anyway. */
    private static final Pattern DEFINING =
            Pattern.compile("(?<![A-Za-z])([A-Za-z])(?:\\([a-z]\\)|_n)\\s*+(?:=|(?:be|is|denotes)\\b)");

    private static final Pattern HARMLESS =
            Pattern.compile("(?:Fibonacci|Lucas) (?:number|sequence)|(?:staircase|Hertzsprung) (?:cyclic )?words");
    private static final int MAX_DEPTH = 6;
    private static final int MAX_PARTS = 400_000;

    /** A name with the letters in its brackets, as it stands before an equals sign. */
    record Head(String name, List<String> parameters) {
        static Optional<Head> of(String side) {
            Matcher head = HEAD.matcher(side);
            if (!head.matches()) {
                return Optional.empty();
            }
            return Optional.of(new Head(
                    spelled(head.group(1)),
                    head.group(2) == null ? List.of() : List.of(head.group(2).split("\\s*,\\s*", -1))));
        }

        /** Whether it is what people call a generating function. */
        boolean isFunction() {
            return parameters.isEmpty()
                    ? name.matches("(?i)o?gf|[fg]|(?-i:A(?:\\d{6})?)")
                    : parameters.stream().allMatch(letter -> letter.matches("(?i)[xzqty]"));
        }
    }

    private record Definition(Head head, Clause.Chain chain) {}

    private final Map<String, List<Definition>> byName;
    private final Set<Clause.Chain> all;
    private final boolean usesA;
    private final Set<String> inPrograms;
    private final Set<String> inProse;

    private Definitions(
            Map<String, List<Definition>> byName,
            Set<Clause.Chain> all,
            boolean usesA,
            Set<String> inPrograms,
            Set<String> inProse) {
        this.byName = byName;
        this.all = all;
        this.usesA = usesA;
        this.inPrograms = inPrograms;
        this.inProse = inProse;
    }

    /** An equation is a definition if another one uses its name, and it does not use that name itself. */
    static Definitions in(List<Clause.Chain> chains, List<String> programs) {
        Set<String> inPrograms =
                names(programs.stream().filter(ProgramReader::isKnown).toList());
        boolean usesA = chains.stream()
                .anyMatch(chain -> SequenceName.in(chain)
                        .filter(name -> name.letter().equals("a"))
                        .isPresent());
        Set<String> used = new HashSet<>(inPrograms);
        List<Definition> candidates = new ArrayList<>();
        for (Clause.Chain chain : chains) {
            Optional<Head> head =
                    chain.sides().size() > 1 ? Head.of(chain.sides().get(0)) : Optional.empty();
            Set<String> names = names(chain.sides()
                    .subList(head.isPresent() ? 1 : 0, chain.sides().size()));
            boolean recursive = head.filter(own -> names.remove(own.name)).isPresent();
            used.addAll(names);
            head.filter(own -> !recursive && !own.name.matches("[anxt]"))
                    .filter(own -> usesA || SequenceName.in(chain).isEmpty())
                    .ifPresent(own -> candidates.add(new Definition(own, chain)));
        }
        candidates.removeIf(candidate -> !used.contains(candidate.head.name));
        return new Definitions(
                candidates.stream().distinct().collect(Collectors.groupingBy(candidate -> candidate.head.name)),
                candidates.stream().map(Definition::chain).collect(Collectors.toSet()),
                usesA,
                inPrograms,
                Set.of());
    }

    private static Set<String> names(List<String> sides) {
        return sides.stream()
                .flatMap(side -> NAME.matcher(side).results())
                .map(name -> spelled(name.group()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String spelled(String name) {
        return switch (name) {
            case "φ", "ϕ", "varphi" -> "phi";
            case "ψ" -> "psi";
            case "γ" -> "gamma";
            case "α" -> "alpha";
            case "β" -> "beta";
            default -> name;
        };
    }

    /** Whether these words only say what F, L, phi or U mean here anyway. */
    static boolean isGloss(String words) {
        return GLOSS.matcher(words.replaceAll("\\s++", " ")).matches();
    }

    /** As one statement sees them: its own come first, and it cannot use a name that the prose around it defines. */
    Definitions near(List<Clause.Chain> own, List<String> prose) {
        Set<String> unread = prose.stream()
                .filter(words -> !HARMLESS.matcher(words).find())
                .flatMap(words -> DEFINING.matcher(words).results())
                .map(match -> match.group(1))
                .filter(name -> !name.matches("[aA]") && !byName.containsKey(name))
                .collect(Collectors.toSet());
        Map<String, List<Definition>> nearer = new HashMap<>(byName);
        nearer.replaceAll((name, found) -> {
            List<Definition> here = found.stream()
                    .filter(definition -> own.contains(definition.chain))
                    .toList();
            return here.isEmpty() ? found : here;
        });
        return new Definitions(nearer, all, usesA, inPrograms, unread);
    }

    void requireNotInProse(String name) {
        if (inProse.contains(name)) {
            throw new NotChecked(
                    UnreadableText.quote(name) + " gets its meaning in a sentence nearby, which is not understood.");
        }
    }

    /** Whether the paste speaks of a(n), so that any other letter is another sequence. */
    boolean usesA() {
        return usesA;
    }

    /** What is labelled or named as the generating function is a claim, even if another formula uses it. */
    boolean isOnlyDefinition(Clause.Chain chain) {
        return all.contains(chain)
                && !chain.labelledFunction()
                && (inPrograms.contains(chain.sides().get(0))
                        || !chain.sides().get(0).matches("(?i)o?gf\\b.*"));
    }

    /** For a defined name, whether a bracket after it holds its arguments, or starts another factor. */
    Optional<Boolean> takesArguments(String name) {
        return Optional.ofNullable(byName.get(name))
                .map(found -> !found.get(0).head.parameters.isEmpty());
    }

    /** The text as an expression, with each defined name written out. */
    Expr expand(String text, Function<String, Expr> parser) {
        return expand(text, parser, 0);
    }

    private Expr expand(String text, Function<String, Expr> parser, int depth) {
        if (depth > MAX_DEPTH) {
            throw new NotChecked(
                    "its definitions refer to one another in a circle, or more than " + MAX_DEPTH + " deep.");
        }
        Map<String, Expr> bodies = new HashMap<>();
        Expr expanded = Exprs.rewrite(parser.apply(text), part -> {
            String name =
                    part instanceof Expr.Call call ? call.name() : part instanceof Expr.Name bare ? bare.name() : "";
            requireNotInProse(name);
            List<Definition> found = byName.getOrDefault(name, List.of());
            if (found.size() > 1) {
                throw new NotChecked(UnreadableText.quote(name) + " is defined more than once in the paste.");
            }
            return found.isEmpty()
                    ? part
                    : applied(
                            found.get(0).head,
                            bodies.computeIfAbsent(
                                    name,
                                    key -> expand(found.get(0).chain.sides().get(1), parser, depth + 1)),
                            part.parts());
        });
        return requireSmall(expanded);
    }

    private static Expr applied(Head head, Expr body, List<Expr> arguments) {
        if (arguments.isEmpty()
                || arguments.equals(head.parameters.stream().map(Exprs::name).toList())) {
            return body;
        } else if (arguments.size() != head.parameters.size()) {
            throw new NotChecked(
                    UnreadableText.quote(head.name) + " is used with other arguments than it is defined with.");
        }
        Expr result = Exprs.rewrite(
                body,
                part -> part instanceof Expr.Name name && head.parameters.contains(name.name())
                        ? arguments.get(head.parameters.indexOf(name.name()))
                        : part);
        return requireSmall(result);
    }

    /** Definitions can double a formula, or its depth, at each step. */
    private static Expr requireSmall(Expr e) {
        List<Expr> level = List.of(e);
        long parts = 0;
        for (int depth = 0; !level.isEmpty(); depth++) {
            parts += level.stream().mapToLong(part -> part.parts().size()).sum();
            if (parts > MAX_PARTS || depth > 130) {
                throw new NotChecked("with its definitions written out, it is too long or too deeply nested.");
            }
            level = level.stream().flatMap(part -> part.parts().stream()).toList();
        }
        return e;
    }
}
