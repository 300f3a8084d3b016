package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.editing.FundingRow;
import fdb.harvester.catalogue.editing.LicenceRow;
import fdb.harvester.catalogue.editing.PersonRow;
import fdb.harvester.catalogue.editing.RelationRow;
import fdb.harvester.catalogue.editing.RowKind;
import fdb.harvester.catalogue.editing.TypedInputs;
import fdb.harvester.catalogue.editing.TypedLines;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * People, funders, licences and relations as rows of inputs. An input is named after its field, its row and its part, as in
 * {@code creator.1.orcid}. Rows count from 1, and the one behind the last is for a new value. The input {@code place} moves a row
 * to that number, and the buttons {@code up}, {@code down} and {@code remove} do what they say.
 */
public final class EditRows {
    private static final Map<Field, RowKind> KINDS = Map.of(
            Field.CREATOR, new PersonRow(false),
            Field.CONTRIBUTOR, new PersonRow(true),
            Field.FUNDING, new FundingRow(),
            Field.RIGHTS, new LicenceRow(),
            Field.RELATION, new RelationRow());

    private static final Value BLANK = Value.of("");

    private EditRows() {}

    /** @param name what the names of its inputs begin with */
    public record Row(String name, int number, @Nullable String language, List<Input> inputs) {}

    /** @param choices empty if any text can be typed */
    public record Input(String name, String part, String text, List<String> choices) {}

    public static boolean hasRows(Field field) {
        return KINDS.containsKey(field);
    }

    /** @param number from 1 to one more than the field has values */
    public static Row row(Description description, Field field, int number) {
        Value value = valueAt(description.get(field), number);
        String name = field.key() + "." + number;
        return new Row(
                name,
                number,
                value.language(),
                requireNonNull(KINDS.get(field)).parts().stream()
                        .map(part -> new Input(name + "." + part.key(), part.key(), part.of(value), part.choices()))
                        .toList());
    }

    private static Value valueAt(List<Value> values, int number) {
        return number <= values.size() ? values.get(number - 1) : BLANK;
    }

    private record Placed(double place, Value value) {}

    static List<Value> apply(Field field, List<Value> values, TypedInputs typed) {
        RowKind kind = KINDS.get(field);
        if (kind == null) {
            return values;
        }
        List<RowKind.Part> parts = kind.parts();
        List<Placed> placed = new ArrayList<>();
        for (int number = 1; number <= values.size() + 1; number++) {
            String row = field.key() + "." + number + ".";
            Value old = valueAt(values, number);
            Map<String, String> changes = new HashMap<>();
            parts.forEach(part ->
                    typed.changed(row + part.key(), part.of(old)).ifPresent(text -> changes.put(part.key(), text)));
            boolean emptied = parts.stream()
                    .allMatch(part -> !part.choices().isEmpty()
                            || changes.getOrDefault(part.key(), part.of(old)).isEmpty());
            if (emptied || !typed.line(row + "remove").isEmpty()) {
                continue;
            }
            Value value;
            try {
                value = changes.isEmpty() ? old : kind.changed(old, key -> Optional.ofNullable(changes.get(key)));
            } catch (InvalidInput invalid) {
                throw new InvalidInput("edit.inRow", field.label(), number, invalid.reason());
            }
            if (value.text().isEmpty()) {
                throw new InvalidInput(
                        "edit.needsPart",
                        field.label(),
                        number,
                        Message.of("edit.part." + parts.get(0).key()));
            }
            if (!value.text().equals(old.text())) {
                TypedLines.requireNoPlaceholder(field, value.text());
            }
            placed.add(new Placed(placeOf(row, number, typed), value));
        }
        return placed.stream()
                .sorted(Comparator.comparingDouble(Placed::place))
                .map(Placed::value)
                .toList();
    }

    /** A row that moves gets a place between two whole numbers, just past the row that has the wanted one. */
    private static double placeOf(String row, int number, TypedInputs typed) {
        String place = typed.changed(row + "place", String.valueOf(number)).orElse("");
        if (!place.matches("\\d{0,9}")) {
            throw new InvalidInput("edit.badPlace", place);
        }
        int wanted = (place.isEmpty() ? number : Integer.parseInt(place))
                - (typed.line(row + "up").isEmpty() ? 0 : 1)
                + (typed.line(row + "down").isEmpty() ? 0 : 1);
        return wanted + Integer.signum(wanted - number) / 2.0;
    }
}
