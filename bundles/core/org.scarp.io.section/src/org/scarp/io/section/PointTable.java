package org.scarp.io.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.io.dxf.Drawing;
import org.scarp.io.dxf.Trace;
import org.scarp.io.table.DataColumn;
import org.scarp.io.table.DataRow;
import org.scarp.io.table.DataSheet;
import org.scarp.io.table.Field;
import org.scarp.io.table.Heading;
import org.scarp.io.table.Layout;
import org.scarp.io.table.Notation;
import org.scarp.model.file.AttributeValues;

/** Lines from a table: two columns, or named columns x and y with one for the line, or x and a column for each line. */
public final class PointTable {
    static final Field DISTANCE = Field.named(
            Messages.COLUMN_X, "(.* )?(distance|dist|расстояние|расст)( .*)?", "offset|chainage|station|пикетаж|l");
    static final Field X = Field.named(Messages.COLUMN_X, "x|абсцисса|.* x|x .*");

    private static final int MOST_PASTED = 20_000;
    private static final Field Y = Field.named(Messages.COLUMN_Y, "y|ордината|.* y|y .*");
    private static final Field LEVEL = Field.named(
            Messages.COLUMN_Y,
            "z|.* z|z .*",
            "(абс |абсолютная )?(elevation|elev|level|отметка|отм)( абс)?",
            "height|высота|rl|h");
    private static final Field LINE =
            Field.named(Messages.COLUMN_SOIL, "line|layer|stratum|material|soil|линия|слой|материал|грунт|игэ");
    private static final Field NAME = Field.named(Messages.COLUMN_SOIL, "name|имя|название|наименование");
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(.* )?(mm|cm|km|ft|feet|millimet\\S+|мм|см|км|миллиметр\\S*)( .*)?");

    private final Layout layout;
    private final List<DataRow> rows;
    private final List<Finding> findings;
    private final String ground;
    private final List<DataColumn> used = new ArrayList<>();
    private final List<Trace> lines = new ArrayList<>();

    PointTable(DataSheet sheet, List<Finding> findings, Locale locale) {
        layout = new Layout(sheet, List.of(DISTANCE, X, Y, LEVEL, LINE, NAME), true);
        rows = layout.rows();
        this.findings = findings;
        ground = Messages.GROUND.in(locale);
    }

    /**
     * The one line of a pasted table.
     *
     * @throws Refusal that names the first row that is no point
     */
    public static List<Point> pasted(String text, Locale locale) {
        DataSheet sheet = DataSheet.of(text, DataSheet.Origin.CLIPBOARD, false, locale);
        List<Trace> lines = new PointTable(sheet, new ArrayList<>(), locale).lines();
        if (lines.size() > 1) {
            throw Refusal.invalidInput(
                    Messages.SEVERAL_LINES,
                    Survey.list(lines.stream().map(Trace::layer).toList()));
        }
        List<Point> points = lines.get(0).lines().get(0);
        if (points.size() > MOST_PASTED) {
            throw Refusal.invalidInput(Messages.TOO_MANY_POINTS, MOST_PASTED);
        }
        return points;
    }

    Source read() {
        lines().stream()
                .filter(line -> Set.copyOf(line.lines().get(0)).size() < 2)
                .forEach(line -> {
                    throw Refusal.invalidInput(Messages.ONE_POINT, line.layer());
                });
        boolean inMetres = used.stream().anyMatch(column -> column.heading().isIn(Unit.METRE));
        boolean doubtful = !inMetres
                && layout.titles().stream()
                        .anyMatch(title -> OTHER_UNIT
                                .matcher(Heading.words(String.join(" ", title.cells())))
                                .matches());
        return new Source(
                Source.Kind.POINTS,
                Drawing.of(lines, doubtful ? OptionalDouble.empty() : OptionalDouble.of(1), findings),
                lines.size() == 1 && Roles.suggest(lines.get(0).layer()) == Role.NONE
                        ? Map.of(lines.get(0).layer(), Role.GROUND)
                        : Map.of(),
                inMetres,
                List.of());
    }

    /** Notes the columns that a reader has not used. */
    static void noteOthers(Layout layout, List<DataColumn> used, Consumer<Finding> notes) {
        List<Text> others = layout.filled().stream()
                .filter(column -> !used.contains(column) && !layout.isRemark(column))
                .map(DataColumn::name)
                .toList();
        if (!others.isEmpty()) {
            notes.accept(Finding.note(Messages.COLUMNS_LEFT_OUT, Text.join(", ", others)));
        }
    }

    /** Reads a column of lengths that the model can hold. */
    static Function<DataRow, OptionalDouble> lengths(DataColumn column) {
        Function<DataRow, OptionalDouble> numbers = column.numbers(Unit.METRE);
        return row -> {
            OptionalDouble length = numbers.apply(row);
            if (length.isPresent() && !Mapping.LEVELS.contains(length.getAsDouble())) {
                throw column.refusal(row, Messages.TOO_FAR.with(length.getAsDouble()));
            }
            return length;
        };
    }

    private List<Trace> lines() {
        if (rows.stream().allMatch(row -> row.numbers() == 0)) {
            throw Refusal.invalidInput(Messages.NO_POINTS);
        }
        DataColumn across = layout.column(layout.has(DISTANCE) ? DISTANCE : X);
        DataColumn up = layout.column(layout.has(LEVEL) ? LEVEL : Y);
        if (!layout.has(DISTANCE) && layout.has(LEVEL) && layout.has(Y)) {
            DataColumn y = layout.column(Y);
            if (!across.exists() || isConstant(across) && !isConstant(y) && !isConstant(up)) {
                across = y;
            } else if (isConstant(up) && !isConstant(y)) {
                up = y;
            } else if (!isConstant(y)) {
                throw Refusal.invalidInput(Messages.THREE_AXES);
            }
        }
        if (across.exists() && up.exists()) {
            readPairs(across, up);
        } else if (across.exists() && !layout.others().isEmpty()) {
            readLevels(across, layout.others());
        } else {
            readUnnamed(up);
        }
        noteOthers(layout, used, findings::add);
        return lines;
    }

    private void readUnnamed(DataColumn up) {
        List<DataColumn> columns = up.exists()
                ? Stream.concat(layout.others().stream(), Stream.of(up)).toList()
                : layout.filled().stream()
                        .filter(column -> !layout.isRemark(column))
                        .toList();
        if (columns.size() != 2) {
            throw badRow(rows.stream()
                    .filter(row -> row.filled().size() != 2)
                    .findFirst()
                    .orElse(rows.get(rows.size() - 1)));
        }
        readPairs(columns.get(0), columns.get(1));
    }

    /** A name stands in a column of its own, or alone on a row above its points, and holds until the next. */
    private void readPairs(DataColumn across, DataColumn up) {
        requireLevels(up);
        Function<DataRow, OptionalDouble> x = lengths(across);
        Function<DataRow, OptionalDouble> y = lengths(up);
        DataColumn names = layout.column(layout.has(LINE) ? LINE : NAME);
        used.addAll(List.of(across, up, names));
        boolean named = names.exists() && (layout.has(LINE) || namesLines(names, x));
        String name = ground;
        List<Point> points = new ArrayList<>();
        for (DataRow row : rows) {
            boolean label = row.filled().size() == 1
                    && row.numbers() == 0
                    && row.filled().get(0).matches("\\p{L}{2}.*");
            String next =
                    label ? row.filled().get(0) : named && !names.text(row).isEmpty() ? names.text(row) : name;
            if (!next.equalsIgnoreCase(name)) {
                add(name, points);
                name = next;
                points = new ArrayList<>();
            }
            if (!label) {
                points.add(new Point(
                        x.apply(row).orElseThrow(() -> badRow(row)),
                        y.apply(row).orElseThrow(() -> badRow(row))));
            }
        }
        add(name, points);
        if (points.isEmpty()) {
            throw badRow(rows.get(rows.size() - 1));
        }
    }

    /** An empty cell is a place where a line has no vertex. */
    private void readLevels(DataColumn across, List<DataColumn> levels) {
        Function<DataRow, OptionalDouble> x = lengths(across);
        used.add(across);
        for (DataColumn level : levels) {
            requireLevels(level);
            if (rows.stream().map(level::text).noneMatch(Notation::isNumeric)) {
                continue;
            }
            Function<DataRow, OptionalDouble> y = lengths(level);
            List<Point> points = new ArrayList<>();
            for (DataRow row : rows) {
                double at = x.apply(row).orElseThrow(() -> badRow(row));
                y.apply(row).ifPresent(value -> points.add(new Point(at, value)));
            }
            add(
                    levels.size() == 1 || level.heading().symbol().isEmpty()
                            ? ground
                            : level.heading().symbol(),
                    points);
            used.add(level);
        }
        if (lines.isEmpty()) {
            throw badRow(rows.get(0));
        }
    }

    private void add(String name, List<Point> points) {
        if (!points.isEmpty()) {
            lines.add(new Trace(name, List.of(points), false));
        }
    }

    /** A column "name" may as well label the points of one line, which then run one way and do not share names. */
    private boolean namesLines(DataColumn names, Function<DataRow, OptionalDouble> x) {
        List<DataRow> points = rows.stream().filter(row -> row.numbers() > 0).toList();
        long labels = points.stream()
                .map(names::text)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        long ways = IntStream.range(1, points.size())
                .mapToDouble(i -> Math.signum(x.apply(points.get(i)).orElse(0)
                        - x.apply(points.get(i - 1)).orElse(0)))
                .filter(way -> way != 0)
                .distinct()
                .count();
        return 2 * labels <= points.size()
                && (ways > 1 || points.stream().noneMatch(row -> names.text(row).isEmpty()));
    }

    private boolean isConstant(DataColumn column) {
        return rows.stream()
                        .filter(row -> row.numbers() > 0)
                        .map(lengths(column))
                        .distinct()
                        .count()
                == 1;
    }

    private static void requireLevels(DataColumn column) {
        if (Heading.words(column.heading().text()).matches("(.* )?(depth|глубина)( .*)?")) {
            throw Refusal.invalidInput(Messages.DEPTH_NOT_LEVEL, column.name());
        }
    }

    private static Refusal badRow(DataRow row) {
        return Refusal.invalidInput(
                Messages.BAD_ROW, row.number(), AttributeValues.excerpt(String.join(" ", row.filled())));
    }
}
