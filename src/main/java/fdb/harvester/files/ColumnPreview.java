package fdb.harvester.files;

import fdb.harvester.tables.TableFile;
import fdb.harvester.text.Plain;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A column of a table, for a person who chooses its field.
 *
 * @param use as {@link Headings#useOf} gives it
 * @param examples its first few cells, abbreviated
 */
public record ColumnPreview(String heading, String use, List<String> examples) {
    private static final int EXAMPLES = 3;

    /** Of all sheets, each heading once. If no heading is known, the fullest of the first rows is taken for the headings. */
    public static List<ColumnPreview> of(ByteBuffer content, Headings headings) {
        List<ColumnPreview> known = read(content, headings, headings::isKnown);
        return !known.isEmpty() ? known : read(content, headings, heading -> !heading.isBlank());
    }

    private static List<ColumnPreview> read(ByteBuffer content, Headings headings, Predicate<String> isHeading) {
        Map<String, ColumnPreview> columns = new LinkedHashMap<>();
        TableFile.read(content, RecordsInFile.MAX_BYTES, isHeading, first -> {
            List<String> names = Template.isOwnSheet(first.sheet())
                    ? List.of()
                    : first.cells().stream().limit(500).map(Plain::line).toList();
            names.stream()
                    .filter(name -> !Column.key(name).isEmpty())
                    .forEach(name -> columns.putIfAbsent(
                            name, new ColumnPreview(name, headings.useOf(name), new ArrayList<>())));
            return row -> IntStream.range(0, names.size()).forEach(place -> {
                ColumnPreview column = columns.get(names.get(place));
                if (column != null
                        && column.examples.size() < EXAMPLES
                        && !row.cell(place).isEmpty()) {
                    column.examples.add(Plain.abbreviate(Plain.line(row.cell(place)), 80));
                }
            });
        });
        return List.copyOf(columns.values());
    }

    /** A field's key, {@link Headings#ID}, or empty if the column is not read. */
    public String target() {
        return use.equals(Headings.ID)
                ? use
                : Column.named(use).map(column -> column.field().key()).orElse("");
    }

    /** Empty for none. */
    public String language() {
        return Column.named(use).map(Column::language).orElse("");
    }
}
