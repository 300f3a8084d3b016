package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import java.util.List;

/**
 * What a study keeps of its description when another record with the same DOI takes it over: the fields that this record
 * has never had. The DOI, an embargo and a withdrawal are never among them.
 */
public record Inheritance(List<Field> fields) {
    public static final Inheritance NONE = new Inheritance(List.of());

    /** For a record that has just taken over. */
    public static final Inheritance ALL = new Inheritance(Field.ALL.stream()
            .filter(field -> field != Field.DOI && field != Field.EMBARGO && field != Field.WITHDRAWN)
            .toList());

    /** What is left once the record has said this. Words about access do not count as an access level. */
    public Inheritance without(Description own) {
        return new Inheritance(
                fields.stream().filter(field -> !Access.answers(own, field)).toList());
    }

    /**
     * The record's own description, with the inherited fields that it lacks.
     *
     * @param before what the study had from its source until now. It fills nothing if it has another DOI
     */
    public Description fill(Description own, Description before) {
        String doi = own.doi();
        if (fields.isEmpty() || doi == null || !doi.equalsIgnoreCase(before.doi())) {
            return own;
        }
        Description offered = Access.inheritable(before.withoutAdditions(), fields);
        Description filled = own;
        for (Field field : fields) {
            if (!own.has(field)) {
                filled = filled.with(field, offered.get(field));
            }
        }
        return Access.inherited(filled, own, offered);
    }
}
