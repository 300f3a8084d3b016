package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Message;
import java.util.List;
import java.util.stream.Stream;

/** Which fields a record must have, and for which others it gets a warning. */
public record Profile(String name, List<Field> required, List<Field> recommended) {

    public List<Field> missing(Description description) {
        return required.stream().filter(field -> !description.covers(field)).toList();
    }

    /** Those of the missing fields that hold a placeholder, such as "n/a". */
    public List<Field> placeholders(Description description) {
        return missing(description).stream()
                .filter(description::hasOnlyPlaceholder)
                .toList();
    }

    /** By the built-in vocabularies. */
    public List<Message> warnings(Description description) {
        return warnings(description, Vocabularies.BUILT_IN);
    }

    public List<Message> warnings(Description description, Vocabularies vocabularies) {
        return Stream.of(
                        placeholders(description).stream()
                                .map(field -> Message.of("coreset.placeholder", field.label(), field.key())),
                        recommended.stream()
                                .filter(field -> !description.covers(field))
                                .map(field -> Message.of("coreset.recommended", field.label(), field.key())),
                        Terms.warnings(description, vocabularies).stream())
                .flatMap(some -> some)
                .toList();
    }
}
