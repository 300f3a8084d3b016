package fdb.harvester.variables;

import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A label or description in German, in English, and in another or an unnamed language. */
public record Words(
        @Nullable String de, @Nullable String en, @Nullable String other) {

    public static final Words NONE = new Words(null, null, null);

    /** The first text for a language stays. */
    public Words plus(@Nullable String language, @Nullable String text) {
        String line = Plain.lineOrNull(text);
        if ("de".equals(language)) {
            return new Words(de != null ? de : line, en, other);
        }
        return "en".equals(language)
                ? new Words(de, en != null ? en : line, other)
                : new Words(de, en, other != null ? other : line);
    }

    /** In that language, else in whichever there is. */
    public @Nullable String in(String language) {
        return Stream.of(language.equals("en") ? en : de, de, en, other)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public List<String> all() {
        return Stream.of(de, en, other).filter(Objects::nonNull).distinct().toList();
    }
}
