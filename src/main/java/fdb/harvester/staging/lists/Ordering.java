package fdb.harvester.staging.lists;

import static java.util.Comparator.comparing;

import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/**
 * Puts the records of a list in order. An index for that would slow every job down, and H2 sorts a long result on
 * disk, so ids and keys are read in batches and sorted here, alike for both databases.
 */
@Component
public class Ordering {

    private static final int TITLE_LETTERS = 400;

    private final RecordTables tables;
    private final Map<State, Object> turns = new ConcurrentHashMap<>();

    Ordering(RecordTables tables) {
        this.tables = tables;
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
    public long[] ids(RecordFilter filter) {
        synchronized (turns.computeIfAbsent(filter.state(), state -> new Object())) {
            return switch (filter.order()) {
                case TITLE ->
                    sorted(
                            filter,
                            record -> Optional.ofNullable(record.title())
                                    .map(title -> Plain.abbreviate(Plain.folded(title), TITLE_LETTERS)));
                case IDENTIFIER -> sorted(filter, record -> Optional.of(record.oaiId()));
                case DATESTAMP -> sorted(filter, record -> Optional.of(new Stamp(record.datestamp(), record.oaiId())));
                case HARVESTED -> sorted(filter, record -> Optional.of(record.harvestedAt()));
                case PERFORMED -> sorted(filter, record -> Optional.ofNullable(record.performedAt()));
                case IMPORTED -> sorted(filter, record -> Optional.ofNullable(record.importedAt()));
            };
        }
    }

    /** Records without a key come last in either direction. */
    private <K extends Comparable<K>> long[] sorted(
            RecordFilter filter, Function<RecordTables.Summary, Optional<K>> key) {
        List<Keyed<K>> all = new ArrayList<>();
        tables.summaries(filter)
                .forEach(batch -> batch.forEach(record -> all.add(new Keyed<>(record.id(), key.apply(record)))));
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
