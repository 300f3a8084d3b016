package fdb.harvester.rules;

import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The network's own words and look. All words are plain text.
 *
 * @param colour as {@code #rrggbb}; null for the built-in one
 */
public record Appearance(List<Words> words, @Nullable String colour, boolean hasLogo) {
    public static final Appearance USUAL = new Appearance(List.of(), null, false);
    public static final int LONGEST_TEXT = 20_000;

    /** Of the relative luminance. Beyond it, the colour has too little contrast with white, and with the light panels (WCAG 2, 4.5 to 1). */
    private static final double BRIGHTEST = 0.16;

    public enum Place {
        START,
        ABOUT,
        MAIL_OPENING,
        MAIL_CLOSING
    }

    public record Words(Place place, String language, String text) {
        public List<String> paragraphs() {
            return Plain.split(text.replaceAll("\\n\\s*\\n", "\n\n"), "\n\n");
        }
    }

    /** Just those in that language. */
    public Optional<Words> in(String language, Place place) {
        return words.stream()
                .filter(some -> some.place() == place && some.language().equals(language))
                .findFirst();
    }

    /** Those in that language, else those in the other. */
    public Optional<Words> forReader(String language, Place place) {
        return in(language, place)
                .or(() -> words.stream().filter(some -> some.place() == place).findFirst());
    }

    /**
     * Reads a colour as people write it, with three or six digits.
     *
     * @throws InvalidInput if it is none, or too light
     */
    public static String colour(String typed) {
        String digits = typed.strip().replaceFirst("^#", "").toLowerCase(Locale.ROOT);
        if (!digits.matches("[0-9a-f]{3}|[0-9a-f]{6}")) {
            throw new InvalidInput("site.badColour", typed);
        }
        String full = digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits;
        if (0.2126 * linear(full, 0) + 0.7152 * linear(full, 2) + 0.0722 * linear(full, 4) > BRIGHTEST) {
            throw new InvalidInput("site.lightColour", typed);
        }
        return "#" + full;
    }

    private static double linear(String digits, int start) {
        double channel = Integer.parseInt(digits, start, start + 2, 16) / 255.0;
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }
}
