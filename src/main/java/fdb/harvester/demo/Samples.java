package fdb.harvester.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import fdb.harvester.http.WebAddress;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The files of oai-samples inside the jar, and the little that the stand-ins need to speak HTTP. */
final class Samples {

    private Samples() {}

    static Optional<String> text(String path) {
        try (InputStream in = Samples.class.getResourceAsStream("/oai-samples/" + path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if the request has no such argument. */
    static String argument(HttpExchange exchange, String name) {
        return WebAddress.argument(exchange.getRequestURI().getRawQuery(), name).orElse("");
    }

    static void answer(HttpExchange exchange, int status, String type, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=UTF-8");
        exchange.sendResponseHeaders(status, bytes.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(bytes);
        }
    }
}
