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
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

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

    private static final String BY_CERTIFICATE = "Handle clientCert=\"true\"";

    private final Kind kind;
    private final String base;
    private final String authorization;
    private final String user;
    private final Http http;
    private final Clock clock;

    /** @param user for a Handle server, such as {@code 300:21.T11998/ADMIN} */
    public Registrar(Kind kind, String url, String user, String password, HttpPolicy policy, Clock clock) {
        this(kind, url, user, password, new Http(policy), clock);
    }

    /** @param http may have the registrar's certificate pinned */
    public Registrar(Kind kind, String url, String user, String password, Http http, Clock clock) {
        this(
                kind,
                url,
                user,
                http,
                clock,
                "Basic "
                        + Base64.getEncoder()
                                .encodeToString((user.replace(":", "%3A") + ":" + password).getBytes(UTF_8)));
    }

    private Registrar(Kind kind, String url, String user, Http http, Clock clock, String authorization) {
        this.kind = kind;
        this.base = WebAddress.require(url).toString().replaceFirst("/+$", "")
                + (kind == Kind.EPIC ? "/handles/" : "/api/handles/");
        this.user = user;
        this.authorization = authorization;
        this.http = http;
        this.clock = clock;
    }

    /** @param http shows the certificate that stands in for a password */
    public static Registrar withClientCertificate(Kind kind, String url, String user, Http http, Clock clock) {
        return new Registrar(kind, url, user, http, clock, BY_CERTIFICATE);
    }

    /** False if the Handle exists, in which case it is left as it is. */
    public boolean create(String handle, String landingPage) {
        // A Handle server ignores If-None-Match, and would overwrite.
        Reply reply = kind == Kind.EPIC
                ? send(
                        "PUT",
                        handle,
                        "",
                        "If-None-Match",
                        HandleValues.forEpic(JsonNodeFactory.instance.arrayNode(), landingPage))
                : send("PUT", handle, "?overwrite=false", null, HandleValues.forNewHandle(landingPage, user));
        if (reply.status() == (kind == Kind.EPIC ? 412 : 409)) {
            return false;
        }
        require(reply, reply.status() == 201);
        return true;
    }

    /** Leaves the Handle's other values as they are. ePIC replaces all of them, so they are read first and sent back. */
    public void update(String handle, String landingPage) {
        Reply reply = kind == Kind.EPIC
                ? send("PUT", handle, "", "If-Match", HandleValues.forEpic(read(handle), landingPage))
                : send("PUT", handle, "?index=1", null, HandleValues.forLandingPage(landingPage));
        require(
                reply,
                reply.status() == 204
                        || reply.status() == 201
                        || (reply.status() == 200
                                && !reply.text().stripLeading().startsWith("<")));
    }

    /** Of a Handle that exists. */
    public Optional<String> landingPage(String handle) {
        JsonNode answer = read(handle);
        return kind == Kind.HANDLE
                ? HandleResolver.value(answer, "URL")
                : HandleValues.epicUrl(answer)
                        .map(value -> value.path("parsed_data").asString(""));
    }

    private JsonNode read(String handle) {
        Reply reply = send("GET", handle, "", null, null);
        JsonNode answer = HandleResolver.json(reply);
        require(reply, reply.status() == 200 && answer.isContainer());
        return answer;
    }

    /**
     * Tries the address, the certificate, the login and the prefix, and changes nothing.
     *
     * @throws Refusal with what is wrong
     */
    public void test(String prefix) {
        Reply absent = send("GET", prefix + "/" + UUID.randomUUID(), "", null, null);
        int code = HandleResolver.json(absent).path("responseCode").asInt(0);
        if (code == 301) {
            throw new Refusal("handle.prefixElsewhere", prefix);
        }
        if (absent.status() < 400 || (kind == Kind.HANDLE && absent.status() == 404 && code != 100)) {
            throw new Refusal("handle.noAnswer");
        }
        require(absent, absent.status() == 404);
        if (kind == Kind.HANDLE && (isPlainHttp() || authorization.equals(BY_CERTIFICATE))) {
            // In both cases a Handle server reads for anyone, even if the login has failed. Only a write, or this call,
            // shows that.
            Reply session = http.send(
                    "GET",
                    URI.create(base).resolve("../sessions/this"),
                    List.of(new Http.Header("Authorization", authorization)),
                    null,
                    Spool.MEGABYTE);
            if (session.status() == 401
                    || session.status() == 403
                    || (session.status() == 200
                            && !HandleResolver.json(session)
                                    .path("authenticated")
                                    .asBoolean(false))) {
                throw new Refusal(isPlainHttp() ? "handle.needsHttps" : "handle.certificateRefused");
            }
        }
    }

    private Reply send(
            String method, String handle, String query, @Nullable String precondition, @Nullable JsonNode body) {
        List<Http.Header> headers = new ArrayList<>(List.of(
                new Http.Header("Authorization", authorization), new Http.Header("Accept", "application/json")));
        if (precondition != null) {
            headers.add(new Http.Header(precondition, "*"));
        }
        if (body != null) {
            headers.add(new Http.Header("Content-Type", "application/json"));
        }
        return http.send(
                method,
                URI.create(base + path(handle) + query),
                headers,
                body == null ? null : body.toString(),
                Spool.MEGABYTE);
    }

    /** ePIC takes the last segment of the path for the suffix. */
    private String path(String handle) {
        String path = Handles.path(handle);
        int suffix = path.indexOf('/') + 1;
        return kind == Kind.EPIC
                ? path.substring(0, suffix) + path.substring(suffix).replace("/", "%2F")
                : path;
    }

    private void require(Reply reply, boolean asExpected) {
        if (asExpected) {
            return;
        }
        if (reply.isTemporaryFailure() || reply.status() == 200) {
            throw new Busy(reply, clock);
        }
        if (reply.status() == 403) {
            throw new Refusal(isPlainHttp() ? "handle.needsHttps" : "handle.forbidden");
        }
        throw new Refusal(reply.status() == 401 ? "handle.credentials" : "handle.registrarStatus", reply.status());
    }

    private boolean isPlainHttp() {
        return base.regionMatches(true, 0, "http:", 0, 5);
    }
}
