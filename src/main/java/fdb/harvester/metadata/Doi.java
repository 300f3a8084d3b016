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

    private static final Pattern OPENING = Pattern.compile("^[<(\\[{\"'„“«» ]+");
    private static final Pattern QUERY = Pattern.compile("\\?\\w+=.*|#\\w.*");
    private static final Pattern WITHIN_TEXT =
            Pattern.compile("(?i)(?:doi\\.org/|(?<![\\w.]))10\\.[0-9.]{1,20}(?:/|%2F)\\S+");

    private Doi() {}

    /** The bare DOI, in the letter case it came in, and without the quotes, brackets or punctuation around it. */
    public static Optional<String> parse(String text) {
        Matcher doi = SPELLING.matcher(ENCODED_SLASH
                .matcher(OPENING.matcher(Plain.line(text)).replaceFirst(""))
                .replaceFirst("/"));
        if (!doi.matches()) {
            return Optional.empty();
        }
        String bare = withoutClosing(doi.group(1) == null ? doi.group(2) : fromLink(doi.group(2)));
        return bare.indexOf('/') == bare.length() - 1 ? Optional.empty() : Optional.of(bare);
    }

    /** The first DOI in a text. It ends at the next space. */
    public static Optional<String> find(String text) {
        return WITHIN_TEXT
                .matcher(Plain.line(text))
                .results()
                .flatMap(found -> parse(found.group()).stream())
                .findFirst();
    }

    private static String fromLink(String path) {
        String encoded = QUERY.matcher(path).replaceFirst("");
        try {
            return Plain.line(URLDecoder.decode(encoded.replace("+", "%2B"), UTF_8));
        } catch (IllegalArgumentException notEncoded) {
            return encoded;
        }
    }

    /** A closing bracket belongs to the DOI only if the DOI has opened it. */
    private static String withoutClosing(String doi) {
        int end = doi.length();
        for (; ; end--) {
            char last = doi.charAt(end - 1);
            int bracket = ")]}>".indexOf(last);
            boolean stray = bracket >= 0
                    ? count(doi, end, "([{<".charAt(bracket)) < count(doi, end, last)
                    : ".,;:\"'“”’«» ".indexOf(last) >= 0 || (last == '/' && doi.indexOf('/') < end - 1);
            if (!stray) {
                return doi.substring(0, end);
            }
        }
    }

    private static long count(String text, int end, char wanted) {
        return text.chars().limit(end).filter(c -> c == wanted).count();
    }

    /** The form in which bare DOIs are compared. */
    public static String key(String doi) {
        return doi.toLowerCase(Locale.ROOT);
    }

    public static String link(String doi) {
        return "https://doi.org/" + WebAddress.encode(doi).replace("%2F", "/").replace("%3A", ":");
    }
}
