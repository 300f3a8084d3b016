package fdb.harvester.handle;

import fdb.harvester.bytes.Spool;
import fdb.harvester.http.Http;
import fdb.harvester.http.HttpPolicy;
import fdb.harvester.http.Reply;
import fdb.harvester.http.WebAddress;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.net.URI;
import java.time.Clock;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Asks a Handle server's REST API, which doi.org speaks too. One attempt for each call. */
public final class HandleResolver {

    static final JsonMapper JSON = JsonMapper.builder().build();
    private static final int MAX_HOPS = 10;

    private final String base;
    private final Http http;
    private final Clock clock;

    public HandleResolver(String url, HttpPolicy policy, Clock clock) {
        this.base = WebAddress.require(url).toString().replaceFirst("/+$", "") + "/api/handles/";
        this.http = new Http(policy);
        this.clock = clock;
    }

    /** Fetches all values and follows aliases itself: the API follows none, and a filter by type would hide them. */
    public Resolution resolve(String handle) {
        return resolve(handle, "");
    }

    /** The same past the resolver's cache, which may hold an earlier answer for a day. */
    public Resolution resolveAfresh(String handle) {
        return resolve(handle, "?auth=true");
    }

    private Resolution resolve(String handle, String query) {
        Set<String> visited = new HashSet<>();
        for (String current = handle; visited.size() <= MAX_HOPS && visited.add(Handles.key(current)); ) {
            Reply reply;
            try {
                reply = http.get(URI.create(base + Handles.path(current) + query), Spool.MEGABYTE);
            } catch (Refusal refusal) {
                return new Resolution.Unknown(refusal.reason(), null);
            }
            JsonNode answer = json(reply);
            int code =
                    reply.isTemporaryFailure() ? 2 : answer.path("responseCode").asInt(2);
            if (code == 100 || code == 301) {
                return new Resolution.Absent(
                        Message.of(code == 100 ? "handle.notRegistered" : "handle.otherPrefix", current), code == 100);
            }
            if (code != 1 && code != 200) {
                return new Resolution.Unknown(
                        reply.status() == 200
                                ? Message.of("handle.noAnswer")
                                : Message.of("http.status", reply.status()),
                        reply.retryAfter(clock).orElse(null));
            }
            Optional<String> alias = value(answer, "HS_ALIAS");
            if (alias.isEmpty()) {
                return new Resolution.Found(value(answer, "URL").orElse(null));
            }
            current = alias.get();
        }
        return new Resolution.Absent(Message.of("handle.aliasLoop", handle), true);
    }

    /** A missing node if the body is not JSON. */
    static JsonNode json(Reply reply) {
        try {
            return JSON.readTree(reply.text());
        } catch (JacksonException notJson) {
            return JSON.missingNode();
        }
    }

    /** The value of that type with the lowest index. */
    static Optional<String> value(JsonNode answer, String type) {
        return answer.path("values")
                .valueStream()
                .filter(value -> type.equalsIgnoreCase(value.path("type").asString("")))
                .sorted(Comparator.comparingInt(value -> value.path("index").asInt(0)))
                .map(value -> value.path("data").isString()
                        ? value.path("data")
                        : value.path("data").path("value"))
                .filter(JsonNode::isString)
                .map(data -> data.asString().strip())
                .findFirst();
    }
}
