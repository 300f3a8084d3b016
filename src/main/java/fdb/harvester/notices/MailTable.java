package fdb.harvester.notices;

import fdb.harvester.sources.Agent;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.Message;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code mail}. */
@Component
class MailTable {
    private final Database database;
    private final Clock clock;

    MailTable(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    void addForPerson(String recipient, String language, Message subject, Message body) {
        database.update("""
        insert into mail (message_id, recipient, language, subject, body, status, created_at)
        values (?, ?, ?, ?, ?, 'WAITING', ?)""", UUID.randomUUID().toString(), recipient, language, subject, body, clock.instant());
    }

    long addForAgent(String endpoint, String agentKey, boolean reminder) {
        return database.insert(
                """
                insert into mail (message_id, endpoint, agent_key, language, status, created_at, is_reminder)
                values (?, ?, ?, ?, 'WAITING', ?, ?)""",
                UUID.randomUUID().toString(),
                endpoint,
                agentKey,
                Agent.DEFAULT_LANGUAGE,
                clock.instant(),
                reminder);
    }

    void addForAgent(String endpoint, String agentKey, Message subject, Message body) {
        database.update(
                """
     insert into mail (message_id, endpoint, agent_key, language, subject, body, status, created_at)
     values (?, ?, ?, ?, ?, ?, 'WAITING', ?)""",
                UUID.randomUUID().toString(),
                endpoint,
                agentKey,
                Agent.DEFAULT_LANGUAGE,
                subject,
                body,
                clock.instant());
    }

    void setStatus(long id, Mail.Status status, @Nullable Message obstacle) {
        database.update("update mail set status = ?, obstacle = ? where id = ?", status, obstacle, id);
    }

    /** @param refusal why some of its addresses were left out, or null */
    void noteSent(Mail mail, @Nullable Message refusal) {
        database.update(
                "update mail set status = 'SENT', obstacle = ?, recipient = ?, language = ?, sent_at = ? where id = ?",
                refusal,
                mail.recipient(),
                mail.language(),
                clock.instant(),
                mail.id());
    }

    void delete(long id) {
        database.update("delete from mail where id = ?", id);
    }

    List<Mail> unsent() {
        return database.list(
                "select * from mail where status not in ('SENT', 'DISCARDED') order by id", MailTable::read);
    }

    Optional<Mail> find(long id) {
        return database.first("select * from mail where id = ?", MailTable::read, id);
    }

    /** Unsent ones first, then the newest. */
    List<Mail> latest(int offset, int limit) {
        return database.list(
                "select * from mail order by case when status in ('SENT', 'DISCARDED') then 1 else 0 end, id desc limit ? offset ?",
                MailTable::read,
                limit,
                offset);
    }

    List<Mail> to(String endpoint, String agentKey) {
        return database.list(
                "select * from mail where endpoint = ? and lower(agent_key) = lower(?) order by id desc limit 50",
                MailTable::read,
                endpoint,
                agentKey);
    }

    private static Mail read(Row row) throws SQLException {
        return new Mail(
                row.number("id"),
                row.text("message_id"),
                row.textOrNull("endpoint"),
                row.textOrNull("agent_key"),
                row.textOrNull("recipient"),
                row.text("language"),
                row.messageOrNull("subject"),
                row.messageOrNull("body"),
                row.constant("status", Mail.Status.class),
                row.messageOrNull("obstacle"),
                row.instant("created_at"),
                row.instantOrNull("sent_at"),
                row.is("is_reminder"));
    }
}
