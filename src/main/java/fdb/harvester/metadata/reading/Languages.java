package fdb.harvester.metadata.reading;

import fdb.harvester.text.Plain;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Language tags as records write them. */
public final class Languages {

    private Languages() {}

    public static @Nullable String code(@Nullable String tag) {
        if (tag == null || tag.equals("de") || tag.equals("en")) {
            return tag;
        }
        String primary = Plain.line(tag).toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
        return switch (primary) {
            case "ger", "deu", "german", "deutsch" -> "de";
            case "eng", "english", "englisch" -> "en";
            case "fre", "fra" -> "fr";
            case "und" -> null;
            default -> primary.matches("[a-z]{2,3}") ? primary : null;
        };
    }
}
