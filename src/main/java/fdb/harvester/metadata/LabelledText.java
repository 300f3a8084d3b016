package fdb.harvester.metadata;

import static java.util.Objects.requireNonNull;

import fdb.harvester.metadata.markup.Markup;
import fdb.harvester.text.Plain;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** In formats without a place for them, fields travel as descriptions that start with their name and a colon. */
public final class LabelledText {

    public static final List<Field> FIELDS = List.of(
            Field.UNIVERSE,
            Field.SAMPLING,
            Field.TIME_DIMENSION,
            Field.COLLECTION_MODE,
            Field.UNIT,
            Field.RESEARCH_DESIGN);

    /** These say nothing about methods, so each travels as a note of its own. */
    private static final List<Field> NOTES = List.of(Field.CITATION, Field.CITATION_REQUEST);

    private static final Pattern LABEL = Pattern.compile(
            "(?m)(?:^|(?<=<br>|<p>|###))[ \\t]*+(?:<(?:strong|b)>)?([\\p{L} ]{4,40}+)(?:</(?:strong|b)>)?:(?:</(?:strong|b)>)?");
    private static final Map<String, Field> BY_NAME = names();

    private LabelledText() {}

    private static Map<String, Field> names() {
        Map<String, Field> names = new HashMap<>(Map.of(
                "untersuchungseinheit",
                Field.UNIT,
                "unit of analysis",
                Field.UNIT,
                "analysis unit",
                Field.UNIT,
                "survey unit",
                Field.UNIT,
                "population",
                Field.UNIVERSE,
                "sampling method",
                Field.SAMPLING,
                "time method",
                Field.TIME_DIMENSION,
                "mode of collection",
                Field.COLLECTION_MODE,
                "mode of data collection",
                Field.COLLECTION_MODE,
                "erhebungsmethode",
                Field.COLLECTION_MODE));
        // A period in words has no place among dates either.
        for (Field field : Stream.of(FIELDS, NOTES, List.of(Field.TEMPORAL_COVERAGE))
                .flatMap(List::stream)
                .toList()) {
            Stream.of(field.key(), field.label().english(), field.label().in(Locale.GERMAN))
                    .skip(NOTES.contains(field) ? 1 : 0)
                    .forEach(name -> names.put(Plain.folded(name), field));
        }
        return names;
    }

    /** Adds a remark, unless the whole of it is one of the fields that travel as notes. */
    public static void addNote(Description.Builder study, Element note) {
        Matcher label = LABEL.matcher(note.text());
        Field named = label.lookingAt() ? BY_NAME.get(Plain.folded(label.group(1))) : null;
        boolean isField = named != null && NOTES.contains(named);
        study.add(
                isField ? requireNonNull(named) : Field.REMARKS,
                note.text().substring(isField ? label.end() : 0),
                note.language());
    }

    /** Adds each labelled stretch to its field, and the text before the first to the fallback. */
    public static void add(Description.Builder study, Element description, Field fallback) {
        String text =
                Markup.isEscapedTwice(description.text()) ? Markup.decoded(description.text()) : description.text();
        Field field = fallback;
        int start = 0;
        for (Matcher label = LABEL.matcher(text); label.find(); ) {
            Field named = BY_NAME.get(Plain.folded(label.group(1)));
            if (named != null) {
                add(study, field, text.substring(start, label.start()), description.language());
                field = named;
                start = label.end();
            }
        }
        add(study, field, text.substring(start), description.language());
    }

    private static void add(Description.Builder study, Field field, String stretch, @Nullable String language) {
        study.add(field, stretch.replaceFirst("(?:<br>|###)\\s*+(?:<br>\\s*+)?$", ""), language);
    }
}
