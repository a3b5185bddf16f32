package org.scarp.io.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The groups of one entity or table entry, in file order. One instance is filled again and again. */
final class Entity {
    private short[] codes = new short[64];
    private double[] values = new double[64];
    private int size;
    private String type = "";
    private String name = "";
    private String layer = "";
    private String remark = "";

    /**
     * Reads from the entity's group 0 up to the next one.
     *
     * @param measured the types whose numbers are needed
     * @return false if the file ends first
     */
    boolean read(Tags tags, Set<String> measured) throws IOException {
        type = tags.text().toUpperCase(Locale.ROOT);
        name = "";
        layer = "0";
        remark = "";
        size = 0;
        boolean wanted = measured.contains(type);
        boolean embedded = false;
        while (tags.next()) {
            int code = tags.code();
            embedded |= code == 101;
            if (code == 0) {
                return true;
            } else if (code == 8 && !embedded && !tags.text().isEmpty()) {
                layer = tags.text();
            } else if (code == 1000 && type.equals("LAYER")) {
                remark = tags.text();
            } else if (code == 2 && name.isEmpty()) {
                name = tags.text();
            } else if (!embedded && (code == 67 || wanted && (code >= 10 && code < 100 || code >= 210 && code < 240))) {
                add(code, tags.number());
            }
        }
        return false;
    }

    String type() {
        return type;
    }

    String name() {
        return name;
    }

    String layer() {
        return layer;
    }

    /** The last text of a layer's extended data, which is its description. */
    String remark() {
        return remark;
    }

    int size() {
        return size;
    }

    int code(int index) {
        return index < size ? codes[index] : -1;
    }

    double value(int index) {
        return values[index];
    }

    /** The first place of a code from an index on, or the size if there is none. */
    int find(int code, int from) {
        int index = from;
        while (index < size && codes[index] != code) {
            index++;
        }
        return index;
    }

    boolean has(int code) {
        return find(code, 0) < size;
    }

    double number(int code, double absent) {
        int index = find(code, 0);
        return index < size ? values[index] : absent;
    }

    /** Whether any of the bits is set in group 70. */
    boolean isFlagged(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    /** The point whose x has a code; y and z follow at 10 and 20 more. */
    Vector point(int code) {
        return new Vector(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    Vector normal() {
        Vector normal = has(210) || has(220) || has(230) ? point(210) : Vector.Z;
        return normal.length() > 0 ? normal.unit() : Vector.Z;
    }

    /** The values of a code between two places. */
    double[] all(int code, int from, int to) {
        return IntStream.range(from, to)
                .filter(i -> codes[i] == code)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** The same for points. */
    List<Vector> points(int code, int from, int to) {
        List<Vector> points = new ArrayList<>();
        for (int i = from; i < to; i++) {
            if (codes[i] == code) {
                points.add(new Vector(
                        values[i],
                        code(i + 1) == code + 10 ? values[i + 1] : 0,
                        code(i + 2) == code + 20 ? values[i + 2] : 0));
            }
        }
        return points;
    }

    private void add(int code, double value) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, size + size / 2);
            values = Arrays.copyOf(values, codes.length);
        }
        codes[size] = (short) code;
        values[size++] = value;
    }
}
