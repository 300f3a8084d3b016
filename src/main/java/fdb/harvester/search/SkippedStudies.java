package fdb.harvester.search;

import fdb.harvester.catalogue.Study;
import fdb.harvester.text.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IORunnable;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/**
 * The studies that an index could not take, so that one of them never keeps the others out. Each is tried again when it
 * changes, once an hour, and after a restart.
 */
final class SkippedStudies {

    private static final Logger log = LoggerFactory.getLogger(SkippedStudies.class);
    private static final Duration RETRY_EVERY = Duration.ofHours(1);

    /** @param cause null for one that was skipped before the restart, and has not been tried again yet */
    private record Skip(long changeNumber, @Nullable Message cause) {}

    private final Map<Long, Skip> skips = new ConcurrentHashMap<>();
    private long retriedAt = System.nanoTime() - RETRY_EVERY.toNanos();

    /** @param ids as {@link #ids} gave them before the restart */
    SkippedStudies(List<Long> ids) {
        ids.forEach(id -> skips.put(id, new Skip(-1, null)));
    }

    /**
     * Writes a study's documents. If that fails because of the study, its earlier ones are deleted too, since they may say
     * what is no longer public.
     *
     * @param documents finds all of the study's documents
     */
    void write(Study study, IndexWriter writer, Term documents, IORunnable writing) {
        Skip known = skips.get(study.id());
        // Some errors close the writer. The index is then built again, and must not meet the same one.
        if (known != null && known.changeNumber() == study.changeNumber()) {
            return;
        }
        try {
            try {
                writing.run();
                skips.remove(study.id());
            } catch (DataAccessException
                    | TransactionException
                    | AlreadyClosedException
                    | UncheckedIOException notTheStudy) {
                throw notTheStudy;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
                Message cause = Message.causeOf(failure);
                log.warn("Study {} cannot be indexed and is skipped: {}", study.id(), cause.english());
                skips.put(study.id(), new Skip(study.changeNumber(), cause));
                writer.deleteDocuments(documents);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The ids of those that are to be written again now. */
    List<Long> dueAgain() {
        if (System.nanoTime() - retriedAt < RETRY_EVERY.toNanos()) {
            return List.of();
        }
        retriedAt = System.nanoTime();
        skips.replaceAll((id, skip) -> new Skip(-1, skip.cause()));
        return ids();
    }

    List<Long> ids() {
        return skips.keySet().stream().sorted().toList();
    }

    /** Why, by the studies' ids. */
    Map<Long, Message> causes() {
        Map<Long, Message> causes = new TreeMap<>();
        skips.forEach((id, skip) -> Optional.ofNullable(skip.cause()).ifPresent(cause -> causes.put(id, cause)));
        return causes;
    }
}
