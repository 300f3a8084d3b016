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
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code notice}. Notices are raised and cancelled in the caller's transaction. */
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
                  missing, cause, placeholders, sent)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, false)""",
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
                        notice.cause(),
                        Field.join(notice.placeholders())));
    }

    List<Notice> in(long mailId) {
        return database.list(
                "select * from notice where mail_id = ? order by oai_id, record_id", Notices::notice, mailId);
    }

    /** @param mailId null while no mail holds it */
    record Unsent(Notice notice, @Nullable Long mailId) {}

    List<Unsent> unsentAfter(long recordId) {
        return database.list(
                "select * from notice where record_id > ? and not sent order by record_id limit 2000",
                row -> new Unsent(notice(row), row.numberOrNull("mail_id")),
                recordId);
    }

    void assign(List<Unsent> moved) {
        database.batch(
                "update notice set mail_id = ? where record_id = ? and content_hash = ?",
                moved,
                move -> Database.values(
                        move.mailId(), move.notice().recordId(), move.notice().contentHash()));
    }

    void noteSent(long mailId) {
        database.update("update notice set sent = true where mail_id = ?", mailId);
    }

    boolean anyWithoutMail() {
        return database.number("select 1 from notice where mail_id is null limit 1") > 0;
    }

    boolean anyIn(long mailId) {
        return database.number("select 1 from notice where mail_id = ? limit 1", mailId) > 0;
    }

    /** The ids, the latest first. */
    List<Long> mailsAbout(long recordId) {
        return database.list(
                "select distinct mail_id from notice where record_id = ? and mail_id is not null order by mail_id desc",
                row -> row.number("mail_id"),
                recordId);
    }

    private static Notice notice(Row row) throws SQLException {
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
                row.messageOrNull("cause"),
                Field.split(row.text("placeholders")));
    }
}
