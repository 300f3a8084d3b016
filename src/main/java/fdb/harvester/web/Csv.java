package fdb.harvester.web;

import fdb.harvester.text.Plain;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** CSV for people who will open it in a spreadsheet: UTF-8 with a mark, and no cell that would run as a formula. */
public final class Csv implements AutoCloseable {

    private final CSVPrinter printer;

    /** German spreadsheets expect semicolons. */
    public Csv(HttpServletResponse response, String fileName, Locale locale) throws IOException {
        Download.begin(response, fileName, "text/csv;charset=UTF-8");
        response.getWriter().write('\uFEFF');
        printer = CSVFormat.EXCEL
                .builder()
                .setDelimiter(locale.getLanguage().equals("de") ? ';' : ',')
                .setQuoteMode(QuoteMode.ALL)
                .get()
                .print(response.getWriter());
    }

    public void row(@Nullable Object... cells) {
        try {
            for (Object cell : cells) {
                printer.print(cell == null ? "" : Plain.cell(cell.toString()));
            }
            printer.println();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        printer.flush();
    }
}
