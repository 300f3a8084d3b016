package fdb.harvester.search;

import static java.util.stream.Collectors.joining;

import fdb.harvester.search.words.Analysis;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.IOUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** An open index on disk, and how far it has followed the catalogue. Whatever is doubtful is thrown away. */
final class IndexFolder implements Closeable {

    private static final Logger log = LoggerFactory.getLogger(IndexFolder.class);
    private static final String OWNER = "owner";
    private static final String POSITION = "position";
    private static final String SKIPPED = "skipped";
    private static final int BUFFER_MEGABYTES = 48;

    final IndexWriter writer;
    final SearcherManager searchers;
    /** The ids of the studies that it lacked when it was opened, although they lie before its position. */
    final List<Long> skippedBefore = new ArrayList<>();

    private final Directory directory;
    private final Path path;
    private final Owner owner;

    /** The change number of the last study that is in it. */
    long position;

    /**
     * Whose index it is.
     *
     * @param version of the documents
     * @param oldestUsable the earliest version whose documents today's queries can search, and whose fields Lucene lets stand beside today's
     */
    record Owner(String installation, int version, int oldestUsable) {
        private String text(int of) {
            return installation + " " + of;
        }
    }

    private IndexFolder(Path path, Owner owner, long lastChange, boolean distrust) throws IOException {
        this.path = path;
        this.owner = owner;
        directory = FSDirectory.open(path);
        try {
            directory.obtainLock(IndexWriter.WRITE_LOCK_NAME).close();
            position = distrust ? -1 : verifiedPosition();
            if (position < 0 || position > lastChange) {
                position = 0;
                skippedBefore.clear();
                for (String file : directory.listAll()) {
                    if (!file.equals(IndexWriter.WRITE_LOCK_NAME)) {
                        FileSystemUtils.deleteRecursively(path.resolve(file));
                    }
                }
            }
            // Few segments, since a search looks each of its words up in every one.
            TieredMergePolicy merging =
                    new TieredMergePolicy().setSegmentsPerTier(3).setFloorSegmentMB(32);
            writer = new IndexWriter(
                    directory,
                    new IndexWriterConfig(Analysis.INSTANCE)
                            .setMergePolicy(merging)
                            .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                            .setCommitOnClose(false));
            searchers = new SearcherManager(writer, null);
        } catch (IOException e) {
            directory.close();
            throw e;
        }
    }

    /** Nodes that share a data folder each get an index of their own in it. */
    static IndexFolder open(Path first, Owner owner, long lastChange, boolean distrust) throws IOException {
        for (int number = 1; ; number++) {
            try {
                return new IndexFolder(
                        number == 1 ? first : first.resolveSibling(first.getFileName() + "-" + number),
                        owner,
                        lastChange,
                        distrust);
            } catch (LockObtainFailedException anotherNodeHasIt) {
                log.debug("Index {} is in use", number);
            }
        }
    }

    /**
     * -1 if the index is absent, damaged, of an unusable version or of another database. One of an earlier version starts again from 0, but
     * keeps each document until it is written anew.
     */
    private long verifiedPosition() {
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            for (LeafReaderContext leaf : reader.leaves()) {
                leaf.reader().checkIntegrity();
            }
            Map<String, String> notes = reader.getIndexCommit().getUserData();
            Plain.split(notes.getOrDefault(SKIPPED, ""), ",").forEach(id -> skippedBefore.add(Long.valueOf(id)));
            if (IntStream.range(owner.oldestUsable(), owner.version())
                    .anyMatch(earlier -> owner.text(earlier).equals(notes.get(OWNER)))) {
                return 0;
            }
            return owner.text(owner.version()).equals(notes.get(OWNER))
                    ? Long.parseLong(notes.getOrDefault(POSITION, "-1"))
                    : -1;
        } catch (IndexNotFoundException absent) {
            return -1;
        } catch (IOException | RuntimeException e) {
            log.warn(
                    "The search index is damaged, and is built again: {}",
                    Message.causeOf(e).english());
            return -1;
        }
    }

    boolean wasDeleted() {
        return !Files.exists(path.resolve(IndexWriter.WRITE_LOCK_NAME));
    }

    void commit(List<Long> skipped) throws IOException {
        String ids = skipped.stream().map(String::valueOf).collect(joining(","));
        writer.setLiveCommitData(
                Map.of(OWNER, owner.text(owner.version()), POSITION, String.valueOf(position), SKIPPED, ids)
                        .entrySet());
        writer.commit();
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(searchers, writer, directory);
    }
}
