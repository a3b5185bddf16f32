package org.scarp.io.table;

import java.util.List;

/**
 * A row that is not empty.
 *
 * @param number its place in the file or text, from 1
 * @param cells without spaces around them; the last one is not empty
 */
public record DataRow(int number, List<String> cells) {

    /** Empty beyond the last cell. */
    public String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** How many cells are meant as numbers or dates, well written or not. */
    public int numbers() {
        return (int) cells.stream().filter(Notation::isNumeric).count();
    }
}
