package fdb.harvester.metadata;

import fdb.harvester.text.Plain;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The immutable, multilingual account of a study. A field is present if it has a value; no value is blank. */
public final class Description {

    public static final Description EMPTY = new Builder().build();

    private final Map<Field, List<Value>> values;

    private Description(Map<Field, List<Value>> values) {
        this.values = values;
    }

    public List<Value> get(Field field) {
        return values.getOrDefault(field, List.of());
    }

    public boolean has(Field field) {
        return values.containsKey(field);
    }

    /** The values for a reader: those for every language, and those in the reader's, else German, English or the first. */
    public List<Value> in(String language, Field field) {
        List<Value> all = get(field);
        List<String> present =
                all.stream().map(Value::language).filter(Objects::nonNull).toList();
        if (present.isEmpty()) {
            return all;
        }
        String best = Stream.of(language, "de", "en")
                .filter(present::contains)
                .findFirst()
                .orElse(present.get(0));
        return all.stream()
                .filter(value -> value.language() == null || best.equals(value.language()))
                .toList();
    }

    /** The title in that language, else in German, else in English, else the first. */
    public @Nullable String title(String language) {
        List<Value> titles = get(Field.TITLE);
        for (String wanted : List.of(language, "de", "en")) {
            for (Value title : titles) {
                if (wanted.equals(title.language())) {
                    return title.text();
                }
            }
        }
        return first(Field.TITLE);
    }

    public @Nullable String title() {
        return title("de");
    }

    public @Nullable String doi() {
        return first(Field.DOI);
    }

    public @Nullable String first(Field field) {
        return has(field) ? get(field).get(0).text() : null;
    }

    public Description with(Field field, List<Value> replacement) {
        Map<Field, List<Value>> changed = new EnumMap<>(values);
        if (replacement.isEmpty()) {
            changed.remove(field);
        } else {
            changed.put(field, List.copyOf(new LinkedHashSet<>(replacement)));
        }
        return new Description(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Description that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }

    /** Collects values, and leaves out blank and repeated ones. */
    public static final class Builder {

        private static final Pattern ORCID = Pattern.compile("\\d{4}-\\d{4}-\\d{4}-\\d{3}[\\dX]");

        private final Map<Field, Set<Value>> collected = new EnumMap<>(Field.class);

        /** Adds a value that is in its normal form already. */
        public Builder put(Field field, Value value) {
            collected.computeIfAbsent(field, absent -> new LinkedHashSet<>()).add(value);
            return this;
        }

        public Builder add(Field field, @Nullable String text) {
            return add(field, text, null, null);
        }

        public Builder add(Field field, @Nullable String text, @Nullable String language) {
            return add(field, text, language, null);
        }

        /** Adds text as a record or a curator wrote it. */
        public Builder add(Field field, @Nullable String text, @Nullable String language, @Nullable String code) {
            if (text == null) {
                return this;
            }
            String normal = switch (field) {
                case DOI -> has(Field.DOI) ? "" : Doi.parse(text).orElse("");
                case PUBLICATION_DATE -> has(field) ? "" : Dates.parse(text).orElse("");
                default -> field.kind() == Field.Kind.RICH ? RichText.clean(text) : Plain.line(text);
            };
            if (RichText.isBlank(normal)) {
                return this;
            }
            String kept = field.kind() == Field.Kind.NAME ? orcid(code) : Plain.lineOrNull(code);
            boolean universal = field.kind() == Field.Kind.CODE || field.kind() == Field.Kind.TYPED;
            return put(field, new Value(normal, universal ? null : Languages.code(language), kept));
        }

        private static @Nullable String orcid(@Nullable String text) {
            if (text == null) {
                return null;
            }
            Matcher id = ORCID.matcher(text);
            return id.find() ? id.group() : null;
        }

        public boolean has(Field field) {
            return collected.containsKey(field);
        }

        public Description build() {
            Map<Field, List<Value>> values = new EnumMap<>(Field.class);
            collected.forEach((field, set) -> values.put(field, List.copyOf(set)));
            return new Description(values);
        }
    }
}
