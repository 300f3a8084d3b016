package fdb.harvester.accounts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.Message;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Who did what, and when. */
@Component
public class AuditTrail {

    private final Database database;
    private final Clock clock;

    AuditTrail(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public record Entry(
            Instant at,
            String actor,
            Message deed,
            @Nullable Long recordId,
            @Nullable Long studyId) {}

    public void note(String actor, Message deed) {
        note(actor, deed, null, null);
    }

    public void note(String actor, Message deed, @Nullable Long recordId, @Nullable Long studyId) {
        database.update(
                "insert into audit (happened_at, actor, deed, record_id, study_id) values (?, ?, ?, ?, ?)",
                clock.instant(),
                actor,
                deed,
                recordId,
                studyId);
    }

    public List<Entry> latest(int offset, int limit) {
        return database.list("select * from audit order by id desc limit ? offset ?", AuditTrail::entry, limit, offset);
    }

    public List<Entry> about(long recordId, @Nullable Long studyId) {
        return database.list("""
                select * from audit where record_id = ? union select * from audit where study_id = ?
                order by id desc limit 100""", AuditTrail::entry, recordId, requireNonNullElse(studyId, 0L));
    }

    private static Entry entry(Row row) throws SQLException {
        return new Entry(
                row.instant("happened_at"),
                row.text("actor"),
                requireNonNull(row.messageOrNull("deed")),
                row.numberOrNull("record_id"),
                row.numberOrNull("study_id"));
    }
}
