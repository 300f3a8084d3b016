package fdb.harvester.variables.lists;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Fieldwork;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the CSV files of SOEP and the Open Data Format, also as a spreadsheet saves them. */
final class CsvList {

    private static final List<String> NAME = List.of("variable", "variable_name", "name");
    private static final List<String> STUDY = List.of("study", "study_name");
    private static final List<String> DATASET = List.of("dataset", "dataset_name");
    private static final List<String> DATASET_ONLY =
            List.of("minedition", "analysis_unit", "conceptual_dataset", "primary_key");

    private static final int HEADER_WITHIN = 30;

    private final String file;
    private final List<String> header;
    private final long headerLine;

    private CsvList(String file, List<String> header, long headerLine) {
        this.file = file;
        this.header = header;
        this.headerLine = headerLine;
    }

    private record Layout(char separator, long headerRecord, long score) {}

    static void read(String file, CharBuffer text, ListContent list) {
        Layout layout = Stream.of(',', ';', '\t', '|')
                .map(separator -> layout(text, separator))
                .max(Comparator.comparingLong(Layout::score))
                .orElseThrow();
        if (layout.score() == 0) {
            throw new ListContent.Place(file, 1).refusal("list.noHeader");
        }
        long line = 1;
        try (CSVParser parser = parser(text, layout.separator(), false)) {
            CsvList table = null;
            for (CSVRecord record : parser) {
                if (record.getRecordNumber() == layout.headerRecord()) {
                    table = new CsvList(
                            file, record.stream().map(Columns::normal).toList(), line);
                    table.requireColumns();
                    list.noteIgnored(file, table.ignored(record));
                } else if (table != null
                        && record.stream().anyMatch(cell -> !Plain.line(cell).isEmpty())) {
                    table.row(record, new ListContent.Place(file, line), list);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new ListContent.Place(file, line).refusal("list.badCsv", Message.causeOf(e));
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

    /** The header is the early row with the most column names that we know. */
    private static Layout layout(CharBuffer text, char separator) {
        try (CSVParser parser = parser(text.subSequence(0, Math.min(text.length(), 64 * 1024)), separator, true)) {
            return parser.stream()
                    .limit(HEADER_WITHIN)
                    .map(record -> new Layout(
                            separator,
                            record.getRecordNumber(),
                            record.stream()
                                    .map(Columns::normal)
                                    .distinct()
                                    .filter(Columns::isKnown)
                                    .count()))
                    .max(Comparator.comparingLong(Layout::score))
                    .orElse(new Layout(separator, 0, 0));
        } catch (IOException | UncheckedIOException notThisSeparator) {
            return new Layout(separator, 0, 0);
        }
    }

    private boolean has(List<String> columns) {
        return !Collections.disjoint(header, columns);
    }

    private boolean isDatasets() {
        return has(NAME) ? !has(DATASET) && has(DATASET_ONLY) : has(DATASET);
    }

    private void requireColumns() {
        ListContent.Place place = new ListContent.Place(file, headerLine);
        header.stream()
                .filter(Columns::isKnown)
                .filter(column -> Collections.frequency(header, column) > 1)
                .findFirst()
                .ifPresent(column -> {
                    throw place.refusal("list.columnTwice", column);
                });
        if (!has(NAME) && !has(DATASET)) {
            throw place.refusal("list.noColumn", "name / variable");
        }
        if (!isDatasets() && !has(DATASET) && (header.contains("study") || !header.contains("variable"))) {
            throw place.refusal("list.noColumn", "dataset");
        }
    }

    private void row(CSVRecord record, ListContent.Place place, ListContent list) {
        if (record.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
            throw place.refusal("list.extraCells", record.size(), header.size());
        }
        list.noteRelease(cell(record, STUDY), cell(record, List.of("version")));
        String dataset = has(DATASET) ? cell(record, DATASET) : null;
        if (isDatasets()) {
            String name = dataset != null ? dataset : cell(record, NAME);
            if (list.datasets.put(
                            name,
                            new Dataset.Details(
                                    words(record, "label"),
                                    words(record, "description"),
                                    Plain.lineOrNull(cell(record, List.of("minedition"))),
                                    Plain.lineOrNull(cell(record, List.of("url")))))
                    != null) {
                throw has(NAME)
                        ? place.refusal("list.repeatedDataset", name)
                        : new ListContent.Place(file, headerLine).refusal("list.noColumn", "name / variable");
            }
        } else if (dataset != null && dataset.isEmpty()) {
            throw place.refusal("list.noDataset");
        } else if (header.contains("value")) {
            list.categories.add(new ListContent.CategoryRow(
                    place,
                    dataset,
                    cell(record, NAME),
                    Variable.Category.of(
                            cell(record, List.of("value")),
                            words(record, "label"),
                            cell(record, List.of("frequency")),
                            cell(record, List.of("missing")).matches("(?i)1|x|y|yes|true|j|ja|wahr"))));
        } else {
            list.add(new ListContent.Item(
                    place,
                    dataset,
                    cell(record, NAME),
                    words(record, "label"),
                    new Variable.Details(
                            words(record, "description"),
                            Plain.lineOrNull(cell(record, List.of("type"))),
                            List.of(),
                            Plain.lineOrNull(cell(record, List.of("url"))),
                            new Fieldwork(
                                    Words.NONE,
                                    words(record, "question"),
                                    Words.NONE,
                                    words(record, "universe"),
                                    List.of(),
                                    List.of())),
                    Plain.lineOrNull(cell(record, List.of("pid")))));
        }
    }

    private String cell(CSVRecord record, List<String> columns) {
        for (String column : columns) {
            int index = header.indexOf(column);
            if (index >= 0) {
                return index < record.size() ? Plain.line(record.get(index)) : "";
            }
        }
        return "";
    }

    /** Texts in the columns of that stem. */
    private Words words(CSVRecord record, String stem) {
        return Columns.words(header, stem, index -> index < record.size() ? record.get(index) : "");
    }

    /** As the file spells them. */
    private List<String> ignored(CSVRecord headerRecord) {
        boolean categories = !isDatasets() && header.contains("value");
        Set<String> read = new HashSet<>(
                isDatasets()
                        ? List.of("version", "minedition", "url")
                        : categories
                                ? List.of("version", "value", "frequency", "missing")
                                : List.of("version", "type", "pid", "url"));
        Stream.of(STUDY, DATASET, NAME)
                .forEach(spellings ->
                        spellings.stream().filter(header::contains).findFirst().ifPresent(read::add));
        header.stream()
                .filter(column -> Columns.isKnown(column)
                        && (column.startsWith("label")
                                || (column.startsWith("description") && !categories)
                                || (column.matches("(question|universe).*") && !categories && !isDatasets())))
                .forEach(read::add);
        return headerRecord.stream()
                .map(Plain::line)
                .filter(name -> !name.isEmpty() && !read.contains(Columns.normal(name)))
                .distinct()
                .toList();
    }
}
