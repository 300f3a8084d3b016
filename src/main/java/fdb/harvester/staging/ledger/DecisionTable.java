package fdb.harvester.staging.ledger;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Study;
import fdb.harvester.staging.State;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code decision}. No row is ever deleted; one that is taken back says so. */
@Component
public class DecisionTable {

    private final Database database;

    DecisionTable(Database database) {
        this.database = database;
    }

    /**
     * Notes a decision about the record as it stands.
     *
     * @param reason in the curator's words; null if none was given
     */
    public Decision add(
            LedgerRecord record,
            Decision.Kind kind,
            String curator,
            Instant now,
            @Nullable String reason,
            Snapshot before) {
        // A record that does not lead its study has no state.
        State answered = requireNonNullElse(record.state(), State.IMPORTED);
        long id = database.insert(
                """
        insert into decision (record_id, kind, answered, statement, content_hash, presence, curator, decided_at,
          reason, replaced)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                record.id(),
                kind,
                answered,
                record.statement().number(),
                record.content().hash(),
                record.content().presence(),
                curator,
                now,
                reason,
                Json.write(before));
        return new Decision(id, record.id(), kind, answered, record.statement().number(), curator, now);
    }

    public void takeBack(Decision decision, String curator, Instant now) {
        database.update(
                "update decision set taken_back_at = ?, taken_back_by = ? where id = ?", now, curator, decision.id());
    }

    /** Empty for a mark of release 1.1.0, which has replaced nothing. */
    public Optional<Snapshot> replacedBy(Decision decision) {
        return database.first(
                "select replaced from decision where id = ? and replaced is not null",
                row -> Json.read(row.text("replaced"), Snapshot.class),
                decision.id());
    }

    /** Notes the study as the decision has left it. */
    public void noteStudy(Decision decision, Study study) {
        database.update(
                "update decision set study_id = ?, study_version = ? where id = ?",
                study.id(),
                study.version(),
                decision.id());
    }

    /** The first two parts of the study's {@link Study#version}. */
    public record StudyAfter(int revision, long harvestedId) {}

    /** Its study as the decision has left it; empty if there was none. */
    public Optional<StudyAfter> studyAfter(Decision decision) {
        return database.first(
                        "select study_version from decision where id = ? and study_version is not null",
                        row -> Plain.split(row.text("study_version"), "."),
                        decision.id())
                .map(parts -> new StudyAfter(Integer.parseInt(parts.get(0)), Long.parseLong(parts.get(1))));
    }

    /** Those of them that have not been taken back. */
    public List<Decision> inForce(Collection<Long> ids) {
        return database.listAny(
                "select * from decision where id = any(?) and taken_back_at is null", DecisionTable::read, ids);
    }

    public long lastId() {
        return database.number("select coalesce(max(id), 0) from decision");
    }

    /** The earliest first. */
    public List<Decision> after(long id) {
        return database.list("select * from decision where id > ? order by id", DecisionTable::read, id);
    }

    public boolean anyTakenBack(LedgerRecord record) {
        return database.number(
                        "select count(*) from decision where record_id = ? and statement = ? and taken_back_at is not null",
                        record.id(),
                        record.statement().number())
                > 0;
    }

    /** Those that have not been taken back, the earliest first. */
    List<Decision> of(long recordId) {
        return database.list(
                "select * from decision where record_id = ? and taken_back_at is null order by id",
                DecisionTable::read,
                recordId);
    }

    private static Decision read(Row row) throws SQLException {
        return new Decision(
                row.number("id"),
                row.number("record_id"),
                row.constant("kind", Decision.Kind.class),
                row.constant("answered", State.class),
                row.number("statement"),
                row.text("curator"),
                row.instant("decided_at"));
    }
}
