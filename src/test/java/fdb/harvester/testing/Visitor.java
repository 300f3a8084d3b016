package fdb.harvester.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.http.WebAddress;
import fdb.harvester.store.Json;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** An HTTP client with cookies, which follows no redirect. */
public final class Visitor {

    private final String base;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    public Visitor(String base) {
        this.base = base;
    }

    public record Got(int status, String body, HttpResponse<String> response) {
        public JsonNode json() {
            return Json.read(body, JsonNode.class);
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public org.jsoup.nodes.Document page() {
            return org.jsoup.Jsoup.parse(body);
        }
    }

    public static String basic(String name, String password) {
        return "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8));
    }

    /** @param headers names and values in turn */
    public Got send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(path.startsWith("http") ? path : base + path))
                .method(
                        method,
                        body == null ? HttpRequest.BodyPublishers.noBody() : HttpRequest.BodyPublishers.ofString(body));
        try {
            HttpResponse<String> response = client.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofString(UTF_8));
            return new Got(response.statusCode(), response.body(), response);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public Got get(String path, String... headers) {
        return send("GET", path, null, headers);
    }

    private static String form(String... fields) {
        return IntStream.range(0, fields.length / 2)
                .mapToObj(i -> fields[2 * i] + "=" + WebAddress.encode(fields[2 * i + 1]))
                .collect(joining("&"));
    }

    /** A form without a CSRF token; the fields are names and values in turn. */
    public Got post(String path, String... fields) {
        return send("POST", path, form(fields), "Content-Type", "application/x-www-form-urlencoded");
    }

    public Got submit(String path, String... fields) {
        return post(
                path,
                Stream.concat(Stream.of("_csrf", token()), Arrays.stream(fields))
                        .toArray(String[]::new));
    }

    public Got upload(String path, String content) {
        String body = "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"test.xml\"\r\n\r\n" + content
                + "\r\n--cut--\r\n";
        return send(
                "POST",
                path + "&_csrf=" + WebAddress.encode(token()),
                body,
                "Content-Type",
                "multipart/form-data; boundary=cut");
    }

    private String token() {
        return get("/login").page().selectFirst("[name=_csrf]").val();
    }

    public Path download(String path, Path file) throws IOException, InterruptedException {
        return client.send(
                        HttpRequest.newBuilder(URI.create(base + path))
                                .header("Content-Type", "application/x-www-form-urlencoded")
                                .POST(HttpRequest.BodyPublishers.ofString(form("_csrf", token())))
                                .build(),
                        HttpResponse.BodyHandlers.ofFile(file))
                .body();
    }

    public Visitor signIn(String name, String password) {
        assertThat(submit("/login", "username", name, "password", password).header("Location"))
                .doesNotContain("/login");
        return this;
    }
}
