package staircase.web.views;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.algebra.Fraction;
import staircase.web.request.Parameter;
import staircase.web.request.Question;

/**
 * One page of a table of counts with their shares.
 *
 * @param bulk the page that holds the mean of a row, or 0
 */
public record CountTable(
        String index, List<Line> lines, long page, long pages, long bulk, String address, String anchor) {
    private static final int PER_PAGE = 50;

    /** The link leads to the line's own words or page, and may be empty. */
    public record Line(int index, ShownCount count, Share share, String link) {
        public boolean linked() {
            return !link.isEmpty();
        }
    }

    /** The page that the address asks for, or the last one. */
    static CountTable of(String index, int size, Question address, IntFunction<Line> line) {
        long pages = (size + PER_PAGE - 1L) / PER_PAGE;
        long page = Math.min(pages, address.get(Parameter.PAGE));
        List<Line> lines = IntStream.range((int) (page - 1) * PER_PAGE, Math.min(size, (int) page * PER_PAGE))
                .mapToObj(line)
                .toList();
        String unpaged = address.without(Parameter.PAGE).toString();
        return new CountTable(index, lines, page, pages, 0, unpaged, "table");
    }

    CountTable around(Fraction mean) {
        return new CountTable(index, lines, page, pages, 1 + mean.rounded(10).longValue() / PER_PAGE, address, anchor);
    }

    /** For a second table on one page. */
    CountTable at(String otherAnchor) {
        return new CountTable(index, lines, page, pages, bulk, address, otherAnchor);
    }

    public String link(long number) {
        return address + "&page=" + number + "#" + anchor;
    }

    /** A link to one page, named by the first index on it. */
    record Step(String label, String link, boolean current) {}

    /** The first and last pages, the neighbours of this one, and a few between, so that any page is a few clicks away. */
    public List<Step> steps() {
        return LongStream.concat(
                        LongStream.rangeClosed(0, 6).map(i -> 1 + i * (pages - 1) / 6),
                        LongStream.rangeClosed(page - 2, page + 2))
                .filter(number -> number >= 1 && number <= pages && pages > 1)
                .distinct()
                .sorted()
                .mapToObj(number -> new Step(Long.toString((number - 1) * PER_PAGE), link(number), number == page))
                .toList();
    }
}
