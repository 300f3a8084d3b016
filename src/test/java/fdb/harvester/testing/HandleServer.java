package fdb.harvester.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import fdb.harvester.handle.Handles;
import fdb.harvester.store.Json;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import tools.jackson.databind.JsonNode;

/** A stand-in for a Handle server and an ePIC service, which share their handles. */
public final class HandleServer extends Loopback {

    public static final String USER = "300:21.T11998/ADMIN";
    public static final String PASSWORD = "secret";

    public final Map<String, String> landingPages = new ConcurrentHashMap<>();

    /** Each creation or overwriting, as the handle's key. */
    public final Queue<String> writes = new ConcurrentLinkedQueue<>();

    /** Each Handle's values besides its landing page. */
    public final Map<String, List<JsonNode>> otherValues = new ConcurrentHashMap<>();

    /** As the real server on its plain port: it reads for anyone, and takes no write. */
    public volatile boolean refusesWrites;

    public HandleServer() {
        this(null);
    }

    public HandleServer(SSLContext tls) {
        super(tls);
    }

    public String[] settings(String kind) {
        return new String[] {
            "harvester.pid.prefix=21.T11998",
            "harvester.pid.resolver=" + url(),
            "harvester.pid.doi-resolver=" + url(),
            "harvester.pid.registrar.kind=" + kind,
            "harvester.pid.registrar.url=" + url(),
            "harvester.pid.registrar.user=" + USER,
            "harvester.pid.registrar.password=" + PASSWORD
        };
    }

    public static String value(int index, String type, String value) {
        return "{\"index\":" + index + ",\"type\":\"" + type + "\",\"data\":{\"format\":\"string\",\"value\":"
                + Json.write(value) + "}}";
    }

    public static Answer found(String... values) {
        return answer(
                200,
                "{\"responseCode\":1,\"values\":[{\"index\":100,\"type\":\"HS_ADMIN\",\"data\":{\"format\":\"admin\",\"value\":{\"index\":200}}},"
                        + String.join(",", values) + "]}");
    }

    @Override
    protected Answer usual(Request request) {
        boolean epic = request.uri().getPath().startsWith("/handles/");
        String key = Handles.key(request.uri().getPath().replaceFirst("^(/api)?/handles/", ""));
        String login = request.headers().getFirst("Authorization");
        boolean reading = request.method().equals("GET");
        if (refusesWrites && (!reading || key.equals("/api/sessions/this"))) {
            return answer(403, "{\"responseCode\":402}");
        }
        if (!refusesWrites
                && (login != null || !reading)
                && !Visitor.basic("300%3A21.T11998/ADMIN", PASSWORD).equals(login)) {
            return answer(401, "");
        }
        if (epic && !request.uri().getRawPath().matches("/handles/[^/]+/[^/]+")) {
            return answer(404, "");
        }
        if (!epic && !key.matches("(21\\.t11998|10\\.[0-9.]+)/.*") && !landingPages.containsKey(key) && login != null) {
            return answer(400, "{\"responseCode\":301}");
        }
        return reading ? read(key, epic) : write(request, key, epic);
    }

    private Answer read(String key, boolean epic) {
        String known = landingPages.get(key);
        if (known == null) {
            return answer(404, "{\"responseCode\":100}");
        }
        Stream<String> others =
                otherValues.getOrDefault(key, List.of()).stream().map(JsonNode::toString);
        if (!epic) {
            return answer(
                    200,
                    Stream.concat(others, Stream.of(value(1, "URL", known)))
                            .collect(joining(",", "{\"responseCode\":1,\"values\":[", "]}")));
        }
        String url = "{\"idx\":1,\"type\":\"URL\",\"parsed_data\":" + Json.write(known) + ",\"data\":\""
                + Base64.getEncoder().encodeToString(known.getBytes(UTF_8)) + "\"}";
        return answer(200, Stream.concat(others, Stream.of(url)).collect(joining(",", "[", "]")));
    }

    /** The Handle server ignores If-None-Match. It keeps the other values if an index is named, and ePIC never does. */
    private Answer write(Request request, String key, boolean epic) {
        boolean known = landingPages.containsKey(key);
        if (known
                && (epic
                        ? request.headers().containsKey("If-None-Match")
                        : request.argument("overwrite").equals("false"))) {
            return answer(epic ? 412 : 409, "{\"responseCode\":101}");
        }
        if (known
                && !epic
                && otherValues.getOrDefault(key, List.of()).stream()
                        .noneMatch(value -> value.get("type").asString().equals("HS_ADMIN"))) {
            // Our user is a prefix admin, and no server admin.
            return answer(403, "{\"responseCode\":400}");
        }
        JsonNode body = Json.read(request.body(), JsonNode.class);
        Map<Boolean, List<JsonNode>> isUrl = (epic ? body : body.get("values"))
                .valueStream()
                .collect(partitioningBy(value -> value.get("type").asString().equals("URL")));
        JsonNode url = isUrl.get(true).get(0);
        if (epic && url.has("data")) {
            return answer(400, "data and parsed_data differ");
        }
        landingPages.put(key, url.at(epic ? "/parsed_data" : "/data/value").asString());
        if (request.argument("index").isEmpty()) {
            otherValues.put(key, isUrl.get(false));
        }
        writes.add(key);
        return known && epic ? answer(204, "") : answer(known ? 200 : 201, "{\"responseCode\":1}");
    }

    /** One variable of a registration request; the extra text is further JSON members, each with its comma before it. */
    public static String variable(String doi, String name, String landingPage, String extra) {
        return """
                {"studyDOI":"%s","variableName":"%s","variableLabel":"Label of %s","publisher":"FDZ Muster","landingPage":"%s",\
                "creators":[{"firstName":"Erika","lastName":"Muster"},"Projektgruppe"],"publicationDate":"2021-05-01","availability":"on site"%s}""".formatted(doi, name, name, landingPage, extra);
    }

    public static String request(String... variables) {
        return "{\"variables\":[" + String.join(",", variables) + "]}";
    }

    public static String request(String doi, int variables) {
        return request(IntStream.range(0, variables)
                .mapToObj(i -> variable(doi, "v" + i, "https://example.org/v" + i, ""))
                .toArray(String[]::new));
    }
}
