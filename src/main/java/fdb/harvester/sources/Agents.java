package fdb.harvester.sources;

import static java.util.Comparator.comparing;

import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** The publication agents that someone has made an entry for. */
@Component
public class Agents {

    /** Of agents that were set before any source; the first source takes them. */
    static final String NO_ENDPOINT = "";

    private final ObjectProvider<AgentRows> rows;

    private final Database database;

    Agents(ObjectProvider<AgentRows> rows, Database database) {
        this.database = database;
        this.rows = rows;
    }

    public List<Agent> all() {
        return database.list("select * from agent", Agent::of).stream()
                .sorted(comparing(Agent::endpoint).thenComparing(Agent::agentKey))
                .toList();
    }

    public Directory directory() {
        return new Directory(all());
    }

    /** Makes or changes an entry. Null leaves a detail as it is; an empty text clears it. */
    public Agent set(
            String endpoint, String key, @Nullable String email, @Nullable String name, @Nullable String language) {
        String agentKey = Plain.line(key);
        if (agentKey.isEmpty() || agentKey.length() > 500) {
            throw new InvalidInput("agent.badKey");
        }
        Agent before = directory().entry(endpoint, agentKey);
        String spoken = language == null ? before.language() : language.strip().toLowerCase(Locale.ROOT);
        if (!List.of("de", "en").contains(spoken)) {
            throw new InvalidInput("agent.badLanguage", spoken);
        }
        return rows.getObject()
                .save(new Agent(
                        before.id(),
                        endpoint,
                        before.agentKey(),
                        name == null ? before.name() : Plain.lineOrNull(name),
                        email == null ? before.email() : address(email),
                        spoken,
                        before.pidScheme(),
                        before.version()));
    }

    /** @param scheme a scheme's name or a template, which the caller has checked; null for none */
    public void setScheme(Agent agent, @Nullable String scheme) {
        rows.getObject()
                .save(new Agent(
                        agent.id(),
                        agent.endpoint(),
                        agent.agentKey(),
                        agent.name(),
                        agent.email(),
                        agent.language(),
                        scheme,
                        agent.version()));
    }

    /** Stores an entry as someone has typed it, all of it or nothing. Refused unless its version is still the stored one. */
    public void update(Agent typed) {
        database.exclusively(() -> {
            if (directory().entry(typed.endpoint(), typed.agentKey()).version() != typed.version()) {
                throw new Refusal("stale");
            }
            setScheme(
                    set(typed.endpoint(), typed.agentKey(), typed.email(), typed.name(), typed.language()),
                    typed.pidScheme());
        });
    }

    private static @Nullable String address(String typed) {
        if (typed.isBlank()) {
            return null;
        }
        try {
            InternetAddress address = new InternetAddress(typed.strip(), true);
            if (address.isGroup()
                    || !address.getAddress().matches("[!-~]+@[!-~]+")
                    || typed.strip().lines().count() > 1) {
                throw new InvalidInput("agent.badAddress", typed);
            }
            return address.getAddress();
        } catch (AddressException e) {
            throw new InvalidInput("agent.badAddress", typed);
        }
    }

    void copy(String from, String to, boolean move) {
        Directory directory = directory();
        for (Agent agent : all()) {
            if (agent.endpoint().equals(from)) {
                if (directory.find(to, agent.agentKey()).isEmpty()) {
                    rows.getObject()
                            .save(new Agent(
                                    0,
                                    to,
                                    agent.agentKey(),
                                    agent.name(),
                                    agent.email(),
                                    agent.language(),
                                    agent.pidScheme(),
                                    0));
                }
                if (move) {
                    rows.getObject().delete(agent);
                }
            }
        }
    }

    /** The entries as they were at one moment. Keys compare without regard to case. */
    public static final class Directory {

        private record Key(String endpoint, String agent) {}

        private final Map<Key, Agent> entries = new HashMap<>();

        private Directory(List<Agent> agents) {
            agents.forEach(agent ->
                    entries.put(new Key(agent.endpoint(), agent.agentKey().toLowerCase(Locale.ROOT)), agent));
        }

        public Optional<Agent> find(String endpoint, String key) {
            return Optional.ofNullable(entries.get(new Key(endpoint, key.toLowerCase(Locale.ROOT))));
        }

        /** A blank one if the agent has none yet. */
        public Agent entry(String endpoint, String key) {
            return find(endpoint, key).orElse(Agent.blank(endpoint, key));
        }

        /** Who is responsible for a record: of its sets, the most specific that has an entry, else the most specific. */
        public String responsible(String endpoint, List<String> sets, String withoutSets) {
            return sets.stream()
                    .min(Comparator.<String, Boolean>comparing(
                                    set -> find(endpoint, set).isEmpty())
                            .thenComparing(set -> -set.chars()
                                    .filter(c -> c == ':' || c == '.')
                                    .count()))
                    .orElse(withoutSets);
        }
    }
}
