package staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import staircase.web.Site;
import staircase.work.Resources;

/** The shipped jar, alone in a directory, under the Procfile's command and LANG=C. */
@Tag("slow")
class JarTest {
    @Test
    void servesPagesAndAssetsAndLogsEachRequest() throws Exception {
        try (RunningJar jar = RunningJar.start(Map.of("PUBLIC_URL", "https://words.example"))) {
            String page = jar.http().get("/?k=10&n=4&family=hertzsprung").text();
            assertTrue(page.contains("3,754 of the 10,000 words") && page.contains("coefficient of xⁿ"));
            List<String> assets = Pattern.compile("/(?:assets|webjars)/[^\"]+")
                    .matcher(page)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            assertFalse(assets.isEmpty());
            assets.forEach(asset -> assertTrue(
                    jar.http().get(asset).header("Cache-Control").matches(".*max-age=31\\d{6}\\b.*"),
                    asset + " is kept for a year"));
            assertTrue(
                    jar.http().get("/api/v1/formula?k=3&format=maple").text().contains("# https://words.example/?k=3"));
            jar.http().get("/check?k=3&CLAIM=secret&more%20secret");
            jar.http().get("/api/v1/identify?%71=1,2,secret");
            jar.process().destroy();
            jar.process().waitFor();
            Site.assertHas(jar.log(), "GET /check?k=3&claim=...&... 400", "GET /api/v1/identify?q=... ");
            assertFalse(jar.log().contains("secret"), jar.log());
            assertEquals(
                    1,
                    jar.log()
                            .lines()
                            .filter(line -> line.matches(".* GET /\\?k=10&n=4&family=hertzsprung 200 \\d+ B \\d+ ms"))
                            .count(),
                    jar.log());
        }
    }

    @Test
    void aDownloadThatIsCancelledIsNoError() throws Exception {
        try (RunningJar jar = RunningJar.start(Map.of())) {
            for (int n : new int[] {5000, 7000}) { // with its length stated, and in chunks
                try (Socket download =
                        jar.http().open("/api/v1/sequence?k=10&family=hertzsprung&n=" + n, "localhost")) {
                    assertEquals('H', download.getInputStream().read());
                }
            }
            jar.process().destroy();
            jar.process().waitFor();
            Site.assertHas(jar.log(), "n=5000 200", "n=7000 200");
            assertFalse(jar.log().contains("ERROR"), jar.log());
        }
    }

    /** This JDK, and any newer one that is installed beside it. */
    static List<Path> jdks() throws IOException {
        List<Path> jdks = new ArrayList<>(List.of(RunningJar.THIS_JDK));
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(
                RunningJar.THIS_JDK.getParent(), folder -> Files.exists(folder.resolve("release")))) {
            for (Path folder : folders) {
                Matcher version =
                        Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(folder.resolve("release")));
                if (version.find()
                        && Integer.parseInt(version.group(1))
                                > Runtime.version().feature()) {
                    jdks.add(folder);
                }
            }
        }
        return jdks;
    }

    /** A copy of the jar has a new date, so the archive does not fit it on any JDK. */
    @ParameterizedTest
    @MethodSource("jdks")
    void anArchiveThatDoesNotFitIsPassedOverInSilence(Path jdk, @TempDir Path checkout) throws Exception {
        Files.createDirectory(checkout.resolve("target"));
        for (String file : List.of("Procfile", "target/staircase-words.jar", "target/staircase-words.jsa")) {
            if (Files.exists(Path.of(file))) {
                Files.copy(Path.of(file), checkout.resolve(file));
            }
        }
        try (RunningJar jar = RunningJar.start(checkout, jdk, Map.of())) {
            Site.assertHas(jar.http().get("/?k=10&n=4&family=hertzsprung").text(), "3,754 of the 10,000 words");
            Site.assertHas(
                    jar.http().get("/api/v1/formula?k=3&family=staircase").text(), "1 - 2*x - x^2");
            assertEquals(
                    List.of(),
                    jar.log().lines().filter(line -> !line.contains(" INFO ")).toList());
        }
    }

    @Test
    void theArchiveIsUsedInAnotherDirectory() throws Exception {
        assumeTrue(
                System.getProperty("java.vm.info").contains("sharing"),
                "this JDK has no class-data archive to build on");
        try (RunningJar jar = RunningJar.start(Map.of("JAVA_TOOL_OPTIONS", "-Xlog:class+load:file=classes"))) {
            Site.assertHas(
                    Files.readString(jar.directory().resolve("classes")),
                    "staircase.web.Server source: shared objects file");
        }
    }

    /** A Java with no archive of its own to build on stands for any failure. */
    @Test
    void aTrainingThatFailsSaysSoAndLeavesNoArchive(@TempDir Path folder) throws Exception {
        Path archive = Files.writeString(folder.resolve("old.jsa"), "damaged");
        ProcessBuilder build = new ProcessBuilder(
                        RunningJar.THIS_JDK.resolve("bin/java").toString(),
                        "-cp",
                        "target/staircase-words.jar",
                        "staircase.web.ArchiveTraining",
                        archive.toString())
                .redirectErrorStream(true);
        build.environment().put("JAVA_TOOL_OPTIONS", "-Xshare:off");
        Site.assertHas(
                new String(build.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8),
                "WARNING: The class-data archive could not be made");
        assertEquals(List.of(), List.of(folder.toFile().list()));
    }

    @Test
    void theDockerfileRunsTheProcfilesCommandAsAnOrdinaryUser() throws IOException {
        String lastStage =
                Files.readString(Path.of("Dockerfile")).replace("\\\n", "").replaceFirst("(?s).*\nFROM ", "");
        assertEquals(
                RunningJar.command(Path.of("")),
                List.of(new ObjectMapper().readValue(lastStage.replaceFirst("(?s).*\nCMD ", ""), String[].class)));
        Site.assertHas(lastStage, "\nUSER staircase\n", "/target/staircase-words.jar target/\n");
    }

    /** Each line of the example that prints something says what, in its comment. */
    @Test
    void theManualsJavaExampleRuns() throws Exception {
        String manual = Files.readString(Path.of("docs/using.md"));
        String example = manual.replaceFirst("(?s).*```java\n(.*?)```.*", "$1");
        String imports = Pattern.compile("import staircase[^`]*")
                .matcher(manual)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining());
        String printed = Outside.run(
                imports + "class Example { public static void main(String[] args) {\n" + example + "}}",
                RunningJar.THIS_JDK.resolve("bin/java").toString(),
                "-cp",
                "target/staircase-words.jar",
                "--source",
                "17");
        assertEquals(example.replaceAll(".*// ", "").replaceAll(".*;\n", ""), printed);
        Site.assertHas(printed, "17, 41, 99");
    }

    @ParameterizedTest
    @CsvSource({"--help, 0, TEMP_MB", "--version, 0, Staircase Words 1.", "--port=80, 2, --port=80 is not known"})
    void aFlagPrintsAndExits(String flag, int status, String text) throws Exception {
        Process process = new ProcessBuilder(
                        RunningJar.THIS_JDK.resolve("bin/java").toString(), "-jar", "target/staircase-words.jar", flag)
                .redirectErrorStream(true)
                .start();
        try {
            assertTrue(process.waitFor(30, TimeUnit.SECONDS));
            Site.assertHas(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8), text);
            assertEquals(status, process.exitValue());
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void keepsEveryLibrarysNoticesAndListsIt() throws IOException {
        String list = new String(Resources.bytes("META-INF/THIRD-PARTY.txt"), StandardCharsets.UTF_8);
        List<String> listed = list.lines()
                .filter(line -> line.contains("   "))
                .map(line -> line.replaceFirst(" .*", ""))
                .toList();
        try (ZipFile jar = new ZipFile("target/staircase-words.jar")) {
            String libraries = new String(
                    jar.getInputStream(jar.getEntry("META-INF/licenses/libraries.txt"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
            List<String> groups = libraries
                    .lines()
                    .filter(line -> line.contains(":jar:"))
                    .map(line -> line.strip().replaceFirst(":.*", ""))
                    .toList();
            assertTrue(groups.contains("net.sf.trove4j"));
            for (String licence : Pattern.compile("\\b(?:Apache|[A-Z]+L)-\\d\\.\\d")
                    .matcher(list)
                    .results()
                    .map(MatchResult::group)
                    .toList()) {
                assertTrue(
                        jar.stream().anyMatch(entry -> entry.getName().startsWith("META-INF/licenses/" + licence)),
                        licence);
            }
            assertEquals(
                    List.of(),
                    groups.stream()
                            .filter(group -> listed.stream().noneMatch(group::startsWith))
                            .toList());
            assertTrue(jar.stream()
                            .filter(entry -> entry.getName().matches("META-INF/licenses/.*NOTICE.*"))
                            .count()
                    >= 8);
        }
    }

    @Test
    void sigtermLetsADownloadFinish() throws Exception {
        String address = "/api/v1/sequence?k=10&n=6000&family=hertzsprung";
        try (RunningJar jar = RunningJar.start(Map.of());
                Socket download = jar.http().open(address, "127.0.0.1")) {
            String whole = jar.http().get(address).text();
            assertEquals('H', download.getInputStream().read());
            jar.process().destroy();
            while (jar.http().get("/healthz").status() != 503) {
                Thread.sleep(10);
            }
            Thread.sleep(1500); // longer than the idle time that Jetty's own graceful stop allows
            assertTrue(new String(download.getInputStream().readAllBytes(), StandardCharsets.UTF_8).endsWith(whole));
            assertTrue(jar.process().waitFor(20, TimeUnit.SECONDS));
        }
    }

    @Test
    void withoutATemporaryDirectoryALongReplyAndAnUploadNameTheCause() throws Exception {
        try (RunningJar jar = RunningJar.start(Map.of("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=no-such-directory"))) {
            Http.Reply download = jar.http().get("/api/v1/sequence?k=9&n=2000");
            Http.Reply upload = jar.http()
                    .post(
                            "/api/v1/check?k=1",
                            "text/plain",
                            "1, ".repeat(100_000).getBytes(StandardCharsets.UTF_8));
            for (Http.Reply reply : List.of(download, upload)) {
                assertEquals(503, reply.status());
                Site.assertHas(reply.text(), "temporary directory");
            }
        }
    }
}
