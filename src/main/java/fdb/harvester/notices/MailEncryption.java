package fdb.harvester.notices;

import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/**
 * Has mail use STARTTLS whenever the server offers it. A login goes to another machine only that way, and only if the
 * certificate is trusted. Without such a login any certificate is taken, as mail servers do among themselves, since that is
 * still better than no encryption. Whatever the operator has set under {@code spring.mail.properties} stays.
 */
final class MailEncryption {

    private static final Set<String> THIS_MACHINE = Set.of("localhost", "127.0.0.1", "::1", "[::1]");
    private static final String ENABLE = "mail.smtp.starttls.enable";
    private static final String REQUIRED = "mail.smtp.starttls.required";

    private MailEncryption() {}

    /** To be called before the sender's first mail, which fixes its properties. */
    static void applyTo(JavaMailSenderImpl sender) {
        Properties properties = sender.getJavaMailProperties();
        boolean operatorAsksForTls = Stream.of(ENABLE, REQUIRED, "mail.smtp.ssl.enable")
                .anyMatch(name -> Boolean.parseBoolean(properties.getProperty(name)));
        boolean loginLeaves = !Plain.line(sender.getUsername()).isEmpty()
                && !THIS_MACHINE.contains(Plain.line(sender.getHost()).toLowerCase(Locale.ROOT));
        properties.putIfAbsent(ENABLE, "true");
        if (loginLeaves) {
            properties.putIfAbsent(REQUIRED, properties.getProperty(ENABLE));
        } else if (!operatorAsksForTls) {
            properties.putIfAbsent("mail.smtp.ssl.trust", "*");
            properties.putIfAbsent("mail.smtp.ssl.checkserveridentity", "false");
        }
    }

    /** Why the server could not be used, with what the operator can do if it is for want of encryption. */
    static Message explain(Exception failure) {
        Message cause = Message.causeOf(failure);
        if (cause.english().contains("does not support STARTTLS")) {
            return Message.of("outbox.noStartTls");
        }
        for (Throwable next = failure; next != null; next = next.getCause()) {
            if (next instanceof SSLHandshakeException) {
                return Message.of("outbox.untrusted", cause);
            }
        }
        return Message.of("outbox.serverDown", cause);
    }
}
