package fdb.harvester.staging.ledger;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.metadata.Formats;
import fdb.harvester.sources.Centre;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.State;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * All SQL on the three tables that hold a record. {@code ledger} has what the source says and {@code finding} what perform has read. {@code record_state} has the verdict and all else that changes often, in a narrow row. Its columns {@code state} and {@code checked} repeat what {@link States} gives, for lists to select by.
 */
@Component
public class RecordTables {

    private static final String SELECT = """
            select l.*, s.verdict, s.description_id, s.withdrawal, s.study_id, s.imported_at, s.inherits,
              s.cleaned, s.reader, s.decided, s.version, f.performed_at, f.format, f.doi, f.title, f.agent, f.missing,
              f.match_keys, f.cause, y.record_id as leading_id, y.joined_into, y.withdrawn_at
            from ledger l join record_state s on s.id = l.id left join finding f on f.id = l.id
            left join study y on y.id = s.study_id
            """;
    private static final String OUTLINE = """
            select s.id, s.verdict, s.checked, s.cleaned, l.presence, y.offline_since,
              y.record_id as leading_id, y.joined_into, y.withdrawn_at
            from record_state s left join ledger l on l.id = s.id left join finding f on f.id = s.id
            left join study y on y.id = s.study_id
            """;

    private static final int SCAN = 5000;

    private final Database database;
    private final DecisionTable decisions;

    RecordTables(Database database, DecisionTable decisions) {
        this.database = database;
        this.decisions = decisions;
    }

    /** What a list needs to know about a record in order to sort it or search it. */
    public record Summary(
            long id,
            String oaiId,
            Instant datestamp,
            Instant harvestedAt,
            @Nullable Instant performedAt,
            @Nullable Instant importedAt,
            @Nullable String doi,
            @Nullable String title) {}

    /** @param studyId that its study has, or will have */
    public record CandidateKeys(long id, long studyId, MatchKeys keys) {}

    public Optional<LedgerRecord> find(long id) {
        return database.first(SELECT + "where l.id = ?", this::read, id);
    }

    /** In the order given. */
    public List<LedgerRecord> all(Collection<Long> ids) {
        Map<Long, LedgerRecord> found = database.listAny(SELECT + "where l.id = any(?)", this::read, ids).stream()
                .collect(toMap(LedgerRecord::id, record -> record));
        return ids.stream().distinct().map(found::get).filter(Objects::nonNull).toList();
    }

    /** The index is on a hash of the identifier, which other identifiers and sources may share. */
    public Map<String, LedgerRecord> byIdentifier(long sourceId, Set<String> oaiIds) {
        return database
                .listAny(
                        SELECT + "where l.oai_hash = any(?)",
                        this::read,
                        oaiIds.stream().map(RecordRows::hashOf).toList())
                .stream()
                .filter(record -> record.sourceId() == sourceId && oaiIds.contains(record.oaiId()))
                .collect(toMap(LedgerRecord::oaiId, record -> record));
    }

    /** The source's records that were last seen with this bare DOI. It reads all of them. */
    public List<String> identifiersWithDoi(long sourceId, String doi) {
        return database.list(
                "select l.oai_id from finding f join ledger l on l.id = f.id where l.source_id = ? and lower(f.doi) = lower(?) order by l.id desc",
                row -> row.text("oai_id"),
                sourceId,
                doi);
    }

    private LedgerRecord read(Row row) throws SQLException {
        return RecordRows.read(row, decisions::of);
    }

    /** Those of the records that nobody has changed since they were read. */
    public Set<Long> unchanged(List<LedgerRecord> records) {
        Map<Long, Long> versions = records.stream().collect(toMap(LedgerRecord::id, LedgerRecord::version));
        return database
                .listAny(
                        "select id, version from record_state where id = any(?)",
                        row -> Map.entry(row.number("id"), row.number("version")),
                        versions.keySet())
                .stream()
                .filter(versions.entrySet()::contains)
                .map(Map.Entry::getKey)
                .collect(toSet());
    }

    /** Those of the records that are ready. The others are not read. */
    public List<LedgerRecord> ready(Collection<Long> ids) {
        return all(database
                .listAny(
                        "select id, state from record_state where id = any(?)",
                        row -> row.constantOrNull("state", State.class) == State.READY ? row.number("id") : 0,
                        ids)
                .stream()
                .filter(id -> id != 0)
                .toList());
    }

    /** @param state null for any record that is in the staging store */
    public List<Long> idsAfter(long id, @Nullable State state, int limit) {
        return database.list(
                "select id from record_state where id > ? and coalesce(state, '') like ? order by id limit ?",
                row -> row.number("id"),
                id,
                state == null ? "_%" : state.name(),
                limit);
    }

    /** By id, which is the order in which the rows are stored, so that a batch of them rewrites few of the database's pages. */
    public long[] ids(State state, Collection<Long> sourceIds) {
        return sourceIds.isEmpty()
                ? new long[0]
                : database.numbers(
                        "select id from record_state where state = ? and source_id = any(?) order by state, id",
                        state,
                        sourceIds);
    }

    /** The records of the source between two ids, both included, that it was last known to have. */
    public long[] liveIds(long sourceId, long first, long last) {
        return database.numbers(
                "select id from ledger where id between ? and ? and source_id = ? and presence = 'LIVE'",
                first,
                last,
                sourceId);
    }

    public long[] readyToWithdraw(long sourceId) {
        return database.numbers(
                "select id from record_state where state = 'READY' and withdrawal is not null and source_id = ? order by state, id",
                sourceId);
    }

    /** The records of the source that have a verdict or a study. */
    public long[] judgedIds(long sourceId) {
        return database.numbers(
                "select id from record_state where source_id = ? and (verdict <> 'UNCHECKED' or study_id is not null) order by id",
                sourceId);
    }

    /** How many of the source's records have one of these verdicts, and have lost their XML to clean. */
    public long countWithoutXml(long sourceId, List<Verdict> verdicts) {
        return database.number(
                """
        select count(*) from record_state s join ledger l on l.id = s.id
        where s.source_id = ? and s.cleaned and s.verdict = any(?) and l.xml_id is null and l.presence = 'LIVE'""", sourceId, verdicts.stream().map(Verdict::name).toList());
    }

    /** Those that older readers have judged, and that are in the staging store. */
    public long[] readByOlderReaders(Collection<Long> sourceIds) {
        return sourceIds.isEmpty()
                ? new long[0]
                : database.numbers(
                        "select id from record_state where reader < ? and state is not null and source_id = any(?) order by id",
                        Formats.VERSION,
                        sourceIds);
    }

    /** Those that have each word of the text somewhere. */
    public List<Long> cleanedContaining(String text, String agent, int limit) {
        List<String> words = Plain.split(text, " ").stream()
                .limit(12)
                .map(Database::containing)
                .toList();
        return database.list(
                """
            select s.id from record_state s left join ledger l on l.id = s.id left join finding f on f.id = s.id
            where s.state is null and (? = '' or lower(f.agent) = lower(?))""" + " and lower(concat_ws(' ', f.title, f.doi, l.oai_id)) like ?".repeat(words.size()) + " limit "
                        + limit,
                row -> row.number("id"),
                Stream.concat(Stream.of(agent, agent), words.stream()).toArray());
    }

    public long count(State state) {
        return database.number("select count(*) from record_state where state = ?", state);
    }

    /** The latest first. */
    public List<Outline> outlines(Centre centre) {
        return database.list(
                OUTLINE + "where s.source_id = ? and (? or lower(f.agent) = lower(?)) order by s.id desc",
                RecordTables::outline,
                centre.source().id(),
                centre.agent() == null,
                requireNonNullElse(centre.agent(), ""));
    }

    public Optional<Outline> outline(long id) {
        return database.first(OUTLINE + "where s.id = ?", RecordTables::outline, id);
    }

    private static Outline outline(Row row) throws SQLException {
        return new Outline(
                row.number("id"),
                row.constant("verdict", Verdict.class),
                row.numberOrNull("leading_id") == null ? null : RecordRows.role(row),
                row.is("checked") || row.is("cleaned"),
                row.constant("presence", Content.Presence.class) == Content.Presence.LIVE,
                row.instantOrNull("offline_since") != null);
    }

    /** Those that are incomplete or unreadable, whether they have been cleaned or not. */
    public long[] openIds() {
        return database.numbers(
                "select id from record_state where verdict in ('INCOMPLETE', 'UNREADABLE') order by id");
    }

    public Iterable<List<CandidateKeys>> candidates(Collection<Long> sourceIds) {
        return sourceIds.isEmpty()
                ? List.of()
                : Batches.after(
                        0,
                        after -> database.list(
                                """
            select s.id, coalesce(s.study_id, s.id) as study, f.match_keys
            from record_state s left join finding f on f.id = s.id
            where s.state = 'NEW' and s.verdict = 'CANDIDATE' and s.source_id = any(?) and s.id > ?
            order by s.state, s.id limit ?""",
                                row -> new CandidateKeys(
                                        row.number("id"), row.number("study"), MatchKeys.parse(row.text("match_keys"))),
                                sourceIds,
                                after,
                                SCAN),
                        CandidateKeys::id);
    }

    /** The records that a filter selects, by id. Its text and its order are not looked at. */
    public Iterable<List<Summary>> summaries(RecordFilter filter) {
        StringBuilder sql = new StringBuilder("""
            select s.id, l.oai_id, l.datestamp, l.harvested_at, f.performed_at, s.imported_at, f.doi, f.title
            from record_state s left join ledger l on l.id = s.id left join finding f on f.id = s.id
            where s.state = ?""");
        List<Object> parameters = new ArrayList<>(List.of(filter.state()));
        if (filter.sourceId() != null) {
            sql.append(" and s.source_id = ?");
            parameters.add(filter.sourceId());
        }
        if (filter.agent() != null) {
            sql.append(" and lower(f.agent) = lower(?)");
            parameters.add(filter.agent());
        }
        if (filter.checked() != null) {
            sql.append(" and s.checked = ?");
            parameters.add(filter.checked());
        }
        return Batches.after(
                0,
                after -> database.list(
                        sql + " and s.id > ? order by s.state, s.id limit " + SCAN,
                        row -> new Summary(
                                row.number("id"),
                                row.text("oai_id"),
                                row.instant("datestamp"),
                                row.instant("harvested_at"),
                                row.instantOrNull("performed_at"),
                                row.instantOrNull("imported_at"),
                                row.textOrNull("doi"),
                                row.textOrNull("title")),
                        Stream.concat(parameters.stream(), Stream.of(after)).toArray()),
                Summary::id);
    }

    /** How many incomplete or unreadable records an agent has at a source. */
    public record OpenCount(long sourceId, String agent, long records) {}

    public List<OpenCount> openByAgent() {
        return database.list(
                """
            select s.source_id, f.agent, count(*) as records from record_state s join finding f on f.id = s.id
            where s.verdict in ('INCOMPLETE', 'UNREADABLE') and f.agent is not null group by s.source_id, f.agent""", row -> new OpenCount(row.number("source_id"), row.text("agent"), row.number("records")));
    }

    void insert(List<LedgerRecord> records) {
        database.batch(insertInto("ledger", RecordRows.LEDGER_COLUMNS), records, RecordRows::ledger);
        database.batch(
                insertInto("record_state", RecordRows.STATE_COLUMNS),
                records,
                record -> RecordRows.state(record, record.version()));
    }

    /** Writes only the rows that differ. A record gets its row in {@code finding} when perform first looks at it. */
    void update(List<RecordChange> changes) {
        List<LedgerRecord> restated = new ArrayList<>();
        List<LedgerRecord> firstFound = new ArrayList<>();
        List<LedgerRecord> foundAgain = new ArrayList<>();
        for (RecordChange change : changes) {
            Finding before = change.before().finding();
            if (!change.before().statement().equals(change.after().statement())) {
                restated.add(change.after());
            }
            if (!RecordRows.haveSameFindingRow(before, change.after().finding())) {
                (before.performedAt() == null ? firstFound : foundAgain).add(change.after());
            }
        }
        database.batch(updateOf("ledger", RecordRows.LEDGER_COLUMNS), restated, RecordRows::ledger);
        database.batch(insertInto("finding", RecordRows.FINDING_COLUMNS), firstFound, RecordRows::finding);
        database.batch(updateOf("finding", RecordRows.FINDING_COLUMNS), foundAgain, RecordRows::finding);
        database.batch(
                updateOf("record_state", RecordRows.STATE_COLUMNS),
                changes,
                change -> RecordRows.state(change.after(), change.before().version() + 1));
    }

    private static String insertInto(String table, String columns) {
        return "insert into %s (%s, id) values (%s, ?)".formatted(table, columns, columns.replaceAll("\\w+", "?"));
    }

    private static String updateOf(String table, String columns) {
        return "update %s set %s where id = ?".formatted(table, columns.replaceAll("\\w+", "$0 = ?"));
    }
}
