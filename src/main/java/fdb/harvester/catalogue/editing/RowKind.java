package fdb.harvester.catalogue.editing;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the values of one field are shown as a row of inputs, and made from it. */
public interface RowKind {
    /** The first is the one that a row cannot do without. */
    List<Part> parts();

    /** One input of a row. Its key names it in the form and in the labels. */
    record Part(String key, Function<Value, @Nullable String> shown, List<String> choices) {
        Part(String key, Function<Value, @Nullable String> shown) {
            this(key, shown, List.of());
        }

        public String of(Value value) {
            return requireNonNullElse(shown.apply(value), "");
        }
    }

    /**
     * @param old with an empty text for a new row
     * @param typed what the curator has put in the part with that key; empty if it is unchanged
     * @throws InvalidInput if that is not what the part needs
     */
    Value changed(Value old, Function<String, Optional<String>> typed);

    /** The typed part as one line, or else the one that was there; null if that is empty. */
    static @Nullable String either(Optional<String> typed, @Nullable String before) {
        return typed.isPresent() ? Plain.lineOrNull(typed.get()) : before;
    }
}
