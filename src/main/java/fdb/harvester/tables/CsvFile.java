package fdb.harvester.tables;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads a CSV file with the separator under which it shows the most headings. */
final class CsvFile {
    private static final int SAMPLE = 256 * 1024;

    private CsvFile() {}

    static void read(Decoded file, Predicate<String> isHeading, Consumer<Iterator<TableRow>> sheet) {
        CharBuffer text = file.text();
        char separator = Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong(one -> score(text, one, isHeading)))
                .orElseThrow();
        AtomicLong line = new AtomicLong(1);
        try (CSVParser parser = parser(text, separator, false)) {
            sheet.accept(parser.stream()
                    .map(record -> TableRow.of(
                            "",
                            (int) record.getRecordNumber(),
                            line.getAndSet(parser.getCurrentLineNumber() + 1),
                            record.stream().map(cell -> file.damaged() ? Decoded.mended(cell) : cell)))
                    .filter(Objects::nonNull)
                    .iterator());
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal("table.badCsv", line.get(), Message.causeOf(e));
        }
    }

    private static CSVParser parser(CharBuffer text, char separator, boolean lenient) throws IOException {
        return CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(lenient)
                .setTrailingData(true)
                .get()
                .parse(Decoded.reader(text));
    }

    /** Known headings count most. Where a single one is all that is known, the number of cells beside it decides. */
    private static long score(CharBuffer text, char separator, Predicate<String> isHeading) {
        try (CSVParser parser = parser(text.subSequence(0, Math.min(text.length(), SAMPLE)), separator, true)) {
            return parser.stream()
                    .map(record -> TableRow.of("", 0, 0, record.stream()))
                    .filter(Objects::nonNull)
                    .limit(TableFile.HEADINGS_WITHIN)
                    .mapToLong(row -> row.score(isHeading) == 0
                            ? 0
                            : row.score(isHeading) * 1000
                                    + Math.min(999, row.cells().size()))
                    .max()
                    .orElse(0);
        } catch (IOException | UncheckedIOException notThisSeparator) {
            return 0;
        }
    }
}
