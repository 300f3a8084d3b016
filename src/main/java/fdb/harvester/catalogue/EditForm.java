package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toCollection;

import fdb.harvester.catalogue.editing.TypedInputs;
import fdb.harvester.catalogue.editing.TypedLines;
import fdb.harvester.catalogue.editing.TypedProse;
import fdb.harvester.catalogue.prose.Prose;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A description as text boxes, and the way back. A title or a text in prose has a box of its own; other values stand one a line,
 * in one box for each language. {@link EditRows} has another way for some fields.
 */
public final class EditForm {
    /** These identify the study, so they stay the source's. */
    private static final Set<Field> FIXED = EnumSet.of(Field.DOI, Field.ALTERNATIVE_ID, Field.WITHDRAWN);

    private EditForm() {}

    /**
     * @param language empty for values that hold in every language
     * @param number counts the boxes of one field and language, from 1
     */
    public record Box(Field field, String language, String text, int number) {
        public Box(Field field, String language, String text) {
            this(field, language, text, 1);
        }

        public String name() {
            return field.key() + "-" + language + (number == 1 ? "" : "-" + number);
        }

        /** Prose, as opposed to a title or one value a line. */
        public boolean isProse() {
            return field.kind() == Field.Kind.RICH && !(number == 1 && beginsWithTerms(field, language));
        }
    }

    /** A box with the places of its values in the field's list. */
    private record Filled(Box box, List<Integer> places) {}

    public static List<Field> fields() {
        return Field.ALL.stream().filter(field -> !FIXED.contains(field)).toList();
    }

    public static List<Box> boxes(Description description, Field field) {
        return filled(description, field).stream().map(Filled::box).toList();
    }

    private static boolean beginsWithTerms(Field field, String language) {
        return language.isEmpty() && Vocabularies.isCoded(field);
    }

    private static List<Filled> filled(Description description, Field field) {
        List<Value> values = description.get(field);
        Map<String, List<Integer>> byLanguage = new TreeMap<>();
        (field.isTranslated() ? List.of("de", "en") : List.of(""))
                .forEach(language -> byLanguage.put(language, new ArrayList<>()));
        for (int place = 0; place < values.size(); place++) {
            Value value = values.get(place);
            boolean isTermAmongProse = field.kind() == Field.Kind.RICH && !field.holdsHtml(value);
            byLanguage
                    .computeIfAbsent(isTermAmongProse ? "" : Slots.languageOf(value), absent -> new ArrayList<>())
                    .add(place);
        }
        List<Filled> boxes = new ArrayList<>();
        byLanguage.forEach((language, places) -> {
            Map<Boolean, List<Integer>> alone = places.stream()
                    .collect(partitioningBy(place -> field == Field.TITLE || field.holdsHtml(values.get(place))));
            List<List<Integer>> groups = new ArrayList<>();
            List<Integer> listed = requireNonNull(alone.get(false));
            if (!listed.isEmpty() || places.isEmpty() || beginsWithTerms(field, language)) {
                groups.add(listed);
            }
            requireNonNull(alone.get(true)).forEach(place -> groups.add(List.of(place)));
            for (int i = 0; i < groups.size(); i++) {
                String text = groups.get(i).stream()
                        .map(values::get)
                        .map(value -> field.holdsHtml(value) ? new Prose(value.text()).text() : value.text())
                        .collect(joining("\n"));
                boxes.add(new Filled(new Box(field, language, text, i + 1), groups.get(i)));
            }
        });
        return boxes;
    }

    /** What a box of prose holds, as HTML that is safe to put in a page. */
    public static String html(Description description, Box box) {
        return filled(description, box.field()).stream()
                .filter(filled -> filled.box().name().equals(box.name()) && box.isProse())
                .flatMap(filled -> filled.places().stream())
                .map(place -> description.get(box.field()).get(place).text())
                .collect(joining());
    }

    /** What a box of prose would hold with that text in it, as HTML that is safe to put in a page. */
    public static String preview(Description description, Box box, String typed) {
        return new Prose(html(description, box)).retyped(typed);
    }

    /**
     * Applies the boxes and rows that were changed. A list that reads like the source's again gets the source's very values.
     *
     * @param shown what the form was filled from
     * @param current what the changes are merged into; later than shown if someone else was faster. The typed text wins an overlap
     * @param typed the text of an input by its name, or null
     * @throws InvalidInput if a value is not what its field needs
     */
    public static Description apply(
            Description shown, Description current, Description harvested, Function<String, @Nullable String> typed) {
        return apply(shown, current, harvested, new TypedInputs(typed, Vocabularies.BUILT_IN));
    }

    static Description apply(Description shown, Description current, Description harvested, TypedInputs typed) {
        Description edited = apply(shown, harvested, typed);
        Description merged = current;
        for (Field field : fields()) {
            if (current.get(field).equals(shown.get(field))) {
                merged = merged.with(field, edited.get(field));
            } else if (!edited.get(field).equals(shown.get(field))) {
                merged = merged.with(
                        field,
                        FieldMerge.of(field, shown.get(field), edited.get(field), current.get(field))
                                .values());
            }
        }
        return merged;
    }

    static Description apply(Description shown, Description harvested, TypedInputs typed) {
        Description edited = shown;
        for (Field field : fields()) {
            List<Value> values = withBoxes(shown, field, typed);
            if (values.equals(shown.get(field))) {
                edited = edited.with(field, EditRows.apply(field, values, typed));
                continue;
            }
            edited = edited.with(field, values);
            if (field.kind() != Field.Kind.RICH && boxes(edited, field).equals(boxes(harvested, field))) {
                edited = edited.with(field, harvested.get(field));
            }
        }
        return edited;
    }

    /** Each box's values take the places that it had, so the order of the field stays. */
    private static List<Value> withBoxes(Description shown, Field field, TypedInputs typed) {
        List<Value> values = shown.get(field);
        List<List<Value>> atPlace = values.stream().map(List::of).collect(toCollection(ArrayList::new));
        for (Filled filled : filled(shown, field)) {
            List<Integer> places = filled.places();
            List<Value> after =
                    retyped(filled.box(), places.stream().map(values::get).toList(), typed);
            for (int i = 0; i < places.size(); i++) {
                int end = i == places.size() - 1 ? after.size() : Math.min(i + 1, after.size());
                atPlace.set(places.get(i), after.subList(Math.min(i, end), end));
            }
            if (places.isEmpty()) {
                atPlace.add(after);
            }
        }
        return atPlace.stream().flatMap(List::stream).toList();
    }

    private static List<Value> retyped(Box box, List<Value> before, TypedInputs typed) {
        Optional<String> text = typed.changed(box.name(), box.text());
        String language = Plain.lineOrNull(box.language());
        if (box.isProse()) {
            return TypedProse.of(box.field(), language, box.name(), before, text, typed);
        }
        return text.map(lines -> box.field() == Field.TITLE ? Plain.line(lines) : lines)
                .map(lines -> TypedLines.of(box.field(), language, lines, before, typed.vocabularies()))
                .orElse(before);
    }
}
