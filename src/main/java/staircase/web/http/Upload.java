package staircase.web.http;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.BufferUtil;
import org.mozilla.universalchardet.ReaderFactory;
import staircase.paste.model.PasteLimits;
import staircase.service.Body;
import staircase.service.TemporarySpace;
import staircase.web.request.BadInput;
import staircase.web.request.Parameter;
import staircase.web.request.Posted;
import staircase.web.request.Query;
import staircase.work.Cost;
import staircase.work.Meter;

/** A request's body. It waits in a temporary file until there is memory to read it, and is gone after the reply. */
record Upload(Body body, String contentType, Parameter<?> text) implements AutoCloseable {
    /** A paste, with room for the other fields of its form. */
    private static final long MAX_BYTES = PasteLimits.MAX_BYTES + 64 * 1024;

    /** So much of a body that is too long is still read, or its sender would see a broken connection and no reason. */
    private static final long MAX_DISCARDED = 8 * MAX_BYTES;

    /** The heap for each byte: the bytes, the text, its lines and its terms. */
    private static final int HEAP_PER_BYTE = 6;

    static Upload receive(TemporarySpace space, InputStream in, String contentType, Parameter<?> text) {
        Pace pace = Pace.fromNow();
        return new Upload(Body.of(space, Map.of(), out -> copy(in, out, pace, text)), contentType, text);
    }

    private static void copy(InputStream in, OutputStream out, Pace pace, Parameter<?> text) {
        byte[] chunk = new byte[32 * 1024];
        long received = 0;
        try {
            for (int read = 0; read >= 0 && received <= MAX_DISCARDED; read = in.read(chunk)) {
                received += read;
                out.write(chunk, 0, received <= MAX_BYTES ? read : 0);
                if (!pace.isKept(received)) {
                    throw new IOException("too slow");
                }
            }
        } catch (IOException e) {
            throw new BadInput(text, "The upload broke off, or was too slow. Send it again.");
        }
        if (received > MAX_BYTES) {
            throw new BadInput(
                    422,
                    text.key(),
                    "A paste or a file may have " + (PasteLimits.MAX_BYTES >> 20) + " MB at most, and this has more.");
        }
    }

    /** Decoding it, and holding it as bytes, as text and as terms. */
    Cost cost() {
        return Cost.ofNanos(10.0 * body.size(), (double) HEAP_PER_BYTE * body.size());
    }

    /** A form's fields, or else the whole body as the text. Many clients call any body a form, so the content decides. */
    Posted read() {
        Meter.spend(cost());
        byte[] bytes = body.bytes();
        if (contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            return multipart(bytes);
        }
        String content = text(bytes);
        boolean form = contentType.contains("x-www-form-urlencoded")
                && content.chars().allMatch(c -> c > ' ')
                && (content.startsWith(text.key() + "=") || content.contains("&" + text.key() + "="));

        return new Posted(
                form ? Query.parse(content) : content.isEmpty() ? Query.EMPTY : Query.of(text.key(), content),
                Optional.empty());
    }

    private static String text(byte[] file) {
        try (BufferedReader reader = ReaderFactory.createBufferedReader(file, Charset.forName("windows-1252"))) {
            return reader.lines().collect(Collectors.joining("\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Posted multipart(byte[] bytes) {
        MultiPartConfig limits = new MultiPartConfig.Builder()
                .maxParts(40)
                .maxSize(MAX_BYTES)
                .maxPartSize(MAX_BYTES)
                .maxMemoryPartSize(MAX_BYTES)
                .build();
        Query fields = Query.EMPTY;
        Optional<Posted.File> file = Optional.empty();
        try (MultiPartFormData.Parts parts = MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(bytes)), new Attributes.Mapped(), contentType, limits)) {
            for (MultiPart.Part part : parts) {
                ByteBuffer sent = Content.Source.asByteBuffer(part.createContentSource());

                if (!Objects.requireNonNullElse(part.getFileName(), "").isEmpty()) {
                    file = Optional.of(new Posted.File(part.getFileName(), text(BufferUtil.toArray(sent))));
                } else if (part.getFileName() == null) {
                    fields = fields.and(
                            Query.of(Objects.requireNonNullElse(part.getName(), ""), BufferUtil.toUTF8String(sent)));
                }
            }
        } catch (IOException | CompletionException | IllegalStateException | IllegalArgumentException e) {
            throw new BadInput(text, "The form's data cannot be read. Send it again.");
        }
        return new Posted(fields, file);
    }

    @Override
    public void close() {
        body.close();
    }
}
