package fdb.harvester.accounts;

import static java.util.Objects.requireNonNull;

import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Who did what, and when. */
@Component
public class AuditTrail {

    /** The key of a deed that is a person's note. */
    public static final String NOTE = "deed.note";

    /** Stands where an admin's name would, for what was done by a command. No account can be called that. */
    public static final String COMMAND_LINE = ":command";

    private static final int LONGEST_NOTE = 2000;

    private final Database database;
    private final Clock clock;

    AuditTrail(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /**
     * @param decisionId the decision that this entry is about, by which it can be taken back
     * @param bulkEditId the same for an edit of many studies
     */
    public record Entry(
            Instant at,
            String actor,
            Message deed,
            @Nullable Long recordId,
            @Nullable Long studyId,
            @Nullable Long decisionId,
            @Nullable Long bulkEditId) {
        public Entry(
                Instant at,
                String actor,
                Message deed,
                @Nullable Long recordId,
                @Nullable Long studyId,
                @Nullable Long decisionId) {
            this(at, actor, deed, recordId, studyId, decisionId, null);
        }

        public Entry(Instant at, String actor, Message deed, @Nullable Long recordId, @Nullable Long studyId) {
            this(at, actor, deed, recordId, studyId, null);
        }
    }

    /** A person's reason or note as one line. Refused with that message if it is empty. */
    public static String required(String typed, String ifEmpty) {
        String line = Plain.line(typed);
        if (line.isEmpty()) {
            throw new InvalidInput(ifEmpty);
        }
        if (line.length() > LONGEST_NOTE) {
            throw new InvalidInput("note.tooLong", LONGEST_NOTE);
        }
        return line;
    }

    public void addNote(String actor, String typed, @Nullable Long recordId, @Nullable Long studyId) {
        note(actor, Message.of(NOTE, Message.verbatim(required(typed, "note.empty"))), recordId, studyId);
    }

    public void note(String actor, Message deed) {
        note(actor, deed, null, null);
    }

    public void note(String actor, Message deed, @Nullable Long recordId, @Nullable Long studyId) {
        note(actor, deed, recordId, studyId, null);
    }

    public void note(
            String actor, Message deed, @Nullable Long recordId, @Nullable Long studyId, @Nullable Long decisionId) {
        database.update(
                "insert into audit (happened_at, actor, deed, record_id, study_id, decision_id) values (?, ?, ?, ?, ?, ?)",
                clock.instant(),
                actor,
                deed,
                recordId,
                studyId,
                decisionId);
    }

    public List<Entry> latest(int offset, int limit) {
        return database.list("select * from audit order by id desc limit ? offset ?", AuditTrail::entry, limit, offset);
    }

    /** A bulk edit has one entry, whose words are replaced as it goes on. */
    public void noteBulkEdit(String actor, Message deed, long id) {
        if (database.update("update audit set deed = ? where bulk_edit_id = ?", deed, id) == 0) {
            database.update(
                    "insert into audit (happened_at, actor, deed, bulk_edit_id) values (?, ?, ?, ?)",
                    clock.instant(),
                    actor,
                    deed,
                    id);
        }
    }

    public Message bulkEdit(long id) {
        return database.first("select * from audit where bulk_edit_id = ?", AuditTrail::entry, id)
                .orElseThrow()
                .deed();
    }

    public List<Entry> about(long recordId, @Nullable Long studyId) {
        return about(List.of(recordId), Stream.ofNullable(studyId).toList());
    }

    /** The latest hundred entries about any of them, and every note; the latest first. */
    public List<Entry> about(Collection<Long> recordIds, Collection<Long> studyIds) {
        List<Entry> all = database.list("""
                select * from audit where record_id = any(?) union select * from audit where study_id = any(?)
                order by id desc""", AuditTrail::entry, recordIds, studyIds.isEmpty() ? List.of(0L) : studyIds);
        return IntStream.range(0, all.size())
                .filter(place -> place < 100 || all.get(place).deed().key().equals(NOTE))
                .mapToObj(all::get)
                .toList();
    }

    private static Entry entry(Row row) throws SQLException {
        return new Entry(
                row.instant("happened_at"),
                row.text("actor"),
                requireNonNull(row.messageOrNull("deed")),
                row.numberOrNull("record_id"),
                row.numberOrNull("study_id"),
                row.numberOrNull("decision_id"),
                row.numberOrNull("bulk_edit_id"));
    }
}
