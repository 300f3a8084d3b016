package fdb.harvester.metadata.reading;

import fdb.harvester.text.Plain;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Language tags as records write them. */
public final class Languages {

    private Languages() {}

    /** ISO 639-1 where there is such a code; null if the tag names no language. */
    public static @Nullable String code(@Nullable String tag) {
        if (tag == null || tag.equals("de") || tag.equals("en")) {
            return tag;
        }
        String primary = Plain.line(tag)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(?:https?://\\S+/|iso ?639[-\\d]*: ?)(?=\\p{L})", "")
                .replaceFirst("[-_/].*| ?\\(.*", "");
        return switch (primary) {
            case "ger", "deu", "german", "deutsch" -> "de";
            case "eng", "english", "englisch" -> "en";
            case "und", "" -> null;
            default ->
                primary.matches("[a-z]{2}")
                        ? primary
                        : Known.CODES.getOrDefault(primary, primary.matches("[a-z]{3}") ? primary : null);
        };
    }

    /** The codes of the languages that a text lists. A text with anything else in it is given back whole. */
    public static List<String> listedIn(String text) {
        List<String> parts =
                Plain.split(text.contains(":") ? text : text.replaceAll(" (?:und|and) |[,;/|]", "\n"), "\n");
        List<String> codes =
                parts.stream().map(Languages::code).filter(Objects::nonNull).toList();
        return codes.size() == parts.size() ? codes : text.equalsIgnoreCase("und") ? List.of() : List.of(text);
    }

    /** Loaded only for a language other than German and English, because the runtime's locale data is slow to start. */
    private static final class Known {
        /** The library codes of ISO 639-2 that differ from those that the runtime knows. */
        private static final String LIBRARY_CODES =
                "alb sq arm hy baq eu bur my chi zh cze cs dut nl fre fr geo ka gre el ice is mac mk mao mi may ms per fa rum ro slo sk tib bo wel cy";

        static final Map<String, String> CODES = codes();

        private static Map<String, String> codes() {
            Map<String, String> codes = new HashMap<>();
            List<String> library = Plain.split(LIBRARY_CODES, " ");
            IntStream.range(0, library.size() / 2).forEach(i -> codes.put(library.get(2 * i), library.get(2 * i + 1)));
            for (String code : Locale.getISOLanguages()) {
                Locale language = Locale.forLanguageTag(code);
                Stream.of(
                                language.getISO3Language(),
                                language.getDisplayLanguage(Locale.ENGLISH),
                                language.getDisplayLanguage(Locale.GERMAN),
                                language.getDisplayLanguage(language))
                        .forEach(name -> codes.putIfAbsent(name.toLowerCase(Locale.ROOT), language.getLanguage()));
            }
            return codes;
        }
    }
}
