package fdb.harvester.catalogue;

import static java.util.Comparator.comparing;

import fdb.harvester.catalogue.editing.TypedInputs;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An edited study, what it was made from, and what its source says now. */
public record ThreeWay(Description base, Description ours, Description incoming) {

    /** Who has changed a field since the last harvest. */
    public enum Change {
        OURS,
        INCOMING,
        BOTH
    }

    /** The fields in which ours and the incoming one differ; conflicts first. */
    public List<Field> differences() {
        return Field.ALL.stream()
                .filter(field -> !ours.get(field).equals(incoming.get(field)))
                .sorted(comparing(field -> change(field) != Change.BOTH))
                .toList();
    }

    public Change change(Field field) {
        if (base.get(field).equals(incoming.get(field))) {
            return Change.OURS;
        }
        return base.get(field).equals(ours.get(field)) ? Change.INCOMING : Change.BOTH;
    }

    /** Whether both have changed the same words or items of the field. */
    public boolean isConflict(Field field) {
        return change(field) == Change.BOTH && joined(field).conflict();
    }

    /** Whether it is a conflict because one side has changed too much of a long text or list to compare it. */
    public boolean isTooLong(Field field) {
        return change(field) == Change.BOTH && joined(field).tooLong();
    }

    /** The field's values if one side's version is chosen. Of a conflict, that side gives only the languages in which the changes overlap. */
    public List<Value> choosing(Field field, boolean takeIncoming) {
        List<Value> chosen = (takeIncoming ? incoming : ours).get(field);
        if (!isConflict(field)) {
            return chosen;
        }
        Predicate<Value> overlapping = overlapping(field);
        return Slots.replace(
                preferring(field, takeIncoming),
                overlapping,
                chosen.stream().filter(overlapping).toList());
    }

    /** The field's values with the changes of both sides, and one side's words or items just where they overlap. */
    public List<Value> preferring(Field field, boolean takeIncoming) {
        return (takeIncoming ? new ThreeWay(base, /* ours= */ incoming, /* incoming= */ ours) : this)
                .joined(field)
                .values();
    }

    /** Tells the values of those languages in which the changes to a field overlap. */
    public Predicate<Value> overlapping(Field field) {
        Set<String> languages = joined(field).overlapping();
        return value -> languages.contains(Slots.languageOf(value));
    }

    public boolean hasConflict() {
        return !conflicts().isEmpty();
    }

    public List<Field> conflicts() {
        return differences().stream().filter(this::isConflict).toList();
    }

    private FieldMerge.Result joined(Field field) {
        return FieldMerge.of(field, base.get(field), ours.get(field), incoming.get(field));
    }

    /** With the changes of both sides. Where they overlap it has ours. */
    public Description combined() {
        Description combined = oursWhereEdited();
        for (Field field : differences()) {
            if (change(field) == Change.BOTH) {
                combined = combined.with(field, joined(field).values());
            }
        }
        return combined;
    }

    /**
     * What a curator has chosen for the fields. One that is in no set gets the changes of both sides.
     *
     * @param boxes the text of a box of {@link EditForm} by its name, for the typed fields
     */
    public record Choices(
            Set<Field> keep, Set<Field> take, Set<Field> typed, Function<String, @Nullable String> boxes) {}

    /** Refused if a conflict is left undecided. */
    public Description merge(Choices choices) {
        return merge(choices, Vocabularies.BUILT_IN);
    }

    /** @param vocabularies by which typed words become terms */
    public Description merge(Choices choices, Vocabularies vocabularies) {
        Description combined = combined();
        Description merged = combined;
        for (Field field : differences()) {
            if (choices.keep().contains(field) || choices.take().contains(field)) {
                merged = merged.with(field, choosing(field, choices.take().contains(field)));
            } else if (choices.typed().contains(field)) {
                merged = merged.with(
                        field,
                        EditForm.apply(
                                        combined,
                                        combined,
                                        incoming,
                                        new TypedInputs(
                                                name -> name.startsWith(field.key() + "-")
                                                        ? choices.boxes().apply(name)
                                                        : null,
                                                vocabularies))
                                .get(field));
            } else if (isConflict(field)) {
                throw new InvalidInput("review.undecided", field.label());
            }
        }
        return merged;
    }

    /** Each field that differs has to be in one of the sets. */
    public Description merge(Set<Field> keep, Set<Field> take) {
        Description merged = ours;
        for (Field field : differences()) {
            if (take.contains(field)) {
                merged = merged.with(field, incoming.get(field));
            } else if (!keep.contains(field)) {
                throw new InvalidInput("review.undecided", field.label());
            }
        }
        return merged;
    }

    /** The incoming description, with our version of each field that we have changed. */
    Description oursWhereEdited() {
        Description merged = incoming;
        for (Field field : differences()) {
            if (change(field) != Change.INCOMING) {
                merged = merged.with(field, ours.get(field));
            }
        }
        return merged;
    }
}
