package fdb.harvester.notices;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.MailAddresses;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Mail that waits until it can be sent, and mail that has been. Waiting mail is given with its agent's present address. */
@Component
public class Outbox {
    private final Database database;
    private final Digests digests;
    private final Dispatch dispatch;
    private final Letters letters;
    private final Notices notices;
    private final Agents agents;
    private final Postman postman;
    private final RefusedAddresses refused;
    private final Settings settings;
    private final MailTable mails;

    Outbox(
            Database database,
            Digests digests,
            Dispatch dispatch,
            Letters letters,
            Notices notices,
            Agents agents,
            Postman postman,
            RefusedAddresses refused,
            Settings settings,
            MailTable mails) {
        this.database = database;
        this.digests = digests;
        this.dispatch = dispatch;
        this.letters = letters;
        this.notices = notices;
        this.agents = agents;
        this.postman = postman;
        this.refused = refused;
        this.settings = settings;
        this.mails = mails;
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

    /** Puts a mail for a data centre in the outbox. It waits there for as long as the centre has no address. */
    public void tell(Centre centre, Message subject, Message body) {
        mails.addForAgent(centre.source().endpoint(), entryOf(centre).agentKey(), subject, body);
    }

    /** The entry that takes a centre's mail: its own or, if that has no address, a former key's or its delivered source's. */
    public Agent entryOf(Centre centre) {
        Source source = centre.source();
        Agents.Directory directory = agents.directory();
        return Stream.concat(
                        directory.entriesOf(source.endpoint(), centre.key()),
                        directory.find(source.endpoint(), source.name()).filter(whole -> source.isDelivered()).stream())
                .filter(entry -> entry.email() != null)
                .findFirst()
                .orElseGet(() -> directory.entry(source.endpoint(), centre.key()));
    }

    boolean canSend() {
        return postman.isConfigured();
    }

    /** For a secret, which nobody may read in the outbox: it is sent now or never. Gives what went wrong. */
    Optional<Message> sendUnrecorded(String recipient, String language, Message subject, Message body) {
        return postman.send(
                        List.of(recipient),
                        UUID.randomUUID().toString(),
                        letters.plain(subject, body, Locale.forLanguageTag(language)))
                .map(Postman.Failure::reason);
    }

    /** Tries every unsent mail once. The caller holds the lock that keeps perform from running meanwhile. */
    public void deliver(Tally tally) {
        deliver(null, tally);
    }

    /** @param only the source that the run is about, or null. Mail about other sources is tried too, but is not its problem */
    public void deliver(@Nullable Source only, Tally tally) {
        if (!notices.anyWithoutMail() && mails.unsent().isEmpty()) {
            return;
        }
        digests.gather();
        dispatch.sendAll(
                unsent(),
                mail -> only == null
                        || mail.agentKey() == null
                        || notices.sourcesIn(mail).contains(only.id()),
                tally);
    }

    /** Has the next round try all waiting mail, even where it or its addresses were refused for good. */
    public void forgetRefusals() {
        for (Mail mail : unsent()) {
            refused.forget(mail.addresses());
            if (mail.status() == Mail.Status.REJECTED) {
                mails.setStatus(mail.id(), Mail.Status.WAITING, mail.obstacle());
            }
        }
    }

    /** Sends a mail that has left once more, to the agent's present address. */
    public void resend(Mail mail) {
        Mail addressed = addressed(mail, agents.directory());
        if (addressed.recipient() == null) {
            throw new Refusal("outbox.noAddress", requireNonNullElse(mail.agentKey(), ""));
        }
        sendNow(addressed.addresses(), letters.of(addressed));
    }

    /** Shows whether the settings work. It is not kept. */
    public void sendTest(String typedAddresses, Locale locale) {
        List<String> addresses = MailAddresses.split(typedAddresses);
        if (addresses.isEmpty()) {
            throw new InvalidInput("agent.badAddress", typedAddresses);
        }
        sendNow(addresses, letters.plain(Message.of("mail.testSubject"), Message.of("mail.testBody"), locale));
    }

    private void sendNow(List<String> addresses, Letter letter) {
        if (!postman.isConfigured()) {
            throw new Refusal("outbox.noServer");
        }
        postman.send(addresses, UUID.randomUUID().toString(), letter).ifPresent(failure -> {
            throw new Refusal(failure.reason());
        });
        refused.forget(addresses);
    }

    /** It stays in the list. The caller holds the same lock as for {@link #deliver}. */
    public void discard(long id) {
        database.exclusively(() -> {
            Mail mail = mails.find(id).filter(Mail::waits).orElseThrow(() -> new Refusal("stale"));
            mails.setStatus(id, Mail.Status.DISCARDED, null);
            notices.noteGone(mail, false);
        });
    }

    private static Mail addressed(Mail mail, Agents.Directory directory) {
        return mail.endpoint() == null || mail.agentKey() == null
                ? mail
                : directory
                        .find(mail.endpoint(), mail.agentKey())
                        .map(agent -> mail.to(agent.email(), agent.language()))
                        .orElse(mail);
    }

    private List<Mail> addressed(List<Mail> stored) {
        Agents.Directory directory = agents.directory();
        return stored.stream()
                .map(mail -> mail.waits() ? addressed(mail, directory) : mail)
                .toList();
    }

    /** As it was sent, or as it would be now. */
    public Letter preview(Mail mail) {
        return letters.of(addressed(List.of(mail)).get(0));
    }

    public List<Mail> unsent() {
        return addressed(mails.unsent());
    }

    /** The keys of the agents for whom mail waits only because nobody knows where to send it. */
    public List<String> agentsWithoutAddress() {
        return unsent().stream()
                .filter(mail -> mail.recipient() == null)
                .map(Mail::agentKey)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    public Optional<Mail> find(long id) {
        return addressed(mails.find(id).stream().toList()).stream().findFirst();
    }

    /** Unsent ones first, then the newest. */
    public List<Mail> latest(int offset, int limit) {
        return addressed(mails.latest(offset, limit));
    }

    public List<Mail> to(String endpoint, String agentKey) {
        return addressed(mails.to(endpoint, agentKey));
    }

    public List<Mail> about(long recordId) {
        return addressed(notices.mailsAbout(recordId).stream()
                .flatMap(id -> mails.find(id).stream())
                .toList());
    }
}
