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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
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

    /** Sends a form of a page as a browser would, by the first button that the selector finds in it. */
    public Got press(org.jsoup.nodes.Element form, String button) {
        org.jsoup.nodes.Element pressed = form.selectFirst(button);
        List<String> fields = new ArrayList<>();
        for (org.jsoup.nodes.Element input : form.select("input[name], select[name], textarea[name]")) {
            if (input.is("select")) {
                fields.addAll(List.of(
                        input.attr("name"),
                        input.selectFirst(input.is(":has([selected])") ? "[selected]" : "option")
                                .val()));
            } else if (input.is("textarea")) {
                // A browser drops a line break that directly follows the tag, and sends the others as CR LF.
                fields.addAll(List.of(
                        input.attr("name"),
                        input.wholeText().replaceFirst("^\n", "").replace("\n", "\r\n")));
            } else if (!input.is("[type=checkbox], [type=radio]") || input.hasAttr("checked")) {
                fields.addAll(List.of(input.attr("name"), input.val()));
            }
        }
        if (pressed.hasAttr("name")) {
            fields.addAll(List.of(pressed.attr("name"), pressed.val()));
        }
        return post(
                pressed.hasAttr("formaction") ? pressed.attr("formaction") : form.attr("action"),
                fields.toArray(String[]::new));
    }

    /** The page to which a form has led. */
    public Got follow(Got redirect) {
        assertThat(redirect.status())
                .as(() -> redirect.page().select(".alert").text())
                .isEqualTo(302);
        return get(redirect.header("Location"));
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
