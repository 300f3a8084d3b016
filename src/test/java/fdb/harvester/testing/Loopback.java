package fdb.harvester.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import fdb.harvester.http.WebAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.net.ssl.SSLContext;

/** An HTTP server on 127.0.0.1 that notes each request and answers as the test says. */
public class Loopback implements AutoCloseable {

    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    public final List<Request> requests = new CopyOnWriteArrayList<>();
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Function<Request, Answer> fault = request -> null;

    public record Request(String method, URI uri, Headers headers, String body) {
        /** Empty if absent. */
        public String argument(String name) {
            return WebAddress.argument(uri.getRawQuery(), name).orElse("");
        }

        public String token() {
            return argument("resumptionToken");
        }
    }

    @FunctionalInterface
    public interface Answer {
        void send(HttpExchange exchange) throws IOException;
    }

    /** @param headers names and values in turn */
    public static Answer answer(int status, byte[] body, String... headers) {
        return exchange -> {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
            }
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        };
    }

    public static Answer answer(int status, String body, String... headers) {
        return answer(status, body.getBytes(UTF_8), headers);
    }

    public Loopback() {
        this(null);
    }

    /** @param tls null for plain HTTP */
    public Loopback(SSLContext tls) {
        try {
            InetSocketAddress address = new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
            server = tls == null ? HttpServer.create(address, 0) : HttpsServer.create(address, 0);
            if (server instanceof HttpsServer secure) {
                secure.setHttpsConfigurator(new HttpsConfigurator(tls));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                Request request = new Request(
                        exchange.getRequestMethod(),
                        exchange.getRequestURI(),
                        exchange.getRequestHeaders(),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                requests.add(request);
                Answer special = fault.apply(request);
                (special != null ? special : usual(request)).send(exchange);
            }
        });
        server.start();
    }

    protected Answer usual(Request request) {
        return answer(404, "");
    }

    /** @param instead gives null where the usual answer is due */
    public void on(Function<Request, Answer> instead) {
        fault = instead;
    }

    /** Answers the first requests that match in another way. */
    public void times(int times, Predicate<Request> matches, Function<Request, Answer> instead) {
        AtomicInteger left = new AtomicInteger(times);
        on(request -> matches.test(request) && left.getAndDecrement() > 0 ? instead.apply(request) : null);
    }

    public void behave() {
        on(request -> null);
    }

    public String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
