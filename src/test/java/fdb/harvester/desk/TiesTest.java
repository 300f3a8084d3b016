package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.AccountAddresses;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.cli.TestApp;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TiesTest {

    private final Endpoint dara = new Endpoint();
    private final Endpoint elsewhere = new Endpoint();
    private final TestApp app = new TestApp(Db.H2).serve();
    private final Account account = app.get(Accounts.class).add("fdz", Role.PROVIDER, "correct horse");
    private final Visitor admin;

    TiesTest() {
        dara.put("r1", Endpoint.DAY_ONE, Dara.study(1).without("unit"));
        dara.putRaw("other", Endpoint.record("other", Endpoint.DAY_ONE, Dara.study(2), "77"));
        elsewhere.putRaw(
                "r3", Endpoint.record("r3", Endpoint.DAY_ONE, Dara.study(3).without("unit"), "FDZ.A"));
        app.source("a", dara.url());
        app.source("b", dara.url());
        app.source("c", elsewhere.url());
        app.run();
        app.get(Accounts.class).add("admin", Role.ADMIN, "correct horse");
        admin = new Visitor(app.url()).signIn("admin", "correct horse");
        admin.get("/?lang=en");
    }

    @AfterEach
    void close() {
        app.close();
        dara.close();
        elsewhere.close();
    }

    /** Sends the account's form as a browser would, after choosing from the list and typing an address. */
    private void tie(String option, String email) {
        org.jsoup.nodes.FormElement form = (org.jsoup.nodes.FormElement)
                admin.get("/admin/users/" + account.id()).page().selectFirst("main form");
        form.selectFirst("option:contains(" + option + ")").attr("selected", true);
        form.selectFirst("#email").val(email);
        admin.post(
                form.attr("action"),
                form.formData().stream()
                        .flatMap(field -> Stream.of(field.key(), field.value()))
                        .toArray(String[]::new));
    }

    private List<Integer> answersToTheMailsLinks() {
        Visitor centre = new Visitor(app.url()).signIn("fdz", "correct horse");
        Outbox outbox = app.get(Outbox.class);
        return outbox.unsent().stream()
                .flatMap(mail -> Pattern.compile("/centre\\S+")
                        .matcher(outbox.preview(mail).text())
                        .results())
                .map(MatchResult::group)
                .sorted()
                .map(link -> centre.get(link).status())
                .toList();
    }

    @Test
    void aCentreCanFollowItsMailIntoEachOfItsSourcesAndIntoNoOtherCentre() {
        tie("a: 138", "fdz@example.org");

        assertThat(app.get(AccountAddresses.class).of("fdz").orElseThrow().email())
                .isEqualTo("fdz@example.org");
        assertThat(answersToTheMailsLinks()).containsExactly(200, 200, 403);

        tie("c: FDZ.A", "fdz@example.org");

        assertThat(answersToTheMailsLinks()).containsExactly(200, 200, 200);
        Visitor centre = new Visitor(app.url()).signIn("fdz", "correct horse");
        assertThat(centre.get("/centre")
                        .page()
                        .select("main a[href^=/centre?source]")
                        .eachAttr("href"))
                .containsOnly(
                        "/centre?source=1&agent=138", "/centre?source=2&agent=138", "/centre?source=3&agent=FDZ.A");
        app.get(Agents.class).set(app.get(Sources.class).named("c").endpoint(), "FDZ.A", null, "Zentrum A", null);
        assertThat(centre.get("/centre").page().select("nav.tabs").text()).contains("Zentrum A");
        assertThat(Stream.of(
                                "/centre?source=2&agent=77",
                                "/centre/records/" + app.record("other").id())
                        .map(path -> centre.get(path).status()))
                .containsOnly(403);
    }

    @Test
    void aSetThatDoesNotExistIsRefusedInTheDeskAndWarnedOfByTheCommand() {
        admin.submit("/admin/users/" + account.id() + "/centre", "source", "a", "agent", "183");

        assertThat(admin.get("/admin/users/" + account.id())
                        .page()
                        .select(".alert")
                        .text())
                .contains("183", "138, 77");
        assertThat(app.get(CentreAccounts.class).of(account)).isEmpty();
        assertThat(app.commandWithInput(
                        "correct horse", "user", "add", "x", "--role", "provider", "--source", "a", "--agent", "183"))
                .extracting(TestApp.Result::exit, result -> result.err().contains("138, 77"))
                .containsExactly(0, true);
    }
}
