package fdb.harvester.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.text.InvalidInput;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a server asks to be sent with each request. It is a secret, so it has no text form.
 *
 * @param userInfo {@code user:password} as it stands in a URL, or null
 * @param header {@code NAME: VALUE}, or null
 */
public record Login(@Nullable String userInfo, @Nullable String header) {
    public static final Login NONE = new Login(null, null);

    private static final Pattern HEADER = Pattern.compile("([A-Za-z0-9_-]{1,100}) *: *([!-~][ -~]{0,8000})");

    public Login {
        if (header != null && !HEADER.matcher(header).matches()) {
            throw new InvalidInput("http.badHeader");
        }
    }

    public boolean isEmpty() {
        return userInfo == null && header == null;
    }

    List<Http.Header> headers() {
        List<Http.Header> headers = new ArrayList<>();
        if (userInfo != null) {
            String pair = URLDecoder.decode(userInfo.replace("+", "%2B"), UTF_8);
            headers.add(new Http.Header(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString((pair.contains(":") ? pair : pair + ":").getBytes(UTF_8))));
        }
        if (header != null) {
            int colon = header.indexOf(':');
            headers.add(new Http.Header(
                    header.substring(0, colon).strip(),
                    header.substring(colon + 1).strip()));
        }
        return headers;
    }

    /** For a server's words, which may repeat what it was sent. */
    public String hiddenIn(String text) {
        Stream<String> password = Stream.ofNullable(userInfo)
                .map(pair -> URLDecoder.decode(pair.replace("+", "%2B"), UTF_8).replaceFirst("^[^:]*:", ""));
        String hidden = text;
        for (String secret : Stream.concat(
                        headers().stream().map(one -> one.value().replaceFirst("^\\w+ ", "")), password)
                .filter(one -> !one.isEmpty())
                .toList()) {
            hidden = hidden.replace(secret, "…");
        }
        return hidden;
    }

    @Override
    public String toString() {
        return isEmpty() ? "no login" : "a login";
    }
}
