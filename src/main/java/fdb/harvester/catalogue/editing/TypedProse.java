package fdb.harvester.catalogue.editing;

import fdb.harvester.catalogue.prose.Prose;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a box of prose, and the formatting that was asked for beside it, into values. */
public final class TypedProse {
    private static final Map<String, String> ELEMENTS =
            Map.of("bold", "strong", "italic", "em", "raised", "sup", "lowered", "sub", "link", "a", "plain", "");

    private TypedProse() {}

    /**
     * @param box its name, with which those of the inputs for formatting begin
     * @param before the box's one value, or none
     * @param text empty if it has not been changed
     */
    public static List<Value> of(
            Field field,
            @Nullable String language,
            String box,
            List<Value> before,
            Optional<String> text,
            TypedInputs typed) {
        String stored = before.isEmpty() ? "" : before.get(0).text();
        String html = styled(
                field,
                box,
                text.map(changed -> new Prose(stored).retyped(changed)).orElse(stored),
                typed);
        if (html.equals(stored)) {
            return before;
        }
        TypedLines.requireNoPlaceholder(field, html);
        List<Value> values = html.isEmpty() ? List.of() : List.of(new Value(html, language, null));
        return before.isEmpty() ? typed.vocabularies().map(field, values) : values;
    }

    private static String styled(Field field, String box, String html, TypedInputs typed) {
        String style = typed.line(box + ".style");
        String address = typed.line(box + ".address");
        // Enter in the input for the address presses no button of its own.
        String element = style.isEmpty() && !address.isEmpty() ? "a" : ELEMENTS.get(style);
        if (element == null) {
            return html;
        }
        String words = typed.line(box + ".words");
        String skipped = typed.line(box + ".skipped");
        if (words.isEmpty()) {
            throw new InvalidInput("edit.noWords", field.label());
        }
        if (element.equals("a") && !address.matches("https?://\\S+")) {
            throw new InvalidInput("edit.badAddress", address);
        }
        return new Prose(html)
                .styled(words, skipped.matches("\\d{1,6}") ? Integer.parseInt(skipped) : 0, element, address)
                .orElseThrow(() -> new InvalidInput("edit.noSuchWords", words, field.label()));
    }
}
