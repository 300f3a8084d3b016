package fdb.harvester.centres;

import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.Role;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which data centre a provider account stands for. */
@Component
public class CentreAccounts {
    private final Database database;
    private final Sources sources;

    CentreAccounts(Database database, Sources sources) {
        this.database = database;
        this.sources = sources;
    }

    /** Empty unless it is a provider that has been tied to one. */
    public Optional<Centre> of(Account account) {
        return account.role() != Role.PROVIDER
                ? Optional.empty()
                : database.first(
                                "select * from account_centre where account = ?",
                                row -> new Tie(row.number("source_id"), row.textOrNull("agent_key")),
                                account.name())
                        .map(tie -> new Centre(sources.byId().get(tie.sourceId()), tie.agent()));
    }

    private record Tie(long sourceId, @Nullable String agent) {}

    /** @param source a source's name; empty to untie the account
     * @param agent empty for the whole source */
    public void tie(Account account, String source, String agent) {
        if (source.isBlank() ? !agent.isBlank() : account.role() != Role.PROVIDER) {
            throw new InvalidInput(source.isBlank() ? "centre.agentNeedsSource" : "centre.onlyProviders");
        }
        database.exclusively(() -> {
            database.update("delete from account_centre where account = ?", account.name());
            if (!source.isBlank()) {
                database.update(
                        "insert into account_centre (account, source_id, agent_key) values (?, ?, ?)",
                        account.name(),
                        sources.named(source).id(),
                        Plain.lineOrNull(agent));
            }
        });
    }

    /** Curators see every centre, and a provider its own. */
    public boolean admits(Account account, Centre centre) {
        return account.role() != Role.PROVIDER
                || of(account).filter(own -> own.includes(centre)).isPresent();
    }
}
