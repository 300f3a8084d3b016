package fdb.harvester.store;

import fdb.harvester.bytes.Spool;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.springframework.stereotype.Component;

/**
 * Makes the dead space in H2's file usable again. H2 leaves that to a thread which it does not start when each commit
 * is written at once, and has no statement that does it while the database is open.
 */
@Component
public class Compaction {

    /** H2 writes each commit as a chunk. This is the part of the chunks that is still needed. */
    private static final int WANTED_FILL_PERCENT = 75;

    private static final int BYTES_PER_ROUND = 8 * Spool.MEGABYTE;
    /** The part of the file that holds chunks. */
    private static final int WANTED_USE_PERCENT = 92;

    private static final int MOVED_BYTES_PER_ROUND = 32 * Spool.MEGABYTE;

    private final DataSource dataSource;

    Compaction(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    /** Does nothing on a database server, which looks after itself. */
    public void run(Runnable betweenRounds) {
        try (Connection connection = dataSource.getConnection()) {
            if (connection.isWrapperFor(JdbcConnection.class)
                    && connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                    && session.getDatabase().isPersistent()) {
                shrink(session.getDatabase().getStore().getMvStore(), betweenRounds);
            }
        } catch (SQLException e) {
            throw new Refusal("store.unreachable", Message.causeOf(e));
        }
    }

    /**
     * H2 holds freed space back for 45 seconds, in which the disk is to catch up. The file would meanwhile grow by all that is rewritten, so each round forces the file to the disk instead.
     */
    private static void shrink(MVStore store, Runnable betweenRounds) {
        if (store.getFileStore() instanceof RandomAccessStore file
                && file.size() > MOVED_BYTES_PER_ROUND
                && isWasteful(file)) {
            int retention = store.getRetentionTime();
            store.sync();
            store.setRetentionTime(0);
            try {
                rewriteSparseChunks(store, betweenRounds);
                closeGaps(file, store, betweenRounds);
            } finally {
                store.setRetentionTime(retention);
            }
        }
    }

    private static boolean isWasteful(RandomAccessStore file) {
        return file.getChunksFillRate() < WANTED_FILL_PERCENT || file.getFillRate() < WANTED_USE_PERCENT;
    }

    private static void rewriteSparseChunks(MVStore store, Runnable betweenRounds) {
        long rounds = store.getFileStore().size() / BYTES_PER_ROUND;
        while (rounds-- > 0 && store.compact(WANTED_FILL_PERCENT, BYTES_PER_ROUND)) {
            store.commit();
            store.sync();
            betweenRounds.run();
        }
    }

    private static void closeGaps(RandomAccessStore file, MVStore store, Runnable betweenRounds) {
        long rounds = file.size() / MOVED_BYTES_PER_ROUND + 1;
        while (rounds-- > 0 && file.getFillRate() < WANTED_USE_PERCENT) {
            file.compactMoveChunks(WANTED_USE_PERCENT, MOVED_BYTES_PER_ROUND, store);
            betweenRounds.run();
        }
    }
}
