package fdb.harvester.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.http.WebAddress;
import fdb.harvester.text.Plain;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** DOIs in the spellings that people and records use. */
public final class Doi {

    private static final Pattern SPELLING = Pattern.compile(
            "(?i)(?:(?:info:doi/|urn:doi:|doi:?) ?)?((?:https?://)?(?:dx\\.|www\\.)?doi\\.org/|https?://hdl\\.handle\\.net/)?(?:doi: ?)?(10\\.[0-9.]{1,20}/\\S.{0,400})");

    private static final Pattern ENCODED_SLASH = Pattern.compile("(?i)(?<=\\d)%2F");

    private Doi() {}

    /** The bare DOI, in the letter case it came in. */
    public static Optional<String> parse(String text) {
        Matcher doi = SPELLING.matcher(ENCODED_SLASH.matcher(Plain.line(text)).replaceFirst("/"));
        if (!doi.matches()) {
            return Optional.empty();
        }
        if (doi.group(1) == null) {
            return Optional.of(doi.group(2));
        }
        try {
            return Optional.of(Plain.line(URLDecoder.decode(doi.group(2).replace("+", "%2B"), UTF_8)));
        } catch (IllegalArgumentException notEncoded) {
            return Optional.of(doi.group(2));
        }
    }

    /** The form in which bare DOIs are compared. */
    public static String key(String doi) {
        return doi.toLowerCase(Locale.ROOT);
    }

    public static String link(String doi) {
        return "https://doi.org/" + WebAddress.encode(doi).replace("%2F", "/").replace("%3A", ":");
    }
}
