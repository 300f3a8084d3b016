package fdb.harvester.notices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Mail that waits until it can be sent, and mail that has been. */
@Component
public class Outbox {

    private final Database database;
    private final Digests digests;
    private final Notices notices;
    private final Agents agents;
    private final Postman postman;
    private final Settings settings;
    private final Clock clock;

    Outbox(
            Database database,
            Digests digests,
            Notices notices,
            Agents agents,
            Postman postman,
            Settings settings,
            Clock clock) {
        this.database = database;
        this.digests = digests;
        this.notices = notices;
        this.agents = agents;
        this.postman = postman;
        this.settings = settings;
        this.clock = clock;
    }

    /** Does nothing if the operator has given no address. */
    public void tellOperator(Message subject, Message body) {
        if (!settings.operator().email().isBlank()) {
            database.update(
                    """
                    insert into mail (message_id, recipient, language, subject, body, status, created_at)
                    values (?, ?, ?, ?, ?, 'WAITING', ?)""",
                    UUID.randomUUID().toString(),
                    settings.operator().email(),
                    settings.operator().language(),
                    subject,
                    body,
                    clock.instant());
        }
    }

    /** Tries every unsent mail once. The caller holds the lock that keeps perform from running meanwhile. */
    public void deliver(Tally tally) {
        if (database.number("select count(*) from notice where mail_id is null") == 0 && unsent().isEmpty()) {
            return;
        }
        digests.gather();
        Agents.Directory directory = agents.directory();
        Message serverProblem = postman.isConfigured() ? null : Message.of("outbox.noServer");
        Map<Message, Integer> left = new LinkedHashMap<>();
        for (Mail mail : unsent()) {
            tally.checkNotStopped();
            Mail addressed = addressed(mail, directory);
            Message obstacle = addressed.recipient() == null
                    ? Message.of("outbox.noAddress", requireNonNullElse(mail.agentKey(), ""))
                    : serverProblem;
            Mail.Status status = mail.status();
            if (obstacle == null) {
                Optional<Postman.Failure> failure = send(addressed, directory);
                if (failure.isEmpty()) {
                    tally.count("mailsSent", 1);
                    continue;
                }
                obstacle = failure.get().reason();
                serverProblem = failure.get().kind() == Postman.Kind.UNREACHED ? obstacle : null;
                status = failure.get().kind() == Postman.Kind.UNCERTAIN ? Mail.Status.SENDING : status;
            }
            database.update("update mail set status = ?, obstacle = ? where id = ?", status, obstacle, mail.id());
            left.merge(obstacle, 1, Integer::sum);
            tally.count("mailsWaiting", 1);
        }
        left.forEach((obstacle, mails) ->
                tally.problem(Message.of(mails == 1 ? "outbox.oneWaits" : "outbox.wait", mails, obstacle)));
    }

    private Optional<Postman.Failure> send(Mail mail, Agents.Directory directory) {
        database.update("update mail set status = 'SENDING' where id = ?", mail.id());
        Optional<Postman.Failure> failure =
                postman.send(requireNonNull(mail.recipient()), mail.messageId(), letter(mail, directory));
        if (failure.isEmpty()) {
            database.transaction(() -> {
                database.update(
                        "update mail set status = 'SENT', obstacle = null, recipient = ?, language = ?, sent_at = ? where id = ?",
                        mail.recipient(),
                        mail.language(),
                        clock.instant(),
                        mail.id());
                database.update("update notice set sent = true where mail_id = ?", mail.id());
            });
        }
        return failure;
    }

    /** Sends a mail that has left once more, to the agent's present address. */
    public void resend(Mail mail) {
        Agents.Directory directory = agents.directory();
        Mail addressed = addressed(mail, directory);
        if (addressed.recipient() == null) {
            throw new Refusal("outbox.noAddress", requireNonNullElse(mail.agentKey(), ""));
        }
        if (!postman.isConfigured()) {
            throw new Refusal("outbox.noServer");
        }
        postman.send(addressed.recipient(), UUID.randomUUID().toString(), letter(addressed, directory))
                .ifPresent(failure -> {
                    throw new Refusal(failure.reason());
                });
    }

    private static Optional<Agent> agentOf(Mail mail, Agents.Directory directory) {
        return mail.endpoint() == null || mail.agentKey() == null
                ? Optional.empty()
                : directory.find(mail.endpoint(), mail.agentKey());
    }

    private static Mail addressed(Mail mail, Agents.Directory directory) {
        return agentOf(mail, directory)
                .map(agent -> new Mail(
                        mail.id(),
                        mail.messageId(),
                        mail.endpoint(),
                        mail.agentKey(),
                        agent.email(),
                        agent.language(),
                        null,
                        null,
                        mail.status(),
                        mail.obstacle(),
                        mail.createdAt(),
                        mail.sentAt()))
                .orElse(mail);
    }

    /** As it was sent, or as it would be now. */
    public Letter preview(Mail mail) {
        Agents.Directory directory = agents.directory();
        return letter(mail.status() == Mail.Status.SENT ? mail : addressed(mail, directory), directory);
    }

    private Letter letter(Mail mail, Agents.Directory directory) {
        Locale locale = Locale.forLanguageTag(mail.language());
        if (mail.subject() != null && mail.body() != null) {
            return Letter.toOperator(mail.subject(), mail.body(), locale, settings);
        }
        return Letter.digest(
                agentOf(mail, directory).map(Agent::displayName).orElse(requireNonNullElse(mail.agentKey(), "")),
                notices.in(mail.id()),
                locale,
                settings);
    }

    public List<Mail> unsent() {
        return database.list("select * from mail where status <> 'SENT' order by id", Mail::of);
    }

    /** The keys of the agents for whom mail waits only because nobody knows where to send it. */
    public List<String> agentsWithoutAddress() {
        Agents.Directory directory = agents.directory();
        return unsent().stream()
                .filter(mail -> addressed(mail, directory).recipient() == null)
                .map(Mail::agentKey)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    public Optional<Mail> find(long id) {
        return database.first("select * from mail where id = ?", Mail::of, id);
    }

    /** Unsent ones first, then the newest. */
    public List<Mail> latest(int offset, int limit) {
        return database.list(
                "select * from mail order by case when status = 'SENT' then 1 else 0 end, id desc limit ? offset ?",
                Mail::of,
                limit,
                offset);
    }

    public List<Mail> to(String endpoint, String agentKey) {
        return database.list(
                "select * from mail where endpoint = ? and lower(agent_key) = lower(?) order by id desc limit 50",
                Mail::of,
                endpoint,
                agentKey);
    }

    public List<Mail> about(long recordId) {
        return database.list(
                "select * from mail where id in (select mail_id from notice where record_id = ?) order by id desc",
                Mail::of,
                recordId);
    }
}
