package fdb.harvester.notices;

import fdb.harvester.settings.Settings;
import fdb.harvester.text.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/** Hands one mail to the mail server. */
@Component
class Postman {

    private final ObjectProvider<JavaMailSender> senders;
    private final Settings settings;
    private final boolean configured;

    Postman(
            ObjectProvider<JavaMailSender> senders,
            Settings settings,
            org.springframework.core.env.Environment environment) {
        this.senders = senders;
        this.settings = settings;
        this.configured = !environment.getProperty("spring.mail.host", "").isBlank();
    }

    /** What became of an attempt. */
    enum Kind {
        /** The server said no to this mail; others may still go. */
        REFUSED,
        /** The server was not reached, so nothing left. */
        UNREACHED,
        /** The connection broke on the way, so the mail may have arrived. */
        UNCERTAIN
    }

    record Failure(Kind kind, Message reason) {}

    boolean isConfigured() {
        return configured;
    }

    Optional<Failure> send(String recipients, String messageId, Letter letter) {
        try {
            JavaMailSender sender = senders.getObject();
            MimeMessage message = sender.createMimeMessage();
            MimeMessageHelper helper = new MimeMessageHelper(message, MimeMessageHelper.MULTIPART_MODE_MIXED, "UTF-8");
            InternetAddress from = new InternetAddress(settings.mail().from());
            helper.setFrom(from);
            helper.setTo(InternetAddress.parse(recipients));
            helper.setSubject(letter.subject());
            helper.setText(letter.text(), letter.html());
            message.setHeader(
                    "Message-ID", "<" + messageId + "@" + from.getAddress().replaceFirst(".*@", "") + ">");
            message.setHeader("Auto-Submitted", "auto-generated");
            sender.send(message);
            return Optional.empty();
        } catch (MailSendException e) {
            // Spring gives a cause only if it could not connect or disconnect; other failures belong to a message.
            if (e.getMessageExceptions().length == 0) {
                return Optional.empty();
            }
            Exception cause = e.getMessageExceptions()[0];
            boolean refused = cause instanceof SendFailedException
                    && !String.valueOf(cause.getMessage()).contains("[EOF]");
            Kind kind = e.getCause() != null ? Kind.UNREACHED : refused ? Kind.REFUSED : Kind.UNCERTAIN;
            return Optional.of(new Failure(
                    kind,
                    kind == Kind.REFUSED
                            ? Message.of("outbox.refused", recipients, Message.causeOf(cause))
                            : Message.of("outbox.serverDown", Message.causeOf(cause))));
        } catch (MailException e) {
            return Optional.of(new Failure(Kind.UNREACHED, Message.of("outbox.serverDown", Message.causeOf(e))));
        } catch (MessagingException e) {
            return Optional.of(new Failure(Kind.REFUSED, Message.of("outbox.refused", recipients, Message.causeOf(e))));
        }
    }
}
