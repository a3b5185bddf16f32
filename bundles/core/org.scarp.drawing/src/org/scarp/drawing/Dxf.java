package org.scarp.drawing;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;

/** Writes a drawing as an AutoCAD 2007 DXF, the first version that is in UTF-8. */
public final class Dxf {
    /** Layers keep their true names in the description that AutoCAD stores under this application. */
    private static final String LAYER_DESCRIPTION = "AcAecLayerStandard";

    private static final String MODEL_SPACE = "1F";
    private static final String PAPER_SPACE = "1B";
    private static final String ROOT_DICTIONARY = "C";
    private static final String GROUPS = "D";
    private static final String PLOT_STYLES = "E";
    private static final String PLOT_STYLE = "F";
    private static final int METRES = 6;
    private static final int LONGEST_NAME = 120;
    private static final int DASHES_ACROSS = 100;
    /** The basic colours by their index, for programs that know no others. */
    private static final int[] PALETTE = {0xff0000, 0xffff00, 0x00c000, 0x00ffff, 0x0000ff, 0xff00ff, 0x000000, 0x808080
    };

    private static final int FOREGROUND = 7;

    private final DxfGroups out = new DxfGroups();
    private final CadDrawing drawing;
    private final Bounds bounds;
    private final Map<String, CadDrawing.Layer> layers = new LinkedHashMap<>();

    private Dxf(CadDrawing drawing) {
        this.drawing = drawing;
        bounds = drawing.bounds();
        Set<String> taken = new HashSet<>(List.of("0", "defpoints"));
        for (CadDrawing.Layer layer : drawing.layers()) {
            String name = legal(layer.name());
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = legal(layer.name()) + " (" + copy + ")";
            }
            layers.put(name, layer);
        }
    }

    public static byte[] of(CadDrawing drawing) {
        Dxf dxf = new Dxf(drawing);
        dxf.section("CLASSES", () -> {});
        dxf.section("TABLES", dxf::addTables);
        dxf.section("BLOCKS", () -> {
            dxf.addBlock("*Model_Space", MODEL_SPACE);
            dxf.addBlock("*Paper_Space", PAPER_SPACE);
        });
        dxf.section(
                "ENTITIES",
                () -> dxf.layers.forEach((name, layer) -> layer.entities().forEach(entity -> dxf.add(name, entity))));
        dxf.section("OBJECTS", dxf::addObjects);
        return (dxf.header() + dxf.out.add(0, "EOF").text()).getBytes(StandardCharsets.UTF_8);
    }

    /** AutoCAD refuses a file with any of these characters in a layer's name. */
    private static String legal(String name) {
        String legal = shortened(name)
                .replaceAll("[,;:] ", " ")
                .replaceAll("[<>/\\\\\":;?*|,=`^\\p{Cc}\\p{Cs}\\u2028\\u2029]", "_")
                .strip();
        return legal.isEmpty() ? "_" : legal;
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) : text;
    }

    /** It comes first, but holds the last handle. */
    private String header() {
        return new DxfGroups()
                .add(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1021", 9, "$DWGCODEPAGE", 3, "ANSI_1251")
                .add(9, "$HANDSEED", 5, out.nextHandle())
                .add(9, "$INSUNITS", 70, drawing.inMetres() ? METRES : 0, 9, "$MEASUREMENT", 70, 1)
                .add(9, "$LTSCALE", 40, Math.max(bounds.width(), bounds.height()) / DASHES_ACROSS)
                .add(9, "$EXTMIN")
                .point(10, new Point(bounds.minX(), bounds.minY()))
                .add(9, "$EXTMAX")
                .point(10, new Point(bounds.maxX(), bounds.maxY()))
                .add(0, "ENDSEC")
                .text();
    }

    private void section(String name, Runnable content) {
        out.add(0, "SECTION", 2, name);
        content.run();
        out.add(0, "ENDSEC");
    }

    private void addTables() {
        table("VPORT", "8", 1);
        record("VPORT", "8", "AcDbViewportTableRecord", "*Active")
                .add(10, 0.0, 20, 0.0, 11, 1.0, 21, 1.0)
                .add(12, (bounds.minX() + bounds.maxX()) / 2, 22, (bounds.minY() + bounds.maxY()) / 2)
                .add(16, 0.0, 26, 0.0, 36, 1.0, 17, 0.0, 27, 0.0, 37, 0.0)
                .add(40, 1.1 * Math.max(bounds.height(), bounds.width() / 1.5), 41, 1.5, 42, 50.0, 0, "ENDTAB");
        table("LTYPE", "5", 4);
        for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
            record("LTYPE", "5", "AcDbLinetypeTableRecord", name).add(3, "", 72, 65, 73, 0, 40, 0.0);
        }
        record("LTYPE", "5", "AcDbLinetypeTableRecord", "DASHED")
                .add(3, "__ __ __", 72, 65, 73, 2, 40, 1.0, 49, 0.65, 74, 0, 49, -0.35, 74, 0, 0, "ENDTAB");
        table("LAYER", "2", layers.size() + 1);
        addLayer("0", new CadDrawing.Layer("0", Picture.Pen.solid(Colours.INK, 1), List.of()));
        layers.forEach(this::addLayer);
        out.add(0, "ENDTAB");
        table("STYLE", "3", 1);
        record("STYLE", "3", "AcDbTextStyleTableRecord", "Standard")
                .add(40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 2.5, 3, "arial.ttf", 4, "", 0, "ENDTAB");
        table("VIEW", "6", 0).add(0, "ENDTAB");
        table("UCS", "7", 0).add(0, "ENDTAB");
        table("APPID", "9", 2);
        record("APPID", "9", "AcDbRegAppTableRecord", "ACAD");
        record("APPID", "9", "AcDbRegAppTableRecord", LAYER_DESCRIPTION).add(0, "ENDTAB");
        table("DIMSTYLE", "A", 1)
                .add(100, "AcDbDimStyleTable", 0, "DIMSTYLE", 105, out.nextHandle(), 330, "A")
                .add(100, "AcDbSymbolTableRecord", 100, "AcDbDimStyleTableRecord", 2, "Standard", 70, 0, 0, "ENDTAB");
        table("BLOCK_RECORD", "1", 2);
        for (String space : List.of(MODEL_SPACE, PAPER_SPACE)) {
            out.add(0, "BLOCK_RECORD", 5, space, 330, "1", 100, "AcDbSymbolTableRecord", 100, "AcDbBlockTableRecord")
                    .add(2, space.equals(MODEL_SPACE) ? "*Model_Space" : "*Paper_Space");
        }
        out.add(0, "ENDTAB");
    }

    private DxfGroups table(String name, String handle, int count) {
        return out.add(0, "TABLE", 2, name, 5, handle, 330, "0", 100, "AcDbSymbolTable", 70, count);
    }

    private DxfGroups record(String type, String table, String subclass, String name) {
        return out.start(type, table).add(100, "AcDbSymbolTableRecord", 100, subclass, 2, name, 70, 0);
    }

    /** Ink takes the colour that CAD turns white on a dark screen. Weights are in hundredths of a millimetre. */
    private void addLayer(String name, CadDrawing.Layer layer) {
        Picture.Pen pen = layer.pen();
        boolean ink = pen.colour() == Colours.INK || pen.colour() == Colours.STRUCTURE;
        record("LAYER", "2", "AcDbLayerTableRecord", name).add(62, ink ? FOREGROUND : nearest(pen.colour()));
        if (!ink) {
            out.add(420, pen.colour());
        }
        out.add(6, pen.dashed() ? "DASHED" : "Continuous", 370, pen.width() < 1 ? 13 : pen.width() < 2 ? 25 : 50)
                .add(390, PLOT_STYLE);
        if (!name.equals(layer.name())) {
            out.add(1001, LAYER_DESCRIPTION, 1000, "", 1000, DxfGroups.literal(shortened(layer.name())));
        }
    }

    private static int nearest(int colour) {
        return 1
                + IntStream.range(0, PALETTE.length)
                        .boxed()
                        .min(Comparator.comparingDouble(index -> IntStream.of(0, 8, 16)
                                .mapToDouble(shift ->
                                        Math.pow((colour >> shift & 0xff) - (PALETTE[index] >> shift & 0xff), 2))
                                .sum()))
                        .orElseThrow();
    }

    private void addBlock(String name, String owner) {
        out.start("BLOCK", owner)
                .add(100, "AcDbEntity", 8, "0", 100, "AcDbBlockBegin", 2, name, 70, 0)
                .point(10, new Point(0, 0))
                .add(3, name, 1, "")
                .start("ENDBLK", owner)
                .add(100, "AcDbEntity", 8, "0", 100, "AcDbBlockEnd");
    }

    private void add(String layer, CadDrawing.Entity entity) {
        if (entity instanceof CadDrawing.Polyline line) {
            entity("LWPOLYLINE", layer)
                    .add(100, "AcDbPolyline", 90, line.points().size(), 70, line.closed() ? 1 : 0);
            line.points().forEach(point -> out.add(10, point.x(), 20, point.y()));
        } else if (entity instanceof CadDrawing.Solid solid) {
            // The third and fourth corners are crossed.
            List<Point> corners = solid.corners();
            entity("SOLID", layer)
                    .add(100, "AcDbTrace")
                    .point(10, corners.get(0))
                    .point(11, corners.get(1))
                    .point(12, corners.get(corners.size() - 1))
                    .point(13, corners.get(Math.min(2, corners.size() - 1)));
        } else if (entity instanceof CadDrawing.Note note) {
            entity("TEXT", layer)
                    .add(100, "AcDbText")
                    .point(10, note.at())
                    .add(
                            40,
                            note.height(),
                            1,
                            DxfGroups.drawn(shortened(note.text())),
                            72,
                            Math.round(2 * note.anchor()))
                    .point(11, note.at())
                    .add(100, "AcDbText", 73, 2);
        }
    }

    private DxfGroups entity(String type, String layer) {
        return out.start(type, MODEL_SPACE).add(100, "AcDbEntity", 8, layer);
    }

    /** AutoCAD asks each layer for a plot style. */
    private void addObjects() {
        out.add(0, "DICTIONARY", 5, ROOT_DICTIONARY, 330, "0", 100, "AcDbDictionary", 281, 1)
                .add(3, "ACAD_GROUP", 350, GROUPS, 3, "ACAD_PLOTSTYLENAME", 350, PLOT_STYLES)
                .add(0, "DICTIONARY", 5, GROUPS, 330, ROOT_DICTIONARY, 100, "AcDbDictionary", 281, 1)
                .add(0, "ACDBDICTIONARYWDFLT", 5, PLOT_STYLES, 330, ROOT_DICTIONARY, 100, "AcDbDictionary", 281, 1)
                .add(3, "Normal", 350, PLOT_STYLE, 100, "AcDbDictionaryWithDefault", 340, PLOT_STYLE)
                .add(0, "ACDBPLACEHOLDER", 5, PLOT_STYLE, 330, PLOT_STYLES);
    }
}
