package fdb.harvester.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** The accounts and their passwords. There is no default one. */
@Component
public class Accounts {

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+-]{0,99}");
    private static final int SHORTEST_PASSWORD = 8;

    /** bcrypt reads no further. */
    private static final int LONGEST_PASSWORD_BYTES = 72;

    private final AccountRows rows;
    private final Database database;
    private final AccountAddresses addresses;
    private final PasswordEncoder encoder =
            new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder()));

    Accounts(AccountRows rows, Database database, AccountAddresses addresses) {
        this.addresses = addresses;
        this.rows = rows;
        this.database = database;
    }

    public List<Account> all() {
        return rows.findAll().stream().sorted(comparing(Account::name)).toList();
    }

    public Optional<Account> find(String name) {
        return rows.findByName(Plain.line(name).toLowerCase(Locale.ROOT));
    }

    public Optional<Account> withId(long id) {
        return rows.findById(id);
    }

    public Account named(String name) {
        return find(name).orElseThrow(() -> new InvalidInput("account.unknown", name));
    }

    public boolean hasAdmin() {
        return rows.findAll().stream().anyMatch(Account::isActiveAdmin);
    }

    /** @param password null for someone who signs in through OIDC only */
    public Account add(String name, Role role, @Nullable String password) {
        if (!NAME.matcher(name.strip()).matches()) {
            throw new InvalidInput("account.badName", name);
        }
        String hash = password == null ? null : hash(password);
        return database.exclusivelyGet(() -> {
            if (find(name).isPresent()) {
                throw new Refusal("account.exists", name);
            }
            return rows.save(new Account(0, name.strip().toLowerCase(Locale.ROOT), hash, role, true, null, null, 0));
        });
    }

    public Account addFirstAdmin(String name, String password) {
        return database.exclusivelyGet(() -> {
            if (hasAdmin()) {
                throw new Refusal("account.setupDone");
            }
            return add(name, Role.ADMIN, password);
        });
    }

    /** @param seen the account as the person saw it */
    public Account change(
            Account seen, Role role, boolean enabled, @Nullable String pidNamespace, @Nullable String doiPrefixes) {
        List<String> prefixes = Plain.split(Plain.line(doiPrefixes).replaceAll("[; ]", ","), ",");
        prefixes.stream()
                .filter(prefix -> !prefix.matches("10\\.[0-9.]+(/.*)?"))
                .findFirst()
                .ifPresent(wrong -> {
                    throw new InvalidInput("account.badPrefix", wrong);
                });
        return database.exclusivelyGet(() -> {
            Account changed = rows.save(new Account(
                    seen.id(),
                    seen.name(),
                    seen.passwordHash(),
                    role,
                    enabled,
                    Plain.lineOrNull(pidNamespace),
                    Plain.lineOrNull(String.join(",", prefixes)),
                    seen.version()));
            if (seen.isActiveAdmin() && !hasAdmin()) {
                throw new Refusal("account.lastAdmin");
            }
            return changed;
        });
    }

    /** What an admin has entered for an account.
     *
     * @param password empty to leave it as it is
     * @param email null to leave it as it is */
    public record Changes(
            Role role,
            boolean enabled,
            String password,
            String pidNamespace,
            String doiPrefixes,
            @Nullable String email) {}

    /** Makes all of the changes or none. Refused unless the account is still in the version that the admin saw. */
    public Account update(long id, long version, Changes changes) {
        return database.exclusivelyGet(() -> {
            Account seen =
                    withId(id).filter(account -> account.version() == version).orElseThrow(() -> new Refusal("stale"));
            Account changed =
                    change(seen, changes.role(), changes.enabled(), changes.pidNamespace(), changes.doiPrefixes());
            if (changes.email() != null) {
                addresses.setEmail(changed, changes.email());
            }
            return changes.password().isEmpty() ? changed : setPassword(changed.name(), changes.password());
        });
    }

    public Account setPassword(String name, String password) {
        Account account = named(name);
        return rows.save(new Account(
                account.id(),
                account.name(),
                hash(password),
                account.role(),
                account.enabled(),
                account.pidNamespace(),
                account.doiPrefixes(),
                account.version()));
    }

    private String hash(String password) {
        if (password.length() < SHORTEST_PASSWORD || password.getBytes(UTF_8).length > LONGEST_PASSWORD_BYTES) {
            throw new InvalidInput("account.badPassword", SHORTEST_PASSWORD, LONGEST_PASSWORD_BYTES);
        }
        return requireNonNull(encoder.encode(password));
    }

    /** Takes as long for an unknown name as for a wrong password. */
    Optional<Account> verify(String name, String password) {
        if (password.getBytes(UTF_8).length > LONGEST_PASSWORD_BYTES) {
            return Optional.empty();
        }
        Optional<Account> account = find(name).filter(found -> found.enabled() && found.passwordHash() != null);
        if (account.isEmpty()) {
            encoder.encode("x" + password.length());
        }
        return account.filter(found -> encoder.matches(password, found.passwordHash()));
    }
}
