package staircase.web.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import staircase.export.Output;
import staircase.work.Parallel;

/**
 * Compresses a reply as it is written, in pieces that two cores can take at once. Each piece is flushed to a byte
 * boundary, so that together they are one deflate stream.
 */
final class Gzip extends OutputStream {
    private static final int PIECE = 256 * 1024;
    private static final int BATCH = 4 * PIECE;
    private static final byte[] HEADER = {0x1f, (byte) 0x8b, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, (byte) 0xff};
    private static final byte[] LAST_BLOCK = {3, 0};

    private final Output out;
    private final int strategy;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final CRC32 checksum = new CRC32();
    private int size;

    private Gzip(Output out, boolean huffmanOnly) {
        this.out = out;
        this.strategy = huffmanOnly ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY;
    }

    static Consumer<Output> of(Consumer<Output> text, boolean huffmanOnly) {
        return out -> {
            Gzip gzip = new Gzip(out.bytes(HEADER), huffmanOnly);
            text.accept(new Output(gzip));
            gzip.compressPending();
            ByteBuffer trailer = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
            trailer.putInt((int) gzip.checksum.getValue()).putInt(gzip.size);
            out.bytes(LAST_BLOCK).bytes(trailer.array());
        };
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        pending.write(bytes, offset, length);
        if (pending.size() >= BATCH) {
            compressPending();
        }
    }

    private void compressPending() {
        byte[] bytes = pending.toByteArray();
        pending.reset();
        checksum.update(bytes);
        size += bytes.length;
        int pieces = Math.max(1, bytes.length / PIECE);
        int each = bytes.length / pieces + 1;
        Parallel.map(pieces, i -> deflate(bytes, i * each, Math.min(each, bytes.length - i * each)))
                .forEach(out::bytes);
    }

    private byte[] deflate(byte[] bytes, int offset, int length) {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try {
            deflater.setStrategy(strategy);
            ByteArrayOutputStream packed = new ByteArrayOutputStream(length / 2);
            OutputStream stream = new DeflaterOutputStream(packed, deflater, 32 * 1024, true);
            stream.write(bytes, offset, length);
            stream.flush();
            return packed.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
    }
}
