package org.scarp.tests.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.io.dxf.Drawing;
import org.scarp.io.dxf.DxfReader;
import org.scarp.io.dxf.Trace;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Source;

/** Writes small drawings, and reads them. Groups are written as words: code, value, code, value. */
final class Dxfs {
    private Dxfs() {}

    static String file(String header, String tables, String blocks, String entities) {
        String words = "0 SECTION 2 HEADER " + header + " 0 ENDSEC 0 SECTION 2 TABLES " + tables
                + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities
                + " 0 ENDSEC 0 EOF";
        return String.join("\r\n", words.split(" +")).replace('~', ' ') + "\r\n";
    }

    /** In metres. A tilde stands for a space. */
    static String metres(String blocks, String entities) {
        return file("9 $INSUNITS 70 6", "", blocks, entities);
    }

    static String block(String name, String entities) {
        return " 0 BLOCK 2 " + name + " 10 0 20 0 " + entities + " 0 ENDBLK ";
    }

    static String polyline(String layer, boolean closed, double... xy) {
        return " 0 LWPOLYLINE 8 " + layer + " 70 " + (closed ? 1 : 0) + vertices(xy);
    }

    /** A LINE for each side. */
    static String loose(String layer, double... xy) {
        return IntStream.range(1, xy.length / 2)
                .mapToObj(i -> " 0 LINE 8 " + layer + " 10 " + xy[2 * i - 2] + " 20 " + xy[2 * i - 1] + " 11 "
                        + xy[2 * i] + " 21 " + xy[2 * i + 1] + " ")
                .collect(Collectors.joining());
    }

    static String hatch(String layer, double[]... loops) {
        return " 0 HATCH 8 " + layer + " 10 0 20 0 30 0 2 SOLID 70 1 91 " + loops.length
                + Stream.of(loops)
                        .map(loop -> " 92 2 72 0 73 1 93 " + loop.length / 2 + vertices(loop) + " 97 0")
                        .collect(Collectors.joining())
                + " 75 0 76 1 98 1 10 999 20 999 ";
    }

    static Drawing read(byte[] content) {
        try {
            return DxfReader.read(new ByteArrayInputStream(content), Optional.empty());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Drawing read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static List<Trace> traces(Drawing drawing) {
        List<Trace> traces = new ArrayList<>();
        drawing.trace(Source.of(drawing).scale(Mapping.DEFAULT), layer -> true, traces::add);
        return traces;
    }

    static List<Point> line(String entities) {
        return traces(read(metres("", entities))).get(0).lines().get(0);
    }

    /** The binary form of a text, with codes of one byte as up to R12, or of two. */
    static byte[] binary(String text, boolean old) {
        ByteBuffer bytes = ByteBuffer.allocate(100 + 8 * text.length()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII));
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i += 2) {
            int code = Integer.parseInt(lines.get(i));
            String value = lines.get(i + 1);
            if (old) {
                bytes.put((byte) code);
            } else {
                bytes.putShort((short) code);
            }
            if (code < 10) {
                bytes.put((value + "\0").getBytes(StandardCharsets.UTF_8));
            } else if (code < 60 || code >= 210) {
                bytes.putDouble(Double.parseDouble(value));
            } else if (code < 90) {
                bytes.putShort(Short.parseShort(value));
            } else {
                bytes.putInt(Integer.parseInt(value));
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    static double distance(Point point, List<Point> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> point.distanceTo(line.get(i - 1), line.get(i)))
                .min()
                .orElseThrow();
    }

    private static String vertices(double... xy) {
        return points(xy).stream()
                .map(point -> " 10 " + point.x() + " 20 " + point.y() + " ")
                .collect(Collectors.joining());
    }
}
