package fdb.harvester.notices;

import static java.util.Objects.requireNonNull;

import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers the unsent notices into one mail for each agent. */
@Component
class Digests {

    /** A mail with more records than this would be too large for common mail servers. */
    static final int MAX_NOTICES = 2000;

    private final Database database;
    private final Sources sources;
    private final Agents agents;
    private final Clock clock;

    Digests(Database database, Sources sources, Agents agents, Clock clock) {
        this.database = database;
        this.sources = sources;
        this.agents = agents;
        this.clock = clock;
    }

    private record Addressee(String endpoint, String agentKey) {}

    private record Waiting(Notice notice, @Nullable Long mailId) {}

    private record Assignment(Notice notice, long mailId) {}

    /** Done anew each time, since an entry made since may change which agent a record belongs to. */
    void gather() {
        database.exclusively(() -> {
            SourcesById known = sources.byId();
            Agents.Directory directory = agents.directory();
            Map<Addressee, Deque<Long>> open = new HashMap<>();
            for (Mail mail : database.list(
                    "select * from mail where status = 'WAITING' and agent_key is not null order by id", Mail::of)) {
                open.computeIfAbsent(
                                new Addressee(requireNonNull(mail.endpoint()), requireNonNull(mail.agentKey())),
                                absent -> new ArrayDeque<>())
                        .add(mail.id());
            }
            Map<Long, Integer> sizes = new HashMap<>();
            for (List<Waiting> batch : Batches.after(
                    0, this::waitingAfter, waiting -> waiting.notice().recordId())) {
                List<Assignment> moved = new ArrayList<>();
                for (Waiting waiting : batch) {
                    String endpoint = known.get(waiting.notice().sourceId()).endpoint();
                    Addressee addressee = new Addressee(
                            endpoint,
                            directory.responsible(
                                    endpoint,
                                    waiting.notice().sets(),
                                    waiting.notice().agent()));
                    Deque<Long> mails = open.computeIfAbsent(addressee, absent -> new ArrayDeque<>());
                    long mailId = mails.isEmpty() ? newMail(addressee) : mails.remove();
                    if (sizes.merge(mailId, 1, Integer::sum) < MAX_NOTICES) {
                        mails.addFirst(mailId);
                    }
                    if (!Objects.equals(waiting.mailId(), mailId)) {
                        moved.add(new Assignment(waiting.notice(), mailId));
                    }
                }
                database.batch(
                        "update notice set mail_id = ? where record_id = ? and content_hash = ?",
                        moved,
                        move -> Database.values(
                                move.mailId(),
                                move.notice().recordId(),
                                move.notice().contentHash()));
            }
            database.update("""
                    delete from mail where status <> 'SENT' and agent_key is not null
                      and not exists (select 1 from notice where mail_id = mail.id)""");
        });
    }

    private List<Waiting> waitingAfter(long recordId) {
        return database.list("""
                select * from notice
                where record_id > ? and not sent
                  and (mail_id is null or mail_id in (select id from mail where status = 'WAITING'))
                order by record_id limit 2000""", row -> new Waiting(Notices.notice(row), row.numberOrNull("mail_id")), recordId);
    }

    private long newMail(Addressee addressee) {
        return database.insert(
                """
                insert into mail (message_id, endpoint, agent_key, language, status, created_at)
                values (?, ?, ?, ?, 'WAITING', ?)""",
                UUID.randomUUID().toString(),
                addressee.endpoint(),
                addressee.agentKey(),
                Agent.DEFAULT_LANGUAGE,
                clock.instant());
    }
}
