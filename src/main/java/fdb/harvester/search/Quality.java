package fdb.harvester.search;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;

/** Something that makes a published study more useful, and that the core set does not ask for. */
public enum Quality {
    LICENCE,
    ORCID,
    ENGLISH_ABSTRACT,
    KNOWN_TERMS,
    VARIABLES;

    boolean isMetBy(Description study, boolean hasVariables, Vocabularies vocabularies) {
        return switch (this) {
            case LICENCE -> study.has(Field.RIGHTS);
            case ORCID -> study.get(Field.CREATOR).stream().anyMatch(creator -> creator.code() != null);
            case ENGLISH_ABSTRACT -> study.get(Field.ABSTRACT).stream().anyMatch(text -> "en".equals(text.language()));
            // No list has every place.
            case KNOWN_TERMS ->
                Vocabularies.FIELDS.stream()
                        .filter(field -> Vocabularies.isCoded(field) && field != Field.GEOGRAPHIC_COVERAGE)
                        .allMatch(field -> vocabularies.unknown(field, study).isEmpty());
            case VARIABLES -> hasVariables;
        };
    }
}
