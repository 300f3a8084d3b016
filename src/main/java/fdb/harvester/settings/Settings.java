package fdb.harvester.settings;

import fdb.harvester.handle.Registrar;
import fdb.harvester.http.HttpPolicy;
import fdb.harvester.text.Plain;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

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

    public record Mail(String from) {}

    /** @param email empty if the operator has given none */
    public record Operator(String email, String language) {}

    /** The links are empty where none is given. */
    public record Site(
            String name, String logo, String imprint, String privacy, String oaiNamespace, int checksPerMinute) {}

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

    /** @param kind null if PIDs cannot be registered */
    public record Registration(
            Registrar.@Nullable Kind kind, String url, String user, String password, int workers, int queueSize) {}

    /** The address to which people can write about this installation. */
    public String contact() {
        return operator.email().isBlank()
                ? mail.from()
                : Plain.split(operator.email(), ",").get(0);
    }

    public LocalDate today(Clock clock) {
        return LocalDate.ofInstant(clock.instant(), zone);
    }

    public HttpPolicy httpPolicy() {
        return new HttpPolicy(
                http.timeout(),
                http.retryDelay(),
                http.retries(),
                "FDB-Harvester/1.2 (mailto:" + Plain.line(contact()) + ")");
    }

    /** The configured address, without a closing slash. */
    public Optional<String> publicUrl() {
        return Optional.ofNullable(Plain.lineOrNull(baseUrl)).map(url -> url.replaceFirst("/+$", ""));
    }
}
