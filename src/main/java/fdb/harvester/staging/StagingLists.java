package fdb.harvester.staging;

import static java.util.stream.Collectors.toMap;

import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import fdb.harvester.text.Plain;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the staging store for people. */
@Component
public class StagingLists {

    private final Database database;
    private final Records records;
    private final Studies studies;
    private final MatchIndex matchIndex;
    private final Answers<RecordFilter, long[]> ordered;
    private final Answers<RecordFilter, long[]> searched;
    private final Answers<State, Headings> headings;
    private final Answers<State, Long> sizes;

    StagingLists(
            Database database,
            Records records,
            Studies studies,
            MatchIndex matchIndex,
            Editions editions,
            Ordering ordering) {
        this.database = database;
        this.records = records;
        this.studies = studies;
        this.matchIndex = matchIndex;
        ordered = new Answers<>(editions, ordering::ids);
        searched = new Answers<>(editions, this::search);
        headings = new Answers<>(editions, state -> new Headings(database, state));
        sizes = new Answers<>(editions, state -> database.number("select count(*) from record where state = ?", state));
    }

    /** In the order of the ledger. */
    public List<StagedRecord> after(long id, @Nullable State state, int limit) {
        return database.list(
                "select * from record where id > ? and coalesce(state, '') like ? order by id limit ?",
                Records::record,
                id,
                state == null ? "_%" : state.name(),
                limit);
    }

    /** The candidates of each duplicate among the records, as they are now. Empty for any other record. */
    public Function<StagedRecord, List<Twins.Twin>> candidates(List<StagedRecord> listed) {
        Twins twins = new Twins(
                listed.stream()
                        .filter(record -> record.state() == State.DUPLICATE)
                        .map(record -> record.finding().keys())
                        .toList(),
                matchIndex,
                studies,
                records);
        return record -> record.state() == State.DUPLICATE
                ? twins.of(record, record.finding().keys())
                : List.of();
    }

    public long count(RecordFilter filter) {
        return matching(filter).length;
    }

    public List<StagedRecord> list(RecordFilter filter, int offset, int limit) {
        return withIds(ids(filter, offset, limit));
    }

    public List<Long> ids(RecordFilter filter, int offset, int limit) {
        return Arrays.stream(matching(filter)).skip(offset).limit(limit).boxed().toList();
    }

    private long[] matching(RecordFilter filter) {
        return (filter.text().isBlank() ? ordered : searched).to(filter.state(), filter);
    }

    private long[] search(RecordFilter filter) {
        BitSet found = headings.to(filter.state(), filter.state())
                .containing(Doi.parse(filter.text()).orElse(Plain.line(filter.text())));
        return Arrays.stream(matching(filter.withoutText()))
                .filter(id -> found.get(Math.toIntExact(id)))
                .toArray();
    }

    /** In the order given, without those that have left the staging store. */
    public List<StagedRecord> withIds(List<Long> ids) {
        Map<Long, StagedRecord> found = records.all(ids).stream()
                .filter(record -> record.state() != null)
                .collect(toMap(StagedRecord::id, record -> record));
        return ids.stream().map(found::get).filter(Objects::nonNull).toList();
    }

    /** For spot checks. */
    public List<StagedRecord> sample(RecordFilter filter, int size) {
        long[] ids = matching(filter);
        return ids.length == 0
                ? List.of()
                : withIds(ThreadLocalRandom.current()
                        .ints(0, ids.length)
                        .distinct()
                        .limit(Math.min(size, ids.length))
                        .mapToObj(index -> ids[index])
                        .toList());
    }

    public Map<State, Long> counts() {
        Map<State, Long> counts = new EnumMap<>(State.class);
        Arrays.stream(State.values()).forEach(state -> counts.put(state, sizes.to(state, state)));
        return counts;
    }

    /** The next undecided case: of that state and behind that record if there is one, else any other. */
    public Optional<StagedRecord> nextCase(@Nullable StagedRecord after, State preferred) {
        for (State state : Stream.concat(Stream.of(preferred), Arrays.stream(State.values()))
                .filter(State::needsCurator)
                .distinct()
                .toList()) {
            List<Long> open = ids(RecordFilter.open(state), 0, 5000);
            if (!open.isEmpty()) {
                return records.find(open.get((after == null ? 0 : open.indexOf(after.id()) + 1) % open.size()));
            }
        }
        return Optional.empty();
    }

    /** How many incomplete or unreadable records an agent has at a source. */
    public record OpenRecords(long sourceId, String agent, long count) {}

    public List<OpenRecords> openByAgent() {
        return database.list(
                """
            select source_id, agent, count(*) as records from record
            where state in ('INCOMPLETE', 'UNREADABLE') and agent is not null group by source_id, agent""", row -> new OpenRecords(row.number("source_id"), row.text("agent"), row.number("records")));
    }
}
