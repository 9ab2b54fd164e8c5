package staircase.web.request;

import java.util.Optional;
import staircase.expression.UnreadableText;

/**
 * The text of a request, before it is read.
 *
 * @param origin the scheme and host, for links that leave the site inside an export
 */
public record Received(String path, Query query, String origin, boolean htmx, Optional<Posted> posted) {
    /** A plain GET of this address, from nowhere. */
    public static Received of(String address) {
        String[] parts = address.split("\\?", 2);
        return new Received(parts[0], Query.parse(parts.length == 2 ? parts[1] : ""), "", false, Optional.empty());
    }

    public Received with(Posted body) {
        return new Received(path, query.and(body.fields()), origin, htmx, Optional.of(body));
    }

    Received with(Query other) {
        return new Received(path, other, origin, htmx, posted);
    }

    /** The query, with a chosen file in place of this parameter's text. */
    Query withFile(Parameter<?> text) {
        Optional<Posted.File> file = posted.flatMap(Posted::file);
        if (file.isPresent() && Query.isBlank(file.get().text())) {
            throw new BadInput(
                    text, "The file " + UnreadableText.quote(file.get().name()) + " is empty.");
        }
        return file.map(chosen -> query.with(text, chosen.text())).orElse(query);
    }
}
