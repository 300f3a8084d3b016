package fdb.harvester.catalogue;

import fdb.harvester.catalogue.editing.CellTexts;
import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Adds, replaces or removes one value in many studies. */
@Component
public class ValueEdits {
    /** Those whose values are short and stand side by side. */
    public static final List<Field> FIELDS = EditForm.fields().stream()
            .filter(field -> field != Field.TITLE && (field.kind() != Field.Kind.RICH || Vocabularies.isCoded(field)))
            .toList();

    private final Studies studies;
    private final VocabularyStore vocabularies;
    private final BulkEdits bulk;

    ValueEdits(Studies studies, VocabularyStore vocabularies, BulkEdits bulk) {
        this.studies = studies;
        this.vocabularies = vocabularies;
        this.bulk = bulk;
    }

    public enum Action {
        ADD,
        REPLACE,
        REMOVE
    }

    /**
     * @param value is found in any letter case, and a term by any of its spellings
     * @param replacement counts only for {@link Action#REPLACE}
     */
    public record Change(Action action, Field field, String value, String replacement) {
        public Message words() {
            return Message.of("bulk.deed." + Plain.key(action), field.label(), value, replacement);
        }
    }

    /**
     * @param curator null to work out what would change, and save nothing
     * @throws Refusal if the change is not complete, or no study is named
     */
    public BulkEdits.Summary apply(
            Change change, List<Long> ids, @Nullable String curator, Consumer<BulkEdits.Result> results) {
        if (!FIELDS.contains(change.field())
                || change.value().isEmpty()
                || (change.action() == Action.REPLACE && change.replacement().isEmpty())) {
            throw new InvalidInput("bulk.needsValue");
        }
        if (ids.isEmpty()) {
            throw new Refusal("bulk.noneSelected");
        }
        Vocabularies terms = vocabularies.current();
        Field field = change.field();
        List<Value> brought = change.action() == Action.REMOVE
                ? List.of()
                : CellTexts.listed(
                        field,
                        null,
                        List.of(),
                        List.of(change.action() == Action.ADD ? change.value() : change.replacement()),
                        terms);
        BulkEdits.Run run =
                bulk.begin(curator, changed -> Message.of("deed.valueEdit", change.words(), changed), results);
        ids.forEach(id -> run.add(new BulkEdits.Step(
                null,
                () -> studies.find(id).orElseThrow(() -> new Refusal("bulk.noStudy", String.valueOf(id))),
                (study, now) -> now.with(field, changed(change, now.get(field), brought, terms)))));
        return run.end();
    }

    private static List<Value> changed(Change change, List<Value> values, List<Value> brought, Vocabularies terms) {
        Field field = change.field();
        Optional<String> code = Vocabularies.isCoded(field)
                ? terms.of(field).match(change.value()).map(Term::code)
                : Optional.empty();
        Predicate<Value> meant = value -> CellTexts.of(field, value).equalsIgnoreCase(change.value())
                || value.text().equalsIgnoreCase(change.value())
                || code.filter(known -> known.equals(value.code())).isPresent();
        return switch (change.action()) {
            case REMOVE -> values.stream().filter(meant.negate()).toList();
            case REPLACE ->
                values.stream()
                        .flatMap(value -> meant.test(value)
                                ? replacing(value, change, brought, terms).stream()
                                : Stream.of(value))
                        .toList();
            case ADD -> {
                if (values.stream().anyMatch(meant.or(brought::contains))) {
                    yield values;
                }
                if (field.kind() == Field.Kind.CODE && !values.isEmpty()) {
                    throw new Refusal(
                            "bulk.hasValue", field.label(), values.get(0).text());
                }
                yield Stream.concat(values.stream(), brought.stream()).toList();
            }
        };
    }

    /** As in the editor, a corrected name keeps its ORCID iD, and any text its language. */
    private static List<Value> replacing(Value old, Change change, List<Value> brought, Vocabularies terms) {
        return change.field().kind() == Field.Kind.RICH
                ? brought
                : CellTexts.listed(change.field(), old.language(), List.of(old), List.of(change.replacement()), terms);
    }
}
