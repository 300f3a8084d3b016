package fdb.harvester.store;

import static java.util.stream.Collectors.joining;

import com.zaxxer.hikari.HikariDataSource;
import fdb.harvester.settings.Settings;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import javax.sql.DataSource;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

@Configuration(proxyBeanMethods = false)
class StoreConfiguration {

    private static final int H2_ALREADY_OPEN = 90020;

    /**
     * Without WRITE_DELAY=0, H2 loses acknowledged commits when it is killed. Its compaction on closing would add a
     * second to every command, and is left to {@link Compaction}.
     */
    private static final List<String> H2_OPTIONS = List.of(
            "WRITE_DELAY=0",
            "MAX_COMPACT_TIME=0",
            "DB_CLOSE_ON_EXIT=FALSE",
            "LOCK_TIMEOUT=120000",
            "TRACE_LEVEL_FILE=0",
            "QUERY_CACHE_SIZE=64",
            "CACHE_SIZE=32768");

    /**
     * A plan kept from when a table was still empty would read all of it for every page of a harvest. And without the
     * probes, the server would keep the locks of a node whose machine has vanished for two hours.
     */
    private static final String POSTGRES_OPTIONS = """
        set plan_cache_mode = force_custom_plan;
        set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3""";

    /** Connected and migrated, so whatever is given the data source finds its tables. */
    @Bean
    HikariDataSource dataSource(Environment environment, Settings settings) {
        HikariDataSource pool = new HikariDataSource();
        String url = environment.getProperty("spring.datasource.url", "");
        pool.setJdbcUrl(withOptions(url.isBlank() ? fileIn(settings.dataDir()) : url));
        pool.setUsername(environment.getProperty("spring.datasource.username"));
        pool.setPassword(environment.getProperty("spring.datasource.password"));
        boolean postgres = url.startsWith("jdbc:postgresql:");
        if (postgres) {
            pool.addDataSourceProperty("reWriteBatchedInserts", "true");
            pool.addDataSourceProperty("tcpKeepAlive", "true");
            pool.setConnectionInitSql(POSTGRES_OPTIONS);
        }
        Binder.get(environment).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
        try {
            connect(pool, settings);
            Migrations.apply(pool, postgres);
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
        return pool;
    }

    private static void connect(HikariDataSource pool, Settings settings) {
        try {
            pool.getConnection().close();
        } catch (SQLException | RuntimeException e) {
            if (e instanceof SQLException failure && failure.getErrorCode() == H2_ALREADY_OPEN) {
                throw new Refusal(
                        "store.inUse", settings.dataDir().toAbsolutePath().normalize());
            }
            throw new Refusal("store.unreachable", Message.causeOf(e));
        }
    }

    static String fileIn(Path folder) {
        if (folder.toAbsolutePath().toString().contains(";")) {
            throw new Refusal("store.semicolon", folder);
        }
        try {
            return "jdbc:h2:file:"
                    + Files.createDirectories(folder).toRealPath().resolve("harvester");
        } catch (IOException e) {
            throw new Refusal("store.noFolder", folder);
        }
    }

    static String withOptions(String url) {
        if (!url.startsWith("jdbc:h2:")) {
            return url;
        }
        return url
                + H2_OPTIONS.stream()
                        .filter(option -> !url.toUpperCase(Locale.ROOT).contains(";" + option.replaceFirst("=.*", "=")))
                        .map(option -> ";" + option)
                        .collect(joining());
    }

    @Bean
    PlatformTransactionManager transactionManager(DataSource dataSource) {
        return new DataSourceTransactionManager(dataSource);
    }
}
