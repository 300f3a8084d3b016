package fdb.harvester.staging;

import static java.util.Comparator.comparing;

import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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
    private static final int TITLE_LETTERS = 400;

    private final Database database;
    private final Map<State, Object> turns = new ConcurrentHashMap<>();

    Ordering(Database database) {
        this.database = database;
    }

    private record Keyed<K>(long id, Optional<K> key) {}

    private record Stamp(Instant datestamp, String oaiId) implements Comparable<Stamp> {
        @Override
        public int compareTo(Stamp other) {
            int byTime = datestamp.compareTo(other.datestamp);
            return byTime != 0 ? byTime : oaiId.compareTo(other.oaiId);
        }
    }

    /** The filter's text is not looked at. One list of a state is sorted at a time, since its keys take much heap. */
    long[] ids(RecordFilter filter) {
        String column = filter.order().column;
        synchronized (turns.computeIfAbsent(filter.state(), state -> new Object())) {
            return switch (filter.order()) {
                case TITLE ->
                    sorted(
                            filter,
                            row -> Optional.ofNullable(row.textOrNull(column))
                                    .map(title -> Plain.abbreviate(Plain.folded(title), TITLE_LETTERS)));
                case IDENTIFIER -> sorted(filter, row -> Optional.of(row.text(column)));
                case DATESTAMP ->
                    sorted(filter, row -> Optional.of(new Stamp(row.instant(column), row.text("oai_id"))));
                case HARVESTED, PERFORMED, IMPORTED ->
                    sorted(filter, row -> Optional.ofNullable(row.instantOrNull(column)));
            };
        }
    }

    /** Records without a key come last in either direction. */
    private <K extends Comparable<K>> long[] sorted(RecordFilter filter, Row.Mapper<Optional<K>> key) {
        StringBuilder sql =
                new StringBuilder("select id, oai_id, " + filter.order().column + " from record where state = ?");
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
