package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.assertHas;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Outside;
import staircase.paper.Identity;
import staircase.web.Site;

/** The LaTeX exports, set by pdflatex in a plain article. */
@Tag("slow")
public class TypesettingTest {
    public static void assertFits(String document, Path folder) throws Exception {
        Outside.require("pdflatex", "typesetting");
        String log = Outside.run(
                document, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-output-directory=" + folder);
        assertHas(log, "Output written on");
        assertEquals(
                List.of(), log.lines().filter(line -> line.contains("Overfull")).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "distribution?k=10&n=300&d=2",
                "distribution?k=14&n=6&shape=cyclic",
                "distribution?k=1e18&n=4",
                "distribution?k=1&n=0",
                "sequence?k=30&n=2000&family=hertzsprung",
                "sequence?k=2&n=0&family=hertzsprung&starts=1",
                "sequence?k=7&n=9&family=close&m=3",
                "sequence?k=5&n=9",
                "sequence?alphabet=HT&n=9&avoid=HHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHH,TTT,HTH,THHT",
                "distribution?k=3&n=6&by=copies:111,112,113,121,122,123,131,132,133,211,212,213,221,222,223,231,232,233",
                "sequence?k=9&n=9&family=staircase&shape=cyclic"
            })
    void aNoteCompilesAsItIs(String address, @TempDir Path folder) throws Exception {
        String note = Site.get("/api/v1/" + address + "&format=note").text();
        assertFits(note, folder);
        Function<String, Set<String>> keys = command -> Pattern.compile(command + "\\{([^}]*)")
                .matcher(note)
                .results()
                .map(key -> key.group(1))
                .collect(Collectors.toSet());
        assertEquals(keys.apply("bibitem"), keys.apply("cite"));
        String prose = note.replaceFirst("(?s).*\\\\maketitle(.*)\\\\begin\\{thebibliography}.*", "$1")
                .replaceAll("(?s)\\\\begin\\{(flushleft|figure)}.*?\\\\end\\{\\1}|\\$.*?\\$", "");
        assertEquals(
                List.of(),
                Pattern.compile("(?<![\\w'])[b-z]\\b|a\\(|page|button|click|link|export")
                        .matcher(prose)
                        .results()
                        .map(MatchResult::group)
                        .toList(),
                prose);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "array?k=10&n=10&family=hertzsprung",
                "sequence?k=5&n=60",
                "sequence?k=10&n=400&family=hertzsprung",
                "triangle?k=10&n=45",
                "triangle?k=1e9&n=9",
                "distribution?k=10&n=61",
                "kings?n=30",
                "formula?k=5",
                "formula?k=8&family=staircase",
                "formula?k=10&family=hertzsprung",
                "formula?k=12&shape=cyclic",
                "formula?k=40&family=hertzsprung&shape=cyclic",
                "formula?k=7&family=close&m=3",
                "formula?k=1e18&d=999999999999999997&family=staircase",
                "formula?k=190&family=hertzsprung",
                "formula?k=1100&family=staircase",
                "formula?k=316",
                "polynomial?n=60&family=hertzsprung&shape=necklace"
            })
    void nothingRunsOffThePaper(String address, @TempDir Path folder) throws Exception {
        Outside.require("pdflatex", "typesetting");
        String export = Site.get("/api/v1/" + address + "&format=latex").text();
        String log = Outside.run(
                "\\documentclass{article}\n\\begin{document}\n" + export + "\\end{document}\n",
                "pdflatex",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-output-directory=" + folder);
        assertHas(log, "Output written on");
        assertEquals(
                List.of(),
                log.lines().filter(line -> line.startsWith("Overfull")).limit(3).toList());
        assertTrue(export.lines().allMatch(line -> line.length() < 400));
    }

    @Test
    void theCitationNeedsNoPackage(@TempDir Path folder) throws Exception {
        Outside.require("pdflatex", "typesetting");
        String entry = Citation.of("http://a.example/~me/check?k=3&claim=a_n+%3D+2%5En#x$")
                .bibtex();
        String printed = entry.replaceFirst("(?s).*howpublished = (.*),\n  url.*", "$1");
        assertHas(printed, "a.example");
        assertHas(
                Outside.run(
                        "\\documentclass{article}\n\\begin{document}\n" + printed + "\n\\end{document}\n",
                        "pdflatex",
                        "-interaction=nonstopmode",
                        "-halt-on-error",
                        "-output-directory=" + folder),
                "Output written on");
    }

    @Test
    void theCopiedIdentitiesFitThePage(@TempDir Path folder) throws Exception {
        String copied = Identity.ALL.stream()
                .flatMap(identity -> Pattern.compile("data-copy=\"([^\"]*)\"")
                        .matcher(Site.get("/identities/" + identity.id()).text())
                        .results())
                .map(found -> found.group(1))
                .collect(Collectors.joining("\n"));
        assertFits("\\documentclass{article}\n\\begin{document}\n" + copied + "\n\\end{document}\n", folder);
    }
}
