package fdb.harvester.coreset;

import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** A mandatory rule of an aggregator, as it applies to what /oai gives out for a study. We never fill in what a study lacks for one. */
public enum Requirement {
    CESSDA_TITLE(Aggregator.CESSDA),
    CESSDA_IDENTIFIER(Aggregator.CESSDA),
    CESSDA_ARCHIVE(Aggregator.CESSDA),
    CESSDA_ABSTRACT(Aggregator.CESSDA),
    CESSDA_LANGUAGES(Aggregator.CESSDA),
    OPENAIRE_TITLE(Aggregator.OPENAIRE),
    OPENAIRE_CREATOR(Aggregator.OPENAIRE),
    OPENAIRE_PUBLISHER(Aggregator.OPENAIRE),
    OPENAIRE_DATE(Aggregator.OPENAIRE),
    OPENAIRE_ACCESS(Aggregator.OPENAIRE);

    public enum Aggregator {
        CESSDA,
        OPENAIRE
    }

    /** CESSDA's profile asks for the language of every text in these. */
    private static final List<Field> IN_A_LANGUAGE = List.of(
            Field.TITLE,
            Field.ABSTRACT,
            Field.KEYWORDS,
            Field.UNIT,
            Field.TIME_DIMENSION,
            Field.SAMPLING,
            Field.COLLECTION_MODE,
            Field.AVAILABILITY);

    private final Aggregator aggregator;

    Requirement(Aggregator aggregator) {
        this.aggregator = aggregator;
    }

    public Aggregator aggregator() {
        return aggregator;
    }

    public static List<Requirement> unmetBy(Description study) {
        return Stream.of(values()).filter(rule -> !rule.isMetBy(study)).toList();
    }

    private boolean isMetBy(Description study) {
        return switch (this) {
            case CESSDA_TITLE, OPENAIRE_TITLE -> study.has(Field.TITLE);
            case CESSDA_IDENTIFIER -> study.has(Field.DOI) || study.has(Field.ALTERNATIVE_ID);
            case CESSDA_ARCHIVE, OPENAIRE_PUBLISHER -> study.has(Field.ARCHIVE) || study.has(Field.PUBLISHER);
            case CESSDA_ABSTRACT -> study.has(Field.ABSTRACT);
            case CESSDA_LANGUAGES ->
                IN_A_LANGUAGE.stream()
                        .allMatch(field -> study.get(field).stream()
                                .allMatch(value -> (value.code() != null && Vocabularies.isCoded(field))
                                        || TextLanguages.of(study, field, value) != null));
            case OPENAIRE_CREATOR -> study.has(Field.CREATOR);
            case OPENAIRE_DATE -> study.has(Field.PUBLICATION_DATE);
            // An embargo is a level only until its date, so the one that follows it counts.
            case OPENAIRE_ACCESS ->
                AccessLevel.of(study, LocalDate.of(9999, 12, 31)).isPresent();
        };
    }
}
