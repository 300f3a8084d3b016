package fdb.harvester.variables;

import com.fasterxml.jackson.annotation.JsonInclude;
import fdb.harvester.text.Plain;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A label or description in each language that it has.
 *
 * @param other in an unnamed language; if there is no such text, the first of {@code more}
 * @param more in languages other than German and English, by their codes
 */
public record Words(
        @Nullable String de,
        @Nullable String en,
        @Nullable String other,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> more) {
    public static final Words NONE = new Words(null, null, null);

    /** SOEP puts this before a text that stands in for a missing translation. */
    private static final Pattern MARKED = Pattern.compile("\\[(de|en)] ?(.*)");

    /** What release 1.1.0 has stored has no {@code more}. */
    public Words(@Nullable String de, @Nullable String en, @Nullable String other, @Nullable Map<String, String> more) {
        this.de = de;
        this.en = en;
        this.other = other;
        this.more = more == null || more.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(more));
    }

    public Words(@Nullable String de, @Nullable String en, @Nullable String other) {
        this(de, en, other, Map.of());
    }

    /** The first text for a language stays. One that begins with "[de]" is German, whatever language is given for it. */
    public Words plus(@Nullable String language, @Nullable String text) {
        String line = Plain.line(text);
        Matcher marked = MARKED.matcher(line);
        if (marked.matches()) {
            return plus(marked.group(1), marked.group(2));
        }
        if (line.isEmpty()) {
            return this;
        }
        if (language == null) {
            return all().contains(line) || untagged() != null ? this : new Words(de, en, line, more);
        }
        Map<String, String> tagged = new HashMap<>(byLanguage());
        tagged.putIfAbsent(language, line);
        String german = tagged.remove("de");
        String english = tagged.remove("en");
        String kept = line.equals(other) && (line.equals(german) || line.equals(english)) && untagged() != null
                ? null
                : other;
        return new Words(
                german,
                english,
                kept != null ? kept : tagged.values().stream().findFirst().orElse(null),
                tagged);
    }

    /** These, and the others' where these lack a language. */
    public Words or(Words others) {
        Words both = this;
        for (Map.Entry<String, String> text : others.byLanguage().entrySet()) {
            both = both.plus(text.getKey(), text.getValue());
        }
        return both.plus(null, others.untagged());
    }

    /** In that language, else in whichever there is. Beside an English text, an untagged one is more likely a German reader's. */
    public @Nullable String in(String language) {
        return (language.equals("en") ? Stream.of(en, de, other) : Stream.of(de, untagged(), en, other))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** German and English first. */
    public Map<String, String> byLanguage() {
        Map<String, String> texts = new LinkedHashMap<>();
        Stream.ofNullable(de).forEach(text -> texts.put("de", text));
        Stream.ofNullable(en).forEach(text -> texts.put("en", text));
        texts.putAll(more);
        return texts;
    }

    /** The text in an unnamed language, unless it only repeats another. */
    public @Nullable String untagged() {
        return other == null || other.equals(de) || other.equals(en) || more.containsValue(other) ? null : other;
    }

    public List<String> all() {
        return Stream.concat(Stream.of(de, en, other), more.values().stream())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
