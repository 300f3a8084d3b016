package fdb.harvester.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import fdb.harvester.text.InvalidInput;
import org.junit.jupiter.api.Test;

class AccountsTest {
    @Test
    void aChangeIsMadeWholeOrNotAtAllAndOnlyOnTheVersionThatWasSeen() {
        try (TestApp app = TestApp.shared(Db.H2)) {
            Accounts accounts = app.get(Accounts.class);
            Account seen = accounts.add("curator", Role.CURATOR, "correct horse");
            assertThatThrownBy(() -> accounts.update(
                            seen.id(), seen.version(), new Accounts.Changes(Role.ADMIN, true, "short", "", "", null)))
                    .isInstanceOf(InvalidInput.class);
            assertThat(accounts.named("curator")).isEqualTo(seen);
            Accounts.Changes changes = new Accounts.Changes(Role.ADMIN, true, "battery staple", "", "", null);
            accounts.update(seen.id(), seen.version(), changes);
            assertThat(accounts.verify("curator", "battery staple"))
                    .map(Account::role)
                    .contains(Role.ADMIN);
            assertThatThrownBy(() -> accounts.update(seen.id(), seen.version(), changes))
                    .hasMessageContaining("Nothing was saved");
        }
    }
}
