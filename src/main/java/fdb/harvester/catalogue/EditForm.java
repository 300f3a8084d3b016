package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.coreset.Terms;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** A description as text boxes, one for each field and language, and the way back. */
public final class EditForm {

    /** These identify the study and tie it to others, so they stay the source's. */
    private static final Set<Field> FIXED =
            EnumSet.of(Field.DOI, Field.RELATION, Field.ALTERNATIVE_ID, Field.WITHDRAWN);

    private static final Set<Field> TRANSLATED = EnumSet.of(
            Field.TITLE,
            Field.OTHER_TITLE,
            Field.ABSTRACT,
            Field.UNIVERSE,
            Field.KEYWORDS,
            Field.METHODS,
            Field.REMARKS,
            Field.ACCESS);

    private static final LevenshteinDistance SLIP = new LevenshteinDistance(1);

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

    /** A line that is as it was keeps what the form does not show, such as an ORCID iD; so does a name in which a slip is corrected. */
    private static List<Value> parse(Box box, String text, List<Value> before) {
        Field field = box.field();
        List<String> entries = box.isProse() ? List.of(text) : Plain.split(text, "\n");
        List<Value> unused = new ArrayList<>(before);
        List<Value> values = new ArrayList<>();
        for (String entry : entries) {
            Optional<Value> same = unused.stream()
                    .filter(value -> typed(field, value).equals(entry))
                    .findFirst();
            Optional<Value> corrected = unused.stream()
                    .filter(value -> field.kind() == Field.Kind.NAME
                            && !entries.contains(value.text())
                            && isSlip(value.text(), entry))
                    .findFirst();
            same.or(() -> corrected).ifPresent(unused::remove);
            same.or(() -> corrected.map(name -> respelt(name, entry)))
                    .ifPresentOrElse(values::add, () -> values.addAll(Terms.map(field, fresh(box, entry))));
        }
        return values;
    }

    /** One letter of a last name, or mere spelling. Another first name may be another person, who must not get the ORCID iD. */
    private static boolean isSlip(String name, String typed) {
        return Plain.folded(name).equals(Plain.folded(typed))
                || (SLIP.apply(name, typed) >= 0
                        && name.replaceFirst("[^,]*", "").equals(typed.replaceFirst("[^,]*", "")));
    }

    private static Value respelt(Value name, String text) {
        Details.Party party = Names.partyOf(name);
        return new Value(
                Plain.line(text),
                name.language(),
                name.code(),
                name.details() == null
                        ? null
                        : new Details.Party(
                                party.nameType(), null, null, party.ror(), party.affiliations(), party.role()));
    }

    /** What a curator types stays text; it is not searched for entities or tags as a record's is. */
    private static List<Value> fresh(Box box, String entry) {
        Field field = box.field();
        String language = Plain.lineOrNull(box.language());
        Value value = switch (field) {
            case PUBLICATION_DATE, EMBARGO ->
                Value.of(Dates.parse(entry)
                        .filter(date -> date.length() > 4 || date.equals(entry))
                        .orElseThrow(() -> new InvalidInput("study.badDate", entry)));
            case TEMPORAL_COVERAGE -> period(entry, language);
            case RIGHTS -> Licences.named(entry).orElse(new Value(Plain.line(entry), language, null));
            default ->
                new Value(
                        field.kind() == Field.Kind.RICH
                                ? RichText.clean(EditableText.toHtml(entry))
                                : Plain.line(entry),
                        language,
                        null);
        };
        if (Texts.isPlaceholder(field, value.text())) {
            throw new InvalidInput("study.placeholder", field.label(), entry);
        }
        return field.plain(value).isBlank() ? List.of() : List.of(value);
    }

    /** Words may describe a period, but without a year they name none. */
    private static Value period(String entry, @Nullable String language) {
        Optional<String> formal = Dates.formalPeriod(entry);
        if (formal.isEmpty() ? Dates.years(entry).isEmpty() : Dates.endsBeforeItStarts(formal.get())) {
            throw new InvalidInput("study.badPeriod", entry);
        }
        return formal.map(Value::of).orElse(new Value(Plain.line(entry), language, null));
    }
}
