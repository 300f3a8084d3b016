package fdb.harvester.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table row by row, without keeping it in memory. No cell can run as a formula. */
public abstract class TableWriter implements AutoCloseable {
    /** Of a workbook's cell, in characters. */
    private static final int LONGEST_CELL = 32_767;

    private static final String CUT = " […]";

    private TableWriter() {}

    public enum Type {
        CSV("text/csv;charset=UTF-8"),
        XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

        private final String mediaType;

        Type(String mediaType) {
            this.mediaType = mediaType;
        }

        public String mediaType() {
            return mediaType;
        }
    }

    /** @param locale of the reader, since German spreadsheets expect semicolons */
    public static TableWriter of(Type type, OutputStream out, String sheet, Locale locale) {
        return type == Type.CSV
                ? new CsvWriter(out, locale.getLanguage().equals("de") ? ';' : ',')
                : new WorkbookWriter(out, sheet);
    }

    /** The first row of a sheet is its headings. */
    public abstract void row(List<String> cells);

    /** Goes on in another sheet. Gives false for a CSV file, which has only one. */
    public abstract boolean nextSheet(String name);

    /** Leaves the stream open. */
    @Override
    public abstract void close();

    /** The text as a workbook holds it, which is cut if it is very long. */
    public static String inWorkbook(String text) {
        if (text.length() <= LONGEST_CELL) {
            return text;
        }
        int end = LONGEST_CELL - CUT.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
    }

    private static final class CsvWriter extends TableWriter {
        private final CSVPrinter printer;

        CsvWriter(OutputStream out, char separator) {
            try {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
                text.write('\uFEFF');
                printer = CSVFormat.EXCEL
                        .builder()
                        .setDelimiter(separator)
                        .setQuoteMode(QuoteMode.ALL)
                        .get()
                        .print(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void row(List<String> cells) {
            try {
                printer.printRecord(cells.stream().map(Formulas::guarded).toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public boolean nextSheet(String name) {
            return false;
        }

        @Override
        public void close() {
            try {
                printer.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Every cell is a text, which a spreadsheet never runs. */
    private static final class WorkbookWriter extends TableWriter {
        private static final int ROWS_IN_MEMORY = 200;
        private static final Pattern ESCAPE = Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)");

        private final org.dhatim.fastexcel.Workbook workbook;
        private Worksheet sheet;
        private int row;

        WorkbookWriter(OutputStream out, String name) {
            workbook = new org.dhatim.fastexcel.Workbook(out, "FDB Harvester", "1.0");
            sheet = workbook.newWorksheet(name);
        }

        @Override
        public void row(List<String> cells) {
            for (int column = 0; column < cells.size(); column++) {
                if (!cells.get(column).isEmpty()) {
                    sheet.inlineString(
                            row,
                            column,
                            ESCAPE.matcher(inWorkbook(cells.get(column))).replaceAll("_x005F_"));
                }
                if (row == 0) {
                    sheet.width(column, 28);
                    sheet.style(0, column).bold().set();
                    // So that a version that is typed as 1.10 does not become 1.1.
                    sheet.style(column).format("@").set();
                } else if (!cells.get(column).isEmpty()) {
                    sheet.style(row, column).format("@").set();
                }
            }
            if (row == 0) {
                sheet.freezePane(0, 1);
            }
            if (++row % ROWS_IN_MEMORY == 0) {
                try {
                    sheet.flush();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }

        @Override
        public boolean nextSheet(String name) {
            try {
                sheet.finish();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            sheet = workbook.newWorksheet(name);
            row = 0;
            return true;
        }

        @Override
        public void close() {
            try {
                workbook.finish();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
