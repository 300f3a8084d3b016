package fdb.harvester.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.AccountAddresses;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.store.Database;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "user",
        description = "Manages accounts.",
        subcommands = {UserCommand.Add.class, UserCommand.Password.class, UserCommand.Listing.class})
final class UserCommand {

    /** From the terminal, else the first line of standard input. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
    private static String readPassword(Invocation invocation) throws IOException {
        Console console = invocation.in.equals(System.in) ? System.console() : null;
        if (console == null) {
            return requireNonNullElse(new BufferedReader(new InputStreamReader(invocation.in, UTF_8)).readLine(), "");
        }
        return new String(requireNonNullElse(console.readPassword("Password: "), new char[0]));
    }

    @Command(
            name = "add",
            description =
                    "Adds an account. The password comes from the terminal, else from the first line of standard input.")
    static final class Add extends Action {
        @Parameters(paramLabel = "NAME")
        String name = "";

        @Option(names = "--role", required = true, paramLabel = "admin|curator|provider")
        String role = "";

        @Option(
                names = "--pid-namespace",
                paramLabel = "TEXT",
                description = "What the suffixes of a provider's PIDs must begin with.")
        @Nullable
        String namespace;

        @Option(
                names = "--doi-prefixes",
                paramLabel = "LIST",
                description = "The DOI prefixes that a provider may register for, between commas.")
        @Nullable
        String prefixes;

        @Option(
                names = "--email",
                paramLabel = "ADDRESS",
                description = "For resetting the password, and for the daily mail.")
        String email = "";

        @Option(
                names = "--source",
                paramLabel = "NAME",
                description = "Ties a provider to this source. If it is a delivered one, the provider may deliver.")
        String source = "";

        @Option(names = "--agent", paramLabel = "KEY", description = "Ties it to just this agent of the source.")
        String agent = "";

        @Override
        public Integer call() throws IOException {
            Role chosen = Role.named(role);
            String password = readPassword(invocation());
            Accounts accounts = get(Accounts.class);
            get(Database.class).exclusively(() -> {
                Account added =
                        accounts.change(accounts.add(name, chosen, password), chosen, true, namespace, prefixes);
                get(AccountAddresses.class).setEmail(added, email);
                CentreAccounts centres = get(CentreAccounts.class);
                centres.tie(added, source, agent);
                centres.of(added)
                        .flatMap(centres::doubtAbout)
                        .ifPresent(doubt -> invocation().err.println(doubt.english()));
            });
            say("Added the " + chosen.key() + " " + name + ".");
            return 0;
        }
    }

    @Command(name = "password", description = "Sets a new password, read as for add.")
    static final class Password extends Action {
        @Parameters(paramLabel = "NAME")
        String name = "";

        @Override
        public Integer call() throws IOException {
            String password = readPassword(invocation());
            say("Changed the password of "
                    + get(Accounts.class).setPassword(name, password).name() + ".");
            return 0;
        }
    }

    @Command(name = "list", description = "Lists the accounts.")
    static final class Listing extends Action {
        @Override
        public Integer call() {
            get(Accounts.class)
                    .all()
                    .forEach(account ->
                            row(account.name(), account.role().key(), account.enabled() ? "enabled" : "disabled"));
            return 0;
        }
    }
}
