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
    private final MailTable mails;

    Outbox(
            Database database,
            Digests digests,
            Notices notices,
            Agents agents,
            Postman postman,
            Settings settings,
            MailTable mails) {
        this.mails = mails;
        this.database = database;
        this.digests = digests;
        this.notices = notices;
        this.agents = agents;
        this.postman = postman;
        this.settings = settings;
    }

    /** Does nothing if the operator has given no address. */
    public void tellOperator(Message subject, Message body) {
        if (!settings.operator().email().isBlank()) {
            tell(settings.operator().email(), settings.operator().language(), subject, body);
        }
    }

    /** Puts a mail for one of the desk's users in the outbox. */
    public void tell(String recipient, String language, Message subject, Message body) {
        mails.addForPerson(recipient, language, subject, body);
    }

    boolean canSend() {
        return postman.isConfigured();
    }

    /** For a secret, which nobody may read in the outbox: it is sent now or never. Gives what went wrong. */
    Optional<Message> sendUnrecorded(String recipient, String language, Message subject, Message body) {
        return postman.send(
                        recipient,
                        UUID.randomUUID().toString(),
                        Letter.of(subject, body, Locale.forLanguageTag(language), settings))
                .map(Postman.Failure::reason);
    }

    /** Tries every unsent mail once. The caller holds the lock that keeps perform from running meanwhile. */
    public void deliver(Tally tally) {
        if (!notices.anyWithoutMail() && unsent().isEmpty()) {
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
            mails.setStatus(mail.id(), status, obstacle);
            left.merge(obstacle, 1, Integer::sum);
            tally.count("mailsWaiting", 1);
        }
        left.forEach((obstacle, count) ->
                tally.problem(Message.of(count == 1 ? "outbox.oneWaits" : "outbox.wait", count, obstacle)));
    }

    private Optional<Postman.Failure> send(Mail mail, Agents.Directory directory) {
        mails.setStatus(mail.id(), Mail.Status.SENDING, mail.obstacle());
        Optional<Postman.Failure> failure =
                postman.send(requireNonNull(mail.recipient()), mail.messageId(), letter(mail, directory));
        if (failure.isEmpty()) {
            database.transaction(() -> {
                mails.noteSent(mail);
                notices.noteSent(mail.id());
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
        return mails.unsent();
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
        return mails.find(id);
    }

    /** Unsent ones first, then the newest. */
    public List<Mail> latest(int offset, int limit) {
        return mails.latest(offset, limit);
    }

    public List<Mail> to(String endpoint, String agentKey) {
        return mails.to(endpoint, agentKey);
    }

    public List<Mail> about(long recordId) {
        return notices.mailsAbout(recordId).stream()
                .flatMap(id -> mails.find(id).stream())
                .toList();
    }
}
