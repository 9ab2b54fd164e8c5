package staircase.web.http;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.export.Output;

class GzipTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 262_143, 262_144, 524_289, 1_048_575, 1_048_576, 3_000_001})
    void anyLengthComesBackWhole(int length) throws IOException {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        for (boolean huffmanOnly : new boolean[] {false, true}) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            Gzip.of(out -> out.bytes(bytes), huffmanOnly).accept(new Output(packed));
            assertArrayEquals(
                    bytes, new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray())).readAllBytes());
        }
    }
}
