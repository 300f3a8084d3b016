package fdb.harvester.coreset;

import fdb.harvester.metadata.Field;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a network takes from one source, and what it adds.
 *
 * @param defaults for fields that a record lacks
 * @param only a record has to match one of these, if there are any
 * @param except a record must match none of these
 * @param approve whether a new study waits for a curator
 */
public record IntakeRules(List<FieldText> defaults, List<FieldText> only, List<FieldText> except, boolean approve) {
    public static final IntakeRules NONE = new IntakeRules(List.of(), List.of(), List.of(), false);

    /** Of defaults and filters together. */
    public static final int MOST_TEXTS = 20_000;

    /** Each of these is looked for in every record, where a whole DOI is only looked up. */
    public static final int MOST_SEARCHED = 1000;

    public static final int LONGEST_TEXT = 2000;

    /** The others identify a study or change its standing, which only its data centre can do. */
    public static final List<Field> FIELDS_WITH_DEFAULTS = Field.ALL.stream()
            .filter(field -> !Set.of(
                            Field.DOI,
                            Field.TITLE,
                            Field.ALTERNATIVE_ID,
                            Field.RELATION,
                            Field.EMBARGO,
                            Field.WITHDRAWN)
                    .contains(field))
            .toList();

    /** @throws InvalidInput naming the first text that cannot be used */
    public IntakeRules checked() {
        List<FieldText> all =
                Stream.of(defaults, only, except).flatMap(List::stream).toList();
        if (all.size() > MOST_TEXTS
                || all.stream()
                                .filter(one ->
                                        one.field() != Field.DOI || one.text().endsWith("*"))
                                .count()
                        > MOST_SEARCHED) {
            throw new InvalidInput("rules.tooMany", MOST_TEXTS, MOST_SEARCHED);
        }
        all.stream()
                .filter(one -> one.text().length() > LONGEST_TEXT)
                .findFirst()
                .ifPresent(one -> {
                    throw new InvalidInput("vocabulary.tooLong", Plain.abbreviate(one.text(), 60), LONGEST_TEXT);
                });
        defaults.forEach(Defaults::valuesOf);
        Stream.concat(only.stream(), except.stream()).forEach(Filter::wanted);
        return this;
    }

    public boolean hasFilters() {
        return !only.isEmpty() || !except.isEmpty();
    }

    /** Whether a filter looks at that field. */
    public boolean filters(Field field) {
        return Stream.concat(only.stream(), except.stream()).anyMatch(text -> text.field() == field);
    }
}
