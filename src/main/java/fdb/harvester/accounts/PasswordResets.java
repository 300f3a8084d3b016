package fdb.harvester.accounts;

import fdb.harvester.store.Database;
import fdb.harvester.text.Digest;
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
                        database.update("delete from password_reset where expires_at <= ?", clock.instant());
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
