package fdb.harvester.staging;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.staging.checking.TwinLookup;
import fdb.harvester.staging.decisions.Recommender;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.lists.HeadingSearch;
import fdb.harvester.staging.lists.Ordering;
import fdb.harvester.store.VersionedCache;
import fdb.harvester.text.Plain;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the staging store for people. */
@Component
public class StagingLists {

    private static final int KEPT_LISTS = 16;

    private final VersionedCache<RecordFilter, long[]> ordered = new VersionedCache<>(KEPT_LISTS);
    private final VersionedCache<RecordFilter, long[]> searched = new VersionedCache<>(KEPT_LISTS);
    private final VersionedCache<State, HeadingSearch> headings = new VersionedCache<>(State.values().length);
    private final VersionedCache<State, Long> sizes = new VersionedCache<>(State.values().length);

    private final RecordTables tables;
    private final Ledger ledger;
    private final Records records;
    private final TwinLookup.Finder finder;
    private final Ordering ordering;
    private final Descriptions descriptions;

    StagingLists(
            RecordTables tables,
            Ledger ledger,
            Records records,
            TwinLookup.Finder finder,
            Ordering ordering,
            Descriptions descriptions) {
        this.descriptions = descriptions;
        this.tables = tables;
        this.ledger = ledger;
        this.records = records;
        this.finder = finder;
        this.ordering = ordering;
    }

    /** In the order of the ledger. */
    public List<StagedRecord> after(long id, @Nullable State state, int limit) {
        return records.all(tables.idsAfter(id, state, limit));
    }

    /** The candidates of each duplicate among the records, as they are now. Empty for any other record. */
    public Function<StagedRecord, List<Twins.Twin>> candidates(List<StagedRecord> listed) {
        TwinLookup lookup = finder.lookUp(
                listed.stream()
                        .filter(record -> record.state() == State.DUPLICATE)
                        .map(StagedRecord::finding)
                        .toList(),
                Set.of());
        Twins twins = new Twins((record, keys) ->
                lookup.of(record.id(), record.studyId(), keys, record.finding().descriptionId()));
        return record -> record.state() == State.DUPLICATE
                ? twins.of(record, record.finding().keys())
                : List.of();
    }

    public DuplicateCase duplicateCase(StagedRecord duplicate) {
        return new DuplicateCase(duplicate, candidates(List.of(duplicate)).apply(duplicate));
    }

    public Recommendation recommendation(StagedRecord duplicate) {
        return Recommender.of(duplicateCase(duplicate), descriptions::get);
    }

    /** The same for each duplicate of a page. Their twins are looked up, and read, once for them all. */
    public Function<StagedRecord, Recommendation> recommendations(List<StagedRecord> listed) {
        Function<StagedRecord, List<Twins.Twin>> twins = candidates(listed);
        Map<Long, Description> read = new HashMap<>();
        return duplicate -> Recommender.of(
                new DuplicateCase(duplicate, twins.apply(duplicate)),
                id -> read.computeIfAbsent(id, descriptions::get));
    }

    /** Records that have left the staging store, by a part of their title, DOI or identifier. This reads all of them. */
    public List<StagedRecord> searchCleaned(String text, @Nullable String agent, int limit) {
        return records.all(tables.cleanedContaining(Doi.parse(text).orElse(text), Plain.line(agent), limit));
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
        long version = ledger.versionOf(filter.state());
        return filter.text().isBlank()
                ? ordered.get(filter, version, () -> ordering.ids(filter))
                : searched.get(filter, version, () -> search(filter, version));
    }

    private long[] search(RecordFilter filter, long version) {
        RecordFilter wholeState = new RecordFilter(filter.state(), "", null, null, null, filter.order(), false);
        BitSet found = headings.get(filter.state(), version, () -> new HeadingSearch(tables.summaries(wholeState)))
                .containing(Doi.parse(filter.text()).orElse(Plain.line(filter.text())));
        return Arrays.stream(matching(filter.withoutText()))
                .filter(id -> found.get(Math.toIntExact(id)))
                .toArray();
    }

    /** In the order given, without those that have left the staging store. */
    public List<StagedRecord> withIds(List<Long> ids) {
        return records.all(ids).stream()
                .filter(record -> record.state() != null)
                .toList();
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
        Arrays.stream(State.values())
                .forEach(state ->
                        counts.put(state, sizes.get(state, ledger.versionOf(state), () -> tables.count(state))));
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
        return tables.openByAgent().stream()
                .map(open -> new OpenRecords(open.sourceId(), open.agent(), open.records()))
                .toList();
    }
}
