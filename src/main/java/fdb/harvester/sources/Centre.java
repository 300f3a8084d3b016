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

    /** An agent is the same in all sources that harvest one endpoint, and gets one mail about them. */
    public boolean includes(Centre other) {
        return agent == null
                ? source.id() == other.source().id()
                : source.endpoint().equals(other.source().endpoint()) && agent.equalsIgnoreCase(other.agent());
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
