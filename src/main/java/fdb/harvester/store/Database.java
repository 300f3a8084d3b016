package fdb.harvester.store;

import static java.util.Objects.requireNonNull;

import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * SQL that runs alike on H2 and PostgreSQL. Parameters may be instants, enum constants, messages, and collections,
 * which become arrays for {@code = any(?)}.
 */
@Component
public class Database {

    private final JdbcTemplate jdbc;
    private final TransactionTemplate transactions;
    private final boolean postgres;

    /** Fair, so that a curator gets a turn between two batches of a job. */
    private final ReentrantLock writer = new ReentrantLock(true);

    /** When the lock above was taken, by {@link System#nanoTime}; null while it is free. */
    private volatile @Nullable Long writingSince;

    Database(DataSource dataSource, PlatformTransactionManager transactionManager) throws SQLException {
        jdbc = new JdbcTemplate(dataSource);
        transactions = new TransactionTemplate(transactionManager);
        try (Connection connection = dataSource.getConnection()) {
            postgres = connection.getMetaData().getDatabaseProductName().equals("PostgreSQL");
        }
    }

    public boolean isPostgres() {
        return postgres;
    }

    /** The parameters of one statement in a batch. */
    public static final class Values {
        private final @Nullable Object[] values;

        private Values(@Nullable Object[] values) {
            this.values = values;
        }
    }

    public static Values values(@Nullable Object... values) {
        return new Values(values);
    }

    public <T> List<T> list(String sql, Row.Mapper<T> mapper, @Nullable Object... parameters) {
        return jdbc.query(
                sql, statement -> bind(statement, parameters), (result, number) -> mapper.map(new Row(result)));
    }

    public <T> Optional<T> first(String sql, Row.Mapper<T> mapper, @Nullable Object... parameters) {
        return list(sql, mapper, parameters).stream().findFirst();
    }

    /** The number in the first column of the first row; 0 if there is none. */
    public long number(String sql, @Nullable Object... parameters) {
        return jdbc.query(sql, statement -> bind(statement, parameters), (result, number) -> result.getLong(1)).stream()
                .findFirst()
                .orElse(0L);
    }

    /** The numbers in the first column. */
    public long[] numbers(String sql, @Nullable Object... parameters) {
        LongStream.Builder numbers = LongStream.builder();
        jdbc.query(
                sql, statement -> bind(statement, parameters), (RowCallbackHandler) row -> numbers.add(row.getLong(1)));
        return numbers.build().toArray();
    }

    public int update(String sql, @Nullable Object... parameters) {
        return jdbc.update(sql, statement -> bind(statement, parameters));
    }

    /** Gives the generated id. */
    public long insert(String sql, @Nullable Object... parameters) {
        GeneratedKeyHolder key = new GeneratedKeyHolder();
        jdbc.update(
                connection -> {
                    PreparedStatement statement = connection.prepareStatement(sql, new String[] {"id"});
                    bind(statement, parameters);
                    return statement;
                },
                key);
        return requireNonNull(key.getKey()).longValue();
    }

    public <T> void batch(String sql, Collection<T> items, Function<T, Values> parameters) {
        if (!items.isEmpty()) {
            jdbc.execute(sql, (PreparedStatement statement) -> {
                for (T item : items) {
                    bind(statement, parameters.apply(item).values);
                    statement.addBatch();
                }
                return statement.executeBatch();
            });
        }
    }

    public void transaction(Runnable work) {
        transactions.executeWithoutResult(status -> work.run());
    }

    /**
     * A transaction during which nobody else, on any node, changes records or studies. What it reads therefore stays
     * true until it commits, and numbers drawn inside it become visible in their order.
     */
    public <T> T exclusivelyGet(Supplier<T> work) {
        writer.lock();
        boolean outermost = writer.getHoldCount() == 1;
        try {
            if (outermost) {
                writingSince = System.nanoTime();
            }
            return requireNonNull(transactions.execute(status -> {
                update("update counter set last_value_given = last_value_given + 1 where name = 'writer'");
                if (postgres) {
                    // Writers look rows up by key, but until a new table has statistics, PostgreSQL reads all of it for
                    // that.
                    jdbc.execute("set local enable_seqscan = off; set local jit = off");
                }
                return work.get();
            }));
        } finally {
            if (outermost) {
                writingSince = null;
            }
            writer.unlock();
        }
    }

    public void exclusively(Runnable work) {
        exclusivelyGet(() -> {
            work.run();
            return true;
        });
    }

    /**
     * For how long the oldest change that is not committed yet has been under way, on any node; zero if there is none.
     * Whatever was stamped before that is visible. Asking takes no lock and writes nothing.
     */
    public Duration ageOfOpenChanges() {
        if (postgres) {
            return Duration.ofMillis(number("""
        select ceil(extract(epoch from clock_timestamp() - min(xact_start)) * 1000) from pg_stat_activity
        where datname = current_database() and backend_xid is not null"""));
        }
        Long since = writingSince;
        return since == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - since);
    }

    /** Stays the same for as long as no record or study changes, on any node. */
    public long generation() {
        return counter("writer");
    }

    /** Draws that many consecutive numbers and gives the first. To be called in a transaction. */
    public long draw(String counter, int amount) {
        if (amount == 0) {
            return 0;
        }
        update("update counter set last_value_given = last_value_given + ? where name = ?", amount, counter);
        return counter(counter) - amount + 1;
    }

    public long counter(String name) {
        return number("select last_value_given from counter where name = ?", name);
    }

    public void setCounter(String name, long value) {
        update("update counter set last_value_given = ? where name = ?", value, name);
    }

    /** A random id that stays with the data, through backup and restore too. */
    public String installation() {
        return first("select id from installation", row -> row.text("id")).orElseThrow();
    }

    /** A pattern for {@code lower(column) like ?} that finds the text anywhere, and gives its % and _ no meaning. */
    public static String containing(String text) {
        return "%" + Plain.line(text).toLowerCase(Locale.ROOT).replaceAll("[\\\\%_]", "\\\\$0") + "%";
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            Object value = parameters[i];
            if (value instanceof String text) {
                // PostgreSQL refuses NUL in text.
                statement.setString(i + 1, text.replace('\0', ' '));
            } else if (value instanceof Instant instant) {
                statement.setObject(i + 1, instant.atOffset(ZoneOffset.UTC));
            } else if (value instanceof Enum<?> constant) {
                statement.setString(i + 1, constant.name());
            } else if (value instanceof Message message) {
                statement.setString(i + 1, Json.write(message));
            } else if (value instanceof Collection<?> items) {
                statement.setObject(i + 1, array(items));
            } else {
                statement.setObject(i + 1, value);
            }
        }
    }

    /** Of strings or of longs; never empty, since an empty one has no type. */
    private static Object[] array(Collection<?> items) {
        return items.iterator().next() instanceof Long ? items.toArray(new Long[0]) : items.toArray(new String[0]);
    }

    /** Like {@link #list} for a query whose only parameter is a set of keys. The rows of one key stay in order. */
    public <T> List<T> listAny(String sql, Row.Mapper<T> mapper, Collection<?> keys) {
        List<T> rows = new ArrayList<>();
        portions(keys).forEach(portion -> rows.addAll(list(sql, mapper, portion)));
        return rows;
    }

    public int updateAny(String sql, Collection<?> keys) {
        return portions(keys).stream().mapToInt(portion -> update(sql, portion)).sum();
    }

    /** H2 compares each row that it finds with every key of an array, so it is given few at a time. */
    private List<List<?>> portions(Collection<?> keys) {
        List<?> distinct = List.copyOf(new LinkedHashSet<>(keys));
        int size = postgres ? 10_000 : 50;
        List<List<?>> portions = new ArrayList<>();
        for (int start = 0; start < distinct.size(); start += size) {
            portions.add(distinct.subList(start, Math.min(start + size, distinct.size())));
        }
        return portions;
    }
}
