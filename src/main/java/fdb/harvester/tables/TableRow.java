package fdb.harvester.tables;

import fdb.harvester.text.Plain;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row that is not empty.
 *
 * @param sheet empty for a CSV file
 * @param number as a spreadsheet counts it, from 1
 * @param line in a CSV file, where a cell may take several; in a workbook the row's number
 * @param cells as text, without the empty ones at the end. A date is written as 2021-02-03
 */
public record TableRow(String sheet, int number, long line, List<String> cells) {
    /** Empty beyond the row's end. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public Place place() {
        return new Place(sheet, number);
    }

    /** Null if all cells are empty. */
    static @Nullable TableRow of(String sheet, int number, long line, Stream<String> cells) {
        List<String> all = cells.map(
                        cell -> cell.replace("\r\n", "\n").replace('\r', '\n').strip())
                .toList();
        int end = all.size();
        while (end > 0 && Plain.line(all.get(end - 1)).isEmpty()) {
            end--;
        }
        return end == 0 ? null : new TableRow(sheet, number, line, all.subList(0, end));
    }

    /** How many different headings it holds. */
    long score(Predicate<String> isHeading) {
        return cells.stream()
                .filter(cell -> cell.length() < 200)
                .distinct()
                .filter(isHeading)
                .count();
    }
}
