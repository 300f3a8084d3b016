package fdb.harvester.sources;

import fdb.harvester.store.Row;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;

/** A data centre that registers records, known at one endpoint by its set. Its variables get their PIDs by its scheme unless a list says otherwise. */
public record Agent(
        @Id long id,
        String endpoint,
        String agentKey,
        @Nullable String name,
        @Nullable String email,
        String language,
        @Nullable String pidScheme,
        @Version long version) {

    public static final String DEFAULT_LANGUAGE = "de";

    static Agent of(Row row) throws SQLException {
        return new Agent(
                row.number("id"),
                row.text("endpoint"),
                row.text("agent_key"),
                row.textOrNull("name"),
                row.textOrNull("email"),
                row.text("language"),
                row.textOrNull("pid_scheme"),
                row.number("version"));
    }

    /** An agent that has no entry yet. */
    public static Agent blank(String endpoint, String key) {
        return new Agent(0, endpoint, key, null, null, DEFAULT_LANGUAGE, null, 0);
    }

    public String displayName() {
        return name != null ? name : agentKey;
    }
}
