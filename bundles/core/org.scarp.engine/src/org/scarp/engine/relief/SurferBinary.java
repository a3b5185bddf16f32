package org.scarp.engine.relief;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.scarp.api.result.Refusal;

/** Rewrites the binary grids of Surfer 6 (DSBB) and Surfer 7 (DSRB) as a text grid, which a project can hold. */
public final class SurferBinary {
    private SurferBinary() {}

    /**
     * Empty for any other file.
     *
     * @throws Refusal if the grid is damaged or too large
     */
    public static Optional<String> asText(byte[] content) {
        ByteBuffer in = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        try {
            return switch (content.length < Integer.BYTES ? "" : tag(in)) {
                case "DSBB" -> Optional.of(version6(in));
                case "DSRB" -> Optional.of(version7(in));
                default -> Optional.empty();
            };
        } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Refusal.invalidInput(Messages.TRUNCATED);
        }
    }

    private static String version6(ByteBuffer in) {
        int columns = in.getShort();
        int rows = in.getShort();
        double[] limits = DoubleStream.generate(in::getDouble).limit(6).toArray();
        return text(columns, rows, limits, () -> Float.toString(in.getFloat()));
    }

    /**
     * Sections follow one another, each with its tag and size. Version 1 blanks all from a level on, and 2 that level.
     */
    private static String version7(ByteBuffer in) {
        int headerSize = in.getInt();
        int version = in.getInt(in.position());
        in.position(in.position() + headerSize);
        skipTo("GRID", in);
        int rows = in.getInt();
        int columns = in.getInt();
        double[] grid = DoubleStream.generate(in::getDouble).limit(8).toArray();
        if (grid[6] != 0) {
            throw Refusal.invalidInput(Messages.ROTATED);
        }
        skipTo("DATA", in);
        return text(
                columns,
                rows,
                new double[] {
                    grid[0],
                    grid[0] + grid[2] * (columns - 1),
                    grid[1],
                    grid[1] + grid[3] * (rows - 1),
                    grid[4],
                    grid[5]
                },
                () -> {
                    double level = in.getDouble();
                    return Double.toString(
                            level == grid[7] || version == 1 && level > grid[7] ? ReliefReader.BLANK : level);
                });
    }

    private static void skipTo(String wanted, ByteBuffer in) {
        while (!tag(in).equals(wanted)) {
            int size = in.getInt();
            in.position(in.position() + Math.max(0, size));
        }
        in.getInt();
    }

    private static String tag(ByteBuffer in) {
        byte[] letters = new byte[Integer.BYTES];
        in.get(letters);
        return new String(letters, StandardCharsets.ISO_8859_1);
    }

    private static String text(int columns, int rows, double[] limits, Supplier<String> level) {
        if (columns < 2 || rows < 2) {
            throw Refusal.invalidInput(Messages.BAD_HEADER);
        }
        ReliefReader.requireSize((double) columns * rows, ReliefReader.MOST_NODES);
        StringBuilder text = new StringBuilder("DSAA\n" + columns + " " + rows + "\n");
        for (int i = 0; i < limits.length; i += 2) {
            text.append(limits[i]).append(' ').append(limits[i + 1]).append('\n');
        }
        for (int node = 1; node <= columns * rows; node++) {
            text.append(level.get()).append(node % columns == 0 ? '\n' : ' ');
        }
        return text.toString();
    }
}
