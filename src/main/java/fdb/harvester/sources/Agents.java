package fdb.harvester.sources;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.MailAddresses;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** The publication agents that someone has made an entry for. */
@Component
public class Agents {

    /** Of agents that were set before any source; the first source takes them. */
    static final String NO_ENDPOINT = "";

    /** Sets that sort records by a property, as Kuha2, OpenAIRE and DINI have them, and name no data centre. */
    private static final Pattern CLASSIFYING_SET = Pattern.compile(
            "(?i)(?:language|data_kind|study_groups?|doc-type|ddc|status-type)(?::.*)?|openaire(?:_data)?|software|ec_fundedresources|driver|open_access|all");

    /** Zenodo's sets. Anyone can found a community and gather others' records in it, so it is a data centre only if it has an entry. */
    private static final String COMMUNITY = "user-";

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
        return new Directory(all(), formerKeys());
    }

    public static boolean namesAnAgent(List<String> sets) {
        return !sets.stream().allMatch(CLASSIFYING_SET.asMatchPredicate().or(set -> set.startsWith(COMMUNITY)));
    }

    private record FormerKey(String endpoint, String agentKey, String formerKey) {}

    private List<FormerKey> formerKeys() {
        return database.list(
                "select * from former_agent order by former_key",
                row -> new FormerKey(row.text("endpoint"), row.text("agent_key"), row.text("former_key")));
    }

    /** A corrected rule has moved records from the former key to this one. What was entered for the former goes on working. */
    public void noteFormerKey(String endpoint, String key, String formerKey) {
        if (database.number(
                        "select 1 from former_agent where endpoint = ? and agent_key = ? and former_key = ?",
                        endpoint,
                        key,
                        formerKey)
                == 0) {
            database.update(
                    "insert into former_agent (endpoint, agent_key, former_key) values (?, ?, ?)",
                    endpoint,
                    key,
                    formerKey);
        }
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
                        email == null ? before.email() : MailAddresses.several(email),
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

    void copy(String from, String to, boolean move) {
        formerKeys().stream()
                .filter(former -> former.endpoint().equals(from))
                .forEach(former -> noteFormerKey(to, former.agentKey(), former.formerKey()));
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

        private final Map<Key, List<String>> formerKeys;

        private Directory(List<Agent> agents, List<FormerKey> former) {
            formerKeys = former.stream()
                    .collect(groupingBy(
                            one -> new Key(one.endpoint(), one.agentKey()),
                            mapping(FormerKey::formerKey, Collectors.toList())));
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

        /** The keys under which records of this agent were filed before a rule was corrected. */
        public List<String> formerKeys(String endpoint, String key) {
            return formerKeys.getOrDefault(new Key(endpoint, key), List.of());
        }

        /** The agent's entry, and then those that were made for its former keys. */
        public Stream<Agent> entriesOf(String endpoint, String key) {
            return Stream.concat(Stream.of(key), formerKeys(endpoint, key).stream())
                    .flatMap(any -> find(endpoint, any).stream());
        }

        /** Whom to write to about a record: the responsible agent, unless only a former key or a classifying set has an address. */
        public String addressee(String endpoint, List<String> sets, String withoutSets) {
            String agent = responsible(endpoint, sets, withoutSets);
            Stream<Agent> ofSets =
                    namesAnAgent(sets) ? Stream.empty() : sets.stream().flatMap(set -> find(endpoint, set).stream());
            return Stream.concat(entriesOf(endpoint, agent), ofSets)
                    .filter(entry -> entry.email() != null)
                    .map(Agent::agentKey)
                    .findFirst()
                    .filter(key -> !key.equalsIgnoreCase(agent))
                    .orElse(agent);
        }

        /** Who is responsible for a record: of its sets that can name a data centre, the most specific that has an entry, else the most specific. */
        public String responsible(String endpoint, List<String> sets, String withoutSets) {
            return sets.stream()
                    .filter(CLASSIFYING_SET.asMatchPredicate().negate())
                    .filter(set ->
                            !set.startsWith(COMMUNITY) || find(endpoint, set).isPresent())
                    .min(Comparator.<String, Boolean>comparing(
                                    set -> find(endpoint, set).isEmpty())
                            .thenComparing(set -> -set.chars()
                                    .filter(c -> c == ':' || c == '.')
                                    .count()))
                    .orElse(withoutSets);
        }
    }
}
