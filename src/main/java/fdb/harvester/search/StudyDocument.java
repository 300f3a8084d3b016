package fdb.harvester.search;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.search.words.Analysis;
import fdb.harvester.search.words.Token;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

/** A study as the index has it. */
final class StudyDocument {
    /** Raised with any change to what is indexed; an index of another version is rebuilt. */
    static final String VERSION = "4";

    static final List<String> LANGUAGES = List.of("de", "en");
    static final String ID = "id";
    static final String DATE = "date";
    static final String EMBARGO = "embargo";
    static final String SERIES = "series";
    static final String SORT_TITLE = "sort-";
    static final String SHOWN_TITLE = "shown-";
    static final FacetsConfig FACETS = new FacetsConfig();

    private static final WeightedField TITLE = new WeightedField("title", 3);
    private static final WeightedField ABSTRACT = new WeightedField("abstract", 1);
    private static final WeightedField KEYWORDS = new WeightedField("keywords", 0.5f);
    private static final WeightedField OTHER = new WeightedField("other", 0.5f);
    private static final WeightedField VARIABLES = new WeightedField("variables", 0.2f);

    /** The weights are those that did best on the queries of the benchmark's part "search". */
    static final List<WeightedField> SEARCHED = List.of(TITLE, ABSTRACT, KEYWORDS, OTHER, VARIABLES);

    static {
        Arrays.stream(Facet.values())
                .forEach(
                        facet -> LANGUAGES.forEach(language -> FACETS.setMultiValued(facet.dimension(language), true)));
    }

    private StudyDocument() {}

    static Document of(
            Study study,
            Description description,
            List<String> dois,
            List<String> variableTexts,
            Vocabularies vocabularies)
            throws IOException {
        Document document = new Document();
        document.add(new StringField(ID, String.valueOf(study.id()), Store.YES));
        document.add(new NumericDocValuesField(ID, study.id()));
        description.get(Field.EMBARGO).forEach(until -> document.add(new StringField(EMBARGO, until.text(), Store.NO)));
        document.add(new SortedDocValuesField(
                DATE, new BytesRef(requireNonNullElse(description.first(Field.PUBLICATION_DATE), ""))));
        SeriesKeys.of(study, description, dois)
                .forEach(key ->
                        document.add(new SortedSetDocValuesField(SERIES, new BytesRef(Plain.abbreviate(key, 2000)))));
        StudyTexts.identifiers(study, description, dois)
                .forEach(one ->
                        document.add(new StringField(Queries.IDENTIFIER, Wanted.identifier(one.text()), Store.NO)));
        List<Token> allTokens = new ArrayList<>();
        for (StudyTexts.Text text : StudyTexts.words(description, "de", vocabularies)) {
            List<Token> tokens = Token.of(text.text());
            document.add(Analysis.field(fieldFor(text.field()).name(), tokens));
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
        for (Facet facet : Facet.values()) {
            for (String language : facet == Facet.KEYWORD ? LANGUAGES : LANGUAGES.subList(0, 1)) {
                facet.values(study, description, language, vocabularies)
                        .forEach(value ->
                                document.add(new SortedSetDocValuesFacetField(facet.dimension(language), value)));
            }
        }
        return FACETS.build(document);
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
