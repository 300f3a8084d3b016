package fdb.harvester.testing;

import com.microsoft.playwright.Request;
import fdb.harvester.handle.Handles;
import fdb.harvester.store.Json;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.mockito.stubbing.Answer;
import tools.jackson.databind.JsonNode;

/** A stand-in for a Handle server and an ePIC service, which share their handles. */
public final class HandleServer extends Loopback {

    public static final String USER = "300:21.T11998/ADMIN";
    public static final String PASSWORD = "secret";

    public final Map<String, String> landingPages = new ConcurrentHashMap<>();

    /** Each creation or overwriting, as the handle's key. */
    public final Queue<String> writes = new ConcurrentLinkedQueue<>();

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
        String known = landingPages.get(key);
        if (request.method().equals("GET")) {
            return known == null
                    ? answer(404, "{\"responseCode\":100}")
                    : epic
                            ? answer(200, "[{\"idx\":1,\"type\":\"URL\",\"parsed_data\":" + Json.write(known) + "}]")
                            : found(value(1, "URL", known));
        }
        if (!Visitor.basic("300%3A21.T11998/ADMIN", PASSWORD)
                .equals(request.headers().getFirst("Authorization"))) {
            return answer(401, "{\"responseCode\":402}");
        }
        // The Handle server ignores If-None-Match.
        if (known != null
                && (epic
                        ? request.headers().containsKey("If-None-Match")
                        : request.argument("overwrite").equals("false"))) {
            return answer(epic ? 412 : 409, "{\"responseCode\":101}");
        }
        landingPages.put(
                key,
                Json.read(request.body(), JsonNode.class)
                        .at(epic ? "/0/parsed_data" : "/values/0/data/value")
                        .asString());
        writes.add(key);
        return known != null && epic ? answer(204, "") : answer(known == null ? 201 : 200, "{\"responseCode\":1}");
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
