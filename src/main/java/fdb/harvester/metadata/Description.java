package fdb.harvester.metadata;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.reading.Languages;
import fdb.harvester.text.Plain;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The immutable, multilingual account of a study. A field is present if it has a value; no value is blank. */
public final class Description {

    public static final Description EMPTY = new Builder().build();

    private final Map<Field, List<Value>> values;

    /** What reading has shown about fields without a value. It is neither stored nor compared. */
    private final Set<Field> placeholders;

    private final Set<Field> coveredElsewhere;

    /** The fields that the record lacks, and that the network has filled with a default. */
    private final Set<Field> added;

    private Description(
            Map<Field, List<Value>> values, Set<Field> placeholders, Set<Field> coveredElsewhere, Set<Field> added) {
        this.added = added;
        this.values = values;
        this.placeholders = placeholders;
        this.coveredElsewhere = coveredElsewhere;
    }

    public List<Value> get(Field field) {
        return values.getOrDefault(field, List.of());
    }

    public boolean has(Field field) {
        return values.containsKey(field);
    }

    /** Whether the record has answered the field: with a value, with coordinates for an area, or with a licence where its format has one place for that and availability. */
    public boolean covers(Field field) {
        return has(field)
                || coveredElsewhere.contains(field)
                || (field == Field.GEOGRAPHIC_COVERAGE && has(Field.COORDINATES));
    }

    /** Whether the field is empty because the record has only a placeholder there, such as "n/a". */
    public boolean hasOnlyPlaceholder(Field field) {
        return !has(field) && placeholders.contains(field);
    }

    /** The date on which the embargo ends, for as long as there is one. */
    public Optional<String> embargoOn(LocalDate today) {
        return Optional.ofNullable(first(Field.EMBARGO)).filter(date -> Dates.isAfter(date, today));
    }

    /** The values for a reader: those for every language, and those in the reader's, else German, English or the first. Of names, none is left out but translations. */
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
        if (field.kind() == Field.Kind.NAME) {
            return Names.eachOnce(all, best);
        }
        return all.stream()
                .filter(value -> value.language() == null || best.equals(value.language()))
                .toList();
    }

    /** The title in that language, else in German, else in English, else the first. A translation never stands in for a main title that names no language. */
    public @Nullable String title(String language) {
        List<Value> titles = get(Field.TITLE);
        for (String wanted : List.of(language, "de", "en")) {
            for (Value title : titles) {
                boolean standsIn = !wanted.equals(language)
                        && Value.TRANSLATED.equals(title.code())
                        && titles.get(0).language() == null;
                if (wanted.equals(title.language()) && !standsIn) {
                    return title.text();
                }
            }
        }
        return first(Field.TITLE);
    }

    public @Nullable String title() {
        return title("de");
    }

    /** Without an embargo that has ended, and without the access level that only stood for it. */
    public Description inForce(LocalDate today) {
        if (!has(Field.EMBARGO) || embargoOn(today).isPresent()) {
            return this;
        }
        return with(Field.EMBARGO, List.of())
                .with(
                        Field.AVAILABILITY,
                        get(Field.AVAILABILITY).stream()
                                .filter(level -> !Value.EMBARGOED.equals(level.code()))
                                .toList());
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
            changed.put(field, List.copyOf(field.allowsNamesakes() ? replacement : new LinkedHashSet<>(replacement)));
        }
        boolean stillAdded = !added.contains(field) || get(field).equals(changed.get(field));
        return new Description(
                changed,
                placeholders,
                coveredElsewhere,
                stillAdded ? added : fields(added.stream().filter(other -> other != field)));
    }

    private static Set<Field> fields(Stream<Field> some) {
        return some.collect(Collectors.toCollection(() -> EnumSet.noneOf(Field.class)));
    }

    /** The fields whose values are the network's addition, and not the data centre's word. One that is changed is so no longer. */
    public List<Field> added() {
        return List.copyOf(added);
    }

    public Description withAddition(Field field, List<Value> addition) {
        Description filled = with(field, addition);
        return new Description(
                filled.values,
                placeholders,
                coveredElsewhere,
                fields(Stream.concat(added.stream(), Stream.of(field)).filter(filled::has)));
    }

    /** What the record itself has said. */
    public Description withoutAdditions() {
        Description own = this;
        for (Field field : added) {
            own = own.with(field, List.of());
        }
        return own;
    }

    /** The same values. They count as additions just where the other description has them as such. */
    public Description withAdditionsAsIn(Description other) {
        return new Description(
                values,
                placeholders,
                coveredElsewhere,
                fields(other.added.stream().filter(field -> get(field).equals(other.get(field)))));
    }

    /** Whether the two have the same values but for their DOIs. */
    public boolean saysTheSameAs(Description other) {
        return with(Field.DOI, other.get(Field.DOI)).values.equals(other.values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Description that && values.equals(that.values) && added.equals(that.added);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return added.isEmpty() ? values.toString() : values + ", added: " + added;
    }

    /** Collects values, and leaves out blank and repeated ones, and placeholders. */
    public static final class Builder {

        private static final Pattern ORCID =
                Pattern.compile("(?i)(\\d{4})[- ]?(\\d{4})[- ]?(\\d{4})[- ]?(\\d{3}[\\dX])");

        private final Map<Field, Collection<Value>> collected = new EnumMap<>(Field.class);
        private final Set<Field> placeholders = EnumSet.noneOf(Field.class);
        private final Set<Field> coveredElsewhere = EnumSet.noneOf(Field.class);

        /** Adds a value that is in its normal form already. */
        public Builder put(Field field, Value value) {
            collected
                    .computeIfAbsent(
                            field, absent -> field.allowsNamesakes() ? new ArrayList<>() : new LinkedHashSet<>())
                    .add(value);
            return this;
        }

        public Builder add(Field field, @Nullable String text) {
            return add(field, text, null, null);
        }

        public Builder add(Field field, @Nullable String text, @Nullable String language) {
            return add(field, text, language, null);
        }

        /** Adds text as a record wrote it. */
        public Builder add(Field field, @Nullable String text, @Nullable String language, @Nullable String code) {
            return add(field, text, language, code, null);
        }

        public Builder add(
                Field field,
                @Nullable String text,
                @Nullable String language,
                @Nullable String code,
                @Nullable Details details) {
            String normal = text == null ? "" : Texts.normal(field, text);
            if (normal.isEmpty()) {
                return this;
            }
            if (Texts.isPlaceholder(field, normal)) {
                placeholders.add(field);
                return this;
            }
            if (field == Field.GEOGRAPHIC_COVERAGE && Dates.isPeriod(normal)) {
                return add(Field.TEMPORAL_COVERAGE, normal, language);
            }
            if (field == Field.GEOGRAPHIC_COVERAGE && Coordinates.areGivenBy(normal)) {
                return add(Field.COORDINATES, normal).add(field, Coordinates.nameIn(normal), language);
            }
            if (field == Field.LANGUAGE) {
                Languages.listedIn(normal).forEach(one -> put(field, Value.of(one)));
                return this;
            }
            Optional<String> period = field == Field.TEMPORAL_COVERAGE ? Dates.formalPeriod(normal) : Optional.empty();
            Optional<String> kept = switch (field) {
                case DOI -> has(field) ? Optional.empty() : Doi.find(normal);
                case PUBLICATION_DATE, EMBARGO -> has(field) ? Optional.empty() : Dates.parse(normal);
                case COORDINATES ->
                    Coordinates.parse(normal).map(Coordinates::text).or(() -> Optional.of(normal));
                default -> period.or(() -> Optional.of(normal));
            };
            boolean universal =
                    period.isPresent() || field.kind() == Field.Kind.CODE || field.kind() == Field.Kind.TYPED;
            kept.ifPresent(words -> put(
                    field,
                    new Value(
                            words,
                            universal ? null : Languages.code(language),
                            field.kind() == Field.Kind.NAME ? orcid(code) : Plain.lineOrNull(code),
                            details)));
            return this;
        }

        private static @Nullable String orcid(@Nullable String text) {
            Matcher id = ORCID.matcher(requireNonNullElse(text, ""));
            return id.find()
                    ? String.join(
                            "-",
                            id.group(1),
                            id.group(2),
                            id.group(3),
                            id.group(4).toUpperCase(Locale.ROOT))
                    : null;
        }

        @Nullable
        public String doi() {
            return collected.getOrDefault(Field.DOI, List.of()).stream()
                    .map(Value::text)
                    .findFirst()
                    .orElse(null);
        }

        void coverElsewhere(Field field) {
            coveredElsewhere.add(field);
        }

        /** For formats in which a name that stands twice is a repetition and no namesake. */
        public void dropRepeatedNames() {
            collected.replaceAll((field, values) -> new LinkedHashSet<>(values));
        }

        public boolean has(Field field) {
            return collected.containsKey(field);
        }

        public Description build() {
            Map<Field, List<Value>> values = new EnumMap<>(Field.class);
            collected.forEach((field, all) -> values.put(field, List.copyOf(all)));
            return new Description(values, EnumSet.copyOf(placeholders), EnumSet.copyOf(coveredElsewhere), Set.of());
        }
    }
}
