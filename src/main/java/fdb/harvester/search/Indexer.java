package fdb.harvester.search;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Parts;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.store.Loop;
import fdb.harvester.text.Message;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Releases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermRangeQuery;
import org.springframework.stereotype.Component;

/** Keeps the index of studies up to date. */
@Component
public class Indexer extends Loop {
    private static final int BATCH = 1000;

    /** A search waits for this long at most for an empty index to fill. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    final FollowingIndex index;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Releases releases;
    private final Listings listings;
    private final VariableIndexer variables;
    private final StudyRecords studyRecords;
    private final Supplier<LocalDate> today;
    private final VocabularyStore vocabularies;
    private final Parts parts;
    private final CountDownLatch answerable = new CountDownLatch(1);
    private LocalDate embargoesLiftedOn = LocalDate.MIN;

    Indexer(
            Database database,
            Studies studies,
            Descriptions descriptions,
            Releases releases,
            Listings listings,
            VariableIndexer variables,
            Settings settings,
            Clock clock,
            StudyRecords studyRecords,
            VocabularyStore vocabularies,
            Parts parts)
            throws IOException {
        super("search index");
        this.studies = studies;
        this.descriptions = descriptions;
        this.releases = releases;
        this.listings = listings;
        this.variables = variables;
        today = () -> settings.today(clock);
        index = new FollowingIndex(
                settings.dataDir().resolve("index"),
                new IndexFolder.Owner(database.installation(), StudyDocument.VERSION, StudyDocument.OLDEST_USABLE),
                studies,
                BATCH);
        this.studyRecords = studyRecords;
        this.vocabularies = vocabularies;
        this.parts = parts;
    }

    /** How many changes a search for studies or for variables does not show yet, at most. */
    public long backlog() {
        return Math.max(index.backlog(), variables.index.backlog());
    }

    /** The studies that the search does not find, or whose variables it does not find: their ids, and why. */
    public Map<Long, Message> skipped() {
        Map<Long, Message> skipped = new TreeMap<>(variables.index.skipped.causes());
        skipped.putAll(index.skipped.causes());
        return skipped;
    }

    @Override
    protected boolean step() {
        try {
            if (index.sketch(Indexer::sketch)) {
                answerable.countDown();
            }
            parts.catchUp();
            return index.follow((changed, writer) -> {
                liftEmbargoes(writer);
                write(changed, writer);
            });
        } finally {
            answerable.countDown();
        }
    }

    private static void sketch(List<Study> batch, IndexWriter writer) {
        batch.parallelStream().filter(Study::visible).forEach(study -> {
            try {
                writer.addDocument(StudyDocument.sketch(study));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Right after a start without an index, returns once a search can find every study. */
    void awaitFirstAnswers() {
        try {
            if (!answerable.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                answerable.countDown();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Once a day, the studies whose embargo has ended get their access level back. */
    private void liftEmbargoes(IndexWriter writer) throws IOException {
        LocalDate day = today.get();
        if (day.equals(embargoesLiftedOn)) {
            return;
        }
        Query ended = TermRangeQuery.newStringRange(StudyDocument.EMBARGO, null, day.toString(), true, true);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
            IndexSearcher searcher = new IndexSearcher(reader);
            ScoreDoc[] hits = searcher.search(
                            ended,
                            Math.max(1, searcher.count(ended)),
                            new Sort(new SortField(StudyDocument.ID, SortField.Type.LONG)))
                    .scoreDocs;
            List<Long> ids = Arrays.stream(hits)
                    .map(hit -> (Long) ((FieldDoc) hit).fields[0])
                    .toList();
            write(
                    List.copyOf(studies.all(Stream.concat(ids.stream(), parts.parentsOf(ids).values().stream())
                                    .toList())
                            .values()),
                    writer);
        }
        embargoesLiftedOn = day;
    }

    private void write(List<Study> batch, IndexWriter writer) {
        List<Long> ids = batch.stream().map(Study::id).toList();
        Map<Long, Long> parents = parts.parentsOf(ids);
        Map<Long, List<Study>> children = parts.partsOf(ids);
        Vocabularies terms = vocabularies.current();
        Predicate<Study> mayHaveVariables = releases.mayExistFor(batch);
        Function<Study, StudyDocument.Entry> entries = entries(batch, mayHaveVariables);
        Consumer<Study> writing = study -> {
            Term id = new Term(StudyDocument.ID, String.valueOf(study.id()));
            index.skipped.write(study, writer, id, () -> {
                if (study.visible()) {
                    List<Study> its = children.get(study.id());
                    writer.updateDocuments(
                            id,
                            StudyDocument.of(
                                    entries.apply(study),
                                    parents.get(study.id()),
                                    its == null
                                            ? null
                                            : () -> its.stream()
                                                    .map(entries(its, releases.mayExistFor(its)))
                                                    .iterator(),
                                    terms));
                } else {
                    writer.deleteDocuments(id);
                }
            });
        };
        Map<Boolean, List<Study>> large = batch.stream()
                .collect(partitioningBy(study ->
                        study.visible() && (mayHaveVariables.test(study) || children.containsKey(study.id()))));
        // Studies with variables or collections are written one at a time, since each may take much memory.
        requireNonNull(large.get(true)).forEach(writing);
        requireNonNull(large.get(false)).parallelStream().forEach(writing);
    }

    private Function<Study, StudyDocument.Entry> entries(List<Study> some, Predicate<Study> mayHaveVariables) {
        LongFunction<Description> described = descriptions.lookup(some.stream()
                .filter(Study::visible)
                .map(study -> study.heading().descriptionId())
                .toList());
        Function<Study, StudyRecords.Others> others = studyRecords.of(some);
        return study -> {
            List<String> texts = mayHaveVariables.test(study) ? listings.texts(releases.shown(study)) : List.of();
            return new StudyDocument.Entry(
                    study,
                    described.apply(study.heading().descriptionId()).inForce(today.get()),
                    studyRecords.dois(study, others.apply(study)),
                    texts.subList(0, Math.min(StudyDocument.MOST_VARIABLES, texts.size())));
        };
    }

    @Override
    public void stop() {
        super.stop();
        index.close();
    }
}
