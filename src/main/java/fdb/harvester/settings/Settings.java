package fdb.harvester.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.handle.Registrar;
import fdb.harvester.http.HttpPolicy;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.ConstructorBinding;

/** Described in docs/operation.md. Defaults are in application.properties. */
@ConfigurationProperties("harvester")
public record Settings(
        Path dataDir,
        @Nullable String baseUrl,
        ZoneId zone,
        Map<String, String> schedule,
        Duration fullHarvestEvery,
        Retention retention,
        Requests http,
        Mail mail,
        Operator operator,
        Site site,
        String oidcClaim,
        Pid pid) {

    public record Retention(Duration incomplete, Duration pages) {}

    public record Requests(Duration timeout, Duration retryDelay, int retries) {}

    /** @param replyTo empty for the operator's address */
    public record Mail(String from, String replyTo) {
        @ConstructorBinding
        public Mail {
            from = asTyped(from);
        }

        public Mail(String from) {
            this(from, "");
        }
    }

    /** @param email empty if the operator has given none */
    public record Operator(String email, String language) {}

    /** The links are empty where none is given. */
    public record Site(
            String name, String logo, String imprint, String privacy, String oaiNamespace, int checksPerMinute) {
        public Site {
            name = asTyped(name);
        }
    }

    /** @param prefix empty if there is none */
    public record Pid(
            String resolver,
            String doiResolver,
            String prefix,
            List<String> variablePrefixes,
            Duration recheck,
            int parallel,
            Duration tokenLifetime,
            Registration registrar,
            String soepLandingPage,
            String dzhwLandingPage,
            Map<String, String> soepAvailability) {}

    /**
     * @param kind null if PIDs cannot be registered
     * @param certificate the path of the one that the registrar may show; empty if none is pinned
     * @param clientCertificate the path of ours, which stands in for the password; empty if there is none, and so is its key
     */
    public record Registration(
            Registrar.@Nullable Kind kind,
            String url,
            String user,
            String password,
            int workers,
            int queueSize,
            String certificate,
            String clientCertificate,
            String clientKey) {
        @ConstructorBinding
        public Registration {}

        public Registration(
                Registrar.@Nullable Kind kind,
                String url,
                String user,
                String password,
                int workers,
                int queueSize,
                String certificate) {
            this(kind, url, user, password, workers, queueSize, certificate, "", "");
        }

        public Registration(
                Registrar.@Nullable Kind kind, String url, String user, String password, int workers, int queueSize) {
            this(kind, url, user, password, workers, queueSize, "");
        }
    }

    /** The address to which people can write about this installation. */
    public String contact() {
        return operator.email().isBlank()
                ? mail.from()
                : Plain.split(operator.email(), ",").get(0);
    }

    /** A time for a message, which is worded in the reader's language later, in this installation's zone. */
    public Message shown(Instant time) {
        ZonedDateTime local = time.atZone(zone);
        return Message.of(
                "time.local",
                local.format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm")),
                local.format(DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm")),
                zone.getId());
    }

    public LocalDate today(Clock clock) {
        return LocalDate.ofInstant(clock.instant(), zone);
    }

    public HttpPolicy httpPolicy() {
        return new HttpPolicy(
                http.timeout(),
                http.retryDelay(),
                http.retries(),
                "FDB-Harvester/1.3 (mailto:" + Plain.line(contact()) + ")");
    }

    /** The configured address, without a closing slash. */
    public Optional<String> publicUrl() {
        return Optional.ofNullable(Plain.lineOrNull(baseUrl)).map(url -> url.replaceFirst("/+$", ""));
    }

    /** Spring reads a properties file as Latin-1, which makes two characters of each umlaut that an editor has saved as UTF-8. */
    private static String asTyped(String read) {
        try {
            return UTF_8.newDecoder()
                    .decode(ISO_8859_1.newEncoder().encode(CharBuffer.wrap(read)))
                    .toString();
        } catch (CharacterCodingException readRightly) {
            return read;
        }
    }
}
