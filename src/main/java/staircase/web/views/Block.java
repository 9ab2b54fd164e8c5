package staircase.web.views;

import java.util.List;
import staircase.work.Internal;

/** A heading, a sentence, and some equations. With none, the sentence says what is left out. */
@Internal
public record Block(String heading, String note, List<Typeset> lines) {
    public static Block leftOut(String heading, String why) {
        return new Block(heading, why, List.of());
    }

    public boolean abridged() {
        return lines.stream().anyMatch(Typeset::abridged);
    }
}
