package fdb.harvester.coreset;

import fdb.harvester.metadata.Field;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.regex.Pattern;

/** A text for one field: a default, or what a filter looks for. */
public record FieldText(Field field, String text) {
    /** Pasted DOIs stand apart by white space, or by a comma or semicolon before the next one. */
    private static final Pattern BETWEEN_DOIS =
            Pattern.compile("(?i)[,;]?(?<!doi:)\\s++|[,;](?=10\\.\\d|https?:|doi:|$)");

    /** One for each line that is not empty, or for each DOI. */
    public static List<FieldText> listed(Field field, String lines) {
        return (field == Field.DOI ? BETWEEN_DOIS.splitAsStream(lines.strip()) : lines.lines())
                .map(Plain::line)
                .filter(text -> !text.isEmpty())
                .distinct()
                .map(text -> new FieldText(field, text))
                .toList();
    }

    /** @throws InvalidInput if no field has that key */
    public static Field field(String key) {
        return Field.byKey(key)
                .orElseThrow(() -> new InvalidInput(
                        "rules.unknownField", key, Field.join(Field.ALL).replace(",", ", ")));
    }

    @Override
    public String toString() {
        return field.key() + "=" + text;
    }
}
