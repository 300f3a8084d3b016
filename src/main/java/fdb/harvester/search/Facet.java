package fdb.harvester.search;

import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Requirement;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.facet.DrillDownQuery;
import org.apache.lucene.facet.FacetsConfig;
import org.apache.lucene.index.Term;
import org.jspecify.annotations.Nullable;

/** What a search can be narrowed by. The key is its parameter in a search's address. */
public enum Facet {
    SOURCE(null),
    DATA_TYPE(Field.DATA_TYPE),
    UNIT(Field.UNIT),
    DESIGN(Field.TIME_DIMENSION),
    MODE(Field.COLLECTION_MODE),
    AREA(Field.GEOGRAPHIC_COVERAGE),
    AVAILABILITY(Field.AVAILABILITY),
    ARCHIVE(Field.ARCHIVE),
    YEAR(null),
    KEYWORD(Field.KEYWORDS),
    LICENCE(Field.RIGHTS),
    /** The years of the collection period. {@link #YEAR} falls back on the year of publication, and stays for the addresses that have it. */
    COLLECTED(null),
    PUBLISHED(null),
    FUNDER(null),
    PROJECT(null),
    /** A source's id, a slash, and a publication agent in lower case. */
    AGENT(null),
    /** The key of a {@link Quality} that the study does not have, of a {@link Requirement} that it does not meet, or of the aggregator whose rule that is. */
    LACKS(null);

    /** What researchers choose by comes first. */
    public static final List<Facet> IN_ORDER = List.of(
            KEYWORD,
            COLLECTED,
            PUBLISHED,
            UNIT,
            AREA,
            AVAILABILITY,
            DATA_TYPE,
            DESIGN,
            MODE,
            LICENCE,
            ARCHIVE,
            FUNDER,
            PROJECT,
            SOURCE);

    private static final int MAX_YEARS = 100;

    private final @Nullable Field field;

    Facet(@Nullable Field field) {
        this.field = field;
    }

    public String key() {
        return Plain.key(this);
    }

    /** The value by which a keyword or an archive is chosen. */
    public static String valueFor(String name) {
        return Plain.abbreviate(name, 200);
    }

    public static String agent(long sourceId, String agent) {
        return valueFor(sourceId + "/" + agent.toLowerCase(Locale.ROOT));
    }

    private static Optional<String> funderOf(Value funding) {
        return Optional.ofNullable(funding.details() instanceof Details.Funding parts ? parts.funder() : null);
    }

    /** Its title, else its number with the funder. A funding in words alone is taken for a project. */
    public static Optional<String> projectOf(Value funding) {
        if (!(funding.details() instanceof Details.Funding parts)) {
            return Optional.of(funding.text());
        }
        return Optional.ofNullable(
                parts.awardTitle() != null ? parts.awardTitle() : parts.awardNumber() != null ? funding.text() : null);
    }

    public boolean isYears() {
        return this == YEAR || this == COLLECTED || this == PUBLISHED;
    }

    /** Its name in the index. Keywords are counted for each language apart. */
    String dimension(String language) {
        return this == KEYWORD ? key() + "-" + language : key();
    }

    /** Finds the studies with that value, in whichever language. */
    Stream<Term> terms(String value, Vocabularies vocabularies) {
        return StudyDocument.LANGUAGES.stream()
                .map(language -> DrillDownQuery.term(
                        FacetsConfig.DEFAULT_INDEX_FIELD_NAME,
                        dimension(language),
                        indexed(value, language, vocabularies)))
                .distinct();
    }

    /** A keyword or an archive that a vocabulary knows is counted under its term's label. Any other term may be named by a label too. */
    private String indexed(String value, String language, Vocabularies vocabularies) {
        if (field != null && Vocabularies.isCoded(field)) {
            return vocabularies
                    .of(field)
                    .named(value)
                    .map(term -> valueFor(term.code()))
                    .orElse(value);
        }
        return this == KEYWORD || this == ARCHIVE
                ? valueFor(label(value, this == KEYWORD ? language : "de", vocabularies))
                : value;
    }

    /** A source's id, a year, a term's code, or a name. Of a controlled field, only known terms count. The description has an embargo only if that is in force. */
    List<String> values(Study study, Description description, String language, Vocabularies vocabularies) {
        if (this == AVAILABILITY && description.has(Field.EMBARGO)) {
            return List.of(Value.EMBARGOED);
        }
        if (field == null) {
            return switch (this) {
                case SOURCE -> List.of(String.valueOf(study.origin().sourceId()));
                case AGENT ->
                    List.of(agent(
                            study.origin().sourceId(), Plain.line(study.origin().agent())));
                case YEAR ->
                    years(
                            description,
                            description.has(Field.TEMPORAL_COVERAGE)
                                    ? Field.TEMPORAL_COVERAGE
                                    : Field.PUBLICATION_DATE);
                case COLLECTED -> years(description, Field.TEMPORAL_COVERAGE);
                case PUBLISHED -> years(description, Field.PUBLICATION_DATE);
                case FUNDER, PROJECT ->
                    description.get(Field.FUNDING).stream()
                            .flatMap(funding -> (this == FUNDER ? funderOf(funding) : projectOf(funding)).stream())
                            .map(Facet::valueFor)
                            .distinct()
                            .toList();
                default -> List.of();
            };
        }
        if (this == ARCHIVE || this == KEYWORD) {
            return description.in(this == KEYWORD ? language : "de", field).stream()
                    .map(name -> indexed(name.text(), language, vocabularies))
                    .distinct()
                    .toList();
        }
        return description.get(field).stream()
                .map(Value::code)
                .filter(Objects::nonNull)
                .map(Facet::valueFor)
                .distinct()
                .toList();
    }

    /** Years in free text count only if there are no formal dates. */
    private static List<String> years(Description description, Field field) {
        List<String> periods = description.get(field).stream().map(Value::text).toList();
        List<String> formal = periods.stream()
                .flatMap(period -> Dates.formalPeriod(period).stream())
                .toList();
        return (formal.isEmpty() ? periods : formal)
                .stream()
                        .map(Dates::years)
                        .filter(years -> !years.isEmpty())
                        .flatMapToInt(years -> IntStream.rangeClosed(
                                Math.max(Collections.min(years), Collections.max(years) - MAX_YEARS),
                                Collections.max(years)))
                        .distinct()
                        .mapToObj(String::valueOf)
                        .toList();
    }

    /**
     * Of any facet but the source, by the built-in vocabularies.
     */
    public String label(String value, String language) {
        return label(value, language, Vocabularies.BUILT_IN);
    }

    /** Of any facet but the source. */
    public String label(String value, String language, Vocabularies vocabularies) {
        if (field == null) {
            return value;
        }
        return Vocabularies.isCoded(field)
                ? vocabularies.label(field, new Value(value, null, value), language)
                : vocabularies
                        .concept(field, value)
                        .map(term -> term.label(language))
                        .orElse(value);
    }
}
