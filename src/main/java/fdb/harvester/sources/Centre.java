package fdb.harvester.sources;

import fdb.harvester.http.WebAddress;
import org.jspecify.annotations.Nullable;

/**
 * A data centre as far as its records go: a whole source, or one publication agent of it.
 *
 * @param agent null for the whole source
 */
public record Centre(Source source, @Nullable String agent) {
    /** That of its agent's entry. A whole source has the entry that bears its name. */
    public String key() {
        return agent != null ? agent : source.name();
    }

    public boolean includes(Centre other) {
        return source.id() == other.source().id() && (agent == null || agent.equalsIgnoreCase(other.agent()));
    }

    /** A delivery may change any record of its source, so an agent, who has only some of them, may not make one. */
    public boolean mayDeliver() {
        return agent == null && source.isDelivered() && !source.removed();
    }

    /** Of its page, below the application's root. */
    public String path() {
        return "/centre?source=" + source.id() + (agent == null ? "" : "&agent=" + WebAddress.encode(agent));
    }
}
