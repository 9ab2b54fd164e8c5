package staircase.service;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.work.Meter;

/**
 * A finished reply or an upload: in memory if it is short, and otherwise in a temporary file, so that a slow reader holds no heap
 * and no place in a queue. Every holder closes it once; the last one frees the file.
 */
public final class Body implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger("staircase");
    private static final int IN_MEMORY = 256 * 1024;

    private static final int CHUNK = 128 * 1024;

    private final Map<String, String> headers;
    private final byte[] bytes;
    private final @Nullable FileChannel file;
    private final long size;
    private final TemporarySpace space;
    private final AtomicInteger holders = new AtomicInteger(1);

    private Body(
            Map<String, String> headers, byte[] bytes, @Nullable FileChannel file, long size, TemporarySpace space) {
        this.space = space;
        this.headers = Map.copyOf(headers);
        this.bytes = bytes;
        this.file = file;
        this.size = size;
    }

    /** Everything that the writer writes, with the headers that describe it. */
    public static Body of(TemporarySpace space, Map<String, String> headers, Consumer<OutputStream> writer) {
        Spool spool = new Spool(space);
        boolean done = false;
        try {
            writer.accept(spool);
            Body body = spool.finish(headers);
            done = true;
            return body;
        } finally {
            if (!done) {
                free(spool.file, spool.spilled, space);
            }
        }
    }

    public Map<String, String> headers() {
        return headers;
    }

    public long size() {
        return size;
    }

    /** Whether sending it can keep a thread for long. */
    public boolean isLong() {
        return file != null;
    }

    /** A long body is given up, with an error, as soon as the test fails for the bytes sent so far. */
    public void sendTo(OutputStream out, LongPredicate inTime) throws IOException {
        out.write(bytes);
        ByteBuffer chunk = ByteBuffer.allocate(file == null ? 0 : CHUNK);
        for (long sent = 0; file != null && sent < size; sent += chunk.position()) {
            if (!inTime.test(sent)) {
                throw new IOException("The reader is too slow.");
            }
            file.read(chunk.clear(), sent);
            out.write(chunk.array(), 0, chunk.position());
        }
    }

    /** All of it, in memory. */
    public byte[] bytes() {
        ByteBuffer all = ByteBuffer.allocate((int) size).put(bytes);
        try {
            while (file != null && all.position() < size) {
                file.read(all.limit((int) Math.min(size, (long) all.position() + CHUNK)), all.position());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all.array();
    }

    /** Adds a holder, unless the last one has already closed it. */
    boolean retain() {
        return holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    @Override
    public void close() {
        if (holders.decrementAndGet() == 0) {
            free(file, size, space);
        }
    }

    private static void free(@Nullable FileChannel file, long size, TemporarySpace space) {
        if (file != null) {
            space.release(size);
            try {
                file.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static final class Spool extends OutputStream {
        private final TemporarySpace space;
        private byte[] buffer = new byte[8192];
        private int buffered;
        private @Nullable FileChannel file;
        private long spilled;

        Spool(TemporarySpace space) {
            this.space = space;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] source, int offset, int length) {
            for (int done = 0; done < length; ) {
                if (buffered == IN_MEMORY) {
                    spill();
                } else if (buffered == buffer.length) {
                    buffer = Arrays.copyOf(buffer, 2 * buffered);
                }
                int part = Math.min(length - done, buffer.length - buffered);
                System.arraycopy(source, offset + done, buffer, buffered, part);
                buffered += part;
                done += part;
            }
        }

        private void spill() {
            Meter.check();
            try {
                append();
            } catch (IOException e) {
                LOG.error("Cannot write to the temporary directory: {}", e.toString());
                throw new Busy("its temporary directory is full or cannot be written to");
            }
        }

        private void append() throws IOException {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("staircase", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            spilled += buffered;
            space.take(buffered);
            for (ByteBuffer rest = ByteBuffer.wrap(buffer, 0, buffered); rest.hasRemaining(); ) {
                file.write(rest);
            }
            buffered = 0;
        }

        Body finish(Map<String, String> headers) {
            if (file == null) {
                return new Body(headers, Arrays.copyOf(buffer, buffered), null, buffered, space);
            }
            spill();
            return new Body(headers, new byte[0], file, spilled, space);
        }
    }
}
