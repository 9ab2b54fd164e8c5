package staircase.web;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import staircase.export.Format;

/** The exports of one result that are within the limits. */
record ExportLinks(String heading, List<Item> items) {
    record Item(String label, String link) {}

    static ExportLinks of(String heading, Address address, List<Format> formats, boolean json) {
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
