package fdb.harvester.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fdb.harvester.bytes.Spool;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpHeaders;
import java.nio.ByteBuffer;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import javax.net.ssl.HttpsURLConnection;
import org.jspecify.annotations.Nullable;

/**
 * Sends one request and gives the whole response. Uses the JVM's proxy settings. Built on {@link HttpURLConnection},
 * which starts and copies faster than the newer client; the deadline is checked between reads, so a response that
 * trickles and then stalls is given up after twice the timeout at most.
 */
public final class Http {

    private static final int MAX_REDIRECTS = 5;
    private static final int BODY_UNREAD = -1;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final HttpPolicy policy;

    private final @Nullable Tls tls;

    public Http(HttpPolicy policy) {
        this(policy, null);
    }

    /** @param certificate null to trust whom the JVM trusts */
    public Http(HttpPolicy policy, @Nullable PinnedCertificate certificate) {
        this(policy, certificate, null);
    }

    /** @param client null to show no certificate of our own */
    public Http(HttpPolicy policy, @Nullable PinnedCertificate certificate, @Nullable ClientCertificate client) {
        this.policy = policy;
        this.tls = certificate == null && client == null ? null : new Tls(certificate, client);
    }

    /** A header of a request. */
    public record Header(String name, String value) {}

    /** Follows redirects. A body of more than {@code limit} bytes, before or after decompression, is refused. */
    public Reply get(URI uri, int limit) {
        return get(uri, limit, Login.NONE, false);
    }

    /** As {@link #get}. The login goes to that server only, wherever a redirect leads. */
    public Reply get(URI uri, int limit, Login login) {
        return get(uri, limit, login, false);
    }

    /** As {@link #get}, for an address from someone who is not to reach into our own network. */
    public Reply getPublic(URI uri, int limit) {
        return get(uri, limit, Login.NONE, true);
    }

    private Reply get(URI uri, int limit, Login login, boolean publicOnly) {
        URI target = uri;
        for (int hops = 0; hops <= MAX_REDIRECTS; hops++) {
            if (publicOnly && WebAddress.isPrivate(target)) {
                throw new Refusal("http.privateAddress", target.getHost());
            }
            Reply reply = send(
                    "GET", target, WebAddress.mayShareLogin(uri, target) ? login.headers() : List.of(), null, limit);
            Optional<String> location = reply.headers().firstValue("Location");
            if (!REDIRECTS.contains(reply.status()) || location.isEmpty()) {
                return reply;
            }
            target = WebAddress.redirect(target, location.get());
        }
        throw new Refusal("http.tooManyRedirects", MAX_REDIRECTS);
    }

    /** Follows no redirect, so credentials go only where they were meant to. */
    public Reply send(String method, URI uri, List<Header> headers, @Nullable String body, int limit) {
        long deadline = System.nanoTime() + policy.timeout().toNanos();
        HttpURLConnection connection = null;
        try {
            connection = open(method, uri, headers);
            if (body != null) {
                connection.setDoOutput(true);
                try (OutputStream out = connection.getOutputStream()) {
                    out.write(body.getBytes(UTF_8));
                }
            }
            int status = connection.getResponseCode();
            if (limit == BODY_UNREAD) {
                return new Reply(status, headersOf(connection), ByteBuffer.allocate(0));
            }
            Reply reply =
                    new Reply(status, headersOf(connection), decompressed(read(connection, deadline, limit), limit));
            connection = null;
            return reply;
        } catch (SocketTimeoutException e) {
            throw new Unreachable(
                    "http.timeout", uri.getHost(), policy.timeout().toMillis() / 1000.0);
        } catch (UnknownHostException e) {
            throw new Unreachable("http.unknownHost", uri.getHost());
        } catch (ConnectException e) {
            throw new Unreachable("http.noConnection", uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort()));
        } catch (IOException e) {
            if (e.getCause() instanceof CertificateException) {
                throw new Unreachable("http.untrusted", uri.getHost(), Message.causeOf(e));
            }
            throw new Unreachable("http.broken", uri.getHost(), Message.causeOf(e));
        } finally {
            if (connection != null) {
                connection.disconnect();
            }
        }
    }

    /** Hangs up after the response's headers. */
    Reply sendWithoutBody(String method, URI uri) {
        return send(method, uri, List.of(), null, BODY_UNREAD);
    }

    private HttpURLConnection open(String method, URI uri, List<Header> headers) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(uri.toASCIIString()).toURL().openConnection();
        int millis =
                (int) Math.max(1, Math.min(Integer.MAX_VALUE, policy.timeout().toMillis()));
        if (tls != null && connection instanceof HttpsURLConnection secure) {
            tls.applyTo(secure);
        }
        connection.setConnectTimeout(millis);
        connection.setReadTimeout(millis);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestMethod(method);
        connection.setRequestProperty("User-Agent", policy.userAgent());
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Accept-Encoding", "gzip");
        headers.forEach(header -> connection.setRequestProperty(header.name(), header.value()));
        return connection;
    }

    private static HttpHeaders headersOf(HttpURLConnection connection) {
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        connection.getHeaderFields().forEach((name, values) -> {
            if (name != null && !name.isBlank()) {
                headers.put(name.strip(), values);
            }
        });
        return HttpHeaders.of(headers, (name, value) -> true);
    }

    private static ByteBuffer read(HttpURLConnection connection, long deadline, int limit) throws IOException {
        long announced = connection.getContentLengthLong();
        if (announced > limit) {
            throw Spool.tooLarge(limit);
        }
        try (InputStream in = connection.getResponseCode() >= 400
                        ? connection.getErrorStream()
                        : connection.getInputStream();
                Spool spool = new Spool(limit, announced)) {
            byte[] chunk = new byte[announced < 0 ? 32 * 1024 : (int) Math.min(announced + 1, 64 * 1024)];
            for (int n = in == null ? -1 : in.read(chunk);
                    n >= 0;
                    n = requireNonNull(in).read(chunk)) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new Refusal("run.stopped");
                }
                if (System.nanoTime() - deadline > 0) {
                    throw new SocketTimeoutException();
                }
                spool.write(ByteBuffer.wrap(chunk, 0, n));
            }
            ByteBuffer content = spool.content();
            if (in != null && content.remaining() < announced) {
                throw new EOFException(content.remaining() + " of " + announced + " bytes");
            }
            return content;
        }
    }

    /** Goes by the bytes: servers compress without saying so, say so without doing it, or do it twice. */
    private static ByteBuffer decompressed(ByteBuffer received, int limit) throws IOException {
        ByteBuffer body = received;
        for (int layer = 0; layer < 2 && body.remaining() > 2; layer++) {
            int magic = body.getShort(0) & 0xFFFF;
            boolean zlib = magic == 0x7801 || magic == 0x785E || magic == 0x789C || magic == 0x78DA;
            if (magic != 0x1F8B && !zlib) {
                break;
            }
            try (InputStream in = zlib
                    ? new InflaterInputStream(Spool.stream(body))
                    : new GZIPInputStream(Spool.stream(body), 32 * 1024)) {
                body = Spool.read(in, limit);
            }
        }
        return body;
    }

    /** Sleeps; an interrupt ends the work that was waiting. */
    public static void pause(Duration duration) {
        try {
            Thread.sleep(duration.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("run.stopped");
        }
    }
}
