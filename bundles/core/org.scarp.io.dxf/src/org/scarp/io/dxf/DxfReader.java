package org.scarp.io.dxf;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.io.table.Encodings;

/** Reads a DXF file of R12 or later, as text or binary, in one pass that keeps only its geometry. */
public final class DxfReader {
    public static final long MOST_BYTES = 256L << 20;

    /** How many bytes {@link #isDrawing} needs. */
    public static final int HEAD = 4096;

    private static final Pattern DWG = Pattern.compile("AC(10\\d\\d|[12]\\.\\d)");
    private static final Pattern START =
            Pattern.compile("(?i)\\W{0,3}?(\\s*+999\\s*?[\\r\\n]+[^\\r\\n]*+)*+\\s*+0\\s++SECTION");
    private static final Set<String> FIGURES =
            Set.of("LINE", "LWPOLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "HATCH");
    private static final Set<String> MEASURED = Stream.concat(
                    FIGURES.stream(), Stream.of("POLYLINE", "VERTEX", "INSERT", "BLOCK", "LAYER"))
            .collect(Collectors.toUnmodifiableSet());

    /** Metres for each value of $INSUNITS; 0 means none. The last four are the US survey foot, inch, yard and mile. */
    private static final double[] UNITS = {
        0,
        0.0254,
        0.3048,
        1609.344,
        0.001,
        0.01,
        1,
        1000,
        2.54e-8,
        2.54e-5,
        0.9144,
        1e-10,
        1e-9,
        1e-6,
        0.1,
        10,
        100,
        1e9,
        0,
        0,
        0,
        1200.0 / 3937,
        100.0 / 3937,
        3600.0 / 3937,
        6_336_000.0 / 3937
    };

    private static final int FROZEN = 1;
    private static final int EXTERNAL = 4 | 8;
    private static final int CLOSED = 1;
    private static final int SPATIAL = 8;
    private static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME = 16;
    private static final int MOST_KINDS = 200;

    private final Tags tags;
    private final Entity entity = new Entity();
    private final Names names = new Names();
    private final Block model = new Block(Vector.ZERO);
    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final Map<String, Boolean> hidden = new HashMap<>();
    private String codePage = "";
    private double unit;

    private DxfReader(Tags tags) {
        this.tags = tags;
    }

    /** Whether a file starts as a DXF or DWG does. */
    public static boolean isDrawing(byte[] head) {
        String text = new String(head, Encodings.wide(head).orElse(StandardCharsets.ISO_8859_1))
                .replaceFirst("^\u00ef\u00bb\u00bf", "");
        return text.startsWith(Tags.BINARY_MARK) || START.matcher(text).lookingAt() || isDwg(head);
    }

    /**
     * @param encoding of the names, if the user has chosen one
     * @throws Refusal that names the cause, and the line if there is one
     */
    public static Drawing read(InputStream source, Optional<Charset> encoding) throws IOException {
        BufferedInputStream in = new BufferedInputStream(source);
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        if (isDwg(head)) {
            throw Refusal.invalidInput(Messages.DWG);
        }
        Optional<Charset> wide = head.length > 0 && head[0] == 'A' ? Optional.empty() : Encodings.wide(head);
        DxfReader reader = new DxfReader(
                new Tags(wide.isPresent() ? new Narrowed(new InputStreamReader(in, wide.get())) : in, MOST_BYTES));
        reader.sections();
        return reader.drawing(wide.isPresent() ? Optional.empty() : encoding);
    }

    /** For a file whose size is known before it is read. */
    public static Refusal tooLarge() {
        return Refusal.invalidInput(Messages.TOO_LARGE, MOST_BYTES >> 20);
    }

    private static boolean isDwg(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return DWG.matcher(text).lookingAt() && text.indexOf(0) > 0;
    }

    private void sections() throws IOException {
        if (!startsWithSection()) {
            throw Refusal.invalidInput(Messages.NOT_DXF);
        }
        Set<String> done = new HashSet<>();
        do {
            if (isMark("SECTION") && tags.next()) {
                String name = tags.text().toUpperCase(Locale.ROOT);
                switch (name) {
                    case "HEADER" -> header();
                    case "TABLES", "BLOCKS", "ENTITIES" -> entities(name.equals("ENTITIES"));
                    default -> name = "";
                }
                done.add(name);
            }
        } while (!done.containsAll(Set.of("BLOCKS", "ENTITIES"))
                && !isMark("EOF")
                && (isMark("SECTION") || tags.next()));
        if (!done.contains("ENTITIES")) {
            throw isMark("EOF") ? Refusal.invalidInput(Messages.NO_ENTITIES) : tags.refusal(Messages.CUT_SHORT);
        }
    }

    private boolean startsWithSection() throws IOException {
        try {
            return tags.next() && isMark("SECTION");
        } catch (Refusal e) {
            return false;
        }
    }

    private boolean isMark(String word) {
        return tags.code() == 0 && tags.text().equalsIgnoreCase(word);
    }

    private void header() throws IOException {
        String variable = "";
        while (next() != 0) {
            if (tags.code() == 9) {
                variable = tags.text().toUpperCase(Locale.ROOT);
            } else if (variable.equals("$DWGCODEPAGE")) {
                codePage = tags.text();
            } else if (variable.equals("$INSUNITS") && tags.code() == 70) {
                double index = tags.number();
                unit = index >= 0 && index < UNITS.length ? UNITS[(int) index] : 0;
            }
        }
    }

    private int next() throws IOException {
        if (!tags.next()) {
            throw tags.refusal(Messages.CUT_SHORT);
        }
        return tags.code();
    }

    private void nextEntity() throws IOException {
        if (!entity.read(tags, MEASURED)) {
            throw tags.refusal(Messages.CUT_SHORT);
        }
    }

    private void entities(boolean ofModel) throws IOException {
        int code = next();
        while (code != 0) {
            code = next();
        }
        Block block = ofModel ? model : new Block(Vector.ZERO);
        while (!isMark("ENDSEC") && !isMark("EOF") && !isMark("SECTION")) {
            nextEntity();
            if (entity.type().equals("LAYER")) {
                String name = names.note(entity.name());
                names.describe(name, entity.remark());
                if (entity.isFlagged(FROZEN) || entity.number(62, 1) < 0) {
                    hidden.put(name, entity.isFlagged(FROZEN));
                }
            } else if (entity.type().equals("BLOCK") && !ofModel) {
                block = entity.name().matches("(?i)[*$]Model_Space") ? model : new Block(entity.point(10));
                if (!entity.isFlagged(EXTERNAL) && block != model) {
                    blocks.putIfAbsent(names.note(entity.name()), block);
                }
            } else if (entity.type().equals("ENDBLK") && !ofModel) {
                block = new Block(Vector.ZERO);
            } else if (!entity.type().equals("SEQEND")) {
                add(block);
            }
        }
    }

    private void add(Block block) throws IOException {
        String type = entity.type();
        boolean shown = entity.number(60, 0) == 0 && (block != model || entity.number(67, 0) == 0);
        boolean mesh = type.equals("POLYLINE") && entity.isFlagged(MESH);
        if (!FIGURES.contains(type) && !type.equals("POLYLINE") && !type.equals("INSERT")) {
            boolean plain = type.matches("\\w{1,40}") && block.omitted.size() < MOST_KINDS;
            block.omit(shown ? Messages.LEFT_OUT : Messages.NOT_IN_MODEL, plain ? type : "?");
            return;
        }
        String layer = names.note(entity.layer());
        Optional<? extends Block.Item> item = type.equals("POLYLINE")
                ? polyline(layer)
                : type.equals("INSERT") ? insert(layer) : Figures.of(entity, layer);
        if (!shown) {
            block.omit(Messages.NOT_IN_MODEL, type);
        } else if (mesh) {
            block.omit(Messages.LEFT_OUT, "MESH");
        } else {
            item.ifPresentOrElse(block.items::add, () -> block.omit(Messages.DAMAGED, type));
        }
    }

    private Optional<Block.Insert> insert(String layer) {
        return Optional.of(new Block.Insert(
                layer,
                names.note(entity.name()),
                Axes.of(entity.normal()).moved(entity.point(10)).turned(entity.number(50, 0)),
                new Vector(entity.number(41, 1), entity.number(42, 1), entity.number(43, 1)),
                (int) Math.max(1, entity.number(70, 1)),
                (int) Math.max(1, entity.number(71, 1)),
                new Vector(entity.number(44, 0), entity.number(45, 0), 0)));
    }

    /** The old kind, whose vertices are entities of their own. A smoothed one also keeps the frame of its spline. */
    private Optional<Block.Drawn> polyline(String layer) throws IOException {
        boolean flat = !entity.isFlagged(SPATIAL);
        boolean closed = entity.isFlagged(CLOSED);
        Axes axes = flat ? Axes.of(entity.normal()).moved(new Vector(0, 0, entity.number(30, 0))) : Axes.WORLD;
        DoubleStream.Builder vertices = DoubleStream.builder();
        boolean whole = true;
        while (isMark("VERTEX")) {
            nextEntity();
            whole &= entity.has(10) && entity.has(20);
            if (!entity.isFlagged(SPLINE_FRAME)) {
                vertices.add(entity.number(10, 0)).add(entity.number(20, 0)).add(entity.number(flat ? 42 : 30, 0));
            }
        }
        Figure figure = new Figure.Polyline(vertices.build().toArray(), flat, closed);
        return whole && figure.size() > 0
                ? Optional.of(new Block.Drawn(layer, axes, List.of(figure), false))
                : Optional.empty();
    }

    private Drawing drawing(Optional<Charset> encoding) {
        List<Finding> findings = new ArrayList<>();
        names.decode(codePage, encoding).ifPresent(findings::add);
        Map<String, Block> byName = new HashMap<>();
        blocks.forEach((raw, block) -> byName.putIfAbsent(names.of(raw), block));
        Map<String, Boolean> hiddenByName = new HashMap<>();
        hidden.forEach((raw, frozen) -> hiddenByName.put(names.of(raw), frozen));
        findings.addAll(new Census(byName, names).check(model));
        return new Drawing(
                model,
                byName,
                names,
                hiddenByName,
                unit > 0 ? OptionalDouble.of(unit) : OptionalDouble.empty(),
                findings);
    }
}
