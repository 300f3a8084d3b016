package fdb.harvester.accounts;

import static java.util.Objects.requireNonNull;

import fdb.harvester.store.Database;
import fdb.harvester.text.Digest;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Secrets that let the owner of an account's address set a new password, once and within a short time. Only their hashes are stored. */
@Component
public class PasswordResets {

    public static final Duration LIFETIME = Duration.ofMinutes(30);

    private static final Duration UNSENT_SHOWN_FOR = Duration.ofDays(7);

    private final SecureRandom random = new SecureRandom();
    private final RateLimit requests;
    private final Database database;
    private final Accounts accounts;
    private final AccountAddresses addresses;
    private final Clock clock;

    PasswordResets(Database database, Accounts accounts, AccountAddresses addresses, Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.addresses = addresses;
        this.clock = clock;
        requests = new RateLimit(3, Duration.ofHours(1), clock);
    }

    public record Issued(AccountAddresses.Address address, String secret) {}

    /** One for each account with that name or address that signs in by password; at most three an hour for each. */
    public List<Issued> issue(String nameOrEmail) {
        List<Issued> issued = new ArrayList<>();
        for (AccountAddresses.Address address : addresses.withNameOrEmail(nameOrEmail)) {
            accounts.find(address.account())
                    .filter(account ->
                            account.enabled() && account.passwordHash() != null && requests.admit(account.name()))
                    .ifPresent(account -> {
                        byte[] bytes = new byte[32];
                        random.nextBytes(bytes);
                        String secret = HexFormat.of().formatHex(bytes);
                        database.update(
                                "delete from password_reset where expires_at <= ? or (account = ? and obstacle is not null)",
                                clock.instant().minus(UNSENT_SHOWN_FOR),
                                account.name());
                        database.update(
                                "insert into password_reset (token_hash, account, stamp, expires_at) values (?, ?, ?, ?)",
                                Digest.hex(secret),
                                account.name(),
                                stampOf(account),
                                clock.instant().plus(LIFETIME));
                        issued.add(new Issued(address, secret));
                    });
        }
        return issued;
    }

    /** Someone waits for a link that has not gone out. */
    public record Unsent(Account account, Message obstacle) {}

    public void noteUnsent(Issued issued, Message obstacle) {
        database.update(
                "update password_reset set obstacle = ? where token_hash = ?", obstacle, Digest.hex(issued.secret()));
    }

    /** Those of the last week, unless the account has asked again or has got a new password since. */
    public List<Unsent> unsent() {
        record Stored(String account, String stamp, Message obstacle) {}
        return database
                .list(
                        "select * from password_reset where obstacle is not null and expires_at > ? order by account",
                        row -> new Stored(
                                row.text("account"), row.text("stamp"), requireNonNull(row.messageOrNull("obstacle"))),
                        clock.instant().minus(UNSENT_SHOWN_FOR))
                .stream()
                .flatMap(stored -> accounts
                        .find(stored.account())
                        .filter(account -> stampOf(account).equals(stored.stamp()))
                        .map(account -> new Unsent(account, stored.obstacle()))
                        .stream())
                .toList();
    }

    /** It changes with the password and with the address, and that ends every secret issued before. */
    private String stampOf(Account account) {
        return Digest.hex(account.stamp()
                + addresses
                        .of(account.name())
                        .map(AccountAddresses.Address::email)
                        .orElse(""));
    }

    public boolean isValid(String secret) {
        return holder(secret).isPresent();
    }

    public Account redeem(String secret, String password) {
        return database.exclusivelyGet(() -> accounts.setPassword(
                holder(secret).orElseThrow(() -> new Refusal("reset.invalid")).name(), password));
    }

    private Optional<Account> holder(String secret) {
        return database.first(
                        "select * from password_reset where token_hash = ? and expires_at > ?",
                        row -> Map.entry(row.text("account"), row.text("stamp")),
                        Digest.hex(secret),
                        clock.instant())
                .flatMap(stored -> accounts.find(stored.getKey())
                        .filter(account -> stampOf(account).equals(stored.getValue())));
    }
}
