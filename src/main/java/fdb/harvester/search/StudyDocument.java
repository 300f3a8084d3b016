package fdb.harvester.search;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Requirement;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.search.words.Analysis;
import fdb.harvester.search.words.Token;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.facet.FacetsConfig;
import org.apache.lucene.facet.sortedset.SortedSetDocValuesFacetField;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A study as the index has it. */
final class StudyDocument {
    /** Raised with any change to what is indexed. An index of an earlier version has all its documents written anew. */
    static final int VERSION = 6;

    /** Raised when a field changes its type or its name. An index that is older than this is thrown away first. */
    static final int OLDEST_USABLE = 3;

    /** A study is found by this many distinct variables. The search for variables knows all. */
    static final int MOST_VARIABLES = 100_000;

    static final List<String> LANGUAGES = List.of("de", "en");
    static final String ID = "id";
    static final String DATE = "date";
    static final String EMBARGO = "embargo";
    static final String SERIES = "series";
    static final String SORT_TITLE = "sort-";
    static final String SHOWN_TITLE = "shown-";
    /** The id of a collection's study. */
    static final String PARENT = "parent";

    /** Says in which lists a document is left out. A study with collections has two documents: one of its own, and one with theirs. */
    static final String HIDDEN_IN = "hidden";

    static final String FLAT_LIST = "flat";
    static final String PORTAL = "portal";
    static final FacetsConfig FACETS = new FacetsConfig();

    private static final WeightedField TITLE = new WeightedField("title", 3);
    private static final WeightedField ABSTRACT = new WeightedField("abstract", 1);
    private static final WeightedField KEYWORDS = new WeightedField("keywords", 0.5f);
    private static final WeightedField OTHER = new WeightedField("other", 0.5f);
    private static final WeightedField VARIABLES = new WeightedField("variables", 0.2f);

    private static final WeightedField PARTS = new WeightedField("parts", 0.4f);

    /** These two are searched only by their names. Their words are in {@link #OTHER} too. */
    private static final WeightedField CREATORS = new WeightedField("creator", 1);

    private static final WeightedField ARCHIVES = new WeightedField("archive", 1);

    /** The weights are those that did best on the queries of the benchmark's part "search". */
    static final List<WeightedField> SEARCHED = List.of(TITLE, ABSTRACT, KEYWORDS, OTHER, PARTS, VARIABLES);

    static {
        Arrays.stream(Facet.values())
                .forEach(
                        facet -> LANGUAGES.forEach(language -> FACETS.setMultiValued(facet.dimension(language), true)));
    }

    private StudyDocument() {}

    /** What is indexed of one study or collection. */
    record Entry(Study study, Description description, List<String> dois, List<String> variableTexts) {}

    /** @param parts gives its collections one at a time, since there may be very many; null if it has none */
    static List<Document> of(
            Entry entry, @Nullable Long parentId, @Nullable Iterable<Entry> parts, Vocabularies vocabularies)
            throws IOException {
        boolean standsAlone = parentId == null && parts == null;
        Document own = document(entry, standsAlone, List.of(), vocabularies);
        if (!standsAlone) {
            own.add(new StringField(HIDDEN_IN, PORTAL, Store.NO));
        }
        if (parentId != null) {
            own.add(new StringField(PARENT, parentId.toString(), Store.NO));
        }
        if (parts == null) {
            return List.of(FACETS.build(own));
        }
        Document family = document(entry, true, parts, vocabularies);
        family.add(new StringField(HIDDEN_IN, FLAT_LIST, Store.NO));
        return List.of(FACETS.build(family), FACETS.build(own));
    }

    /** Finds a study by its main title and its DOI until its whole document is written. It needs no description. */
    static Document sketch(Study study) throws IOException {
        String title = requireNonNullElse(
                study.heading().title(), requireNonNullElse(study.heading().doi(), "–"));
        Document document = identified(study);
        document.add(Analysis.field(TITLE.name(), Token.of(title)));
        Stream.ofNullable(study.heading().doi())
                .forEach(doi -> document.add(new StringField(Queries.IDENTIFIER, Wanted.identifier(doi), Store.NO)));
        LANGUAGES.forEach(
                language -> document.add(new StoredField(SHOWN_TITLE + language, Plain.abbreviate(title, 1000))));
        document.add(new SortedSetDocValuesFacetField(
                Facet.SOURCE.dimension("de"), String.valueOf(study.origin().sourceId())));
        return FACETS.build(document);
    }

    private static Document identified(Study study) {
        Document document = new Document();
        document.add(new StringField(ID, String.valueOf(study.id()), Store.YES));
        document.add(new NumericDocValuesField(ID, study.id()));
        return document;
    }

    private static Document document(Entry entry, boolean inPortal, Iterable<Entry> parts, Vocabularies vocabularies) {
        Study study = entry.study();
        Description description = entry.description();
        List<String> dois = entry.dois();
        Document document = identified(study);
        description.get(Field.EMBARGO).forEach(until -> document.add(new StringField(EMBARGO, until.text(), Store.NO)));
        document.add(new SortedDocValuesField(
                DATE, new BytesRef(requireNonNullElse(description.first(Field.PUBLICATION_DATE), ""))));
        SeriesKeys.of(study, description, dois).stream()
                .filter(key -> inPortal)
                .forEach(key ->
                        document.add(new SortedSetDocValuesField(SERIES, new BytesRef(Plain.abbreviate(key, 2000)))));
        StudyTexts.identifiers(study, description, dois)
                .forEach(one ->
                        document.add(new StringField(Queries.IDENTIFIER, Wanted.identifier(one.text()), Store.NO)));
        List<Token> allTokens = new ArrayList<>();
        for (StudyTexts.Text text : StudyTexts.words(description, "de", vocabularies)) {
            List<Token> tokens = Token.of(text.text());
            document.add(Analysis.field(fieldFor(text.field()).name(), tokens));
            if (text.field() == Field.CREATOR || text.field() == Field.ARCHIVE) {
                document.add(Analysis.field(namedBy(text.field()).name(), tokens));
            }
            allTokens.addAll(tokens);
        }
        Set<FacetValue> values = new LinkedHashSet<>(facetValues(entry, vocabularies));
        Set<String> variableTexts = new LinkedHashSet<>(entry.variableTexts());
        Set<String> partTexts = new LinkedHashSet<>();
        for (Entry part : parts) {
            StudyTexts.identifiers(part.study(), part.description(), part.dois())
                    .forEach(one ->
                            document.add(new StringField(Queries.IDENTIFIER, Wanted.identifier(one.text()), Store.NO)));
            StudyTexts.words(part.description(), "de", vocabularies).forEach(text -> partTexts.add(text.text()));
            // A study counts for the centre that has brought it, and for the year in which it was published itself.
            facetValues(part, vocabularies).stream()
                    .filter(value ->
                            !Set.of(Facet.SOURCE, Facet.AGENT, Facet.PUBLISHED).contains(value.facet()))
                    .forEach(values::add);
            part.variableTexts().stream()
                    .limit(Math.max(0, MOST_VARIABLES - variableTexts.size()))
                    .forEach(variableTexts::add);
        }
        for (String text : partTexts) {
            List<Token> tokens = Token.of(text);
            document.add(Analysis.field(PARTS.name(), tokens));
            allTokens.addAll(tokens);
        }
        Lexicon.add(document, allTokens);
        variableTexts.forEach(text -> document.add(new TextField(VARIABLES.name(), text, Store.NO)));
        for (String language : LANGUAGES) {
            String title = requireNonNullElse(description.title(language), requireNonNullElse(description.doi(), "–"));
            document.add(new StoredField(SHOWN_TITLE + language, Plain.abbreviate(title, 1000)));
            document.add(new SortedDocValuesField(
                    SORT_TITLE + language, new BytesRef(Plain.abbreviate(Plain.folded(title), 200))));
        }
        Stream.of(Quality.values())
                .filter(quality -> !quality.isMetBy(description, !variableTexts.isEmpty(), vocabularies))
                .forEach(quality -> values.add(new FacetValue(Facet.LACKS, "de", Plain.key(quality))));
        Requirement.unmetBy(description).stream()
                .flatMap(rule -> Stream.of(Plain.key(rule), Plain.key(rule.aggregator())))
                .forEach(key -> values.add(new FacetValue(Facet.LACKS, "de", key)));
        values.forEach(value -> document.add(
                new SortedSetDocValuesFacetField(value.facet().dimension(value.language()), value.value())));
        return document;
    }

    private record FacetValue(Facet facet, String language, String value) {}

    private static List<FacetValue> facetValues(Entry entry, Vocabularies vocabularies) {
        List<FacetValue> values = new ArrayList<>();
        for (Facet facet : Facet.values()) {
            for (String language : facet == Facet.KEYWORD ? LANGUAGES : LANGUAGES.subList(0, 1)) {
                facet.values(entry.study(), entry.description(), language, vocabularies)
                        .forEach(value -> values.add(new FacetValue(facet, language, value)));
            }
        }
        return values;
    }

    /** Where a word is looked for that has the field's name before it. */
    static WeightedField namedBy(Field field) {
        return field == Field.CREATOR ? CREATORS : field == Field.ARCHIVE ? ARCHIVES : fieldFor(field);
    }

    private static WeightedField fieldFor(Field field) {
        return switch (field) {
            case TITLE -> TITLE;
            case ABSTRACT, OTHER_TITLE -> ABSTRACT;
            case KEYWORDS -> KEYWORDS;
            default -> OTHER;
        };
    }
}
