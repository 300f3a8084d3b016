package fdb.harvester.handle;

import fdb.harvester.http.WebAddress;
import fdb.harvester.text.Plain;
import java.util.Optional;
import java.util.regex.Pattern;

/** The syntax of Handles. */
public final class Handles {

    private static final Pattern HANDLE = Pattern.compile("[0-9][0-9A-Za-z.]{0,60}/[^\\p{C}]{1,400}");
    private static final Pattern DOT_SEGMENT = Pattern.compile("/\\.{0,2}(?:/|$)");
    private static final Pattern RESOLVER = Pattern.compile("(?i)^(?:hdl:|(?:https?://)?hdl\\.handle\\.net/)");

    private Handles() {}

    /** The bare Handle. One with an empty or dot segment is none, since a server would take it for another path. */
    public static Optional<String> parse(String text) {
        String bare = RESOLVER.matcher(text.strip()).replaceFirst("");
        return HANDLE.matcher(bare).matches() && !DOT_SEGMENT.matcher(bare).find()
                ? Optional.of(bare)
                : Optional.empty();
    }

    /** As {@link #parse}, also from an address at any resolver, as it is copied from a browser or a citation. */
    public static Optional<String> inAddress(String text) {
        String bare = text.strip().replaceAll("^[<(\"]+|[>)\".,;]+$", "");
        return WebAddress.parse(bare)
                .map(address -> Plain.line(address.getPath()).replaceFirst("^/(api/handles/)?", ""))
                .flatMap(Handles::parse)
                .or(() -> parse(bare));
    }

    /** Only ASCII letters ignore case. */
    public static String key(String handle) {
        char[] chars = handle.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] >= 'A' && chars[i] <= 'Z' ? (char) (chars[i] + ('a' - 'A')) : chars[i];
        }
        return new String(chars);
    }

    public static boolean startsWith(String handle, String beginning) {
        return key(handle).startsWith(key(beginning));
    }

    /** As part of a URL's path. */
    static String path(String handle) {
        return WebAddress.encode(handle).replace("%2F", "/").replace("%3A", ":");
    }

    /** The address to cite. */
    public static String link(String handle) {
        return "https://hdl.handle.net/" + path(handle);
    }
}
