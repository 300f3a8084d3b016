package fdb.harvester.accounts;

import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.MailAddresses;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The mail addresses of accounts, and who wants to hear each day of the cases that wait. */
@Component
public class AccountAddresses {

    private final Database database;

    AccountAddresses(Database database) {
        this.database = database;
    }

    public record Address(String account, String email, String language, boolean dailyMail) {}

    public Optional<Address> of(String account) {
        return database.first("select * from account_address where account = ?", AccountAddresses::read, account);
    }

    List<Address> withNameOrEmail(String typed) {
        String key = Plain.line(typed).toLowerCase(Locale.ROOT);
        return database.list(
                "select * from account_address where account = ? or lower(email) = ?",
                AccountAddresses::read,
                key,
                key);
    }

    /** @param email empty to remove the address */
    public void set(Account account, String email, String language, boolean dailyMail) {
        String checked = MailAddresses.one(email);
        if (checked == null && dailyMail) {
            throw new InvalidInput("account.needsAddress");
        }
        database.exclusively(() -> {
            if (checked == null) {
                database.update("delete from account_address where account = ?", account.name());
            } else if (database.update(
                            "update account_address set email = ?, language = ?, daily_mail = ? where account = ?",
                            checked,
                            language,
                            dailyMail,
                            account.name())
                    == 0) {
                database.update(
                        "insert into account_address (account, email, language, daily_mail) values (?, ?, ?, ?)",
                        account.name(),
                        checked,
                        language,
                        dailyMail);
            }
        });
    }

    /** Leaves the owner's own choices as they are. */
    public void setEmail(Account account, String email) {
        Optional<Address> before = of(account.name());
        set(
                account,
                email,
                before.map(Address::language).orElse("de"),
                !email.isBlank() && before.filter(Address::dailyMail).isPresent());
    }

    public boolean anyWantsDailyMail() {
        return database.number("select count(*) from account_address where daily_mail") > 0;
    }

    /** Those who want the daily mail and have not had it on that day. From now on they count as having had it. In a transaction. */
    public List<Address> takeDue(LocalDate today) {
        List<Address> due = database.list(
                "select * from account_address where daily_mail and coalesce(mailed_on, '') <> ?",
                AccountAddresses::read,
                today.toString());
        database.update("update account_address set mailed_on = ? where daily_mail", today.toString());
        return due;
    }

    private static Address read(Row row) throws SQLException {
        return new Address(row.text("account"), row.text("email"), row.text("language"), row.is("daily_mail"));
    }
}
