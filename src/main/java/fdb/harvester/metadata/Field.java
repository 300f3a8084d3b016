package fdb.harvester.metadata;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a description can say. The first sixteen are the core set, in its own order. */
public enum Field {
    RESOURCE_TYPE("resourceType", Kind.TERM),
    TITLE("title", Kind.TEXT),
    CREATOR("creator", Kind.NAME),
    DOI("doi", Kind.CODE),
    PUBLICATION_DATE("publicationDate", Kind.CODE),
    AVAILABILITY("availability", Kind.TERM),
    ARCHIVE("archive", Kind.NAME),
    UNIVERSE("universe", Kind.RICH),
    SAMPLING("sampling", Kind.RICH),
    TEMPORAL_COVERAGE("temporalCoverage", Kind.TEXT),
    TIME_DIMENSION("timeDimension", Kind.TERM),
    COLLECTION_MODE("collectionMode", Kind.RICH),
    ABSTRACT("abstract", Kind.RICH),
    GEOGRAPHIC_COVERAGE("geographicCoverage", Kind.TERM),
    KEYWORDS("keywords", Kind.TEXT),
    UNIT("unit", Kind.TERM),
    DATA_TYPE("dataType", Kind.TERM),
    OTHER_TITLE("otherTitle", Kind.TEXT),
    RESEARCH_DESIGN("researchDesign", Kind.TERM),
    METHODS("methods", Kind.RICH),
    INSTITUTION("institution", Kind.NAME),
    CONTRIBUTOR("contributor", Kind.NAME),
    FUNDING("funding", Kind.TEXT),
    REMARKS("remarks", Kind.RICH),
    PUBLICATION("publication", Kind.TEXT),
    PUBLISHER("publisher", Kind.NAME),
    VERSION("version", Kind.CODE),
    LANDING_PAGE("landingPage", Kind.CODE),
    ACCESS("access", Kind.TEXT),
    RIGHTS("rights", Kind.TEXT),
    RELATION("relation", Kind.TYPED),
    ALTERNATIVE_ID("alternativeId", Kind.TYPED),
    /** The date from which the data can be had. It is an embargo only for as long as it lies ahead. */
    EMBARGO("embargo", Kind.CODE),
    /** The code is the study's number in the series. */
    SERIES("series", Kind.TEXT),
    /** The date on which the data centre withdrew the study. A description that has one is never published. */
    WITHDRAWN("withdrawn", Kind.CODE);

    /** What a field's {@link Value}s hold. */
    public enum Kind {
        /** Plain text in a language. */
        TEXT,
        /** HTML as {@link RichText} leaves it. With a code: a vocabulary term, in plain text. */
        RICH,
        /** A vocabulary term with its code, or plain text if the term is unknown. */
        TERM,
        /** A person or an organisation; the code is an ORCID iD. */
        NAME,
        /** The same in every language. */
        CODE,
        /** An identifier; the code is its type, or the type of relation. */
        TYPED
    }

    public static final List<Field> ALL = List.of(values());
    public static final List<Field> CORE = List.copyOf(EnumSet.range(RESOURCE_TYPE, UNIT));
    private static final Map<String, Field> BY_KEY =
            ALL.stream().collect(toMap(field -> field.key.toLowerCase(Locale.ROOT), field -> field));

    private final String key;
    private final Kind kind;

    Field(String key, Kind kind) {
        this.key = key;
        this.kind = kind;
    }

    public static Optional<Field> byKey(String key) {
        return Optional.ofNullable(BY_KEY.get(key.strip().toLowerCase(Locale.ROOT)));
    }

    public static String join(List<Field> fields) {
        return fields.stream().map(Field::key).collect(joining(","));
    }

    public static List<Field> split(String keys) {
        return Plain.split(keys, ",").stream()
                .flatMap(key -> byKey(key).stream())
                .toList();
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public Message label() {
        return Message.of("field." + key);
    }

    /** Whether it may hold the same value twice, since two people may have the same name. */
    boolean allowsNamesakes() {
        return this == CREATOR || this == CONTRIBUTOR;
    }

    public boolean holdsHtml(Value value) {
        return kind == Kind.RICH && value.code() == null;
    }

    public String plain(Value value) {
        return holdsHtml(value) ? RichText.plain(value.text()) : value.text();
    }
}
