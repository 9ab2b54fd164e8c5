package staircase.web.views;

import java.util.List;
import java.util.stream.Collectors;
import staircase.paper.Theorem;
import staircase.web.request.Links;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.work.Internal;

/** A starting point on the calculator, with what its result should add. */
@Internal
public record Preset(String label, String link, String remark) {
    public static final List<Preset> ALL = List.of(
            of("Staircase", new Words(8, 1, Shape.LINEAR, Family.STAIRCASE), 10, ""),
            of("Cyclic staircase", new Words(5, 1, Shape.CYCLIC, Family.STAIRCASE), 10, ""),
            of("Hertzsprung", new Words(10, 1, Shape.LINEAR, Family.HERTZSPRUNG), 8, ""),
            of("Cyclic Hertzsprung", new Words(5, 1, Shape.CYCLIC, Family.HERTZSPRUNG), 8, ""),
            new Preset(
                    "Table 1",
                    Links.array(Theorem.CYCLIC_HERTZSPRUNG.words(5), 10).toString(),
                    ""),
            of("4-digit PINs", new Words(10, 1, Shape.LINEAR, Family.ALL), 4, " These are the 4-digit PINs."),
            new Preset("Eight kings", Links.kings(8).toString(), ""));

    private static Preset of(String label, Words words, long n, String remark) {
        return new Preset(label, Links.calculator(words, n).toString(), remark);
    }

    static String remarkOn(Words words, long n) {
        String link = Links.calculator(words, n).toString();
        return ALL.stream()
                .filter(preset -> preset.link.equals(link))
                .map(Preset::remark)
                .collect(Collectors.joining());
    }
}
