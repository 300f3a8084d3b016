package fdb.harvester.notices;

import fdb.harvester.settings.Settings;
import fdb.harvester.text.MailAddresses;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.env.Environment;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Hands one mail to the mail server. */
@Component
class Postman {
    /** A server that will not work for us says so when it hears the first recipient, with the codes of an unknown one. */
    private static final Pattern ABOUT_US = Pattern.compile(
            "(?is)53[0458].*|.*(?:\\b5\\.7\\.\\d|\\b5\\.1\\.[78]\\b|relaying|relay (?:access|not|denied)|to relay|rcpthosts|authenticat|sender|client host|helo).*");

    /** As the answer to a recipient it passes, and RFC 5321 has clients take it so. It may also mean too many recipients. */
    private static final int MAILBOX_FULL = 552;

    private final Supplier<JavaMailSenderImpl> senders;
    private final Settings settings;
    private final boolean configured;

    Postman(ObjectProvider<JavaMailSenderImpl> senders, Settings settings, Environment environment) {
        this.senders = SingletonSupplier.of(() -> {
            JavaMailSenderImpl sender = senders.getObject();
            MailEncryption.applyTo(sender);
            return sender;
        });
        this.settings = settings;
        this.configured = !environment.getProperty("spring.mail.host", "").isBlank();
    }

    /** What became of an attempt. */
    enum Kind {
        /** The server said no to this mail; others may still go. */
        REFUSED,
        /** The server has read this mail, and will never take it. */
        REJECTED,
        /** The server was not reached, so nothing left. */
        UNREACHED,
        /** The connection broke on the way, so the mail may have arrived. */
        UNCERTAIN
    }

    /** @param forGood the recipients that the server will never take, each with its words */
    record Failure(Kind kind, Message reason, Map<String, Message> forGood) {
        Failure(Kind kind, Message reason) {
            this(kind, reason, Map.of());
        }
    }

    boolean isConfigured() {
        return configured;
    }

    /** The mail goes to all of the recipients or to none. */
    Optional<Failure> send(List<String> recipients, String messageId, Letter letter) {
        try {
            JavaMailSender sender = senders.get();
            sender.send(compose(sender.createMimeMessage(), recipients, messageId, letter));
            return Optional.empty();
        } catch (MailSendException e) {
            // Spring gives a cause only if it could not connect or disconnect; other failures belong to a message.
            return Stream.of(e.getMessageExceptions())
                    .findFirst()
                    .map(cause -> failure(cause, e.getCause() == null, recipients));
        } catch (MailException | MessagingException | UnsupportedEncodingException | Refusal e) {
            return Optional.of(new Failure(Kind.UNREACHED, Message.of("outbox.serverDown", Message.causeOf(e))));
        }
    }

    private MimeMessage compose(MimeMessage message, List<String> recipients, String messageId, Letter letter)
            throws MessagingException, UnsupportedEncodingException {
        MimeMessageHelper helper = new MimeMessageHelper(message, MimeMessageHelper.MULTIPART_MODE_MIXED, "UTF-8");
        InternetAddress from = encoded(new InternetAddress(settings.mail().from()));
        helper.setFrom(from);
        message.setRecipients(MimeMessage.RecipientType.TO, parse(String.join(",", recipients)));
        String replyTo = settings.mail().replyTo().isBlank()
                ? settings.operator().email()
                : settings.mail().replyTo();
        if (!replyTo.isBlank()) {
            message.setReplyTo(parse(replyTo));
        }
        helper.setSubject(letter.subject());
        helper.setText(letter.text(), letter.html());
        message.setHeader(
                "Message-ID", "<" + messageId + "@" + from.getAddress().replaceFirst(".*@", "") + ">");
        message.setHeader("Auto-Submitted", "auto-generated");
        return message;
    }

    private static InternetAddress[] parse(String addresses) throws AddressException, UnsupportedEncodingException {
        InternetAddress[] parsed = InternetAddress.parse(addresses);
        for (int i = 0; i < parsed.length; i++) {
            parsed[i] = encoded(parsed[i]);
        }
        return parsed;
    }

    private static InternetAddress encoded(InternetAddress typed) throws UnsupportedEncodingException {
        return new InternetAddress(
                MailAddresses.inAscii(typed.getAddress()), Plain.lineOrNull(typed.getPersonal()), "UTF-8");
    }

    private static Failure failure(Exception cause, boolean connected, List<String> recipients) {
        boolean refused = cause instanceof SendFailedException
                && !String.valueOf(cause.getMessage()).contains("[EOF]");
        if (!connected || !refused) {
            return new Failure(connected ? Kind.UNCERTAIN : Kind.UNREACHED, MailEncryption.explain(cause));
        }
        if (cause instanceof SMTPSendFailedException answer
                && answer.getReturnCode() >= 500
                && List.of("DATA", ".").contains(answer.getCommand())) {
            return new Failure(
                    Kind.REJECTED,
                    Message.of(
                            "outbox.refusedForGood", String.join(", ", recipients), Plain.line(answer.getMessage())));
        }
        Map<String, Message> forGood = new LinkedHashMap<>();
        for (Throwable next = cause; next != null; next = next.getCause()) {
            if (next instanceof SMTPAddressFailedException answer
                    && answer.getReturnCode() >= 500
                    && answer.getReturnCode() != MAILBOX_FULL) {
                String address = answer.getAddress().getAddress();
                String words = Plain.line(answer.getMessage());
                if (!ABOUT_US.matcher(words.replace(address, "")).matches()) {
                    recipients.stream()
                            .filter(recipient ->
                                    MailAddresses.inAscii(recipient).equals(address))
                            .forEach(recipient ->
                                    forGood.put(recipient, Message.of("outbox.refusedForGood", recipient, words)));
                }
            }
        }
        return new Failure(
                Kind.REFUSED,
                Message.of("outbox.refused", String.join(", ", recipients), Message.causeOf(cause)),
                forGood);
    }
}
