package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Message;
import java.util.List;
import java.util.stream.Stream;

/** Which fields a record must have, and for which others it gets a warning. */
public record Profile(String name, List<Field> required, List<Field> recommended) {

    public List<Field> missing(Description description) {
        return required.stream().filter(field -> !description.has(field)).toList();
    }

    public List<Message> warnings(Description description) {
        return Stream.concat(
                        recommended.stream()
                                .filter(field -> !description.has(field))
                                .map(field -> Message.of("coreset.recommended", field.label(), field.key())),
                        Terms.warnings(description).stream())
                .toList();
    }
}
