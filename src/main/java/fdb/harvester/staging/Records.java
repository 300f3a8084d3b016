package fdb.harvester.staging;

import static java.util.stream.Collectors.toMap;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.metadata.Field;
import fdb.harvester.runs.Tally;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The table of the ledger. */
@Component
public class Records {

    private static final String COLUMNS = """
            datestamp, content_hash, set_specs, presence, xml_id, page_id, harvested_at, repairs, defect, state,
            performed_at, format, doi, title, agent, missing, description_id, match_keys, cause, withdrawal, study_id,
            imported_at, checked_at, checked_by, checked_case, version""";
    private static final int BATCH = 1000;
    private static final List<String> NAMES = Plain.split(COLUMNS, ",");
    private static final String INSERT = "insert into record (" + COLUMNS + ", source_id, oai_id, id) values ("
            + "?, ".repeat(NAMES.size() + 2) + "?)";
    private static final String UPDATE =
            "update record set " + String.join(" = ?, ", NAMES) + " = ?, source_id = ?, oai_id = ? where id = ?";

    private final Database database;
    private final Catalogue catalogue;
    private final Editions editions;

    Records(Database database, Catalogue catalogue, Editions editions) {
        this.editions = editions;
        this.database = database;
        this.catalogue = catalogue;
    }

    /** A record before and after a transition. */
    record Change(StagedRecord before, StagedRecord after) {}

    public Optional<StagedRecord> find(long id) {
        return database.first("select * from record where id = ?", Records::record, id);
    }

    public List<StagedRecord> all(Collection<Long> ids) {
        return database.listAny("select * from record where id = any(?)", Records::record, ids);
    }

    /** The source is compared here, because H2 would then pass over the index. */
    Map<String, StagedRecord> byIdentifier(long sourceId, Collection<String> oaiIds) {
        return database.listAny("select * from record where oai_id = any(?)", Records::record, oaiIds).stream()
                .filter(record -> record.sourceId() == sourceId)
                .collect(toMap(StagedRecord::oaiId, record -> record));
    }

    /** In the order in which the rows lie, so that a batch of them rewrites few of the database's pages. */
    long[] inState(State state) {
        return database.numbers("select id from record where state = ? order by state, id", state);
    }

    /** In the order of {@link StagedRecord#SENIORITY}. */
    long[] bySeniority(State state) {
        return database.numbers("select id from record where state = ? order by datestamp, oai_id, id", state);
    }

    /** Those that are in that state still, in the order given. */
    List<StagedRecord> stillIn(State state, List<Long> ids) {
        Map<Long, StagedRecord> found = all(ids).stream().collect(toMap(StagedRecord::id, record -> record));
        return ids.stream()
                .map(found::get)
                .filter(record -> record != null && record.state() == state)
                .toList();
    }

    /**
     * Works through a state batch by batch, each read and handled in one exclusive transaction.
     *
     * @param work gives a key to count for each thing it did; they are counted once committed
     */
    void eachBatch(State state, Function<List<StagedRecord>, List<String>> work, Tally tally) {
        for (List<Long> ids : Batches.of(inState(state), BATCH)) {
            tally.checkNotStopped();
            for (String count : database.exclusivelyGet(() -> work.apply(stillIn(state, ids)))) {
                tally.worked();
                tally.count(count, 1);
            }
        }
    }

    void insert(List<StagedRecord> records) {
        database.batch(INSERT, records, Records::values);
        editions.advance(records.stream().map(StagedRecord::state));
    }

    /** Stores transitions that leave no document unused. */
    void update(List<Change> changes) {
        database.batch(UPDATE, changes, change -> values(change.after()));
        editions.advance(changes.stream()
                .flatMap(change ->
                        Stream.of(change.before().state(), change.after().state())));
    }

    /** Stores the transitions, and deletes the documents that nothing needs after them. */
    void save(List<Change> changes) {
        update(changes);
        Set<Long> released = new HashSet<>();
        Set<Long> studies = new HashSet<>();
        for (Change change : changes) {
            List<Long> gone = new ArrayList<>(change.before().documents());
            gone.removeAll(change.after().documents());
            released.addAll(gone);
            if (!gone.isEmpty() && change.after().studyId() != null) {
                studies.add(change.after().studyId());
            }
        }
        catalogue.release(released, studies);
    }

    void save(StagedRecord before, StagedRecord after) {
        save(List.of(new Change(before, after)));
    }

    private static Database.Values values(StagedRecord record) {
        Content content = record.content();
        Finding finding = record.finding();
        StagedRecord.Mark mark = record.mark();
        return Database.values(
                content.datestamp(),
                content.hash(),
                String.join("\n", content.sets()),
                content.presence(),
                content.xmlId(),
                content.pageId(),
                content.harvestedAt(),
                content.repairs().isEmpty() ? null : Json.write(content.repairs()),
                content.defect(),
                record.state(),
                finding.performedAt(),
                finding.format(),
                finding.doi(),
                finding.title(),
                finding.agent(),
                Field.join(finding.missing()),
                finding.descriptionId(),
                finding.keys().stored(),
                finding.cause(),
                finding.withdrawal(),
                record.studyId(),
                record.importedAt(),
                mark == null ? null : mark.at(),
                mark == null ? null : mark.by(),
                mark == null ? null : mark.forCase(),
                record.version() + 1,
                record.sourceId(),
                record.oaiId(),
                record.id());
    }

    static StagedRecord record(Row row) throws SQLException {
        Content content = new Content(
                row.instant("datestamp"),
                row.text("content_hash"),
                Plain.split(row.text("set_specs"), "\n"),
                row.constant("presence", Content.Presence.class),
                row.numberOrNull("xml_id"),
                row.numberOrNull("page_id"),
                row.instant("harvested_at"),
                row.messages("repairs"),
                row.messageOrNull("defect"));
        Finding finding = new Finding(
                row.instantOrNull("performed_at"),
                row.textOrNull("format"),
                row.textOrNull("doi"),
                row.textOrNull("title"),
                row.textOrNull("agent"),
                Field.split(row.text("missing")),
                row.numberOrNull("description_id"),
                MatchKeys.parse(row.text("match_keys")),
                row.messageOrNull("cause"),
                row.constantOrNull("withdrawal", Finding.Withdrawal.class));
        Instant checkedAt = row.instantOrNull("checked_at");
        StagedRecord.Mark mark = checkedAt == null
                ? null
                : new StagedRecord.Mark(checkedAt, row.text("checked_by"), row.text("checked_case"));
        return new StagedRecord(
                row.number("id"),
                row.number("source_id"),
                row.text("oai_id"),
                content,
                row.constantOrNull("state", State.class),
                finding,
                row.numberOrNull("study_id"),
                row.instantOrNull("imported_at"),
                mark,
                row.number("version"));
    }
}
