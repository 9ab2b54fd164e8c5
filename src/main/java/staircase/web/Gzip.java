package staircase.web;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import staircase.export.Output;

/** Compresses a reply as it is written. */
final class Gzip extends GZIPOutputStream {
    private Gzip(OutputStream out, boolean huffmanOnly) throws IOException {
        super(out, 32 * 1024);
        def.setStrategy(huffmanOnly ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
    }

    static Consumer<OutputStream> of(Consumer<Output> text, boolean huffmanOnly) {
        return out -> {
            try (OutputStream compressed = new BufferedOutputStream(new Gzip(out, huffmanOnly), 32 * 1024)) {
                text.accept(new Output(compressed));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
