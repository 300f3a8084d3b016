package fdb.harvester.store;

import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Named locks for long work, across all processes on one database. A lock ends with its process, so nothing has to
 * time out after a kill: on PostgreSQL it is an advisory lock, and H2 admits one process anyway.
 */
@Component
public class Locks {

    private static final Logger log = LoggerFactory.getLogger(Locks.class);

    private final DataSource dataSource;
    private final boolean postgres;
    private final Set<String> heldHere = ConcurrentHashMap.newKeySet();

    Locks(DataSource dataSource, Database database) {
        this.dataSource = dataSource;
        this.postgres = database.isPostgres();
    }

    public Optional<Held> tryLock(String name) {
        if (!heldHere.add(name)) {
            return Optional.empty();
        }
        if (!postgres) {
            return Optional.of(new Held(name, null));
        }
        Held held = new Held(name, null);
        try {
            Connection connection = dataSource.getConnection();
            held = new Held(name, connection);
            if (call(connection, "pg_try_advisory_lock", name)) {
                return Optional.of(held);
            }
            held.release();
            return Optional.empty();
        } catch (SQLException e) {
            held.release();
            throw new Refusal("store.unreachable", Message.causeOf(e));
        }
    }

    private static boolean call(Connection connection, String function, String name) throws SQLException {
        try (PreparedStatement statement =
                connection.prepareStatement("select " + function + "(hashtext(current_schema()), ?)")) {
            statement.setInt(1, name.hashCode());
            try (ResultSet result = statement.executeQuery()) {
                return result.next() && result.getBoolean(1);
            }
        }
    }

    public final class Held implements AutoCloseable {

        private final String name;
        private final @Nullable Connection connection;

        private Held(String name, @Nullable Connection connection) {
            this.name = name;
            this.connection = connection;
        }

        /** False once the connection that holds the lock is lost; another node may then have taken it. */
        public synchronized boolean isIntact() {
            try {
                return connection == null || connection.isValid(10);
            } catch (SQLException e) {
                return false;
            }
        }

        @Override
        public synchronized void close() {
            try {
                if (connection != null) {
                    call(connection, "pg_advisory_unlock", name);
                }
            } catch (SQLException e) {
                log.debug("The lock {} ended with its connection", name, e);
            } finally {
                release();
            }
        }

        private void release() {
            try {
                if (connection != null) {
                    connection.close();
                }
            } catch (SQLException e) {
                log.debug("The connection of the lock {} was lost", name, e);
            } finally {
                heldHere.remove(name);
            }
        }
    }
}
