package fdb.harvester.notices;

import fdb.harvester.metadata.Field;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Raises and cancels notices, in the caller's transaction. */
@Component
public class Notices {

    private final Database database;

    Notices(Database database) {
        this.database = database;
    }

    /** Drops what has not been sent about these records: it no longer holds. */
    public void cancel(Collection<Long> recordIds) {
        database.updateAny("delete from notice where record_id = any(?) and not sent", recordIds);
    }

    /**
     * Makes these the only unsent notices about those records. Nothing is raised again about content that was the
     * subject of a sent one, and a notice that waits already keeps its place in its mail.
     */
    public void replace(Collection<Long> recordIds, List<Notice> raised) {
        record Known(Notice notice, boolean sent) {}
        record Subject(long recordId, String hash) {}
        Map<Subject, Notice> fresh = new LinkedHashMap<>();
        raised.forEach(notice -> fresh.put(new Subject(notice.recordId(), notice.contentHash()), notice));
        List<Long> outdated = new ArrayList<>();
        for (Known known : database.listAny(
                "select * from notice where record_id = any(?)",
                row -> new Known(notice(row), row.is("sent")),
                recordIds)) {
            Subject subject =
                    new Subject(known.notice().recordId(), known.notice().contentHash());
            if (known.sent() || known.notice().equals(fresh.get(subject))) {
                fresh.remove(subject);
            } else {
                outdated.add(subject.recordId());
            }
        }
        cancel(outdated);
        database.batch(
                """
                insert into notice (record_id, content_hash, source_id, set_specs, agent, oai_id, doi, title, format,
                  missing, cause, sent)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, false)""",
                fresh.values(),
                notice -> Database.values(
                        notice.recordId(),
                        notice.contentHash(),
                        notice.sourceId(),
                        String.join("\n", notice.sets()),
                        notice.agent(),
                        notice.oaiId(),
                        notice.doi(),
                        notice.title(),
                        notice.format(),
                        Field.join(notice.missing()),
                        notice.cause()));
    }

    List<Notice> in(long mailId) {
        return database.list(
                "select * from notice where mail_id = ? order by oai_id, record_id", Notices::notice, mailId);
    }

    static Notice notice(Row row) throws SQLException {
        return new Notice(
                row.number("record_id"),
                row.text("content_hash"),
                row.number("source_id"),
                Plain.split(row.text("set_specs"), "\n"),
                row.text("agent"),
                row.text("oai_id"),
                row.textOrNull("doi"),
                row.textOrNull("title"),
                row.textOrNull("format"),
                Field.split(row.text("missing")),
                row.messageOrNull("cause"));
    }
}
