package fdb.harvester.notices;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.metadata.Field;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All SQL on the tables {@code notice} and {@code reminder}. Notices are raised and cancelled in the caller's transaction. */
@Component
public class Notices {

    private final Database database;
    private final Clock clock;

    Notices(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Drops what has not been sent about these records: it no longer holds. */
    public void cancel(Collection<Long> recordIds) {
        database.updateAny("delete from notice where record_id = any(?) and not sent", recordIds);
        cancelReminders(recordIds);
    }

    private void cancelReminders(Collection<Long> recordIds) {
        database.updateAny("delete from reminder where record_id = any(?) and not sent", recordIds);
    }

    /**
     * Makes these the only unsent notices about those records. Nothing is raised again about content that was the
     * subject of a sent one, even if its elements have been rearranged since, and a notice that waits already keeps its place in its mail.
     */
    public void replace(Collection<Long> recordIds, List<Notice> raised) {
        record Known(Notice notice, boolean sent) {}
        Map<Long, Notice> fresh = new LinkedHashMap<>();
        raised.forEach(notice -> fresh.put(notice.recordId(), notice));
        List<Known> known = database.listAny(
                "select * from notice where record_id = any(?)",
                row -> new Known(notice(row), row.is("sent")),
                recordIds);
        List<Long> outdated = new ArrayList<>();
        List<Long> told = new ArrayList<>();
        for (Known one : known) {
            long id = one.notice().recordId();
            Notice now = fresh.get(id);
            boolean sameContent =
                    now != null && now.contentHash().equals(one.notice().contentHash());
            if (one.sent()) {
                told.add(id);
            } else if (!one.notice().equals(now)) {
                outdated.add(id);
            }
            if (one.sent() ? sameContent : one.notice().equals(now)) {
                carryOver(one.notice(), requireNonNull(fresh.remove(id)));
            }
        }
        for (Known one : known) {
            Notice now = fresh.get(one.notice().recordId());
            if (one.sent() && now != null && now.saysTheSameAs(one.notice())) {
                carryOver(one.notice(), requireNonNull(fresh.remove(now.recordId())));
            }
        }
        cancel(outdated);
        Set<Long> stillOpen = raised.stream().map(Notice::recordId).collect(toSet());
        cancelReminders(told.stream().filter(id -> !stillOpen.contains(id)).toList());
        database.batch(
                """
                insert into notice (record_id, content_hash, source_id, set_specs, agent, oai_id, doi, title, format,
                  missing, cause, placeholders, gist, sent)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, false)""",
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
                        Field.join(notice.placeholders()),
                        notice.gist()));
    }

    /** Has a stored notice and its reminders stand for the record's present content, so that reminding goes on. */
    private void carryOver(Notice stored, Notice now) {
        if (stored.contentHash().equals(now.contentHash()) && stored.gist().equals(now.gist())) {
            return;
        }
        database.update(
                "update notice set content_hash = ?, gist = ? where record_id = ? and content_hash = ?",
                now.contentHash(),
                now.gist(),
                stored.recordId(),
                stored.contentHash());
        database.update(
                "update reminder set content_hash = ? where record_id = ? and content_hash = ?",
                now.contentHash(),
                stored.recordId(),
                stored.contentHash());
    }

    List<Notice> in(Mail mail) {
        if (!mail.reminder()) {
            return database.list(
                    "select * from notice where mail_id = ? order by oai_id, record_id", Notices::notice, mail.id());
        }
        return database.list("""
                select n.*, r.missing as missing_now
                from reminder r join notice n on n.record_id = r.record_id and n.content_hash = r.content_hash
                where r.mail_id = ? order by n.oai_id, n.record_id""", row -> notice(row).lacking(Field.split(row.text("missing_now"))), mail.id());
    }

    /** Those of some records that have left the outbox, and are in no reminder that still waits. */
    List<Notice> toldAbout(Collection<Long> recordIds) {
        return database.listAny("""
                select * from notice n where record_id = any(?) and sent
                and not exists (select 1 from reminder r where r.record_id = n.record_id and not r.sent)""", Notices::notice, recordIds);
    }

    /** Those whose last mail left by that time, and of which there have been fewer reminders than that. */
    List<Notice> dueForReminder(Instant mailedBy, int reminders) {
        return database.list("""
                select * from notice n where mailed_at <= ? and reminders < ?
                and not exists (select 1 from reminder r where r.record_id = n.record_id and not r.sent)
                order by record_id""", Notices::notice, mailedBy, reminders);
    }

    void addReminders(long mailId, List<Notice> reminded) {
        database.batch(
                "insert into reminder (mail_id, record_id, content_hash, missing, sent) values (?, ?, ?, ?, false)",
                reminded,
                notice ->
                        Database.values(mailId, notice.recordId(), notice.contentHash(), Field.join(notice.missing())));
    }

    /** What the notice about that content found missing. */
    public List<Field> missingIn(long recordId, String contentHash) {
        return database.first(
                        "select missing from notice where record_id = ? and content_hash = ?",
                        row -> Field.split(row.text("missing")),
                        recordId,
                        contentHash)
                .orElse(List.of());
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

    /** Takes the sources' unsent notices out of their mails, and drops their reminders. */
    void holdBack(List<Long> sourceIds) {
        database.updateAny(
                "update notice set mail_id = null where source_id = any(?) and mail_id is not null and not sent",
                sourceIds);
        database.updateAny(
                "delete from reminder where not sent and record_id in (select record_id from notice where source_id = any(?))",
                sourceIds);
    }

    /** The mail has left the outbox. No reminder falls due about a notice that was discarded; a discarded reminder counts as made. */
    void noteGone(Mail mail, boolean sent) {
        if (!mail.reminder()) {
            database.update(
                    "update notice set sent = true, mailed_at = ? where mail_id = ?",
                    sent ? clock.instant() : null,
                    mail.id());
            return;
        }
        database.batch(
                "update notice set reminders = reminders + 1, mailed_at = ? where record_id = ? and content_hash = ?",
                in(mail),
                notice -> Database.values(clock.instant(), notice.recordId(), notice.contentHash()));
        database.update("update reminder set sent = true where mail_id = ?", mail.id());
    }

    boolean anyWithoutMail() {
        return database.number("select 1 from notice where mail_id is null limit 1") > 0;
    }

    /** The ids of the sources whose records the mail is about. None if all have been mended since. */
    List<Long> sourcesIn(Mail mail) {
        return database.list(
                mail.reminder()
                        ? "select distinct n.source_id from reminder r join notice n on n.record_id = r.record_id where r.mail_id = ?"
                        : "select distinct source_id from notice where mail_id = ?",
                row -> row.number("source_id"),
                mail.id());
    }

    /** The ids, the latest first. */
    List<Long> mailsAbout(long recordId) {
        return database.list("""
                select mail_id from notice where record_id = ? and mail_id is not null
                union select mail_id from reminder where record_id = ?
                order by mail_id desc""", row -> row.number("mail_id"), recordId, recordId);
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
                Field.split(row.text("placeholders")),
                row.text("gist"));
    }
}
