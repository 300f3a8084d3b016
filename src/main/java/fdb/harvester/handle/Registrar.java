package fdb.harvester.handle;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.bytes.Spool;
import fdb.harvester.http.Http;
import fdb.harvester.http.HttpPolicy;
import fdb.harvester.http.Reply;
import fdb.harvester.http.WebAddress;
import fdb.harvester.text.Refusal;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Creates Handles, and changes ours. One attempt for each call. */
public final class Registrar {

    /** The two APIs differ in their paths, their bodies, and in how one says "only if it does not exist". */
    public enum Kind {
        EPIC,
        HANDLE
    }

    /** A failure that may pass. */
    public static final class Busy extends Refusal {

        private final @Nullable Duration retryAfter;

        private Busy(Reply reply, Clock clock) {
            super("handle.registrarStatus", reply.status());
            this.retryAfter = reply.retryAfter(clock).orElse(null);
        }

        public Optional<Duration> retryAfter() {
            return Optional.ofNullable(retryAfter);
        }
    }

    private final Kind kind;
    private final String base;
    private final String authorization;
    private final Http http;
    private final Clock clock;

    /** @param user for a Handle server, such as {@code 300:21.T11998/ADMIN} */
    public Registrar(Kind kind, String url, String user, String password, HttpPolicy policy, Clock clock) {
        this.kind = kind;
        this.base = WebAddress.require(url).toString().replaceFirst("/+$", "")
                + (kind == Kind.EPIC ? "/handles/" : "/api/handles/");
        this.authorization = "Basic "
                + Base64.getEncoder().encodeToString((user.replace(":", "%3A") + ":" + password).getBytes(UTF_8));
        this.http = new Http(policy);
        this.clock = clock;
    }

    /** False if the Handle exists, in which case it is left as it is. */
    public boolean create(String handle, String landingPage) {
        // A Handle server ignores If-None-Match, and would overwrite.
        Reply reply = kind == Kind.EPIC
                ? send("PUT", handle, "", "If-None-Match", landingPage)
                : send("PUT", handle, "?overwrite=false", null, landingPage);
        if (reply.status() == (kind == Kind.EPIC ? 412 : 409)) {
            return false;
        }
        require(reply, reply.status() == 201);
        return true;
    }

    public void update(String handle, String landingPage) {
        Reply reply = kind == Kind.EPIC
                ? send("PUT", handle, "", "If-Match", landingPage)
                : send("PUT", handle, "?index=1", null, landingPage);
        require(
                reply,
                reply.status() == 204
                        || reply.status() == 201
                        || (reply.status() == 200
                                && !reply.text().stripLeading().startsWith("<")));
    }

    /** Of a Handle that exists. */
    public Optional<String> landingPage(String handle) {
        Reply reply = send("GET", handle, "", null, null);
        JsonNode answer = HandleResolver.json(reply);
        require(reply, reply.status() == 200 && answer.isContainer());
        if (kind == Kind.HANDLE) {
            return HandleResolver.value(answer, "URL");
        }
        return answer.valueStream()
                .filter(value -> value.path("type").asString("").equalsIgnoreCase("URL"))
                .min(Comparator.comparingInt(value -> value.path("idx").asInt(0)))
                .map(value -> value.path("parsed_data").asString(""));
    }

    private Reply send(
            String method, String handle, String query, @Nullable String precondition, @Nullable String landingPage) {
        List<Http.Header> headers = new ArrayList<>(List.of(
                new Http.Header("Authorization", authorization), new Http.Header("Accept", "application/json")));
        if (precondition != null) {
            headers.add(new Http.Header(precondition, "*"));
        }
        String body = null;
        if (landingPage != null) {
            headers.add(new Http.Header("Content-Type", "application/json"));
            String url = HandleResolver.JSON.writeValueAsString(landingPage);
            body = kind == Kind.EPIC
                    ? "[{\"type\":\"URL\",\"parsed_data\":" + url + "}]"
                    : "{\"values\":[{\"index\":1,\"type\":\"URL\",\"data\":{\"format\":\"string\",\"value\":" + url
                            + "}}]}";
        }
        return http.send(method, URI.create(base + Handles.path(handle) + query), headers, body, Spool.MEGABYTE);
    }

    private void require(Reply reply, boolean asExpected) {
        if (asExpected) {
            return;
        }
        if (reply.isTemporaryFailure() || reply.status() == 200) {
            throw new Busy(reply, clock);
        }
        throw new Refusal(
                reply.status() == 401 || reply.status() == 403 ? "handle.credentials" : "handle.registrarStatus",
                reply.status());
    }
}
