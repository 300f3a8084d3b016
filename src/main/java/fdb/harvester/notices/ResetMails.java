package fdb.harvester.notices;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.PasswordResets;
import fdb.harvester.settings.Settings;
import fdb.harvester.text.Message;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Mails the link by which a password is set anew. */
@Component
public class ResetMails {

    private static final Logger log = LoggerFactory.getLogger(ResetMails.class);

    /** One thread that ends when it is idle. Requests beyond its queue are dropped. */
    private final Executor background = new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.SECONDS, new ArrayBlockingQueue<>(100), new ThreadPoolExecutor.DiscardPolicy());

    private final PasswordResets resets;
    private final Outbox outbox;
    private final Settings settings;

    ResetMails(PasswordResets resets, Outbox outbox, Settings settings) {
        this.resets = resets;
        this.outbox = outbox;
        this.settings = settings;
    }

    /** The link is built from the configured address only: one taken from the request could be made to lead anywhere. */
    public boolean isPossible() {
        return settings.publicUrl().isPresent() && outbox.canSend();
    }

    /** In the language of the account's address. */
    public void request(String nameOrEmail) {
        request(nameOrEmail, null);
    }

    /**
     * Works in the background, so that not even the time of the answer tells whether there is such an account.
     *
     * @param language of the mail; null for that of the account's address
     */
    public void request(String nameOrEmail, @Nullable String language) {
        if (!isPossible()) {
            return;
        }
        background.execute(() -> {
            try {
                resets.issue(nameOrEmail)
                        .forEach(issued -> send(
                                issued,
                                requireNonNullElse(language, issued.address().language())));
            } catch (RuntimeException | Error failure) {
                log.warn("A password reset failed: {}", Message.causeOf(failure).english());
            }
        });
    }

    private void send(PasswordResets.Issued issued, String language) {
        String account = issued.address().account();
        Message body = Message.of(
                "reset.mailBody",
                PasswordResets.LIFETIME.toMinutes(),
                Message.verbatim(settings.publicUrl().orElseThrow() + "/login/reset?token=" + issued.secret()),
                account);
        outbox.sendUnrecorded(issued.address().email(), language, Message.of("reset.mailSubject"), body)
                .ifPresent(cause -> {
                    log.warn("The mail for a new password of {} was not sent: {}", account, cause.english());
                    resets.noteUnsent(issued, cause);
                });
    }
}
