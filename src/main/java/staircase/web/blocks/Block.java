package staircase.web.blocks;

import java.util.List;

/** A heading, a sentence, and some equations. With none, the sentence says what is left out. */
public record Block(String heading, String note, List<Typeset> lines) {
    public static Block of(String heading, String note, Typeset... lines) {
        return new Block(heading, note, List.of(lines));
    }

    static Block tooLarge(String heading) {
        return of(heading, "At this size, this part is too large to compute here.");
    }

    public boolean abridged() {
        return lines.stream().anyMatch(Typeset::abridged);
    }
}
