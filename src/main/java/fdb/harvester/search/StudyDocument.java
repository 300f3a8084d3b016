package fdb.harvester.search;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.facet.FacetsConfig;
import org.apache.lucene.facet.sortedset.SortedSetDocValuesFacetField;
import org.apache.lucene.util.BytesRef;

/** A study as the index has it. */
final class StudyDocument {

    /** Raised with any change to what is indexed; an index of another version is rebuilt. */
    static final String VERSION = "2";

    static final String ID = "id";
    static final String DOI = "doi";
    static final String TITLE = "title-";
    static final String TEXT = "text-";
    static final String VARIABLES = "variables-";
    static final String DATE = "date";
    static final String EMBARGO = "embargo";
    static final String SORT_TITLE = "sort-";
    static final FacetsConfig FACETS = new FacetsConfig();

    private static final Set<Field> UNSEARCHED = EnumSet.of(
            Field.DOI,
            Field.RESOURCE_TYPE,
            Field.VERSION,
            Field.LANDING_PAGE,
            Field.RIGHTS,
            Field.RELATION,
            Field.ALTERNATIVE_ID,
            Field.AVAILABILITY,
            Field.PUBLICATION_DATE,
            Field.EMBARGO);

    static {
        Arrays.stream(Facet.values()).forEach(facet -> FACETS.setMultiValued(facet.key(), true));
    }

    private StudyDocument() {}

    static Document of(Study study, Description description, List<String> dois, List<String> variableTexts)
            throws IOException {
        Document document = new Document();
        document.add(new StringField(ID, String.valueOf(study.id()), Store.NO));
        document.add(new NumericDocValuesField(ID, study.id()));
        description.get(Field.EMBARGO).forEach(until -> document.add(new StringField(EMBARGO, until.text(), Store.NO)));
        dois.forEach(doi -> document.add(new StringField(DOI, Doi.key(doi), Store.NO)));
        document.add(new SortedDocValuesField(
                DATE, new BytesRef(requireNonNullElse(description.first(Field.PUBLICATION_DATE), ""))));
        for (String language : Analysis.LANGUAGES) {
            document.add(new SortedDocValuesField(
                    SORT_TITLE + language,
                    new BytesRef(
                            Plain.abbreviate(Plain.folded(requireNonNullElse(description.title(language), "")), 200))));
            variableTexts.forEach(text -> document.add(new TextField(VARIABLES + language, text, Store.NO)));
            for (Field field : Field.ALL) {
                for (Value value : UNSEARCHED.contains(field) ? List.<Value>of() : description.get(field)) {
                    // Titles go into both languages, since records often label them wrongly.
                    if (field == Field.TITLE
                            || language.equals(value.language())
                            || value.language() == null
                            || !Analysis.LANGUAGES.contains(value.language())) {
                        String text =
                                field.holdsHtml(value) ? field.plain(value) : Vocabulary.label(field, value, language);
                        document.add(new TextField(
                                (field == Field.TITLE ? TITLE : TEXT) + language,
                                Normalizer.normalize(text, Normalizer.Form.NFC),
                                Store.NO));
                    }
                }
            }
        }
        for (Facet facet : Facet.values()) {
            facet.values(study, description)
                    .forEach(value -> document.add(new SortedSetDocValuesFacetField(facet.key(), value)));
        }
        return FACETS.build(document);
    }
}
