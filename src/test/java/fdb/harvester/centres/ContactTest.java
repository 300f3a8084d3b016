package fdb.harvester.centres;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.AccountAddresses;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.Agents;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContactTest {
    private final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
    private TestApp app;
    private Visitor curator;
    private Visitor centre;

    private void start(Db db) {
        mail.start();
        app = new TestApp(
                        db,
                        "spring.mail.host=127.0.0.1",
                        "spring.mail.port=" + mail.getSmtp().getPort())
                .serve();
        curator = signIn("ada", Role.CURATOR, "");
        centre = signIn("bo", Role.PROVIDER, "eigene");
        app.deliver("eigene", Dara.study(1).title("Alte Studie"));
        app.run();
    }

    private Visitor signIn(String name, Role role, String source) {
        Account account = app.get(Accounts.class).add(name, role, "correct horse");
        app.get(AccountAddresses.class).set(account, name + "@example.org", "en", false);
        if (!source.isEmpty()) {
            app.deliveredSource(source);
            app.get(CentreAccounts.class).tie(account, source, "");
        }
        Visitor visitor = new Visitor(app.url()).signIn(name, "correct horse");
        visitor.get("/?lang=en");
        return visitor;
    }

    private void giveAddress() {
        app.get(Agents.class).set("delivered:eigene", "eigene", "fdz@example.org", null, "en");
    }

    private String wish() {
        return centre.follow(centre.press(
                        centre.get("/centre").page().selectFirst("form[action*=publication-mail]"), "button"))
                .page()
                .select(".alert")
                .text();
    }

    private List<String> received() throws Exception {
        List<String> all = new ArrayList<>();
        for (jakarta.mail.internet.MimeMessage message : mail.getReceivedMessages()) {
            all.add(message.getAllRecipients()[0] + " " + message.getSubject());
        }
        return all;
    }

    @AfterEach
    void stop() {
        app.close();
        mail.stop();
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aCentreThatAsksIsToldOnceOfItsOwnNewStudies(Db db) throws Exception {
        start(db);
        assertThat(wish()).contains("no mail address");
        giveAddress();
        assertThat(wish()).contains("now gets a mail");
        signIn("cy", Role.PROVIDER, "andere");
        app.deliver("andere", Dara.study(2).title("Fremde Studie"));
        app.deliver("eigene", Dara.study(3).title("Neue {0} Studie"));
        app.deliver("eigene", Dara.study(1).title("Alte Studie, berichtigt"));
        app.run();
        app.run();

        assertThat(received())
                .singleElement()
                .asString()
                .startsWith("fdz@example.org")
                .endsWith("One of your studies is now in the portal");
        Outbox outbox = app.get(Outbox.class);
        assertThat(outbox.preview(outbox.latest(0, 1).get(0)).text())
                .contains("Neue {0} Studie\n" + app.url() + "/studies/3")
                .doesNotContain("Alte", "Fremde", "/admin");

        assertThat(wish()).contains("no longer");
        app.deliver("eigene", Dara.study(4));
        app.run();
        assertThat(received()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aQuestionReachesOnlyItsCentreAndTheAnswerItsCurator(Db db) throws Exception {
        start(db);
        Visitor other = signIn("cy", Role.PROVIDER, "andere");
        for (int click = 0; click < 2; click++) {
            assertThat(curator.follow(
                                    curator.submit("/admin/studies/1/question", "question", "Ist <b>2019</b> richtig?"))
                            .page()
                            .select(".alert")
                            .text())
                    .contains("waits in the outbox");
        }
        giveAddress();
        app.run();
        assertThat(received()).singleElement().asString().contains("fdz@example.org", "Question about “Alte Studie”");
        assertThat(other.get("/centre").page().select(".question")).isEmpty();
        other.submit("/centre/answer?source=2&question=1", "answer", "Nicht meine");

        assertThat(centre.get("/centre").page().select(".question .typed").eachText())
                .containsExactly("Ist <b>2019</b> richtig?");
        centre.submit(centre.get("/centre").page().select(".question").attr("action"), "answer", "Nein, 2018.");
        assertThat(centre.get("/centre").page().select(".question")).isEmpty();
        assertThat(curator.get("/admin/studies/1").page().select("main").text())
                .contains("Nein, 2018.")
                .doesNotContain("Open question", "Nicht meine");
        assertThat(received()).anyMatch(line -> line.startsWith("ada@example.org") && line.contains("Answer about"));
    }
}
