package fdb.harvester.sources;

import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;

/** A data centre that registers records, known at one endpoint by its set. */
public record Agent(
        @Id long id,
        String endpoint,
        String agentKey,
        @Nullable String name,
        @Nullable String email,
        String language,
        @Version long version) {

    public static final String DEFAULT_LANGUAGE = "de";

    public String displayName() {
        return name != null ? name : agentKey;
    }
}
