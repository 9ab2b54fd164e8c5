package staircase.paste.statements;

import java.util.List;
import java.util.stream.Stream;
import staircase.expression.Token;
import staircase.paste.model.Line;

/**
 * Says where a paragraph ends. In an entry, a paragraph is one line with what it leads into: after a colon, or from (Start) to
 * (End). Elsewhere it is a paragraph, and a credit ends it too. A sentence that plainly goes on is never cut.
 */
public final class ParagraphEnds {

    private ParagraphEnds() {}

    /** Whether the next line that is not blank belongs to the paragraph so far. */
    public static boolean continues(List<Line> paragraph, Line next) {
        Line first = paragraph.get(0);
        Line last = paragraph.get(paragraph.size() - 1);
        boolean adjacent = next.number() == last.number() + 1;
        if (next.field() != last.field()
                || (!adjacent && next.isHeading())
                || last.text().contains("(End)")) {
            return false;
        } else if (paragraph.stream().limit(2).anyMatch(line -> line.text().contains("(Start)"))) {
            return true;
        }
        Text end = Text.endOf(last);
        Text start = Text.startOf(next);
        boolean goesOn = last.isHeading() || leadsInto(end, start) || startsInSentence(start);
        return !endsWithCredit(end)
                && switch (next.field()) {
                    case TEXT -> adjacent || goesOn || isRangeAlone(Text.startOf(first));
                    case PROGRAM -> adjacent && !namesLanguage(start);
                    default ->
                        goesOn
                                || (adjacent
                                        && (hasOpenBracket(last)
                                                || Text.endOf(first).last().is(":")));
                };
    }

    /** Whether a line of numbers after this one is more of its formula, and no list. */
    public static boolean isUnfinished(Line line) {
        Text end = Text.endOf(line);
        Token sign = end.last();
        Token before = end.at(end.size() - 2);
        boolean needsOperand = sign.is("+", "-", "*", "/", "^", ">", ">=") || (sign.is("=") && before.is(")"));
        boolean needsMore = (sign.is(",") && before.is("}", "]"))
                || Vocabulary.FIRST_VALUES.endsAt(end, sign.is(":") ? end.size() - 1 : end.size());
        boolean brokenByTex = line.text().stripTrailing().endsWith("%");
        return !line.isRemark() && (needsOperand || needsMore || brokenByTex || hasOpenBracket(line));
    }

    private static boolean endsWithCredit(Text end) {
        return Asides.isCredit(end.last().is(".") ? end.at(end.size() - 2) : end.last());
    }

    /** A displayed formula ends the sentence above it, even after a blank line. */
    private static boolean leadsInto(Text end, Text start) {
        Token sign = end.last();
        boolean displayed = start.at(0).setOff() || start.size() == 0;
        return sign.isOperator()
                || sign.opens()
                || sign.is(",", ":")
                || Stream.of(Vocabulary.FOR, Vocabulary.JOINER, Vocabulary.LEAD_IN)
                        .anyMatch(words -> words.endsAt(end, end.size()))
                || (displayed && end.isWord(end.size() - 1));
    }

    /** As with "+ 1", "where ...", "n > 1", "(see above)" and Mathematica's "Out[1]=". */
    private static boolean startsInSentence(Text start) {
        int inner = start.at(0).is("(") ? 1 : 0;
        Token first = start.at(inner);
        boolean joins =
                Vocabulary.FOR.isAt(start, 0) || Vocabulary.JOINER.isAt(start, 0) || (inner > 0 && start.isWord(inner));
        return start.at(0).isOperator()
                || start.at(0).closes()
                || first.is("Start", "Out")
                || (joins && first.isLowerCase())
                || (first.isLetter() && start.at(inner + 1).is(">", ">="));
    }

    /** "Let n > 1." has no formula of its own, so it may be for all the paragraphs below it. */
    private static boolean isRangeAlone(Text line) {
        return line.has("n") && line.has("<", "<=", ">", ">=", "even", "odd") && !line.has("=", "/", "\\frac");
    }

    /** Each program of an entry starts with its language, as in "(PARI)". */
    private static boolean namesLanguage(Text start) {
        return Vocabulary.LANGUAGE.isAt(start, 0)
                || (start.at(0).is("(") && start.isWord(1) && !start.at(1).isLowerCase());
    }

    private static boolean hasOpenBracket(Line line) {
        return line.text()
                        .chars()
                        .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
                        .sum()
                > 0;
    }
}
