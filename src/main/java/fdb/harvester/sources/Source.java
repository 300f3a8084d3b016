package fdb.harvester.sources;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.http.HttpPolicy;
import fdb.harvester.http.Login;
import fdb.harvester.oai.ListRequest;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.store.Row;
import fdb.harvester.text.Message;
import java.net.URI;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;

/**
 * A list of records at an endpoint, and what its records must meet. A removed source keeps its row, so that its
 * ledger and studies are found again under the same name.
 *
 * @param flag null if records need none
 * @param label what the public calls it; null for its name
 * @param predecessorId the source whose studies this one continues
 * @param severalCentres whether an admin has said that this delivered source holds several data centres
 */
public record Source(
        @Id long id,
        String name,
        String url,
        String prefix,
        @Nullable String setSpec,
        @Nullable String query,
        String profile,
        @Nullable String flag,
        @Nullable String label,
        long pauseMillis,
        @Nullable Long predecessorId,
        boolean paused,
        boolean removed,
        @Version long version,
        boolean severalCentres) {

    public Source(
            long id,
            String name,
            String url,
            String prefix,
            @Nullable String setSpec,
            @Nullable String query,
            String profile,
            @Nullable String flag,
            @Nullable String label,
            long pauseMillis,
            @Nullable Long predecessorId,
            boolean paused,
            boolean removed,
            long version) {
        this(
                id,
                name,
                url,
                prefix,
                setSpec,
                query,
                profile,
                flag,
                label,
                pauseMillis,
                predecessorId,
                paused,
                removed,
                version,
                false);
    }

    static Source of(Row row) throws SQLException {
        return new Source(
                row.number("id"),
                row.text("name"),
                row.text("url"),
                row.text("prefix"),
                row.textOrNull("set_spec"),
                row.textOrNull("query"),
                row.text("profile"),
                row.textOrNull("flag"),
                row.textOrNull("label"),
                row.number("pause_millis"),
                row.numberOrNull("predecessor_id"),
                row.is("paused"),
                row.is("removed"),
                row.number("version"),
                row.is("several_centres"));
    }

    /** The URL in the form under which sources share their agents. */
    public String endpoint() {
        if (isDelivered()) {
            return "delivered:" + name.toLowerCase(Locale.ROOT);
        }
        URI uri = URI.create(url);
        return uri.getRawAuthority().toLowerCase(Locale.ROOT)
                + uri.getRawPath().replaceFirst("/+$", "")
                + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
    }

    /** Whether it has no endpoint, and its records are sent to us. */
    public boolean isDelivered() {
        return url.isEmpty();
    }

    /** The data centre that a record with that agent belongs to. A delivered source is one, whoever its records name as publisher. */
    public Centre centreOf(String agent) {
        return new Centre(this, isDelivered() && !severalCentres ? null : agent);
    }

    public String publicName() {
        if (label != null) {
            return label;
        }
        return name.matches("(?i)da[-_ ]?ra") ? "da|ra" : name.equalsIgnoreCase("datacite") ? "DataCite" : name;
    }

    /** What follows if its profile or flag is no longer what it was. */
    public Optional<Message> otherRulesThan(Source before) {
        return profile.equals(before.profile) && Objects.equals(flag, before.flag)
                ? Optional.empty()
                : Optional.of(
                        Message.of("source.otherRules", name, before.profile, requireNonNullElse(before.flag, "–")));
    }

    public ListRequest listRequest(@Nullable String from) {
        return new ListRequest(prefix, setSpec, query, from);
    }

    public OaiClient client(HttpPolicy policy, Clock clock) {
        return client(policy, clock, Login.NONE, retry -> {});
    }

    /** @param retries is told why a request is tried again, and with an empty one when it has worked */
    public OaiClient client(HttpPolicy policy, Clock clock, Login login, Consumer<Optional<Message>> retries) {
        return new OaiClient(url, policy, Duration.ofMillis(pauseMillis), clock, login, retries);
    }

    Source with(boolean nowPaused, boolean nowRemoved) {
        return new Source(
                id,
                name,
                url,
                prefix,
                setSpec,
                query,
                profile,
                flag,
                label,
                pauseMillis,
                predecessorId,
                nowPaused,
                nowRemoved,
                version,
                severalCentres);
    }
}
