package fdb.harvester.metadata;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a description can say. The first sixteen are the core set, in its own order. */
public enum Field {
    RESOURCE_TYPE("resourceType", Kind.TERM, Section.MORE, 3, Trait.UNSEARCHED),
    TITLE("title", Kind.TEXT, Section.NONE, 0, Trait.TRANSLATED, Trait.WHOLE),
    CREATOR("creator", Kind.NAME, Section.PEOPLE, 1),
    DOI("doi", Kind.CODE, Section.ACCESS, 7, Trait.UNSEARCHED),
    PUBLICATION_DATE("publicationDate", Kind.CODE, Section.ACCESS, 5, Trait.UNSEARCHED),
    AVAILABILITY("availability", Kind.TERM, Section.ACCESS, 1, Trait.UNSEARCHED),
    ARCHIVE("archive", Kind.NAME, Section.ACCESS, 4),
    UNIVERSE("universe", Kind.RICH, Section.DESIGN, 1, Trait.TRANSLATED),
    SAMPLING("sampling", Kind.RICH, Section.DESIGN, 3),
    TEMPORAL_COVERAGE("temporalCoverage", Kind.TEXT, Section.DESIGN, 7),
    TIME_DIMENSION("timeDimension", Kind.TERM, Section.DESIGN, 4),
    COLLECTION_MODE("collectionMode", Kind.RICH, Section.DESIGN, 6),
    ABSTRACT("abstract", Kind.RICH, Section.NONE, 0, Trait.TRANSLATED),
    GEOGRAPHIC_COVERAGE("geographicCoverage", Kind.TERM, Section.DESIGN, 8),
    KEYWORDS("keywords", Kind.TEXT, Section.NONE, 0, Trait.TRANSLATED),
    UNIT("unit", Kind.TERM, Section.DESIGN, 2),
    DATA_TYPE("dataType", Kind.TERM, Section.DESIGN, 11),
    OTHER_TITLE("otherTitle", Kind.TEXT, Section.MORE, 1, Trait.TRANSLATED, Trait.WHOLE),
    RESEARCH_DESIGN("researchDesign", Kind.TERM, Section.DESIGN, 5),
    METHODS("methods", Kind.RICH, Section.DESIGN, 12, Trait.TRANSLATED),
    INSTITUTION("institution", Kind.NAME, Section.PEOPLE, 2),
    CONTRIBUTOR("contributor", Kind.NAME, Section.PEOPLE, 3),
    FUNDING("funding", Kind.TEXT, Section.PEOPLE, 5),
    REMARKS("remarks", Kind.RICH, Section.MORE, 4, Trait.TRANSLATED),
    PUBLICATION("publication", Kind.TEXT, Section.NONE, 0, Trait.ONE_A_LINE),
    PUBLISHER("publisher", Kind.NAME, Section.PEOPLE, 4),
    VERSION("version", Kind.CODE, Section.ACCESS, 6, Trait.UNSEARCHED),
    LANDING_PAGE("landingPage", Kind.CODE, Section.ACCESS, 8, Trait.UNSEARCHED),
    ACCESS("access", Kind.TEXT, Section.ACCESS, 2, Trait.TRANSLATED, Trait.WHOLE),
    RIGHTS("rights", Kind.TEXT, Section.ACCESS, 3, Trait.UNSEARCHED),
    RELATION("relation", Kind.TYPED, Section.MORE, 5, Trait.UNSEARCHED),
    ALTERNATIVE_ID("alternativeId", Kind.TYPED, Section.MORE, 6),
    /** The date from which the data can be had. It is an embargo only for as long as it lies ahead. */
    EMBARGO("embargo", Kind.CODE, Section.NONE, 0, Trait.UNSEARCHED),
    /** The code is the study's number in the series. */
    SERIES("series", Kind.TEXT, Section.MORE, 2, Trait.ONE_A_LINE),
    /** The date on which the data centre withdrew the study. A description that has one is never published. */
    WITHDRAWN("withdrawn", Kind.CODE, Section.NONE, 0),
    /** The language of the data: its code, or the record's words if they name none. */
    LANGUAGE("language", Kind.CODE, Section.DESIGN, 10, Trait.UNSEARCHED, Trait.LIST),
    /** A point, a box or a polygon, as {@link Coordinates} writes it. */
    COORDINATES("coordinates", Kind.CODE, Section.DESIGN, 9, Trait.UNSEARCHED, Trait.LIST),
    /** How the archive itself cites the study. */
    CITATION("citation", Kind.TEXT, Section.CITATION, 1, Trait.UNSEARCHED, Trait.ONE_A_LINE),
    /** What the archive asks of those who cite it. */
    CITATION_REQUEST("citationRequest", Kind.TEXT, Section.CITATION, 2, Trait.UNSEARCHED, Trait.ONE_A_LINE);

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

    /** The list of facts on a study's page in which a field stands. */
    public enum Section {
        ACCESS,
        CITATION,
        DESIGN,
        PEOPLE,
        MORE,
        /** The field has a place of its own on the page, as the title has, or is not shown. */
        NONE;

        /** In the order in which the page has them. */
        public List<Field> fields() {
            return ALL.stream()
                    .filter(field -> field.section == this)
                    .sorted(Comparator.comparingInt(field -> field.place))
                    .toList();
        }
    }

    enum Trait {
        /** The editor offers a box for German and one for English, and a table has a column for each language. */
        TRANSLATED,
        /** The words of a search are not looked for in it. */
        UNSEARCHED,
        /** A table's cell is one value, even with semicolons in it. */
        WHOLE,
        /** A table's cell may list several values, though the field holds codes. */
        LIST,
        /** A table's cell has one value a line. */
        ONE_A_LINE
    }

    public static final List<Field> ALL = List.of(values());
    public static final List<Field> CORE = List.copyOf(EnumSet.range(RESOURCE_TYPE, UNIT));
    private static final Map<String, Field> BY_KEY =
            ALL.stream().collect(toMap(field -> field.key.toLowerCase(Locale.ROOT), field -> field));

    private final String key;
    private final Kind kind;
    private final Section section;
    private final int place;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
    private final Set<Trait> traits;

    /** @param place its position within the section */
    Field(String key, Kind kind, Section section, int place, Trait... traits) {
        this.key = key;
        this.kind = kind;
        this.section = section;
        this.place = place;
        this.traits = Set.of(traits);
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

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether curators are expected to give it in both German and English. */
    public boolean isTranslated() {
        return is(Trait.TRANSLATED);
    }

    public boolean isSearched() {
        return !is(Trait.UNSEARCHED);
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
