package fdb.harvester.search;

import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.store.Loop;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Release;
import fdb.harvester.variables.Releases;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.store.AlreadyClosedException;
import org.springframework.stereotype.Component;

/** Keeps the index behind the catalogue's change numbers, whichever process or node made the changes. */
@Component
public class Indexer extends Loop {

    private static final int BATCH = 500;
    private static final Duration REFRESH_WHILE_BUSY = Duration.ofSeconds(2);

    private final Database database;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Releases releases;
    private final Listings listings;
    private final Path dataDir;
    private final Supplier<LocalDate> today;
    private LocalDate embargoesLiftedOn = LocalDate.MIN;
    private volatile IndexFolder index;
    private volatile boolean damaged;
    private volatile long visibleUntil;
    private long refreshedAt = System.nanoTime();

    Indexer(
            Database database,
            Studies studies,
            Descriptions descriptions,
            Releases releases,
            Listings listings,
            Settings settings,
            Clock clock)
            throws IOException {
        super("search index");
        today = () -> settings.today(clock);
        this.database = database;
        this.studies = studies;
        this.descriptions = descriptions;
        this.releases = releases;
        this.listings = listings;
        dataDir = settings.dataDir();
        index = IndexFolder.open(dataDir, database.installation(), studies.lastChangeNumber(), false);
        visibleUntil = index.position;
    }

    /** How many changes a search does not show yet, at most. */
    public long backlog() {
        return damaged ? Long.MAX_VALUE : Math.max(0, studies.lastChangeNumber() - visibleUntil);
    }

    SearcherManager searchers() {
        return index.searchers;
    }

    void reportDamage() {
        damaged = true;
    }

    @Override
    protected boolean step() {
        try {
            if (damaged || index.wasDeleted()) {
                index.close();
                index = IndexFolder.open(dataDir, database.installation(), 0, true);
                visibleUntil = 0;
                damaged = false;
            }
            liftEmbargoes();
            return follow();
        } catch (IOException | AlreadyClosedException e) {
            damaged = true;
            throw new IllegalStateException("The search index is built again", e);
        }
    }

    private boolean follow() throws IOException {
        List<Study> batch = studies.changedAfter(index.position, BATCH);
        write(batch);
        batch.forEach(study -> index.position = study.changeNumber());
        boolean more = batch.size() == BATCH;
        if (index.position != visibleUntil
                && (!more || System.nanoTime() - refreshedAt > REFRESH_WHILE_BUSY.toNanos())) {
            index.searchers.maybeRefreshBlocking();
            index.commit();
            visibleUntil = index.position;
            refreshedAt = System.nanoTime();
        }
        return more;
    }

    /** Once a day, the studies whose embargo has ended get their access level back. */
    private void liftEmbargoes() throws IOException {
        LocalDate day = today.get();
        if (day.equals(embargoesLiftedOn)) {
            return;
        }
        Query ended = TermRangeQuery.newStringRange(StudyDocument.EMBARGO, null, day.toString(), true, true);
        index.searchers.maybeRefreshBlocking();
        IndexSearcher searcher = index.searchers.acquire();
        try {
            ScoreDoc[] hits = searcher.search(
                            ended,
                            Math.max(1, searcher.count(ended)),
                            new Sort(new SortField(StudyDocument.ID, SortField.Type.LONG)))
                    .scoreDocs;
            write(List.copyOf(studies.all(Arrays.stream(hits)
                            .map(hit -> (Long) ((FieldDoc) hit).fields[0])
                            .toList())
                    .values()));
        } finally {
            index.searchers.release(searcher);
        }
        index.searchers.maybeRefreshBlocking();
        embargoesLiftedOn = day;
    }

    private void write(List<Study> batch) throws IOException {
        LongFunction<Description> described = descriptions.lookup(batch.stream()
                .filter(study -> study.visible())
                .map(study -> study.heading().descriptionId())
                .toList());
        Set<String> withVariables = releases
                .withDois(batch.stream()
                        .map(study -> study.heading().doi())
                        .filter(Objects::nonNull)
                        .map(Doi::key)
                        .toList())
                .stream()
                .map(Release::doiKey)
                .collect(toSet());
        for (Study study : batch) {
            Term id = new Term(StudyDocument.ID, String.valueOf(study.id()));
            if (!study.visible()) {
                index.writer.deleteDocuments(id);
            } else {
                List<String> dois = studies.dois(study);
                boolean hasVariables =
                        dois.size() > 1 || dois.stream().map(Doi::key).anyMatch(withVariables::contains);
                index.writer.updateDocument(
                        id,
                        StudyDocument.of(
                                study,
                                described.apply(study.heading().descriptionId()).inForce(today.get()),
                                dois,
                                hasVariables ? listings.texts(releases.shown(study)) : List.of()));
            }
        }
    }

    @Override
    public void stop() {
        super.stop();
        index.close();
    }
}
