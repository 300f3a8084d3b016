package fdb.harvester.store;

import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.springframework.stereotype.Component;

/**
 * Makes the dead space in H2's file usable again. H2 leaves that to a thread which it does not start when each commit
 * is written at once, and has no statement that does it while the database is open.
 */
@Component
public class Compaction {

    private static final int WANTED_FILL_PERCENT = 50;
    private static final int BYTES_PER_ROUND = 8 * 1024 * 1024;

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
}
