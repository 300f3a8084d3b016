package fdb.harvester.centres;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.Role;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.KnownAgents;
import fdb.harvester.staging.Standings;
import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Which data centres a provider account stands for. One centre may be in several sources, under another key in each. */
@Component
public class CentreAccounts {

    private static final int KEYS_NAMED = 20;

    private final Database database;
    private final Sources sources;
    private final KnownAgents known;
    private final Standings standings;

    CentreAccounts(Database database, Sources sources, KnownAgents known, Standings standings) {
        this.database = database;
        this.sources = sources;
        this.known = known;
        this.standings = standings;
    }

    /** The one to which it may deliver, else its first. Empty unless it is a provider that has been tied to one. */
    public Optional<Centre> of(Account account) {
        List<Centre> all = allOf(account);
        return all.stream()
                .filter(Centre::mayDeliver)
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    /** None unless it is a provider. */
    public List<Centre> allOf(Account account) {
        if (account.role() != Role.PROVIDER) {
            return List.of();
        }
        SourcesById byId = sources.byId();
        return database.list(
                "select * from account_tie where account = ? order by source_id, agent_key",
                row -> new Centre(byId.get(row.number("source_id")), Plain.lineOrNull(row.text("agent_key"))),
                account.name());
    }

    /** Its ties, and the same agents in the other sources at their endpoints. */
    public List<Centre> pagesOf(Account account) {
        List<Source> all = sources.all();
        return allOf(account).stream()
                .flatMap(tie -> Stream.concat(
                        Stream.of(tie),
                        all.stream()
                                .map(source -> new Centre(source, tie.agent()))
                                .filter(tie::includes)))
                .distinct()
                .toList();
    }

    /**
     * Makes this its only tie.
     *
     * @param source a source's name; empty to untie the account
     * @param agent empty for the whole source
     */
    public void tie(Account account, String source, String agent) {
        if (source.isBlank() && !agent.isBlank()) {
            throw new InvalidInput("centre.agentNeedsSource");
        }
        tie(
                account,
                source.isBlank() ? List.of() : List.of(new Centre(sources.named(source), Plain.lineOrNull(agent))));
    }

    /** Makes these its only ties. */
    public void tie(Account account, List<Centre> centres) {
        List<Centre> distinct = centres.stream().distinct().toList();
        if (!distinct.isEmpty() && account.role() != Role.PROVIDER) {
            throw new InvalidInput("centre.onlyProviders");
        }
        if (distinct.stream().filter(Centre::mayDeliver).count() > 1) {
            // A delivery through the API names no source.
            throw new InvalidInput("centre.oneDeliveredSource");
        }
        database.exclusively(() -> {
            database.update("delete from account_tie where account = ?", account.name());
            database.batch(
                    "insert into account_tie (account, source_id, agent_key) values (?, ?, ?)",
                    distinct,
                    centre -> Database.values(
                            account.name(), centre.source().id(), requireNonNullElse(centre.agent(), "")));
        });
    }

    /** What an account can be tied to: each source as a whole, and each of its known agents. */
    public List<Centre> choices() {
        return Stream.concat(
                        sources.all().stream().map(source -> new Centre(source, null)),
                        known.all().stream().map(KnownAgents.Known::centre))
                .filter(centre -> !centre.source().removed())
                .distinct()
                .sorted(comparing(centre -> centre.source().name()))
                .toList();
    }

    /** Says so if the agent is none of those that the source is known to have. Before its first harvest, nobody can tell. */
    public Optional<Message> doubtAbout(Centre centre) {
        List<String> keys = choices().stream()
                .filter(choice ->
                        choice.source().endpoint().equals(centre.source().endpoint()))
                .map(Centre::agent)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        boolean plausible = centre.agent() == null
                || keys.isEmpty()
                || keys.stream().anyMatch(centre.key()::equalsIgnoreCase)
                || !standings.idsOf(centre).isEmpty();
        return plausible
                ? Optional.empty()
                : Optional.of(Message.of(
                        "centre.unknownAgent",
                        centre.source().name(),
                        centre.key(),
                        keys.stream().limit(KEYS_NAMED).collect(joining(", "))));
    }

    /** Curators see every centre, and a provider its own. */
    public boolean admits(Account account, Centre centre) {
        return account.role() != Role.PROVIDER || allOf(account).stream().anyMatch(own -> own.includes(centre));
    }
}
