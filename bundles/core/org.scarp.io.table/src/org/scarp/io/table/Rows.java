package org.scarp.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.scarp.api.result.Refusal;

/** Collects the rows of a sheet, within the limits. */
final class Rows {
    private static final int MOST_ROWS = 500_000;
    private static final int MOST_COLUMNS = 1000;
    private static final int MOST_CELLS = 5_000_000;

    /** A workbook can repeat one long string in any number of cells. */
    private static final int MOST_LETTERS = 64_000_000;

    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\u00a0\\u200b\\ufffe\\uffff]");

    private final List<DataRow> rows = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final Budget budget;

    /** The cells that the sheets of one file have taken. */
    static final class Budget {
        private long cells;
        private long letters;
    }

    Rows(Budget budget) {
        this.budget = budget;
    }

    /** Columns count from 0, and come in order. */
    void set(int column, String text) {
        String cell = UNSEEN.matcher(text).replaceAll(" ").strip();
        if (cell.isEmpty() || column < cells.size()) {
            return;
        }
        budget.cells += column + 1L - cells.size();
        budget.letters += cell.length();
        if (budget.letters > MOST_LETTERS) {
            throw Refusal.invalidInput(Messages.TOO_MUCH_TEXT, MOST_LETTERS / 1_000_000);
        }
        if (column >= MOST_COLUMNS || budget.cells > MOST_CELLS || rows.size() >= MOST_ROWS) {
            throw Refusal.invalidInput(Messages.TOO_LARGE, MOST_ROWS, MOST_COLUMNS, MOST_CELLS);
        }
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
        cells.add(cell);
    }

    /** Empty rows and comments are dropped. */
    void endRow(int number) {
        boolean comment = cells.size() == 1 && cells.get(0).startsWith("# ");
        if (!cells.isEmpty() && !comment) {
            rows.add(new DataRow(number, List.copyOf(cells)));
        }
        cells.clear();
    }

    List<DataRow> list() {
        return rows;
    }
}
