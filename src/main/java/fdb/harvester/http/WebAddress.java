package fdb.harvester.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rules for URLs that users type or servers redirect to. */
public final class WebAddress {

    private WebAddress() {}

    /** The text as an absolute HTTP or HTTPS address, if it is one. */
    public static Optional<URI> parse(String text) {
        try {
            URI uri = new URI(text.strip());
            boolean web = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
            return web && uri.getHost() != null && uri.getPort() <= 0xFFFF ? Optional.of(uri) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    public static URI require(String text) {
        return parse(text)
                .orElseThrow(() -> new InvalidInput("http.notAnAddress", text.replaceFirst("(^|//)[^/]*:.*@", "$1…@")));
    }

    /** The host and the port. */
    public static String server(URI uri) {
        return uri.getHost().toLowerCase(Locale.ROOT) + ":"
                + (uri.getPort() >= 0 ? uri.getPort() : isSecure(uri) ? 443 : 80);
    }

    /** Whether the second address is on the same server and no less secure, or is the first one's host under HTTPS. */
    public static boolean mayShareLogin(URI meant, URI other) {
        boolean upgrade =
                meant.getPort() < 0 && other.getPort() < 0 && meant.getHost().equalsIgnoreCase(other.getHost());
        return (upgrade || server(meant).equals(server(other))) && (isSecure(other) || !isSecure(meant));
    }

    private static boolean isSecure(URI uri) {
        return "https".equalsIgnoreCase(uri.getScheme());
    }

    public static String withoutUserInfo(URI uri) {
        return uri.getRawUserInfo() == null
                ? uri.toString()
                : uri.toString().replaceFirst(Pattern.quote(uri.getRawUserInfo() + "@"), "");
    }

    /** Percent-encodes all but unreserved characters, so that the result fits a path segment as well as a query. */
    public static String encode(String value) {
        return URLEncoder.encode(value, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }

    /** The decoded value of an argument in a raw query string. */
    public static Optional<String> argument(@Nullable String query, String name) {
        try {
            return Plain.split(requireNonNullElse(query, ""), "&").stream()
                    .filter(pair -> pair.startsWith(name + "="))
                    .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                    .findFirst();
        } catch (IllegalArgumentException e) {
            throw new InvalidInput("api.badParameter", name);
        }
    }

    /** Where a redirect leads. A target without a query keeps the request's, which careless rewrite rules drop. */
    static URI redirect(URI from, String location) {
        URI target;
        try {
            String reference = location.strip().replace(" ", "%20");
            target = from.resolve(reference.startsWith("?") ? from.getRawPath() + reference : reference);
        } catch (IllegalArgumentException e) {
            throw new Refusal("http.badRedirect", location);
        }
        if (parse(target.toString()).isEmpty()) {
            throw new Refusal("http.badRedirect", location);
        }
        if (isPrivate(target) && !isPrivate(from)) {
            throw new Refusal("http.privateRedirect", target.getHost());
        }
        boolean dropsQuery =
                target.getRawQuery() == null && target.getRawFragment() == null && from.getRawQuery() != null;
        return dropsQuery ? URI.create(target + "?" + from.getRawQuery()) : target;
    }

    static boolean isPrivate(URI uri) {
        try {
            return Arrays.stream(InetAddress.getAllByName(uri.getHost())).anyMatch(WebAddress::isPrivate);
        } catch (UnknownHostException onlyAProxyKnowsIt) {
            return false;
        }
    }

    private static boolean isPrivate(InetAddress address) {
        byte[] bytes = address.getAddress();
        boolean uniqueLocal = bytes.length == 16 && (bytes[0] & 0xFE) == 0xFC;
        boolean carrierGrade = bytes.length == 4 && bytes[0] == 100 && (bytes[1] & 0xC0) == 64;
        return address.isLoopbackAddress()
                || address.isAnyLocalAddress()
                || address.isSiteLocalAddress()
                || address.isLinkLocalAddress()
                || address.isMulticastAddress()
                || (bytes.length == 4 && bytes[0] == 0)
                || uniqueLocal
                || carrierGrade;
    }

    /** Every value of an argument that a query string may repeat. */
    public static List<String> arguments(@Nullable String query, String name) {
        return Plain.split(Plain.line(query), "&").stream()
                .flatMap(pair -> argument(pair, name).stream())
                .toList();
    }
}
