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

    private static final int WANTED_FILL_PERCENT = 50;
    private static final int BYTES_PER_ROUND = 8 * Spool.MEGABYTE;
    private static final int WANTED_USE_PERCENT = 65;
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
                MVStore store = session.getDatabase().getStore().getMvStore();
                closeGaps(store, betweenRounds);
                long rounds = store.getFileStore().size() / BYTES_PER_ROUND;
                while (rounds-- > 0 && store.compact(WANTED_FILL_PERCENT, BYTES_PER_ROUND)) {
                    store.commit();
                    betweenRounds.run();
                }
            }
        } catch (SQLException e) {
            throw new Refusal("store.unreachable", Message.causeOf(e));
        }
    }

    /** Shortens the file by what earlier runs have freed; H2 holds freed space back for 45 seconds. */
    private static void closeGaps(MVStore store, Runnable betweenRounds) {
        if (store.getFileStore() instanceof RandomAccessStore file) {
            long rounds = file.size() / MOVED_BYTES_PER_ROUND + 1;
            while (rounds-- > 0 && file.size() > MOVED_BYTES_PER_ROUND && file.getFillRate() < WANTED_USE_PERCENT) {
                file.compactMoveChunks(WANTED_USE_PERCENT, MOVED_BYTES_PER_ROUND, store);
                betweenRounds.run();
            }
        }
    }
}
