package staircase.paste.statements;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;
import staircase.work.Deadline;
import staircase.work.Internal;

/** Cuts a statement into sentences of clauses, from left to right, with no character left over. */
@Internal
public final class Clauses {
    private static final String FUNCTION_LABEL =
            "(?:o\\. ?)?g\\. ?f\\b\\.?|o?gf(?=\\s*+:(?!=)|\\s++[(\\d])|(?:ordinary )?generating function|expansion of";
    private static final String LEAD_IN =
            "(?:empirical(?:ly)?|conjectur(?:ed|es|al|e)|(?:linear )?recurrence(?: relation)?|formulas?|closed form|explicit(?:ly)?|binet(?:'s)?"
                    + "|theorem|corollary|it (?:appears|seems) that|apparently|we have|satisfies|has|is given by|is|the|an(?= [a-z]{3})|also|then|let|thereafter|hence|thus|so"
                    + "|equivalently|i\\.e\\.|and|with|where|or)(?![\\w(\\[])";
    private static final String RANGE_BODY =
            "\\{?\\s?(?:[a-z]\\s{0,3}(>=?)\\s{0,3}(-?\\d++)|(\\d++)\\s{0,3}(<=?)\\s{0,3}[a-z])\\s?}?";
    private static final String FOR = "(?:for|when|if|valid for)\\s{1,5}(?:(?:all|every|integers?)\\s{1,5}){0,2}";
    private static final String STOP =
            "(?<![A-Za-z\\\\])(?:for|with|where|and|if|when|or|otherwise|except|unless|valid)(?![A-Za-z])";

    private static final Pattern SPACE = Pattern.compile("[\\s,]++|:(?!=)");
    private static final Pattern DECORATION = Pattern.compile(Decoration.ANY);
    private static final Pattern FUNCTION = anyCase("(?:" + FUNCTION_LABEL + ")\\s*+(?:=(?!=))?");

    /** "E.g.f.:", "Dirichlet g.f.": labels whose formula is not checked. */
    private static final Pattern OTHER_FUNCTION = anyCase(
            "(?:[ed]\\. ?|l\\.|dirichlet |logarithmic |exponential )(?:g\\. ?f\\b\\.?|generating function)\\s*+[:=]?|egf\\b\\s*+:?=?");

    private static final Pattern FILLER = anyCase(LEAD_IN);

    /** "for n > 2", "(n >= 0)", "3 <= n", where the clause ends there. */
    private static final Pattern RANGE = anyCase("(?:" + FOR + ")?(?:" + RANGE_BODY + "|\\(\\s?(?:" + FOR + ")?"
            + RANGE_BODY + "\\))" + "(?=\\s*+(?:$|[,;:]|\\.(?![.\\d])|" + STOP
            + "|(?:then|we have)\\b|[a-z][(\\[_]|(?-i:" + Decoration.ANY + ")))");

    private static final Pattern FOR_ALL = anyCase("for (?:all|every) [a-z](?=\\s*+(?:$|[,;:.]))");

    /** "initial terms 1, 3", "starting with". */
    private static final Pattern INITIAL = anyCase(
            "(?:(?:initial|first|starting) (?:terms|values|conditions)|starting(?: with)?)\\s*+:?\\s*+(?:[({\\[]?(-?\\d{1,3000}+(?:\\s*+,\\s*+-?\\d{1,3000}+){0,200}+)[)}\\]]?(?=\\s*+(?:$|[,;]|\\.(?![.\\d])|"
                    + STOP + ")))?");

    /** "signature (2,1)", perhaps after the OEIS's index link. */
    private static final Pattern SIGNATURE = anyCase(
            "(?:(?:<a href= ?[^<>]{0,80}>)?index entries for linear recurrences(?: with constant coefficients)?(?:</a>)?,? )?(signature:? ?\\([^()]*+\\))");

    /** Where a formula ends, outside brackets. */
    private static final Pattern BOUNDARY = Pattern.compile(
            "[,;]|:(?!=)|(?<!\\.)\\.(?![.\\d])|(?<=\\.{3})\\.|" + STOP + "|\\(\\s?(?:" + FOR + ")?" + RANGE_BODY
                    + "\\)|(?<=\\s)" + RANGE_BODY + "|(?<![\\w_])(?=[-(\\[/\\\\#])(?:" + Decoration.ANY + ")");

    private static final Pattern SENTENCE_END = Pattern.compile(
            "(?<!\\b\\p{L}|\\b[Cc]f)\\.\\s++(?=\\p{Lu}|[a-z]\\(n\\) ?=)|(?<![EeOoLlDd])\\.\\s++(?=G\\.f|a\\(n\\) ?=)");

    /** The start of a formula's statement: "G.f.", "Empirical", "a(n) =". */
    private static final Pattern OPENING =
            anyCase("[\\s$•]{0,8}+(?:[*-] (?=[a-z.]{2,}+:|[a-z]\\(n\\) ?=))?(?:\\\\[(\\[]\\s*+)?(?:" + FUNCTION_LABEL
                    + "|e\\.g\\.f|empirical|conjectur|recurrence|(?:<a href[^<>]*+>)?index entries for linear|signature|LinearRecurrence|CoefficientList|Vec\\("
                    + "|[a-z]\\s?[(\\[_]\\{?[\\w, +-]{1,8}[)\\]}]?\\s*+:?=)");

    /** A word, and then a space and more: formulas have no such thing, beyond the names listed. */
    private static final Pattern WORDS = Pattern.compile(
            "(?<![\\\\\\p{L}])(?!(?:sqrt|phi|psi|gamma|alpha|beta|[xtzqykn]{2,3})\\b)\\p{L}{2,}+(?:\\s++[\\p{L}\\d]|\\s*+$)|\\b(?:even|odd)\\b");

    /** One term by its number: "a(0)", "f_1". */
    private static final Pattern VALUE =
            Pattern.compile("([A-Za-z]|A\\d{6})\\s?(?:[(\\[]|_[({]?)\\s?(\\d++)\\s?[)\\]}]?");

    private final String text;
    private final List<List<Clause>> sentences = new ArrayList<>();
    private List<Clause> clauses = new ArrayList<>();
    private boolean labelled;
    private int at;

    private Clauses(String text) {
        this.text = text;
    }

    private static Pattern anyCase(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** Whether a line starts with a label, a known program or "a(n) =". */
    public static boolean opensFormula(String line) {
        return OPENING.matcher(line).lookingAt();
    }

    static List<List<Clause>> sentences(String statement) {
        Clauses reader = new Clauses(Typesetting.plain(statement));
        if (reader.text.contains("\\begin{")) {
            return List.of(List.of(new Clause.Refused(
                    "cases and arrays are not read. Put each case on a line of its own, with its range.")));
        }
        while (reader.at < reader.text.length()) {
            Deadline.check();
            try {
                reader.next();
            } catch (NotChecked e) {
                reader.clauses.add(new Clause.Prose(""));
                reader.clauses.add(new Clause.Refused(e.reason()));
            }
        }
        reader.endSentence();
        return reader.sentences;
    }

    private void next() {
        if (take(SPACE).or(() -> take(DECORATION)).isPresent()) {
            return;
        } else if (take(FOR_ALL).isPresent()) {
            clauses.add(new Clause.Range(0));
        } else if (text.charAt(at) == ';') {
            at++;
            clauses.add(new Clause.Pause());
        } else if (text.charAt(at) == '.' && !text.startsWith("..", at)) {
            at++;
            endSentence();
        } else if (take(OTHER_FUNCTION).isPresent()) {
            take(SPACE);
            at = endOfFormula();
            clauses.add(new Clause.Refused("only ordinary generating functions are checked."));
        } else if (take(FUNCTION).isPresent()) {
            labelled = true;
        } else if (!range() && !initialTerms() && !signature() && take(FILLER).isEmpty()) {
            formula();
        }
    }

    private boolean range() {
        Optional<MatchResult> range = take(RANGE);
        range.ifPresent(match -> {
            List<String> parts = IntStream.rangeClosed(1, 8)
                    .mapToObj(match::group)
                    .filter(Objects::nonNull)
                    .sorted()
                    .toList();
            String bound = parts.get(0); // digits and the minus sign sort before < and >
            boolean strict = !parts.get(1).endsWith("=");
            clauses.add(new Clause.Range(bound.startsWith("-") ? 0 : PasteLimits.index(bound) + (strict ? 1 : 0)));
        });
        return range.isPresent();
    }

    private boolean initialTerms() {
        Optional<MatchResult> initial = take(INITIAL);
        initial.map(match -> match.group(1))
                .ifPresent(terms -> clauses.add(new Clause.Values(
                        "", new Assertion.FirstValues(OptionalInt.empty(), ProgramReader.integers(terms)))));
        return initial.isPresent();
    }

    private boolean signature() {
        Optional<MatchResult> signature = take(SIGNATURE);
        signature.ifPresent(match -> clauses.add(new Clause.Program(match.group(1))));
        return signature.isPresent();
    }

    private void formula() {
        int end = endOfFormula();
        String formula = text.substring(at, end).strip();
        List<String> sides = Brackets.split(
                formula.replace(":=", "=").replace("==", "=").replaceAll("(?<=\\[[a-z])_(?=])", ""), '=');
        if (ProgramReader.isProgram(formula)) {
            at = end;
            clauses.add(new Clause.Program(formula));
        } else if (end == at || isProse(sides)) {
            prose();
        } else {
            at = end;
            clauses.addAll(firstValues(sides).orElse(List.of(new Clause.Chain(sides, labelled))));
        }
        labelled = false;
    }

    /** A name alone may stand before an equals sign, as in "gf = ...". */
    private static boolean isProse(List<String> sides) {
        String first = sides.get(0);
        return first.matches(".*[<>]")
                || (WORDS.matcher(first).find() && !(sides.size() > 1 && first.matches("\\w++")));
    }

    /** a(0) = 1, or a(0) = a(1) = 1. */
    private static Optional<List<Clause>> firstValues(List<String> sides) {
        String value = sides.get(sides.size() - 1).replaceFirst("^- ", "-");
        List<Clause> values = new ArrayList<>();
        for (String side : sides.subList(0, sides.size() - 1)) {
            Matcher term = VALUE.matcher(side);
            if (!term.matches() || !value.matches("-?\\d{1,3000}")) {
                return Optional.empty();
            }
            values.add(new Clause.Values(
                    term.group(1),
                    new Assertion.FirstValues(
                            OptionalInt.of(PasteLimits.index(term.group(2))), List.of(new BigInteger(value)))));
        }
        return Optional.of(values).filter(found -> !found.isEmpty());
    }

    /** Nothing more in this sentence is read: a formula inside prose may be about anything. */
    private void prose() {
        Matcher end = from(SENTENCE_END, at);
        int stop = end.find() ? end.start() + 1 : text.length();
        clauses.add(new Clause.Prose(text.substring(at, stop).strip()));
        at = stop;
        labelled = false;
        endSentence();
    }

    private int endOfFormula() {
        Matcher boundary = from(BOUNDARY, at);
        return Brackets.find(
                text, at, place -> boundary.region(place, text.length()).lookingAt());
    }

    private void endSentence() {
        if (labelled) {
            clauses.add(new Clause.FunctionLabel());
        }
        if (!clauses.stream().allMatch(Clause.Pause.class::isInstance)) {
            sentences.add(clauses);
        }
        clauses = new ArrayList<>();
        labelled = false;
    }

    private Matcher from(Pattern pattern, int start) {
        return pattern.matcher(text).useTransparentBounds(true).region(start, text.length());
    }

    private Optional<MatchResult> take(Pattern pattern) {
        Matcher match = from(pattern, at);
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        at = match.end();
        return Optional.of(match);
    }
}
