package org.scarp.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Relief;
import org.scarp.api.result.Refusal;
import org.scarp.engine.relief.ReliefReader;
import org.scarp.engine.relief.SurferBinary;

/** Every sample is the plane z = 1 + x / 2 + 2 y over 0 ≤ x ≤ 2 and 0 ≤ y ≤ 1. */
class ReliefTest {
    private static final double[] LEVELS = {1, 1.5, 2, 3, 3.5, 4};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DSAA\r\n3 2\r\n0 2\r\n0 1\r\n1 4\r\n1 1.5 2\r\n\r\n3 3,5 4\r\n",
                "0 0 1\n2 0 2\n0 1 3\n2 1 4\n",
                "Съёмка 2024 г.\n\nX;Y;Z\n0;0;1\n;;\n2;0;2\n0;1;3\n2;1;4\n1;0,5;2,5\n1;0,5;2,5",
                "\"y\",\"x\",\"z\"\n0,0,1\n0,2,2\n1,0,3\n1,2,4\n0.5,1,2.5",
                "No.\tX, m\tY, m\tZ, m\tNote\n1\t0\t0\t1\tpeg\n2\t2\t0\t2\n3\t0\t1\t3\n4\t2\t1\t4",
                "0,0 0,0 1,0\n2,0\t0,0\t2,0\n0, 1, 3\n2 1 4"
            })
    void ordinaryFilesReadAlike(String text) {
        assertPlane(ReliefReader.read(text));
    }

    /** The layouts are those of Golden Software's descriptions of the Surfer 6 and Surfer 7 formats. */
    @Test
    void binaryGridsBecomeText() {
        ByteBuffer six = ByteBuffer.allocate(80)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(ascii("DSBB"))
                .putShort((short) 3)
                .putShort((short) 2);
        DoubleStream.of(0, 2, 0, 1, 1, 4).forEach(six::putDouble);
        DoubleStream.of(LEVELS).forEach(level -> six.putFloat((float) level));
        assertPlane(ReliefReader.read(SurferBinary.asText(six.array()).orElseThrow()));

        ByteBuffer seven = ByteBuffer.allocate(148)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(ascii("DSRB"))
                .putInt(4)
                .putInt(1)
                .put(ascii("GRID"))
                .putInt(72)
                .putInt(2)
                .putInt(3);
        DoubleStream.of(0, 0, 1, 1, 1, 4, 0, 1.70141e38).forEach(seven::putDouble);
        seven.put(ascii("DATA")).putInt(48);
        DoubleStream.of(LEVELS).forEach(seven::putDouble);
        assertPlane(ReliefReader.read(SurferBinary.asText(seven.array()).orElseThrow()));
        assertEquals(
                "truncated",
                assertThrows(Refusal.class, () -> SurferBinary.asText(Arrays.copyOf(seven.array(), 140)))
                        .finding()
                        .key());
    }

    @Test
    void aBlankNodeBlanksItsCellsOnly() {
        Relief relief = ReliefReader.read("DSAA 3 2 0 2 0 1 1 4 1 1.5 1.70141e38 3 3.5 4");
        assertEquals(2.25, relief.level(0.5, 0.5), 1e-12);
        assertTrue(Double.isNaN(relief.level(1.5, 0.5)));
    }

    @ParameterizedTest
    @CsvSource({
        "DSAA 3 2 0 2 0 1 1 4 1 2 3,wrong-count",
        "DSAA 9999 9999 0 2 0 1 1 4,too-many",
        "DSAA 3 2 2 0 0 1 1 4,bad-header",
        "DSAA 3 x,bad-number",
        "0 0 1|1 1 2|2 2 3,no-area",
        "0 0 1|2 0|0 1 3,bad-line",
        "0 0|2 0 1|0 1 3,bad-line",
        "0 0 1|0 0 2|0 1 3,two-levels",
        "nothing,no-area"
    })
    void aFaultIsNamed(String text, String key) {
        assertEquals(
                key,
                assertThrows(Refusal.class, () -> ReliefReader.read(text))
                        .finding()
                        .key());
    }

    private static void assertPlane(Relief relief) {
        assertEquals(1 + 0.65 + 0.4, relief.level(1.3, 0.2), 1e-12);
        assertTrue(Double.isNaN(relief.level(2.1, 0.2)));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
