package fdb.harvester.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import fdb.harvester.handle.Handles;
import fdb.harvester.store.Json;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;

/** A Handle server in memory, which resolves and registers by the REST API. */
final class HandleStandIn implements HttpHandler {

    static final String PATH = "/api/handles/";

    private final Map<String, String> landingPages = new ConcurrentHashMap<>();

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        String handle = Handles.key(exchange.getRequestURI().getPath().substring(PATH.length()));
        String known = landingPages.get(handle);
        if (!exchange.getRequestMethod().equals("PUT")) {
            answer(
                    exchange,
                    known == null ? 404 : 200,
                    known == null
                            ? "100"
                            : "1,\"values\":[{\"index\":1,\"type\":\"URL\",\"data\":{\"format\":\"string\",\"value\":"
                                    + Json.write(known) + "}}]");
        } else if (known != null && Samples.argument(exchange, "overwrite").equals("false")) {
            answer(exchange, 409, "101");
        } else {
            landingPages.put(
                    handle,
                    Json.read(new String(exchange.getRequestBody().readAllBytes(), UTF_8), JsonNode.class)
                            .at("/values/0/data/value")
                            .asString());
            answer(exchange, known == null ? 201 : 200, "1");
        }
    }

    private static void answer(HttpExchange exchange, int status, String codeAndValues) throws IOException {
        Samples.answer(exchange, status, "application/json", "{\"responseCode\":" + codeAndValues + "}");
    }
}
