package fdb.harvester.accounts;

import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.text.Digest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Bearer tokens. Only their hashes are stored; they end with their time, or with a change of the account. */
@Component
public class Tokens {

    private final Database database;
    private final Accounts accounts;
    private final Duration lifetime;
    private final Clock clock;
    private final SecureRandom random = new SecureRandom();

    Tokens(Database database, Accounts accounts, Settings settings, Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.lifetime = settings.pid().tokenLifetime();
        this.clock = clock;
    }

    public record Issued(String token, Instant expiresAt) {}

    public Issued issue(Account account) {
        byte[] secret = new byte[32];
        random.nextBytes(secret);
        Issued issued = new Issued(
                HexFormat.of().formatHex(secret), clock.instant().plus(lifetime).truncatedTo(ChronoUnit.SECONDS));
        database.update("delete from api_token where expires_at <= ?", clock.instant());
        database.update(
                "insert into api_token (token_hash, account, stamp, expires_at) values (?, ?, ?, ?)",
                Digest.hex(issued.token()),
                account.name(),
                account.stamp(),
                issued.expiresAt());
        return issued;
    }

    public Optional<Account> holder(String token) {
        record Stored(String account, String stamp) {}
        return database.first(
                        "select account, stamp from api_token where token_hash = ? and expires_at > ?",
                        row -> new Stored(row.text("account"), row.text("stamp")),
                        Digest.hex(token),
                        clock.instant())
                .flatMap(stored -> accounts.find(stored.account())
                        .filter(account -> account.stamp().equals(stored.stamp())));
    }
}
