package fdb.harvester.metadata.markup;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.Plain;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Brings HTML into its normal form in one pass, provided that it has only the tags that we keep and closes each where it should. Nearly
 * all records are like that. Anything else needs an HTML parser's rules for repairs, and a test holds that the two agree.
 */
public final class SoundHtml {
    private static final Pattern TAG = Pattern.compile(
            "<(/?)(p|ul|ol|li|strong|em|b|i|sub|sup|a(?=>))>|<br ?/?>|<a href=\"(https?://[a-z0-9.-]++(?:/(?:[\\w./?=#%:+~,()-]|&amp;|&(?=\\w++=))*+)?)\">");
    private static final Pattern ENTITY = Pattern.compile("&(?:#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w{2,31});");
    private static final Set<String> BLOCKS = Set.of("p", "ul", "ol", "li");
    private static final int DEEPEST = 20;

    private final String source;
    private final StringBuilder html;
    private final Deque<String> open = new ArrayDeque<>();

    /** Where the words of the open link begin. */
    private int linkStart;

    private SoundHtml(String source) {
        this.source = source;
        html = new StringBuilder(source.length());
    }

    /** Null if the source is not like that. */
    public static @Nullable String normal(String source) {
        return new SoundHtml(source).read();
    }

    private @Nullable String read() {
        Matcher tag = TAG.matcher(source);
        int at = 0;
        while (at >= 0 && at < source.length()) {
            at = switch (source.charAt(at)) {
                case '<' -> tag.region(at, source.length()).lookingAt() ? tag(tag) : lessThan(at);
                case '&' -> entity(at);
                case '>' -> {
                    html.append("&gt;");
                    yield at + 1;
                }
                default -> words(at);
            };
        }
        if (at < 0 || !open.isEmpty()) {
            return null;
        }
        String line = Plain.line(html.toString());
        return withoutSpacesAtBreaks(line).replace("<p></p>", "");
    }

    /** This and the following methods give the position behind what they have read, or -1 if it is not sound. */
    private int words(int start) {
        int end = start;
        for (char c; end < source.length() && (c = source.charAt(end)) != '<' && c != '&' && c != '>'; end++) {
            if (!isOrdinary(c)) {
                return -1;
            }
        }
        html.append(source, start, end);
        return end;
    }

    private static boolean isOrdinary(char c) {
        return c < ' ' ? c == '\n' || c == '\t' || c == '\r' : c < Character.MIN_SURROGATE;
    }

    /** As in "p < 0,05". */
    private int lessThan(int at) {
        html.append("&lt;");
        return at + 1 < source.length() && (source.charAt(at + 1) == ' ' || Character.isDigit(source.charAt(at + 1)))
                ? at + 1
                : -1;
    }

    private int entity(int at) {
        Matcher entity = ENTITY.matcher(source).region(at, source.length());
        String written = entity.lookingAt() ? entity.group() : "&";
        String meant = Markup.decoded(written);
        html.append(meant.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        return !meant.isEmpty() && meant.chars().allMatch(c -> isOrdinary((char) c)) ? at + written.length() : -1;
    }

    private int tag(Matcher tag) {
        String address = tag.group(3);
        String name = address != null
                ? "a"
                : switch (requireNonNullElse(tag.group(2), "br")) {
                    case "b" -> "strong";
                    case "i" -> "em";
                    default -> requireNonNullElse(tag.group(2), "br");
                };
        if ("/".equals(tag.group(1))) {
            // A link without words gets its address as its words, which is left to the parser too.
            if (!name.equals(open.poll()) || (name.equals("a") && !hasWords(html.substring(linkStart)))) {
                return -1;
            }
            html.append("</").append(name).append('>');
        } else if (name.equals("br")) {
            html.append("<br>");
        } else if (mayOpen(name) && name.equals("a") == (address != null)) {
            open.push(name);
            html.append(
                    address == null
                            ? "<" + name + ">"
                            : "<a href=\"" + address.replace("&amp;", "&").replace("&", "&amp;") + "\">");
            linkStart = address == null ? linkStart : html.length();
        } else {
            return -1;
        }
        return tag.end();
    }

    private static boolean hasWords(String link) {
        return !Plain.line(Untagged.of(link, false)).isEmpty();
    }

    private boolean mayOpen(String name) {
        String parent = requireNonNullElse(open.peek(), "");
        return open.size() < DEEPEST
                && switch (name) {
                    case "li" -> parent.equals("ul") || parent.equals("ol");
                    case "a" -> !open.contains("a");
                    default -> !BLOCKS.contains(name) || parent.isEmpty() || parent.equals("li");
                };
    }

    /** Takes away the space before and behind each tag that breaks a line. */
    private static String withoutSpacesAtBreaks(String html) {
        StringBuilder kept = new StringBuilder(html.length());
        int from = 0;
        for (int start = html.indexOf('<'); start >= 0; start = html.indexOf('<', start + 1)) {
            int end = html.indexOf('>', start) + 1;
            String name = html.substring(html.charAt(start + 1) == '/' ? start + 2 : start + 1, end - 1);
            if (name.equals("br") || BLOCKS.contains(name)) {
                kept.append(html, from, start > from && html.charAt(start - 1) == ' ' ? start - 1 : start)
                        .append(html, start, end);
                from = html.startsWith(" ", end) ? end + 1 : end;
            }
        }
        return kept.append(html, from, html.length()).toString();
    }
}
