package fdb.harvester.web;

import fdb.harvester.store.Database;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;

/** Two requests of one session, as from a double click, may both add the same attribute to it. The later one then wins, and neither fails. */
@Configuration(proxyBeanMethods = false)
class SessionConfiguration {
    @Bean
    SessionRepositoryCustomizer<JdbcIndexedSessionRepository> lastAttributeWins(Database database) {
        return database.isPostgres()
                ? new PostgreSqlJdbcIndexedSessionRepositoryCustomizer()
                : sessions -> sessions.setCreateSessionAttributeQuery("""
      merge into %TABLE_NAME%_ATTRIBUTES (SESSION_PRIMARY_ID, ATTRIBUTE_NAME, ATTRIBUTE_BYTES)
      key (SESSION_PRIMARY_ID, ATTRIBUTE_NAME) values (?, ?, ?)""");
    }
}
