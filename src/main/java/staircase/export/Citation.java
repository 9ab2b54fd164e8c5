package staircase.export;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** How to cite the paper, and a result's address if it has one. The paper has no identifier that is known here. */
public record Citation(String search, String text, String bibtex) {
    static final String TITLE = "Further results on staircase (cyclic) words";

    public static Citation of(String address) {
        String text = "Sela Fried, " + TITLE + ", preprint.";
        String bibtex =
                "@misc{fried-staircase,\n  author = {Fried, Sela},\n  title = {" + TITLE + "},\n  note = {Preprint}\n}";
        if (!address.isEmpty()) {
            text += "\nStaircase Words, " + address;
            bibtex +=
                    "\n\n@misc{staircase-words,\n  key = {Staircase Words},\n  title = {{Staircase Words}},\n  howpublished = {\\texttt{"
                            + escaped(address) + "}},\n  url = {" + address + "}\n}";
        }
        return new Citation(
                "https://arxiv.org/search/?searchtype=title&query=" + URLEncoder.encode(TITLE, StandardCharsets.UTF_8),
                text,
                bibtex);
    }

    /** For a document with no package for addresses. A line may break after each value, and inside a long one. */
    static String escaped(String address) {
        return address.replaceAll("[^&]{30}", "$0 ")
                .replaceAll("[%#_$]", "\\\\$0")
                .replace(" ", "\\allowbreak ")
                .replace("~", "\\string~")
                .replace("&", "\\&\\allowbreak ");
    }
}
