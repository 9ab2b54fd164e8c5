package staircase.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import staircase.Http;
import staircase.Outside;
import staircase.Sample;
import staircase.export.TypesettingTest;
import staircase.sequence.WordSequence;
import staircase.web.api.Endpoint;
import staircase.web.api.Endpoints;
import staircase.web.api.Schemas;
import staircase.web.request.BadInput;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Part;
import staircase.web.request.Received;
import staircase.web.request.Request;
import staircase.web.request.TypedWords;
import staircase.wording.NamedGraph;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Oracles;
import staircase.words.PairFormulas;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.words.rule.Rule;

/**
 * Takes every kind of words through every page, route and export. The kinds come from the examples of the parameters that
 * choose words, and the routes and formats from the server, so a new one of any of them joins by being declared.
 */
@Tag("sampled")
class EveryKindTest {
    private static final int K = 3;
    private static final int N = 3;

    private static final Pattern LINK = Pattern.compile("(?:href|data-copy-link)=\"(/[^\"#]*)");

    record Kind(String query, Words words) {
        long count() {
            Words all = words.shape().upToSymmetry() ? words : new Words(K, 1, Shape.LINEAR, Family.ALL);
            return Oracles.enumerate(all, N * words.layout().height()).stream()
                    .filter(letters -> words.shape().upToSymmetry() || words.contains(new Word(letters)))
                    .count();
        }

        /** For a count or a list, which take a statistic only with its range. */
        String counted() {
            return words.having().isPresent() ? query : query.replaceFirst("&by=[^&]*", "");
        }

        /** For a table. One by close pairs is about every family. */
        String tabled() {
            return words.isByClosePairs() ? query.replaceAll("&(?:family|m)=[^&]*", "") : query;
        }

        /** The true reason for which a route turns these words down, if it must. */
        Optional<String> refusal(String address) {
            String route = address.replaceFirst("^(?:/api/v1)?/(\\w*).*", "$1");
            boolean symmetric = words.shape().upToSymmetry();
            boolean oneAlphabet = words.isForOneAlphabet()
                    || (route.equals("polynomial") && words.lettering().isNamed());
            return Optional.of(
                            switch (route) {
                                case "formula" ->
                                    symmetric
                                            ? "no rational generating function"
                                            : words.hasT()
                                                            && !address.contains("total=true")
                                                            && !Engine.of(words)
                                                                    .functionOfRows()
                                                                    .cost()
                                                                    .fixedLimit()
                                                                    .isEmpty()
                                                    ? "function of x and t"
                                                    : "";
                                case "polynomial" ->
                                    oneAlphabet
                                            ? "for one alphabet only"
                                            : PairFormulas.answer(words.withoutTable())
                                                    ? ""
                                                    : "finds no polynomial in k";
                                case "array" -> oneAlphabet ? "for one alphabet only" : "";
                                case "graph" ->
                                    NamedGraph.of(Engine.of(words)).isEmpty()
                                            ? "A graph is drawn only if it is small"
                                            : "";
                                case "check" ->
                                    address.contains("format=pari")
                                                    && new WordSequence(words)
                                                            .series()
                                                            .flatMap(series -> series.recurrent("a")
                                                                    .program())
                                                            .isEmpty()
                                            ? "no PARI/GP program here"
                                            : "";
                                case "arrangements" ->
                                    words.shape() == Shape.BRACELET || words.shape() == Shape.LYNDON
                                            ? "linear, cyclic or necklace"
                                            : "";
                                default -> "";
                            })
                    .filter(reason -> !reason.isEmpty());
        }

        /** Nothing if the route must turn these words down, and does so with the true reason. */
        Optional<Http.Reply> answer(String address) {
            Optional<String> reason = refusal(address);
            if (reason.isEmpty()) {
                return Optional.of(Site.get(address));
            }
            Http.Reply reply = Site.HTTP.get(address);
            assertTrue(reply.status() == 400 || reply.status() == 422, address);
            Site.assertHas(reply.text(), reason.get());
            return Optional.empty();
        }

        /** With the paste or the word that some routes need. */
        String at(String path) {
            String terms = Site.api("sequence?n=6&" + counted())
                    .get("terms")
                    .toString()
                    .replaceAll("[^\\d,]", "");
            String word = words.layout().isGrid() ? "121/221" : "121";
            String names = words.lettering().names();
            String named =
                    names.isEmpty() ? word : word.replace('1', names.charAt(0)).replace('2', names.charAt(1));
            boolean takesLength = Routes.all().get(path).parameters().contains(Parameter.N);
            return path + "?" + query + "&n=" + N + "&claim=" + terms + "&q=" + terms
                    + (takesLength ? "" : "&w=" + named);
        }

        @Override
        public String toString() {
            return query;
        }
    }

    /** For each example of each parameter, words in which it plays a part, with the other parameters at random. */
    static List<Kind> kinds() {
        Random random = new Random(26);
        List<Kind> kinds = new ArrayList<>();
        for (Parameter<?> parameter : Parameter.OF_TABLE) {
            assertFalse(parameter.syntax().examples().isEmpty(), parameter + " needs an example");
            for (String example : parameter.syntax().examples()) {
                kinds.add(Stream.generate(() -> kind(random, parameter, example))
                        .limit(5000)
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElseThrow());
            }
        }
        return kinds;
    }

    private static Optional<Kind> kind(Random random, Parameter<?> wanted, String example) {
        StringBuilder query = new StringBuilder("k=" + K);
        for (Parameter<?> parameter : Parameter.OF_TABLE) {
            List<String> examples = parameter.syntax().examples();
            if (parameter.equals(wanted)
                    || random.nextInt(parameter.syntax().choices().isEmpty() ? 4 : 2) == 0) {
                query.append("&" + parameter.key() + "="
                        + Http.encode(
                                parameter.equals(wanted) ? example : examples.get(random.nextInt(examples.size()))));
            }
        }
        try {
            Request request =
                    Request.read(Routes.all().get("/api/v1/formula"), Received.of("/api/v1/formula?" + query));
            Kind kind = new Kind(query.toString(), TypedWords.words(request.question()));
            return Optional.of(kind).filter(any -> request.ignored().names().isEmpty() && kind.count() > 0);
        } catch (BadInput noMeaning) {
            return Optional.empty();
        }
    }

    @Test
    void theKindsHaveEveryKindOfRule() {
        assertEquals(
                Set.of(Rule.Kind.values()),
                kinds().stream().map(kind -> kind.words.rule().kind()).collect(Collectors.toSet()));
    }

    static List<Kind> sampledKinds() {
        return Sample.of(kinds());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyRouteHasTheCountOfTheEnumeration(Kind kind) {
        Map<String, String> places = Map.of(
                "term",
                "/value",
                "sequence",
                "/terms/" + N,
                "words",
                "/total",
                "sample",
                "/total",
                "array",
                "/rows/" + (K - 1) + "/" + N);
        long count = kind.count();
        places.forEach((route, place) -> kind.answer(Links.API + route + "?n=" + N + "&" + kind.query)
                .ifPresent(reply -> assertEquals(count, reply.json().at(place).asLong(-1), route)));
        JsonNode row = Site.api("distribution?n=" + N + "&" + kind.query).get("counts");
        IntStream.range(0, row.size())
                .filter(value -> kind.words.having().isEmpty())
                .forEach(value -> assertEquals(
                        new Kind("", kind.words.withValue(value)).count(),
                        row.get(value).asLong()));
        assertEquals(
                count,
                IntStream.range(0, row.size())
                        .filter(m -> !kind.words.isByClosePairs() || kind.words.admits(N, m))
                        .mapToLong(m -> row.get(m).asLong())
                        .sum());
        assertEquals(row, Site.api("triangle?n=" + N + "&" + kind.query).at("/rows/" + N));
    }

    @ParameterizedTest
    @MethodSource("sampledKinds")
    void everyRouteAnswersInEveryFormat(Kind kind) {

        assertEquals(
                "agrees",
                Site.get(kind.at("/api/v1/check")).json().get("verdict").asText());
        for (Endpoint endpoint : Endpoints.ALL) {
            String address = kind.at(endpoint.path());
            kind.answer(address).map(Http.Reply::json).ifPresent(reply -> {
                Schemas.assertValid(endpoint.path(), reply);
                for (String pair : address.split("\\?", -1)[1].split("&", -1)) {
                    String key = pair.substring(0, pair.indexOf('='));
                    assertTrue(
                            reply.has(key) || reply.path("ignored").toString().contains('"' + key + '"'),
                            address + " drops " + key);
                }
                String used = address;
                for (JsonNode ignored : reply.path("ignored")) {
                    used = used.replaceFirst("(?<=[?&])" + ignored.asText() + "=[^&]*", "");
                }
                for (String format : endpoint.formatKeys()) {
                    kind.answer(used + "&format=" + format);
                }
            });
        }
    }

    @ParameterizedTest
    @MethodSource("sampledKinds")
    void everyPageAnswersAndItsLinksWork(Kind kind) {
        List<String> pages = Site.paths().stream()
                .filter(path ->
                        Routes.all().get(path).parameters().contains(Parameter.RULE) && !path.startsWith(Links.API))
                .toList();
        assertTrue(pages.size() >= 5, pages.toString());
        Stream<String> parts = Arrays.stream(Part.values()).skip(1).map(part -> kind.at("/") + "&part=" + part.key());
        for (String page : Stream.concat(pages.stream().map(kind::at), parts).toList()) {
            String result = kind.answer(page).map(Http.Reply::text).orElse("").replaceFirst("(?s).*id=\"result\"", "");
            for (String link : LINK.matcher(result)
                    .results()
                    .map(found -> found.group(1).replace("&amp;", "&"))
                    .distinct()
                    .toList()) {
                assertTrue(link.matches(".*[A-Za-z0-9]"), link);
                assertEquals(
                        kind.refusal(link).filter("function of x and t"::equals).isPresent() ? 422 : 304,
                        Site.HTTP.get(link, "If-None-Match", "*").status(),
                        link + " on " + page);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("sampledKinds")
    void listedWordsOpenAtTheirPlace(Kind kind) {
        Words words = kind.words;
        for (Word word : WordList.forSample(Engine.of(words), N, 3).run().sample(1, 3)) {
            JsonNode opened = Site.get(
                            Links.word(word, words).at("/api/v1/word").toString())
                    .json();
            assertTrue(opened.get("belongs").asBoolean(), opened.toString());
            assertEquals(
                    List.of(word),
                    WordList.forPage(Engine.of(words), N, BigInteger.ZERO, 1)
                            .run()
                            .page(new BigInteger(opened.get("place").asText()), 1));
        }
    }

    @Test
    @Tag("slow")
    void theExportedProgramsGiveTheCounts() throws Exception {
        Outside.require("gp", "programs for every kind");
        Outside.require("python3", "programs for every kind");
        int ran = 0;
        for (Kind kind : kinds()) {
            boolean rows = kind.words.hasT();
            Optional<Http.Reply> python = kind.answer("/api/v1/formula?format=python&" + kind.query);
            if (python.isPresent()) {
                String gp =
                        Site.get("/api/v1/formula?format=pari&" + kind.query).text();
                String call = "a(" + N + ")";
                assertEquals(
                        kind.count() + "\n",
                        Outside.run(
                                python.get().text() + "print(" + (rows ? "sum(" + call + ")" : call) + ")\n",
                                "python3"),
                        kind.query);
                assertEquals(kind.count() + "\n", Outside.gp(gp + "print(subst(" + call + ", t, 1))"), kind.query);
                ran++;
            }
        }
        assertTrue(ran > 20, "only " + ran);
    }

    @ParameterizedTest
    @MethodSource("sampledKinds")
    void aSequencesDraftIsReadBackWhole(Kind kind) {
        String draft =
                Site.get("/api/v1/sequence?n=12&format=oeis&" + kind.counted()).text();
        Site.assertHas(draft, "\nName: Number of ", "\nKeywords: nonn", "Search the OEIS");
        JsonNode verdict = Site.HTTP
                .post("/api/v1/check?" + kind.query, "text/plain", draft.getBytes(StandardCharsets.UTF_8))
                .json();
        assertEquals(
                kind.words.shape().upToSymmetry() ? "agrees" : "proved",
                verdict.path("verdict").asText(),
                draft + verdict.path("skipped"));
        assertEquals(List.of(), verdict.findValues("unread"), draft);
    }

    @Test
    @Tag("slow")
    void theDraftsProgramsGiveTheirData() throws Exception {
        Outside.require("gp", "the programs of drafts");
        int ran = 0;
        for (Kind kind : kinds()) {
            for (String address : List.of(
                    "sequence?n=6&" + kind.counted(),
                    "triangle?n=6&" + kind.tabled(),
                    "formula?" + (kind.words.hasT() ? "total=true&" : "") + kind.query)) {
                ran += kind.refusal("/" + address).isEmpty()
                                && Drafts.assertProgramGivesData("/api/v1/" + address + "&format=oeis")
                        ? 1
                        : 0;
            }
        }
        assertTrue(ran > 60, "only " + ran);
        for (String other : List.of(
                "triangle?k=3&n=6&contain=11",
                "triangle?k=3&n=6&contain=11&shape=cyclic",
                "triangle?k=4&n=6&starts=1",
                "sequence?k=3&n=9&family=staircase&entry=A001333")) {
            assertTrue(Drafts.assertProgramGivesData("/api/v1/" + other + "&format=oeis"), other);
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    @Tag("slow")
    void theNoteCompiles(Kind kind, @TempDir Path folder) throws Exception {
        String route = kind.words.hasT() ? "distribution" : "sequence";
        TypesettingTest.assertFits(
                Site.get("/api/v1/" + route + "?n=9&format=note&" + kind.query).text(), folder);
    }
}
