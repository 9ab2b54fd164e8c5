package staircase.web.sections;

import java.util.List;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Room;

/** A heading, a sentence, and some equations. With none, the sentence says what is left out. */
public record Section(String heading, String note, List<Typeset> lines) {
    public static Section of(String heading, String note, Typeset... lines) {
        return new Section(heading, note, List.of(lines));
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
