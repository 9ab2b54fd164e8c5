package staircase.web.sections;

import java.util.List;

/** A heading, a sentence, and some equations. With none, the sentence says what is left out. */
public record Section(String heading, String note, List<Typeset> lines) {
    public static Section of(String heading, String note, Typeset... lines) {
        return new Section(heading, note, List.of(lines));
    }

    static Section tooLarge(String heading) {
        return of(heading, "At this size, this part is too large to compute here.");
    }

    public boolean abridged() {
        return lines.stream().anyMatch(Typeset::abridged);
    }
}
