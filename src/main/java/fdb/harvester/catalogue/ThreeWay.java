package fdb.harvester.catalogue;

import static java.util.Comparator.comparing;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.InvalidInput;
import java.util.List;
import java.util.Set;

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
