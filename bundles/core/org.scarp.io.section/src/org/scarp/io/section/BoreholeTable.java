package org.scarp.io.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.io.table.DataColumn;
import org.scarp.io.table.DataRow;
import org.scarp.io.table.DataSheet;
import org.scarp.io.table.Field;
import org.scarp.io.table.Heading;
import org.scarp.io.table.Layout;

/** Borehole logs from a table with a layer to a row. What holds for a whole borehole is needed on one row only. */
final class BoreholeTable {
    private static final int MOST_ROWS = 5000;

    /** Logs are written to centimetres, and two columns may round apart. */
    private static final double ROUNDING = 0.0151;

    private static final Predicate<Heading> OF_WATER = has("water|groundwater|gwl|gwt|угв|упв|вод[ыа]?");
    private static final Predicate<Heading> AS_LEVEL = has("elevation|elev|rl|z|abs|абс\\S*|отметк[аи]|отм");
    private static final Predicate<Heading> AS_DEPTH = has("depth|from|to|глубин[аы]|от|до");
    private static final String TOP_WORDS = "(.* )?(top|from|кровл[яи]|от)( .*)?";
    private static final String BASE_WORDS = "(.* )?(bottom|base|to|подошв[аы]|до)( .*)?";
    private static final Field HOLE = Field.named(
            Messages.COLUMN_HOLE,
            "(no |номер |имя )?(borehole|bore hole|hole|well|bh|boring|скважин[аы]|скв|выработк[аи])( ?id| no|"
                    + " name| номер)?");
    private static final Field PLACE = Field.named(
            Messages.COLUMN_X,
            "(.* )?(distance|dist|расстояние|расст)( .*)?",
            "offset|chainage|station|пикетаж",
            "x|координата x");
    private static final Field COLLAR = Field.named(
                    Messages.COLUMN_COLLAR,
                    "(.* )?(collar|ground|surface|усть[ея]|земли|поверхности)( .*)?",
                    "(абс |абсолютная )?(elevation|elev|level|z|rl|отметка|отм)",
                    "y")
            .onlyIf(OF_WATER.negate());
    private static final Field TOP = Field.named(Messages.COLUMN_TOP, TOP_WORDS)
            .onlyIf(OF_WATER.or(AS_LEVEL).negate());
    private static final Field TOP_LEVEL =
            Field.named(Messages.COLUMN_TOP, TOP_WORDS).onlyIf(AS_LEVEL.and(OF_WATER.negate()));
    private static final Field BASE = Field.named(Messages.COLUMN_BASE, BASE_WORDS, "depth|глубина( слоя)?")
            .onlyIf(OF_WATER.or(AS_LEVEL).or(has("top|кровл[яи]")).negate());
    private static final Field BASE_LEVEL =
            Field.named(Messages.COLUMN_BASE, BASE_WORDS).onlyIf(AS_LEVEL.and(OF_WATER.negate()));
    private static final Field THICKNESS =
            Field.named(Messages.COLUMN_BASE, "(layer )?thickness|(мощность|толщина)( слоя)?");
    private static final Field WATER = Field.named(Messages.COLUMN_WATER, ".*(steady|static|устан).*", ".*")
            .onlyIf(OF_WATER.and(has("content|содержание").negate()));
    private static final List<Field> FIELDS = List.of(
            HOLE,
            PLACE,
            COLLAR,
            TOP,
            TOP_LEVEL,
            BASE,
            BASE_LEVEL,
            THICKNESS,
            WATER,
            MaterialTable.NUMBER,
            MaterialTable.NAME);

    private final Layout layout;
    private final List<Finding> findings;
    private final Map<String, List<DataRow>> logs = new LinkedHashMap<>();
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Field, DataColumn> used = new HashMap<>();

    BoreholeTable(DataSheet sheet, List<Finding> findings) {
        layout = new Layout(sheet, FIELDS, false);
        this.findings = findings;
    }

    static boolean fits(DataSheet sheet) {
        Layout layout = new Layout(sheet, FIELDS, false);
        boolean soil = layout.has(MaterialTable.NUMBER) || layout.has(MaterialTable.NAME);
        boolean deep = Stream.of(TOP, TOP_LEVEL, BASE, BASE_LEVEL, THICKNESS).anyMatch(layout::has);
        return deep && (layout.has(HOLE) || soil && layout.has(PLACE));
    }

    Source read(Locale locale) {
        require(MaterialTable.NUMBER, MaterialTable.NAME);
        require(PLACE);
        require(COLLAR, TOP_LEVEL);
        require(BASE, BASE_LEVEL, THICKNESS);
        if (layout.rows().size() > MOST_ROWS) {
            throw Refusal.invalidInput(Messages.TOO_MANY_ROWS, Messages.OF_BOREHOLES, MOST_ROWS);
        }
        refusePlanCoordinates();
        DataColumn holes = column(layout.has(HOLE) ? HOLE : PLACE);
        String name = "";
        for (DataRow row : layout.rows()) {
            name = holes.text(row).isEmpty() ? name : spelling(holes.text(row));
            if (name.isEmpty()) {
                throw holes.refusal(row, Messages.NO_NAME);
            }
            logs.computeIfAbsent(name, fresh -> new ArrayList<>()).add(row);
        }
        spellings.clear();
        boolean levels = layout.has(BASE) && holdsLevels();
        List<Borehole> read = logs.entrySet().stream()
                .map(log -> borehole(log.getKey(), log.getValue(), levels))
                .toList();
        List<Borehole> wet = withWater(read);
        PointTable.noteOthers(layout, List.copyOf(used.values()), findings::add);
        return new BedCorrelation(wet, findings).source(locale);
    }

    private Borehole borehole(String name, List<DataRow> rows, boolean levels) {
        double x = once(column(PLACE), rows).orElseThrow(() -> lacks(name, PLACE));
        DataColumn soils = column(layout.has(MaterialTable.NUMBER) ? MaterialTable.NUMBER : MaterialTable.NAME);
        double collar = (layout.has(COLLAR)
                        ? once(column(COLLAR), rows)
                        : rows.stream()
                                .flatMapToDouble(row -> length(TOP_LEVEL, row).stream())
                                .findFirst())
                .orElseThrow(() -> lacks(name, COLLAR));
        DoubleUnaryOperator level = value -> levels ? value : collar - value;
        List<Borehole.Bed> beds = new ArrayList<>();
        double reached = collar;
        for (DataRow row : rows) {
            double top = reached;
            Map<Field, Double> bases = new LinkedHashMap<>();
            length(BASE, row).ifPresent(value -> bases.put(BASE, level.applyAsDouble(value)));
            length(BASE_LEVEL, row).ifPresent(value -> bases.put(BASE_LEVEL, value));
            length(THICKNESS, row).ifPresent(value -> bases.put(THICKNESS, top - value));
            if (bases.isEmpty() && soils.text(row).isEmpty()) {
                continue;
            }
            if (bases.isEmpty() || soils.text(row).isEmpty()) {
                throw soils.refusal(
                        row, bases.isEmpty() ? Messages.HOLE_LACKS.with(name, BASE.name()) : Messages.NO_NAME);
            }
            length(TOP, row).ifPresent(value -> agree(TOP, row, level.applyAsDouble(value), top, Messages.LOG_GAP));
            length(TOP_LEVEL, row).ifPresent(value -> agree(TOP_LEVEL, row, value, top, Messages.LOG_GAP));
            Map.Entry<Field, Double> first = bases.entrySet().iterator().next();
            double base = first.getValue();
            bases.forEach((field, value) -> agree(field, row, value, base, Messages.LOG_DISAGREES));
            if (base >= top) {
                throw column(first.getKey()).refusal(row, Messages.NOT_DEEPER.with(base, top));
            }
            String soil = spelling(soils.text(row));
            boolean same = !beds.isEmpty() && beds.get(beds.size() - 1).soil().equals(soil);
            beds.add(new Borehole.Bed(soil, same ? beds.remove(beds.size() - 1).top() : top, base));
            reached = base;
        }
        if (beds.isEmpty()) {
            throw lacks(name, BASE);
        }
        return new Borehole(name, x, beds, OptionalDouble.empty());
    }

    /** Under a bare "bottom", depths grow down a log, and elevations fall. */
    private boolean holdsLevels() {
        if (AS_DEPTH.test(column(BASE).heading())) {
            return false;
        }
        Set<Boolean> falls = new HashSet<>();
        for (List<DataRow> rows : logs.values()) {
            double[] values = DoubleStream.concat(
                            rows.stream()
                                    .flatMapToDouble(row -> length(TOP, row).stream())
                                    .limit(1),
                            rows.stream().flatMapToDouble(row -> length(BASE, row).stream()))
                    .toArray();
            if (values.length > 1) {
                falls.add(values[values.length - 1] < values[0]);
            }
        }
        if (falls.size() != 1) {
            throw Refusal.invalidInput(Messages.DEPTH_OR_LEVEL, column(BASE).name());
        }
        return falls.contains(true);
    }

    /** A bare "water" is a depth or an elevation, whichever alone lies within every borehole. */
    private List<Borehole> withWater(List<Borehole> holes) {
        DataColumn water = column(WATER);
        List<List<Borehole>> readings = Stream.of(false, true)
                .map(levels -> holes.stream()
                        .map(hole -> new Borehole(
                                hole.name(),
                                hole.x(),
                                hole.beds(),
                                once(
                                                water,
                                                logs.getOrDefault(hole.name(), List.of()).stream()
                                                        .filter(row -> !water.text(row)
                                                                .matches("(?iu)[-–—]|no(ne)?|dry|нет|сухо|"
                                                                        + "не вскрыт\\S*|"
                                                                        + "не встречен\\S*"))
                                                        .toList())
                                        .stream()
                                        .map(value -> levels ? value : hole.collar() - value)
                                        .findFirst()))
                        .toList())
                .toList();
        boolean level = AS_LEVEL.test(water.heading());
        if (level || AS_DEPTH.test(water.heading()) || readings.get(0).equals(readings.get(1))) {
            return readings.get(level ? 1 : 0);
        }
        List<List<Borehole>> within = readings.stream()
                .filter(reading -> reading.stream()
                        .allMatch(hole ->
                                hole.water().stream().allMatch(value -> value <= hole.collar() && value >= hole.end())))
                .toList();
        if (within.size() != 1) {
            throw Refusal.invalidInput(Messages.DEPTH_OR_LEVEL, water.name());
        }
        return within.get(0);
    }

    /** With a varying y beside the collar, x is a coordinate on a plan, and no distance along the section. */
    private void refusePlanCoordinates() {
        boolean plan = Heading.words(column(PLACE).heading().symbol()).endsWith("x")
                && layout.others().stream()
                        .filter(other -> Heading.words(other.heading().symbol()).matches("(.* )?y"))
                        .anyMatch(y -> layout.rows().stream()
                                        .map(y::text)
                                        .filter(cell -> !cell.isEmpty())
                                        .distinct()
                                        .count()
                                > 1);
        if (plan) {
            throw Refusal.invalidInput(Messages.THREE_AXES);
        }
    }

    /** The value that some rows of a borehole give, which must be the same on all. */
    private static OptionalDouble once(DataColumn column, List<DataRow> rows) {
        Function<DataRow, OptionalDouble> lengths = PointTable.lengths(column);
        OptionalDouble first = rows.stream()
                .flatMapToDouble(row -> lengths.apply(row).stream())
                .findFirst();
        for (DataRow row : rows) {
            if (lengths.apply(row).isPresent() && !lengths.apply(row).equals(first)) {
                throw column.refusal(
                        row, Messages.DIFFERS.with(lengths.apply(row).getAsDouble(), first.getAsDouble()));
            }
        }
        return first;
    }

    private void agree(Field field, DataRow row, double value, double expected, Messages otherwise) {
        if (Math.abs(value - expected) > ROUNDING) {
            throw column(field).refusal(row, otherwise.with(value, expected));
        }
    }

    private OptionalDouble length(Field field, DataRow row) {
        return PointTable.lengths(column(field)).apply(row);
    }

    private DataColumn column(Field field) {
        return used.computeIfAbsent(field, layout::column);
    }

    private String spelling(String name) {
        return spellings.computeIfAbsent(name, first -> first);
    }

    private void require(Field... anyOf) {
        if (Stream.of(anyOf).noneMatch(layout::has)) {
            throw Refusal.invalidInput(Messages.NEEDS_COLUMN, Messages.OF_BOREHOLES, anyOf[0].name());
        }
    }

    private static Refusal lacks(String hole, Field field) {
        return Refusal.invalidInput(Messages.HOLE_LACKS, hole, field.name());
    }

    private static Predicate<Heading> has(String words) {
        Pattern pattern = Pattern.compile("(.* )?(" + words + ")( .*)?");
        return heading -> pattern.matcher(Heading.words(heading.text())).matches();
    }
}
