package fdb.harvester.staging;

import static java.util.Comparator.comparing;

import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Puts the records of a list in order. An index for that would slow every job down, and H2 sorts a long result on
 * disk, so ids and keys are read in batches and sorted here, alike for both databases.
 */
@Component
class Ordering {
    private static final String CHECKED = "coalesce(checked_case = lower(state) || ' ' || content_hash, false)";
    private static final int TITLE_LETTERS = 100;

    private final Database database;

    Ordering(Database database) {
        this.database = database;
    }

    private record Keyed<K>(long id, Optional<K> key) {}

    /** The filter's text is not looked at. */
    long[] ids(RecordFilter filter) {
        String column = filter.order().column;
        return switch (filter.order()) {
            case TITLE -> byText(filter, title -> Plain.abbreviate(Plain.folded(title), TITLE_LETTERS));
            case IDENTIFIER -> byText(filter, identifier -> identifier);
            case DATESTAMP, HARVESTED, PERFORMED, IMPORTED ->
                sorted(filter, row -> Optional.ofNullable(row.instantOrNull(column)));
        };
    }

    /** One list at a time, since its texts take much of the heap. */
    private synchronized long[] byText(RecordFilter filter, UnaryOperator<String> key) {
        return sorted(
                filter,
                row -> Optional.ofNullable(row.textOrNull(filter.order().column))
                        .map(key));
    }

    /** Records without a key come last in either direction. */
    private <K extends Comparable<K>> long[] sorted(RecordFilter filter, Row.Mapper<Optional<K>> key) {
        StringBuilder sql = new StringBuilder("select id, " + filter.order().column + " from record where state = ?");
        List<Object> parameters = new ArrayList<>(List.of(filter.state()));
        if (filter.sourceId() != null) {
            sql.append(" and source_id = ?");
            parameters.add(filter.sourceId());
        }
        if (filter.agent() != null) {
            sql.append(" and lower(agent) = lower(?)");
            parameters.add(filter.agent());
        }
        if (filter.checked() != null) {
            sql.append(filter.checked() ? " and " : " and not ").append(CHECKED);
        }
        List<Keyed<K>> all = new ArrayList<>();
        Batches.<Keyed<K>>after(
                        0,
                        after -> database.list(
                                sql + " and id > ? order by state, id limit 5000",
                                row -> new Keyed<>(row.number("id"), key.map(row)),
                                Stream.concat(parameters.stream(), Stream.of(after))
                                        .toArray()),
                        Keyed::id)
                .forEach(all::addAll);
        Comparator<K> direction = filter.descending() ? Comparator.reverseOrder() : Comparator.naturalOrder();
        return LongStream.concat(
                        all.stream()
                                .filter(one -> one.key().isPresent())
                                .sorted(comparing(one -> one.key().get(), direction))
                                .mapToLong(Keyed::id),
                        all.stream().filter(one -> one.key().isEmpty()).mapToLong(Keyed::id))
                .toArray();
    }
}
