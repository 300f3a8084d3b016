package fdb.harvester.search;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.search.words.Token;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.store.Loop;
import fdb.harvester.text.Digest;
import fdb.harvester.variables.Fieldwork;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Release;
import fdb.harvester.variables.Releases;
import fdb.harvester.variables.Variable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.springframework.stereotype.Component;

/** Keeps the index of variables up to date. It has those that the studies' pages show. */
@Component
class VariableIndexer extends Loop {
    /** Raised with any change to what is indexed. An index of an earlier version has all its documents written anew. */
    private static final int VERSION = 2;

    static final String ID = "id";
    private static final String STUDY = "study";

    /** Names a study's releases in their versions. Most changes to a study leave it as it is, and so cost nothing here. */
    private static final String STAMP = "stamp";

    private static final WeightedField NAME = new WeightedField("name", 3);
    private static final WeightedField LABEL = new WeightedField("label", 2);
    private static final WeightedField VALUES = new WeightedField("values", 0.5f);
    private static final WeightedField QUESTION = new WeightedField("question", 1);
    static final List<WeightedField> SEARCHED = List.of(LABEL, NAME, QUESTION, VALUES);

    private static final int BATCH = 200;

    final FollowingIndex index;
    private final Releases releases;
    private final Listings listings;

    VariableIndexer(Database database, Studies studies, Releases releases, Listings listings, Settings settings)
            throws IOException {
        super("variable index");
        this.releases = releases;
        this.listings = listings;
        index = new FollowingIndex(
                settings.dataDir().resolve("variable-index"),
                new IndexFolder.Owner(database.installation(), VERSION, 1),
                studies,
                BATCH);
    }

    @Override
    protected boolean step() {
        return index.follow(this::write);
    }

    private void write(List<Study> changed, IndexWriter writer) {
        Predicate<Study> mayHaveVariables = releases.mayExistFor(changed);
        for (Study study : changed) {
            List<Release> shown = study.visible() && mayHaveVariables.test(study) ? releases.shown(study) : List.of();
            Term documents = new Term(STUDY, String.valueOf(study.id()));
            index.skipped.write(study, writer, documents, () -> write(study, shown, documents, writer));
        }
    }

    private void write(Study study, List<Release> shown, Term documents, IndexWriter writer) throws IOException {
        Term stamp = new Term(STAMP, Digest.hex(VERSION + " " + study.id() + " " + shown));
        if (!shown.isEmpty() && isIndexed(stamp, writer)) {
            return;
        }
        writer.deleteDocuments(documents);
        for (Release release : shown) {
            for (Iterator<List<Variable>> batches = listings.batches(release).iterator(); batches.hasNext(); ) {
                writer.addDocuments(batches.next().stream()
                        .map(variable -> document(variable, study))
                        .toList());
            }
        }
        if (!shown.isEmpty()) {
            // Last, so that variables that were written only in part are written again.
            writer.addDocument(List.of(
                    new StringField(STUDY, documents.text(), Store.NO),
                    new StringField(STAMP, stamp.text(), Store.NO)));
        }
    }

    /** Asks the writer, since a searcher may still show variables that have been deleted since. The first test is the cheap one. */
    private boolean isIndexed(Term stamp, IndexWriter writer) throws IOException {
        if (!index.read(false, searcher -> searcher.getIndexReader().docFreq(stamp) > 0)) {
            return false;
        }
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
            return new IndexSearcher(reader).count(new TermQuery(stamp)) > 0;
        }
    }

    private static Document document(Variable variable, Study study) {
        Document document = new Document();
        document.add(new NumericDocValuesField(ID, variable.id()));
        document.add(new StringField(STUDY, String.valueOf(study.id()), Store.NO));

        document.add(new StringField(Queries.IDENTIFIER, Wanted.identifier(variable.name()), Store.NO));
        document.add(new TextField(NAME.name(), variable.name(), Store.NO));
        variable.label().all().forEach(label -> document.add(new TextField(LABEL.name(), label, Store.NO)));
        variable.details().categories().stream()
                .flatMap(category -> category.label().all().stream())
                .forEach(label -> document.add(new TextField(VALUES.name(), label, Store.NO)));
        Fieldwork fieldwork = variable.details().fieldworkOrNone();
        List<String> questions = Stream.of(fieldwork.lead(), fieldwork.question())
                .flatMap(words -> words.all().stream())
                .toList();
        questions.forEach(question -> document.add(new TextField(QUESTION.name(), question, Store.NO)));
        Lexicon.add(
                document,
                Stream.concat(variable.label().all().stream(), questions.stream())
                        .flatMap(label -> Token.of(label).stream())
                        .toList());
        return document;
    }

    @Override
    public void stop() {
        super.stop();
        index.close();
    }
}
