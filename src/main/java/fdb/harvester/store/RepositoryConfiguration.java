package fdb.harvester.store;

import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.jdbc.repository.config.AbstractJdbcConfiguration;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Spring Data JDBC, for the few small aggregates that people edit one at a time. */
@Configuration(proxyBeanMethods = false)
@EnableJdbcRepositories({"fdb.harvester.sources", "fdb.harvester.accounts"})
class RepositoryConfiguration extends AbstractJdbcConfiguration {

    @Bean
    NamedParameterJdbcTemplate namedParameterJdbcTemplate(DataSource dataSource) {
        return new NamedParameterJdbcTemplate(dataSource);
    }
}
