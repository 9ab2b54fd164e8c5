package staircase.web.sections;

import java.util.List;
import staircase.wording.Naming;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * A heading, a note, and some equations. With none, the note says what is left out.
 *
 * @param reminder what a(n) or the generating function is, for a page. An article has defined them at its start.
 */
public record Section(String heading, String reminder, String note, List<Typeset> lines) {
    Section(String heading, String note, List<Typeset> lines) {
        this(heading, "", note, lines);
    }

    public static Section of(String heading, String note, Typeset... lines) {
        return new Section(heading, note, List.of(lines));
    }

    /** All that a page says. */
    public String text() {
        return Naming.sentences(reminder, note);
    }

    /** The section if there is room for it, and otherwise a line that says why not. */
    static Plan<Section> in(Room room, String heading, Plan<Section> section) {
        return room.ifFits(section).map(found -> found.orElse(tooLarge(heading, section.cost())));
    }

    static Section tooLarge(String heading, Cost cost) {
        return of(
                heading,
                cost.fixedLimit().isEmpty() ? "At this size, this is too large to compute." : cost.fixedLimit());
    }

    public boolean abridged() {
        return lines.stream().anyMatch(Typeset::abridged);
    }
}
