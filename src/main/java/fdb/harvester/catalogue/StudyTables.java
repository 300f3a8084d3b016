package fdb.harvester.catalogue;

import fdb.harvester.catalogue.editing.CellTexts;
import fdb.harvester.catalogue.editing.RowEdit;
import fdb.harvester.files.Column;
import fdb.harvester.files.Headings;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.store.Batches;
import fdb.harvester.tables.TableWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Writes whole descriptions as a table, one a row, that can be changed and given to {@link TableEdits}. */
@Component
public class StudyTables {
    private static final int BATCH = 200;

    private final Studies studies;
    private final Descriptions descriptions;

    StudyTables(Studies studies, Descriptions descriptions) {
        this.studies = studies;
        this.descriptions = descriptions;
    }

    /** @param study null for a record that is not a study's present description */
    public record Line(@Nullable Study study, Description description) {}

    /** The studies in the order given, as they are now. One that has been joined into another is left out. Gives the number of rows. */
    public int write(TableWriter table, List<Long> ids) {
        // Both passes have to see the same revisions.
        List<Pinned> pinned = new ArrayList<>();
        for (List<Long> batch :
                Batches.of(ids.stream().mapToLong(Long::longValue).toArray(), 1000)) {
            Map<Long, Study> found = studies.all(batch);
            batch.stream()
                    .map(found::get)
                    .filter(study -> study != null && !study.isJoined())
                    .forEach(study -> pinned.add(
                            new Pinned(cellsOf(study), study.heading().descriptionId())));
        }
        writeRows(table, pinned, batch -> {
            LongFunction<Description> described = descriptions.lookup(
                    batch.stream().map(Pinned::descriptionId).toList());
            return batch.stream().map(study -> new Described(study.cells(), described.apply(study.descriptionId())));
        });
        return pinned.size();
    }

    /** @param describe is asked twice about each batch of the items */
    public <T> void writeAny(TableWriter table, List<T> items, Function<List<T>, Stream<Line>> describe) {
        writeRows(
                table,
                items,
                batch -> describe.apply(batch)
                        .map(line -> new Described(
                                line.study() == null ? List.of("", "", "") : cellsOf(line.study()),
                                line.description())));
    }

    private record Pinned(List<String> cells, long descriptionId) {}

    private record Described(List<String> cells, Description description) {}

    private static List<String> cellsOf(Study study) {
        return List.of(
                String.valueOf(study.id()),
                String.valueOf(study.revision()),
                study.offline() ? "offline" : study.withdrawn() ? "withdrawn" : Headings.PUBLIC);
    }

    /** The first pass finds the languages that need a column. */
    private static <T> void writeRows(TableWriter table, List<T> items, Function<List<T>, Stream<Described>> describe) {
        List<List<T>> batches = IntStream.iterate(0, start -> start < items.size(), start -> start + BATCH)
                .mapToObj(start -> items.subList(start, Math.min(items.size(), start + BATCH)))
                .toList();
        Set<Column> used = new HashSet<>();
        batches.forEach(batch -> describe.apply(batch)
                .forEach(row -> Field.ALL.stream()
                        .filter(CellTexts::isTranslated)
                        .forEach(field -> row.description()
                                .get(field)
                                .forEach(value -> used.add(new Column(field, value.language()))))));
        List<Column> columns = Stream.concat(Stream.of(Field.DOI, Field.TITLE), Field.ALL.stream())
                .distinct()
                .filter(field -> field != Field.WITHDRAWN)
                .flatMap(field -> {
                    List<Column> own = used.stream()
                            .filter(column -> column.field() == field)
                            .sorted(Comparator.comparing(Column::heading))
                            .toList();
                    return own.isEmpty() ? Stream.of(new Column(field, null)) : own.stream();
                })
                .toList();
        table.row(Stream.concat(
                        Stream.of(Headings.ID, Headings.REVISION, Headings.PORTAL),
                        columns.stream().map(Column::heading))
                .toList());
        batches.forEach(batch -> describe.apply(batch)
                .parallel()
                .map(row -> Stream.concat(
                                row.cells().stream(),
                                columns.stream()
                                        .map(column ->
                                                CellTexts.of(column.field(), valuesIn(column, row.description()))))
                        .toList())
                .toList()
                .forEach(table::row));
    }

    private static List<Value> valuesIn(Column column, Description description) {
        return description.get(column.field()).stream()
                .filter(RowEdit.heldBy(column))
                .toList();
    }
}
