package fdb.harvester.accounts;

import fdb.harvester.store.Database;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Who an account is at the identity provider. An address can be claimed by someone else later; an issuer's subject cannot. */
@Component
public class Identities {
    private final Database database;
    private final Accounts accounts;

    Identities(Database database, Accounts accounts) {
        this.database = database;
        this.accounts = accounts;
    }

    /**
     * The account that is bound to this identity. Failing that, the claimed one is bound to it now, unless it has another.
     *
     * @param claimed the account's name as the provider gives it; null if it gives none that can be trusted
     */
    public Optional<Account> signIn(String issuer, String subject, @Nullable String claimed) {
        return database.exclusivelyGet(() -> {
            Optional<String> bound = database.first(
                    "select account from account_identity where issuer = ? and subject = ?",
                    row -> row.text("account"),
                    issuer,
                    subject);
            if (bound.isPresent()) {
                return accounts.find(bound.get()).filter(Account::enabled);
            }
            Optional<Account> free = Optional.ofNullable(claimed)
                    .flatMap(accounts::find)
                    .filter(account -> account.enabled() && !isBound(account));
            free.ifPresent(account -> database.update(
                    "insert into account_identity (account, issuer, subject) values (?, ?, ?)",
                    account.name(),
                    issuer,
                    subject));
            return free;
        });
    }

    public boolean isBound(Account account) {
        return database.number("select 1 from account_identity where account = ?", account.name()) > 0;
    }

    /** Its next single sign-on binds it anew. */
    public void release(Account account) {
        database.update("delete from account_identity where account = ?", account.name());
    }
}
