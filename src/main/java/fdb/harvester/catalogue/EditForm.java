package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.coreset.Terms;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A description as text boxes, one for each field and language, and the way back. */
public final class EditForm {

    /** These identify the study and tie it to others, so they stay the source's. */
    private static final Set<Field> FIXED = EnumSet.of(Field.DOI, Field.RELATION, Field.ALTERNATIVE_ID);

    private static final Set<Field> TRANSLATED = EnumSet.of(
            Field.TITLE,
            Field.OTHER_TITLE,
            Field.ABSTRACT,
            Field.UNIVERSE,
            Field.KEYWORDS,
            Field.METHODS,
            Field.REMARKS,
            Field.ACCESS);

    private EditForm() {}

    /** @param language empty for values that hold in every language */
    public record Box(Field field, String language, String text) {

        public String name() {
            return field.key() + "-" + language;
        }

        /** Prose, as opposed to one value a line. */
        public boolean isProse() {
            return field.kind() == Field.Kind.RICH
                    && (!language.isEmpty() || Vocabulary.of(field).isEmpty());
        }
    }

    public static List<Field> fields() {
        return Field.ALL.stream().filter(field -> !FIXED.contains(field)).toList();
    }

    public static List<Box> boxes(Description description, Field field) {
        Set<String> languages = new TreeSet<>(TRANSLATED.contains(field) ? List.of("de", "en") : List.of(""));
        description.get(field).forEach(value -> languages.add(languageOf(value)));
        return languages.stream()
                .map(language -> box(description, field, language))
                .toList();
    }

    private static Box box(Description description, Field field, String language) {
        String separator = new Box(field, language, "").isProse() ? "\n\n" : "\n";
        return new Box(
                field,
                language,
                values(description, field, language).stream()
                        .map(value -> typed(field, value))
                        .collect(joining(separator)));
    }

    private static String typed(Field field, Value value) {
        return field.holdsHtml(value) ? EditableText.of(value.text()) : value.text();
    }

    private static List<Value> values(Description description, Field field, String language) {
        return description.get(field).stream()
                .filter(value -> languageOf(value).equals(language))
                .toList();
    }

    private static String languageOf(Value value) {
        return requireNonNullElse(value.language(), "");
    }

    /**
     * Applies the boxes that were changed. A field that reads like the source's again gets the source's very values.
     *
     * @param shown what the form was filled from
     * @param current what the changes are applied to; later than shown if someone else was faster
     * @param typed the text of a box by its name, or null
     */
    public static Description apply(
            Description shown, Description current, Description harvested, Function<String, @Nullable String> typed) {
        Description edited = current;
        for (Field field : fields()) {
            for (Box box : boxes(shown, field)) {
                String text = requireNonNullElse(typed.apply(box.name()), box.text())
                        .replace("\r", "")
                        .strip();
                if (!text.equals(box.text())) {
                    List<Value> values = new ArrayList<>(edited.get(field));
                    int position =
                            values.stream().map(EditForm::languageOf).toList().indexOf(box.language());
                    values.removeIf(value -> languageOf(value).equals(box.language()));
                    values.addAll(
                            position < 0 ? values.size() : position,
                            parse(box, text, values(current, field, box.language())));
                    edited = edited.with(field, values);
                    if (boxes(edited, field).equals(boxes(harvested, field))) {
                        edited = edited.with(field, harvested.get(field));
                    }
                }
            }
        }
        return edited;
    }

    private static List<Value> parse(Box box, String text, List<Value> before) {
        Field field = box.field();
        List<Value> values = new ArrayList<>();
        for (String entry : box.isProse() ? List.of(text) : Plain.split(text, "\n")) {
            if (field == Field.PUBLICATION_DATE
                    && Dates.parse(entry)
                            .filter(date -> date.length() > 4 || date.equals(entry))
                            .isEmpty()) {
                throw new InvalidInput("study.badDate", entry);
            }
            // A line that is as it was keeps what the form does not show, such as an ORCID iD.
            before.stream()
                    .filter(value -> typed(field, value).equals(entry))
                    .findFirst()
                    .ifPresentOrElse(
                            values::add,
                            () -> values.addAll(Terms.map(
                                    field,
                                    new Description.Builder()
                                            .add(
                                                    field,
                                                    field.kind() == Field.Kind.RICH
                                                            ? EditableText.toHtml(entry)
                                                            : entry,
                                                    box.language())
                                            .build()
                                            .get(field))));
        }
        return values;
    }
}
