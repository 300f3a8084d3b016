package fdb.harvester.coreset;

import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Fills the fields that a record lacks. What an admin has typed stays text; it is not searched for tags or entities. */
final class Defaults {
    private final Map<Field, List<Value>> values = new EnumMap<>(Field.class);

    Defaults(List<FieldText> texts, Vocabularies vocabularies) {
        texts.forEach(text -> values.computeIfAbsent(text.field(), absent -> new ArrayList<>())
                .addAll(vocabularies.map(text.field(), valuesOf(text))));
    }

    /** @throws InvalidInput if the field takes no default, or not this one */
    static List<Value> valuesOf(FieldText given) {
        Field field = given.field();
        String text = given.text();
        if (!IntakeRules.FIELDS_WITH_DEFAULTS.contains(field)) {
            throw new InvalidInput("rules.noDefault", field.label());
        }
        String stored = field.kind() == Field.Kind.RICH ? RichText.clean(Plain.escaped(text)) : text;
        if (Texts.isPlaceholder(field, stored)) {
            throw new InvalidInput("study.placeholder", field.label(), text);
        }
        return switch (field) {
            case PUBLICATION_DATE ->
                List.of(Value.of(Dates.parse(text)
                        .filter(date -> date.length() > 4 || date.equals(text))
                        .orElseThrow(() -> new InvalidInput("study.badDate", text))));
            case TEMPORAL_COVERAGE -> List.of(Value.of(Dates.formalPeriod(text).orElse(text)));
            case RIGHTS -> List.of(Licences.named(text).orElse(Value.of(text)));
            case LANDING_PAGE ->
                List.of(Value.of(WebAddress.parse(text)
                        .map(address -> text)
                        .orElseThrow(() -> new InvalidInput("edit.badAddress", text))));
            case LANGUAGE, COORDINATES ->
                new Description.Builder().add(field, text).build().get(field);
            case KEYWORDS -> Plain.split(text, ";").stream().map(Value::of).toList();
            default -> List.of(Value.of(stored));
        };
    }

    Description fill(Description own) {
        Description roomy = Access.withRoomFor(values.getOrDefault(Field.AVAILABILITY, List.of()), own);
        Description filled = roomy;
        for (Map.Entry<Field, List<Value>> entry : values.entrySet()) {
            if (!roomy.has(entry.getKey())) {
                filled = filled.withAddition(entry.getKey(), entry.getValue());
            }
        }
        return filled;
    }
}
