package fdb.harvester.tables;

import fdb.harvester.bytes.Spool;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads an XLSX workbook's cells as the text that a person sees in them. */
final class Workbook {
    /** The ids of the built-in formats that show a date. */
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

    private static final int MONTH_FORMAT = 17;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.");
    private static final Pattern DATE_LETTER = Pattern.compile("(?i)[dy]");
    private static final Pattern FIXED_DECIMALS = Pattern.compile("0\\.(0{1,15})");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,2})?");

    /** A spreadsheet calculates with 15 digits, and stores a few more that nobody has typed. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private Workbook() {}

    static boolean isZip(ByteBuffer content) {
        return beginsWith(content, 0x504B0304);
    }

    static boolean isOldOrEncrypted(ByteBuffer content) {
        return beginsWith(content, 0xD0CF11E0);
    }

    private static boolean beginsWith(ByteBuffer content, int mark) {
        return content.remaining() >= 4 && content.duplicate().getInt() == mark;
    }

    static void read(
            ByteBuffer content, int unpackedLimit, Consumer<Iterator<TableRow>> eachSheet, Consumer<String> hidden) {
        if (isOldOrEncrypted(content)) {
            throw new Refusal("table.oldWorkbook");
        }
        try {
            // Read from a file, the archive need not fit the heap.
            Path copy = Files.createTempFile("harvester", ".xlsx");
            try {
                Files.copy(Spool.stream(content), copy, StandardCopyOption.REPLACE_EXISTING);
                requireSmallWorkbook(copy, unpackedLimit);
                readSheets(copy, eachSheet, hidden);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static Refusal damaged(Exception cause) {
        return new Refusal("table.badWorkbook", Message.causeOf(cause));
    }

    /** The sizes that an archive declares may be wrong, so its bytes are counted. */
    private static void requireSmallWorkbook(Path file, int limit) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new Refusal("table.otherArchive");
            }
            long left = limit;
            byte[] chunk = new byte[64 * 1024];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int n = 0; n >= 0; n = in.read(chunk)) {
                        left -= n;
                        if (left < 0) {
                            throw new Refusal("table.tooLarge", limit / Spool.MEGABYTE);
                        }
                    }
                }
            }
        }
    }

    private static void readSheets(Path file, Consumer<Iterator<TableRow>> eachSheet, Consumer<String> hidden)
            throws IOException {
        try (ReadableWorkbook workbook = open(file)) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                    hidden.accept(sheet.getName());
                    continue;
                }
                try (Stream<Row> rows = sheet.openStream()) {
                    eachSheet.accept(new Rows(sheet.getName(), rows.iterator()));
                }
            }
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    /** Skips empty rows, and turns whatever the library throws into a refusal. */
    private static final class Rows implements Iterator<TableRow> {
        private final String sheet;
        private final Iterator<Row> rows;
        private @Nullable TableRow next;

        Rows(String sheet, Iterator<Row> rows) {
            this.sheet = sheet;
            this.rows = rows;
        }

        @Override
        public boolean hasNext() {
            try {
                while (next == null && rows.hasNext()) {
                    Row row = rows.next();
                    next = TableRow.of(
                            sheet,
                            row.getRowNum(),
                            row.getRowNum(),
                            row.stream().map(Workbook::text));
                }
            } catch (RuntimeException e) {
                throw damaged(e);
            }
            return next != null;
        }

        @Override
        public TableRow next() {
            TableRow row = hasNext() ? next : null;
            if (row == null) {
                throw new NoSuchElementException();
            }
            next = null;
            return row;
        }
    }

    /** Of a formula, the result that was saved with it. */
    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number
                && NUMBER.matcher(number.toString()).matches()) {
            return number(cell, number);
        }
        String text = cell.getType() == CellType.ERROR ? Plain.line(cell.getRawValue()) : cell.getText();
        return ESCAPE.matcher(text)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }

    private static String number(Cell cell, BigDecimal number) {
        String format = LITERALS.matcher(Plain.line(cell.getDataFormatString())).replaceAll("");
        if ((cell.getDataFormatId() != null && DATE_FORMATS.contains(cell.getDataFormatId()))
                || DATE_LETTER.matcher(format).find()) {
            LocalDate date = cell.asDate().toLocalDate();
            // A spreadsheet gives the first day to a month that is typed alone, and does not show it.
            String shows =
                    Objects.equals(cell.getDataFormatId(), MONTH_FORMAT) ? "my" : format.toLowerCase(Locale.ROOT);
            return !shows.contains("y") || shows.contains("d")
                    ? date.toString()
                    : shows.contains("m") ? YearMonth.from(date).toString() : String.valueOf(date.getYear());
        }
        Matcher fixed = FIXED_DECIMALS.matcher(format);
        BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
        return (fixed.matches()
                        ? shown.setScale(Math.max(shown.scale(), fixed.group(1).length()), RoundingMode.UNNECESSARY)
                        : shown)
                .toPlainString();
    }
}
