package fdb.harvester.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Normal forms of plain text. */
public final class Plain {

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Normalising sorts each run of accents in quadratic time, so an invisible joiner cuts long ones, as Unicode advises. */
    private static final Pattern LONG_RUN_OF_MARKS = Pattern.compile("\\p{M}{30}");

    private Plain() {}

    /** One trimmed line that XML, a mail header and either database can hold. */
    public static String line(@Nullable String text) {
        if (text == null) {
            return "";
        }
        if (isLine(text)) {
            return text;
        }
        char[] chars = text.toCharArray();
        int length = 0;
        boolean gap = false;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c <= ' ' || (c >= 0x7F && isInvisible(text, i))) {
                gap = length > 0;
            } else {
                if (gap) {
                    chars[length++] = ' ';
                    gap = false;
                }
                chars[length++] = c;
            }
        }
        return new String(chars, 0, length);
    }

    private static boolean isLine(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= ' ' ? c != ' ' || before == ' ' : c >= 0x7F && isInvisible(text, i)) {
                return false;
            }
            before = c;
        }
        return before != ' ';
    }

    private static boolean isInvisible(String text, int index) {
        char c = text.charAt(index);
        if (Character.isHighSurrogate(c)) {
            return index + 1 == text.length() || !Character.isLowSurrogate(text.charAt(index + 1));
        }
        if (Character.isLowSurrogate(c)) {
            return index == 0 || !Character.isHighSurrogate(text.charAt(index - 1));
        }
        return c <= 0xA0 || c == 0x200B || c == 0xFEFF || c >= 0xFFFE || (c >= 0x1680 && Character.isSpaceChar(c));
    }

    /** The line, or null if nothing is left of it. */
    public static @Nullable String lineOrNull(@Nullable String text) {
        String line = line(text);
        return line.isEmpty() ? null : line;
    }

    /**
     * The form in which titles and terms are compared: case folded, umlauts and ß spelt out, and each run of
     * punctuation and white space one space.
     */
    public static String folded(String text) {
        String safe =
                text.length() < 200 ? text : LONG_RUN_OF_MARKS.matcher(text).replaceAll("$0\u034F");
        String lower = Normalizer.normalize(safe, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(lower.length() + 8);
        for (int i = 0; i < lower.length(); i += Character.charCount(lower.codePointAt(i))) {
            int c = lower.codePointAt(i);
            switch (c) {
                case 'ä' -> folded.append("ae");
                case 'ö' -> folded.append("oe");
                case 'ü' -> folded.append("ue");
                case 'ß' -> folded.append("ss");
                case 'ς' -> folded.append('σ');
                default -> {
                    int type = Character.getType(c);
                    if (Character.isLetterOrDigit(c)
                            || type == Character.NON_SPACING_MARK
                            || type == Character.COMBINING_SPACING_MARK) {
                        folded.appendCodePoint(c);
                    } else if (type != Character.FORMAT
                            && !folded.isEmpty()
                            && folded.charAt(folded.length() - 1) != ' ') {
                        folded.append(' ');
                    }
                }
            }
        }
        return folded.toString().stripTrailing();
    }

    /** A key by which texts sort without regard to case, and "Welle 9" before "Welle 10". */
    public static String sortable(String text) {
        return DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
    }

    public static String abbreviate(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(limit - 2)) ? limit - 2 : limit - 1;
        return text.substring(0, end) + "…";
    }

    /** The trimmed parts that are not empty. */
    public static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int found = text.indexOf(separator, start);
            int end = found < 0 ? text.length() : found;
            String part = text.substring(start, end).strip();
            if (!part.isEmpty()) {
                parts.add(part);
            }
            start = end + separator.length();
        }
        return parts;
    }

    /** Escapes text for the content or a double-quoted attribute of HTML or XML. */
    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** For a cell that may be opened in a spreadsheet: what would run there as a formula gets an apostrophe before it. */
    public static String cell(String text) {
        String line = line(text);
        return !line.isEmpty() && "=+-@".indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
    }

    /** The name of a constant as users see it: {@code WITH_PROBLEMS} is {@code with-problems}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Optional<E> constant(Class<E> type, String key) {
        for (E constant : type.getEnumConstants()) {
            if (key(constant).equalsIgnoreCase(key.strip())) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }
}
