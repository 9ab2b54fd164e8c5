package staircase.paste;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.expression.Typing;
import staircase.paste.model.Line;
import staircase.paste.model.Line.Field;
import staircase.paste.model.PasteLimits;
import staircase.paste.statements.Prose;
import staircase.paste.terms.TermLists;

/** Tells each line's field, in an entry as the OEIS shows it or in its % format, and finds the A-number at the head. */
record EntryFields(Optional<String> entry, List<Line> lines) {
    private static final Pattern TAGGED = Pattern.compile("\\s*+%([A-Za-z])(?:\\s++|$)(?:(A\\d{6})\\b)?");
    private static final Pattern HEADING = Pattern.compile(
            "\\s*+(DATA|NAME|OFFSET|COMMENTS?|REFERENCES|LINKS|FORMULAS?|EXAMPLES?|MAPLE|MATHEMATICA|PROG|CROSSREFS|KEYWORDS?|AUTHOR|EXTENSIONS|STATUS)\\b:?");
    private static final Pattern OFFSET = Pattern.compile("(?i)\\s*+offset\\s*+[:=]?(?=\\s*+-?\\d)");

    /** An A-number that names what follows, and is not a term of a formula. */
    private static final Pattern NUMBERED = Pattern.compile("(?i)\\s*+(A\\d{6})(?![\\w(\\[]|\\s*+(?::=|[=+*/^])):?");

    private static final Pattern HEAD = Pattern.compile(
            "(?i)[\\s#%]*+(?:b-file (?:for|of) |(?:https?://)?(?:www\\.)?oeis\\.org/)?[Ab](\\d{6})(?![\\w(\\[]|\\s*+[=+*^])");

    /** The other fields of this site's own drafts, each of one line. */
    private static final Pattern DRAFTED = Pattern.compile("(?:(Example|Comment)|Name|Link|Keywords): ");

    /** The program of this site's own triangles, which lists the series of a function row by row. */
    private static final Pattern ROWS = Pattern.compile(
            "\\(PARI\\) concat\\(\\[Vecrev\\(simplify\\(polcoef\\((.*) \\+ O\\(x\\^\\(n \\+ 1\\)\\), n, x\\)\\)[^|]*+\\| n <- \\[0\\.\\.\\d++]]\\)");

    /** The head of a search result that was saved as text. */
    private static final Pattern SEARCH = Pattern.compile("Search: .*+|Showing \\d++-\\d++ of \\d++.*+");

    private static final Pattern MENU = Pattern.compile("\\((?:list|constant); [a-z; ]*+\\)");
    private static final Pattern DATA =
            Pattern.compile("\\s*+(?:(?:Data|Terms|Sequence): *+)?[{\\[]?-?\\d++(?:,| \\d)[-\\d,\\s.…}\\]]*+");

    static EntryFields of(String text) {
        PasteLimits.require(text.lines().count(), PasteLimits.MAX_LINES, "lines");
        List<Line> lines = new ArrayList<>();
        text.lines().forEach(typed -> lines.add(new Line(lines.size() + 1, typed, plain(typed), Field.TEXT)));
        int head = IntStream.range(0, lines.size())
                .filter(i -> HEADING.matcher(lines.get(i).text()).lookingAt()
                        || TAGGED.matcher(lines.get(i).text()).lookingAt())
                .limit(1)
                .filter(i -> lines.get(i).text().matches("\\s*+(?:OFFSET|%I\\b).*"))
                .findFirst()
                .orElse(0);
        Optional<String> entry = entry(lines, head);
        Field section = Field.TEXT;
        int offsets = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Matcher heading = HEADING.matcher(line.text());
            if (SEARCH.matcher(line.text()).matches()) {
                lines.set(i, line.with("", Field.HEADING));
            } else if (i < head) {
                lines.set(i, inHead(line));
            } else if (heading.lookingAt()) {
                offsets += heading.group(1).equals("OFFSET") ? 1 : 0;
                section = offsets > 1 ? Field.OTHER_ENTRY : field(heading.group(1));
                lines.set(i, named(line, heading.end(), section));
            } else {
                lines.set(i, inSection(line, section, entry));
            }
            boolean offsetRead =
                    lines.get(i).field() == Field.OFFSET && !lines.get(i).isBlank();
            section = offsetRead && section == Field.OFFSET ? Field.TEXT : section;
        }
        return new EntryFields(entry, lines);
    }

    private static String plain(String typed) {
        return typed.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'))
                ? typed
                : Arrays.stream(typed.split("\t", -1)).map(Typing::plain).collect(Collectors.joining("\t"));
    }

    /** From the first line that is not a comment, the comments before it, or the head of an entry as shown. */
    private static Optional<String> entry(List<Line> lines, int head) {
        for (Line line : lines) {
            Matcher tagged = TAGGED.matcher(line.text());
            Matcher named = HEAD.matcher(line.text());
            if (tagged.lookingAt() && tagged.group(2) != null) {
                return Optional.of(tagged.group(2));
            } else if (named.lookingAt()) {
                return Optional.of("A" + named.group(1));
            } else if (line.number() > head
                    && !line.isBlank()
                    && !line.isRemark()
                    && !SEARCH.matcher(line.text()).matches()) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Above the offset, or the first tag, stand the name, the data, and whatever else of the OEIS's page was selected. */
    private static Line inHead(Line line) {
        String text = MENU.matcher(line.text()).replaceFirst("");
        Matcher numbered = NUMBERED.matcher(text);
        String rest = numbered.lookingAt() ? text.substring(numbered.end()) : text;
        if (rest.isBlank()) {
            return line.with("", line.isBlank() ? Field.OTHER : Field.HEADING);
        }
        return line.with(rest, DATA.matcher(rest).matches() ? Field.DATA : Field.COMMENT);
    }

    private static Line inSection(Line line, Field section, Optional<String> entry) {
        Matcher tagged = TAGGED.matcher(line.text());
        Matcher numbered = NUMBERED.matcher(line.text());
        Matcher offset = OFFSET.matcher(line.text());
        Matcher drafted = DRAFTED.matcher(line.text());
        Matcher rows = ROWS.matcher(line.text());
        if (rows.matches()) {
            return line.with("(PARI) Vec(" + rows.group(1) + ")", section);
        } else if (drafted.lookingAt()) {
            return named(line, drafted.end(), drafted.group(1) == null ? Field.OTHER : Field.COMMENT);
        } else if (tagged.lookingAt()) {
            return isOther(tagged.group(2), entry)
                    ? line.with(line.text().substring(tagged.end()), Field.OTHER_ENTRY)
                    : named(line, tagged.end(), field(tagged.group(1)));
        } else if (section.isForFormulas() && offset.lookingAt()) {
            return line.with(line.text().substring(offset.end()), Field.OFFSET);
        } else if (section.isForFormulas() && numbered.lookingAt() && !isOther(numbered.group(1), entry)) {
            String rest = line.text().substring(numbered.end());
            boolean goesOn = rest.matches("\\s*+(?:\\(|\\p{Ll}{2}).*"); // as no name of an entry does
            Field field = goesOn || TermLists.isNumbers(rest) || Prose.opensFormula(line.with(rest, section))
                    ? section
                    : Field.COMMENT;
            return named(line, numbered.end(), field);
        }
        return line.with(
                line.text().contains("(list;") ? MENU.matcher(line.text()).replaceFirst("") : line.text(), section);
    }

    private static boolean isOther(@Nullable String number, Optional<String> entry) {
        return number != null && entry.filter(number::equalsIgnoreCase).isEmpty();
    }

    /** The line after a name that ends here. With nothing more in it, it is a heading. */
    private static Line named(Line line, int end, Field field) {
        String rest = line.text().substring(end);
        return line.with(rest, rest.isBlank() ? Field.HEADING : field);
    }

    /** By its heading, or by its tag in the % format. */
    private static Field field(String name) {
        return switch (name) {
            case "DATA", "S", "T", "U" -> Field.DATA;
            case "OFFSET", "O" -> Field.OFFSET;
            case "FORMULA", "FORMULAS", "F" -> Field.FORMULA;
            case "MAPLE", "MATHEMATICA", "PROG", "p", "t", "o" -> Field.PROGRAM;
            case "NAME", "COMMENT", "COMMENTS", "EXAMPLE", "EXAMPLES", "N", "C", "e" -> Field.COMMENT;
            default -> Field.OTHER;
        };
    }
}
