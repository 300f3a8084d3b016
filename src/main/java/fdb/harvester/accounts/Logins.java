package fdb.harvester.accounts;

import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Checks passwords, and slows down guessing: per name and address, and more loosely per name and per address. */
@Component
public class Logins {

    private static final Duration WINDOW = Duration.ofMinutes(15);

    private final Accounts accounts;
    private final RateLimit byNameAndAddress;
    private final RateLimit byEither;
    private final List<Object> turns = Stream.generate(Object::new).limit(16).toList();

    Logins(Accounts accounts, Clock clock) {
        this.accounts = accounts;
        byNameAndAddress = new RateLimit(5, WINDOW, clock);
        byEither = new RateLimit(100, WINDOW, clock);
    }

    /**
     * Attempts are checked one at a time for each name, so that parallel guesses are counted and parallel requests
     * with the right password are not.
     *
     * @throws Refusal after too many failures
     */
    public Optional<Account> attempt(String name, String password, String address) {
        String who = Plain.abbreviate(Plain.line(name).toLowerCase(Locale.ROOT), 101);
        // Guesses at an earlier password say nothing about a new one, on whichever node that was set.
        String guessedAt = who + " " + accounts.find(who).map(Account::stamp).orElse("");
        synchronized (turns.get(Math.floorMod(who.hashCode(), turns.size()))) {
            if (!byNameAndAddress.admit(guessedAt + " " + address)
                    || !byEither.admit("name " + guessedAt)
                    || !byEither.admit("address " + address)) {
                throw new Refusal("login.throttled");
            }
            Optional<Account> account = accounts.verify(name, password);
            if (account.isPresent()) {
                byNameAndAddress.forget(guessedAt + " " + address);
                byEither.takeBack("name " + guessedAt);
                byEither.takeBack("address " + address);
            }
            return account;
        }
    }
}
