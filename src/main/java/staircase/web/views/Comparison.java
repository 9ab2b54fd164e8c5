package staircase.web.views;

import java.util.List;
import java.util.Optional;
import staircase.export.Chart;
import staircase.web.request.Question;
import staircase.wording.NumberPhrases;
import staircase.words.Distribution;

/**
 * An observed number of close pairs beside the distribution of some random words.
 *
 * @param chart empty, like the tails, if the distribution is too large to compute
 * @param link the page of that distribution, or empty
 */
public record Comparison(String heading, String note, String chart, List<Tail> tails, String link) {
    /** An exact probability, as a count of words over all of them. */
    public record Tail(String event, ShownCount fraction, String percent) {}

    public static Comparison of(String heading, String note, int observed, Optional<Distribution> row, Question page) {
        if (row.isEmpty()) {
            return new Comparison(
                    heading, note + " At this size, the exact chances are too large to compute.", "", List.of(), "");
        }
        List<Tail> tails = List.of(
                tail("At most " + observed, row.get(), 0, observed),
                tail("Exactly " + observed, row.get(), observed, observed),
                tail("At least " + observed, row.get(), observed, Integer.MAX_VALUE));
        return new Comparison(
                heading,
                note,
                Chart.histogram(row.get().counts(), observed),
                tails,
                page.hasLink() ? page.toString() : "");
    }

    private static Tail tail(String event, Distribution row, int least, int most) {
        return new Tail(
                event,
                ShownCount.of(row.share(least, most)),
                NumberPhrases.percent(row.between(least, most), row.total()));
    }
}
