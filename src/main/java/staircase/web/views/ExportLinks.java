package staircase.web.views;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import staircase.export.Format;
import staircase.web.api.Endpoints;
import staircase.web.request.Address;
import staircase.web.request.Choices;
import staircase.web.request.Parameter;
import staircase.work.Internal;

/** The exports of one result that are within the limits. */
@Internal
public record ExportLinks(String heading, List<Item> items) {
    record Item(String label, String link) {}

    public static ExportLinks of(String heading, Address address, List<Format> formats, boolean json) {
        Stream<Map.Entry<String, Address>> choices = formats.stream()
                .map(format -> Map.entry(format.label(), address.with(Parameter.FORMAT, Choices.key(format))));
        return new ExportLinks(
                heading,
                Stream.concat(json ? Stream.of(Map.entry("JSON", address)) : Stream.empty(), choices)
                        .filter(choice -> Endpoints.serves(choice.getValue()))
                        .map(choice ->
                                new Item(choice.getKey(), choice.getValue().toString()))
                        .toList());
    }
}
