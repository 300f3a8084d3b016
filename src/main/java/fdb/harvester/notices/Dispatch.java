package fdb.harvester.notices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.runs.Tally;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tries each waiting mail once, and notes what became of it. */
@Component
class Dispatch {
    private final Database database;
    private final Notices notices;
    private final MailTable mails;
    private final RefusedAddresses refused;
    private final Letters letters;
    private final Postman postman;

    Dispatch(
            Database database,
            Notices notices,
            MailTable mails,
            RefusedAddresses refused,
            Letters letters,
            Postman postman) {
        this.database = database;
        this.notices = notices;
        this.mails = mails;
        this.refused = refused;
        this.letters = letters;
        this.postman = postman;
    }

    /** Where a mail stands after an attempt that did not send it. */
    private record Setback(Mail.Status status, Message obstacle, boolean serverDown) {}

    /**
     * @param waiting each with its present addresses
     * @param concernsRun tells the mails that are a problem of this run if they stay
     */
    void sendAll(List<Mail> waiting, Predicate<Mail> concernsRun, Tally tally) {
        Message serverProblem = postman.isConfigured() ? null : Message.of("outbox.noServer");
        Map<Message, Integer> left = new LinkedHashMap<>();
        for (Mail mail : waiting) {
            tally.checkNotStopped();
            Setback setback = attempt(mail, serverProblem);
            if (setback == null) {
                tally.count("mailsSent", 1);
                continue;
            }
            serverProblem = setback.serverDown() ? setback.obstacle() : serverProblem;
            mails.setStatus(mail.id(), setback.status(), setback.obstacle());
            if (concernsRun.test(mail)) {
                left.merge(setback.obstacle(), 1, Integer::sum);
                tally.count("mailsWaiting", 1);
            }
        }
        left.forEach((obstacle, count) ->
                tally.problem(Message.of(count == 1 ? "outbox.oneWaits" : "outbox.wait", count, obstacle)));
    }

    /** Null if it has been sent. An address that is refused for good does not keep it from the others. */
    private @Nullable Setback attempt(Mail mail, @Nullable Message serverProblem) {
        if (mail.status() == Mail.Status.REJECTED) {
            return new Setback(mail.status(), requireNonNull(mail.obstacle()), false);
        }
        Mail.Status unsent = mail.isJoinable() ? Mail.Status.WAITING : mail.status();
        List<String> addresses = mail.addresses();
        if (addresses.isEmpty()) {
            return new Setback(unsent, Message.of("outbox.noAddress", requireNonNullElse(mail.agentKey(), "")), false);
        }
        while (true) {
            List<String> usable = addresses.stream()
                    .filter(address -> refused.reasonFor(address).isEmpty())
                    .toList();
            Message refusals = addresses.stream()
                    .flatMap(address -> refused.reasonFor(address).stream())
                    .reduce((some, next) -> Message.of("outbox.both", some, next))
                    .orElse(null);
            if (usable.isEmpty()) {
                return new Setback(Mail.Status.REFUSED, requireNonNull(refusals), false);
            }
            if (serverProblem != null) {
                return new Setback(unsent, serverProblem, true);
            }
            mails.setStatus(mail.id(), Mail.Status.SENDING, mail.obstacle());
            Postman.Failure failure =
                    postman.send(usable, mail.messageId(), letters.of(mail)).orElse(null);
            if (failure == null) {
                database.transaction(() -> {
                    mails.noteSent(mail.to(String.join(", ", usable), mail.language()), refusals);
                    notices.noteGone(mail, true);
                });
                return null;
            }
            if (failure.forGood().isEmpty()) {
                return new Setback(
                        switch (failure.kind()) {
                            case UNCERTAIN -> Mail.Status.SENDING;
                            case REJECTED -> Mail.Status.REJECTED;
                            case REFUSED, UNREACHED -> unsent;
                        },
                        failure.reason(),
                        failure.kind() == Postman.Kind.UNREACHED);
            }
            failure.forGood().forEach(refused::add);
        }
    }
}
