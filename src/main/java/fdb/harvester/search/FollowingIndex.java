package fdb.harvester.search;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.store.Batches;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.AlreadyClosedException;

/** An index that follows the catalogue's change numbers, whichever process or node made the changes. One thread writes it. */
final class FollowingIndex implements Closeable {
    private static final int TOLERATED_BACKLOG = 1000;
    private static final int SKETCHED_AT_ONCE = 5000;
    /** Each refresh leaves a small segment that has to be merged later. */
    private static final Duration REFRESH_WHILE_BUSY = Duration.ofSeconds(30);

    final SkippedStudies skipped;

    private final Path path;
    private final IndexFolder.Owner owner;
    private final Studies studies;
    private final int batchSize;
    private volatile IndexFolder folder;
    private volatile boolean damaged;
    private volatile boolean fromScratch;
    private volatile long visibleUntil;
    private long refreshedAt = System.nanoTime();

    /** Brings the documents of some studies up to date. */
    interface Writing {
        void write(List<Study> changed, IndexWriter writer) throws IOException;
    }

    interface Reading<T> {
        T with(IndexSearcher searcher) throws IOException;
    }

    FollowingIndex(Path path, IndexFolder.Owner owner, Studies studies, int batchSize) throws IOException {
        this.path = path;
        this.owner = owner;
        this.studies = studies;
        this.batchSize = batchSize;
        folder = IndexFolder.open(path, owner, studies.lastChangeNumber(), false);
        skipped = new SkippedStudies(folder.skippedBefore);
        visibleUntil = folder.position;
        fromScratch = folder.position == 0;
    }

    /** Whether a search lacks much. A night's changes are taken in within moments, and are no reason to warn a visitor. */
    boolean isBuilding() {
        return backlog() > (fromScratch ? 0 : TOLERATED_BACKLOG);
    }

    /** How many changes a search does not show yet, at most. */
    long backlog() {
        return damaged ? Long.MAX_VALUE : Math.max(0, studies.lastChangeNumber() - visibleUntil);
    }

    /**
     * If the index is empty and far behind, gives each study a provisional document at once, which {@link #follow} replaces later.
     *
     * @return whether the index now has some document for nearly every study
     */
    boolean sketch(Writing sketching) {
        if (damaged || folder.position > 0) {
            return true;
        }
        try {
            if (folder.writer.getDocStats().numDocs == 0 && backlog() >= batchSize) {
                for (List<Study> batch : Batches.after(0, id -> studies.after(id, SKETCHED_AT_ONCE), Study::id)) {
                    sketching.write(batch, folder.writer);
                }
                folder.searchers.maybeRefreshBlocking();
            }
            return folder.writer.getDocStats().numDocs > 0;
        } catch (IOException | UncheckedIOException | AlreadyClosedException e) {
            damaged = true;
            throw new IllegalStateException("The search index is built again", e);
        }
    }

    /** Takes in the next batch of changes. False if it was the last. */
    boolean follow(Writing writing) {
        try {
            if (damaged || folder.wasDeleted()) {
                folder.close();
                folder = IndexFolder.open(path, owner, 0, true);
                visibleUntil = 0;
                fromScratch = true;
                damaged = false;
                return true;
            }
            List<Long> again = skipped.dueAgain();
            if (!again.isEmpty()) {
                writing.write(List.copyOf(studies.all(again).values()), folder.writer);
            }
            List<Study> batch = studies.changedAfter(folder.position, batchSize);
            writing.write(batch, folder.writer);
            batch.forEach(study -> folder.position = study.changeNumber());
            boolean more = batch.size() == batchSize;
            boolean changed = folder.position != visibleUntil || folder.writer.hasUncommittedChanges();
            if (changed && (!more || System.nanoTime() - refreshedAt > REFRESH_WHILE_BUSY.toNanos())) {
                folder.searchers.maybeRefreshBlocking();
                folder.commit(skipped.ids());
                visibleUntil = folder.position;
                refreshedAt = System.nanoTime();
            }
            fromScratch = fromScratch && more;
            return more;
        } catch (IOException | UncheckedIOException | AlreadyClosedException e) {
            damaged = true;
            throw new IllegalStateException("The search index is built again", e);
        }
    }

    /** An empty index finds nothing. Nor does one that cannot be read, until it has been rebuilt, which then begins. */
    <T> T read(T meanwhile, Reading<T> reading) {
        SearcherManager searchers = folder.searchers;
        try {
            IndexSearcher searcher = searchers.acquire();
            try {
                return searcher.getIndexReader().numDocs() == 0 ? meanwhile : reading.with(searcher);
            } finally {
                searchers.release(searcher);
            }
        } catch (AlreadyClosedException | IndexSearcher.TooManyClauses e) {
            return meanwhile;
        } catch (IOException | UncheckedIOException | InternalError e) {
            damaged = true;
            return meanwhile;
        }
    }

    @Override
    public void close() {
        folder.close();
    }
}
