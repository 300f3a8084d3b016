package fdb.harvester.tables;

import fdb.harvester.bytes.Decoded;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reads a CSV file in any separator and encoding, or every visible sheet of an XLSX workbook, row by row. */
public final class TableFile {
    /** The headings stand in one of a sheet's first rows that are not empty. */
    static final int HEADINGS_WITHIN = 30;

    private TableFile() {}

    /** Is given a sheet's row of headings, and gives what takes the rows below it. */
    public interface Reader {
        Consumer<TableRow> below(TableRow headings);
    }

    /** Whether it is an archive or an old Excel file, and so not text. */
    public static boolean isWorkbook(ByteBuffer content) {
        return Workbook.isZip(content) || Workbook.isOldOrEncrypted(content);
    }

    /**
     * @param unpackedLimit how many bytes a workbook may unpack to
     * @param isHeading tells a heading that the caller knows. The early row with the most of them is taken for the headings
     * @return the names of the sheets that are hidden, or have rows but no such headings, and were left out
     * @throws Refusal if the file cannot be read as a table
     */
    public static List<String> read(ByteBuffer content, int unpackedLimit, Predicate<String> isHeading, Reader reader) {
        List<String> leftOut = new ArrayList<>();
        Consumer<Iterator<TableRow>> eachSheet = rows -> readSheet(rows, isHeading, reader, leftOut);
        if (isWorkbook(content)) {
            Workbook.read(content, unpackedLimit, eachSheet, leftOut::add);
        } else {
            CsvFile.read(Decoded.file(content.duplicate()), isHeading, eachSheet);
        }
        return leftOut;
    }

    private static void readSheet(
            Iterator<TableRow> rows, Predicate<String> isHeading, Reader reader, List<String> leftOut) {
        List<TableRow> first = new ArrayList<>();
        int best = -1;
        long most = 0;
        while (first.size() < HEADINGS_WITHIN && rows.hasNext()) {
            TableRow row = rows.next();
            long score = row.score(isHeading);
            if (score > most) {
                most = score;
                best = first.size();
            }
            first.add(row);
        }
        if (best >= 0) {
            Consumer<TableRow> taker = reader.below(first.get(best));
            first.subList(best + 1, first.size()).forEach(taker);
            rows.forEachRemaining(taker);
        } else if (!first.isEmpty()) {
            leftOut.add(first.get(0).sheet());
        }
    }
}
