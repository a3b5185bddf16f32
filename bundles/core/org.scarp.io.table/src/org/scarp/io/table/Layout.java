package org.scarp.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;

/** A sheet parted into titles, headings and data, with the columns in which the wanted fields stand. */
public final class Layout {
    private static final int MOST_TITLES = 60;

    /** Words, then at most one number, which is no measurement: "Profile 3", "Date: 12.03.2024". */
    private static final Pattern CAPTION =
            Pattern.compile("(?iu)(?!nan\\b|inf)[#\\s]*+\\p{L}{3}[^\\d]*+(?!\\d++[.,]\\d++$)[^\t]*+(\t\\D*+)?");

    private static final Pattern TOTAL = Pattern.compile("(?iu)(total|sum|mean|average|итого|всего|сумма|среднее):?");
    private static final Field REMARK = Field.named(
            Text.EMPTY,
            "|no( пп| п п| .*точки)?|nr|n|id|index|point( no| id)?|точка|номер( точки)?|notes?|remarks?|"
                    + "comments?|примечани[ея]|комментарий");

    private final DataSheet sheet;
    private List<Heading> headings = List.of();
    private Map<Field, Integer> columns = Map.of();
    private int firstTitled;
    private int start;

    /** @param numberFirst whether rows start with a number, so that one which starts with a word is a title */
    public Layout(DataSheet sheet, List<Field> fields, boolean numberFirst) {
        this.sheet = sheet;
        findHeadings(fields);
        List<DataRow> rows = sheet.rows();
        if (columns.isEmpty()) {
            while (start < rows.size() && isTitle(rows.get(start), numberFirst, fields.size())) {
                start++;
            }
            // With nothing but titles, the first is a row, whose fault is then told.
            start = start == rows.size() ? 0 : start;
            takeUnknownHeadings();
        } else if (isNumbering()) {
            start++;
        }
    }

    public List<DataRow> titles() {
        return sheet.rows().subList(0, firstTitled);
    }

    /** None if the table has no such row. */
    public List<Heading> headings() {
        return headings;
    }

    /**
     * The data, without closing rows of totals.
     *
     * @throws Refusal if a number has fallen in two at its decimal comma or a space
     */
    public List<DataRow> rows() {
        int end = sheet.rows().size();
        while (!headings.isEmpty()
                && end > start
                && TOTAL.matcher(sheet.rows().get(end - 1).filled().get(0)).matches()) {
            end--;
        }
        List<DataRow> rows = sheet.rows().subList(start, end);
        for (DataRow row : rows) {
            if (sheet.loose()
                    && !headings.isEmpty()
                    && row.cells().size() > headings.size()
                    && row.cells().stream().skip(headings.size()).anyMatch(Notation::isNumeric)) {
                throw Refusal.invalidInput(Messages.MORE_CELLS, row.number());
            }
        }
        return rows;
    }

    /** How many of the fields the headings name. */
    public int found() {
        return columns.size();
    }

    public boolean has(Field field) {
        return columns.containsKey(field);
    }

    /**
     * The column of a field; one that is not there has only empty cells.
     *
     * @throws Refusal if two headings suit it equally
     */
    public DataColumn column(Field field) {
        int index = columns.getOrDefault(field, -1);
        for (int i = index + 1; index >= 0 && i < headings.size(); i++) {
            if (!columns.containsValue(i) && fit(field, headings, i) == fit(field, headings, index)) {
                throw Refusal.invalidInput(
                        Messages.COLUMN_TWICE,
                        headings.get(index).text(),
                        headings.get(i).text(),
                        field.name());
            }
        }
        return column(index);
    }

    public DataColumn column(int index) {
        return new DataColumn(
                index, index >= 0 && index < headings.size() ? headings.get(index) : Heading.of(""), sheet.notation());
    }

    /** The columns that hold anything. */
    public List<DataColumn> filled() {
        BitSet used = new BitSet();
        for (DataRow row : rows()) {
            IntStream.range(0, row.cells().size())
                    .filter(i -> !row.cell(i).isEmpty())
                    .forEach(used::set);
        }
        return used.stream().mapToObj(this::column).toList();
    }

    /** Those of them that no field takes, apart from serial numbers and remarks. */
    public List<DataColumn> others() {
        return filled().stream()
                .filter(column -> !columns.containsValue(column.index()) && !isRemark(column))
                .toList();
    }

    /** Serial numbers and remarks. A column without a heading counts only if it is the first. */
    public boolean isRemark(DataColumn column) {
        return !headings.isEmpty()
                && REMARK.fit().applyAsInt(column.heading()) > 0
                && (column.index() == 0 || !column.heading().text().isEmpty());
    }

    /** The row that names most fields, alone or with the next; of equal ones, the lowest. */
    private void findHeadings(List<Field> fields) {
        List<DataRow> rows = sheet.rows();
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLES); i++) {
            DataRow row = rows.get(i);
            int numbers = row.numbers();
            if (numbers > 0
                    && (!columns.isEmpty()
                            || 2 * numbers > row.filled().size() && row.cells().size() > 1)) {
                return;
            }
            int width = rows.get(rows.size() - 1).filled().size();
            if (numbers > 0 || i < start || row.filled().size() < Math.min(2, width) && !spansUnit(i)) {
                continue;
            }
            List<Heading> alone = row.cells().stream().map(Heading::of).toList();
            Map<Field, Integer> named = match(fields, alone);
            List<Heading> joined = hasWordsBelow(i) ? joined(alone, rows.get(i + 1)) : alone;
            Map<Field, Integer> namedJointly = match(fields, joined);
            boolean twoRows = hasWordsBelow(i)
                    && (isUnits(rows.get(i + 1))
                            || namedJointly.size() > Math.max(named.size(), spansUnit(i) ? 0 : namedBelow(fields, i)));
            Map<Field, Integer> found = twoRows ? namedJointly : named;
            int filled = row.filled().size();
            boolean likely = found.size() > 1 || found.size() == 1 && (filled <= 2 || filled == width);
            if (likely && found.size() >= columns.size()) {
                headings = twoRows ? joined : alone;
                columns = found;
                firstTitled = i;
                start = i + (twoRows ? 2 : 1);
            }
        }
    }

    /** Whether a row gives a unit for the headings below it, as a merged cell "Coordinates, mm" does. */
    private boolean spansUnit(int index) {
        return hasWordsBelow(index)
                && sheet.rows().get(index).filled().stream()
                        .map(Heading::of)
                        .anyMatch(heading -> heading.marked() && Units.isKnown(heading.unit()))
                && sheet.rows().get(index + 1).filled().size() > 1;
    }

    private int namedBelow(List<Field> fields, int index) {
        return match(
                        fields,
                        sheet.rows().get(index + 1).cells().stream()
                                .map(Heading::of)
                                .toList())
                .size();
    }

    private boolean hasWordsBelow(int index) {
        return index + 1 < sheet.rows().size() && sheet.rows().get(index + 1).numbers() == 0;
    }

    /** Headings that name no field may still give units. */
    private void takeUnknownHeadings() {
        List<DataRow> rows = sheet.rows();
        firstTitled = start;
        if (start == 0) {
            return;
        }
        boolean units = start > 1 && isUnits(rows.get(start - 1));
        DataRow row = rows.get(start - (units ? 2 : 1));
        DataRow last = rows.get(start - 1);
        int width = rows.get(start).filled().size();
        if (row.numbers() == 0 && row.filled().size() >= width) {
            List<Heading> alone = row.cells().stream().map(Heading::of).toList();
            headings = units ? joined(alone, last) : alone;
            firstTitled = start - (units ? 2 : 1);
        } else if (isUnits(last)) {
            headings = joined(List.of(), last);
            firstTitled = start - 1;
        }
    }

    /** Printed tables number their columns under the headings. */
    private boolean isNumbering() {
        List<DataRow> rows = sheet.rows();
        if (start >= rows.size()) {
            return false;
        }
        List<String> cells = rows.get(start).filled();

        return cells.size() > 3
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i + 1)))
                && rows.stream()
                        .skip(start)
                        .anyMatch(row -> row.numbers() < row.filled().size());
    }

    private static boolean isTitle(DataRow row, boolean numberFirst, int fields) {
        List<String> cells = row.filled();
        return row.numbers() == 0
                || numberFirst
                        && row.numbers() == 1
                        && CAPTION.matcher(String.join("\t", cells)).matches()
                || fields > 1 && cells.size() == 1 && Dates.isDate(cells.get(0));
    }

    private static boolean isUnits(DataRow row) {
        return row.filled().stream().allMatch(Units::isKnown);
    }

    /** A merged cell over several columns has its text in the first. */
    private static List<Heading> joined(List<Heading> upper, DataRow lower) {
        List<Heading> joined = new ArrayList<>();
        Heading spanning = Heading.of("");
        for (int i = 0; i < Math.max(upper.size(), lower.cells().size()); i++) {
            Heading own = i < upper.size() ? upper.get(i) : Heading.of("");
            spanning = !own.text().isEmpty() || lower.cell(i).isEmpty() || isUnits(lower) ? own : spanning;
            joined.add(spanning.over(lower.cell(i)));
        }
        return joined;
    }

    /** A heading goes to the one field that it suits best, and a field takes the best of its headings. */
    private static Map<Field, Integer> match(List<Field> fields, List<Heading> row) {
        Map<Field, Integer> matched = new HashMap<>();
        for (int i = 0; i < row.size(); i++) {
            int index = i;
            int[] fits =
                    fields.stream().mapToInt(field -> fit(field, row, index)).toArray();
            int best = IntStream.of(fits).max().orElse(0);
            int[] suited =
                    IntStream.range(0, fits.length).filter(k -> fits[k] == best).toArray();
            if (best > 0 && suited.length == 1) {
                Field field = fields.get(suited[0]);
                matched.merge(field, i, (first, next) -> best > fit(field, row, first) ? next : first);
            }
        }
        return matched;
    }

    private static int fit(Field field, List<Heading> row, int index) {
        return row.get(index).text().isEmpty() ? 0 : field.fit().applyAsInt(row.get(index));
    }
}
