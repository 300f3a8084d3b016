package fdb.harvester.web;

import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.notices.Outbox;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountMailTest {

    private final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
    private TestApp app;

    @BeforeEach
    void start() {
        mail.start();
        app = new TestApp(
                        Db.H2,
                        "spring.mail.host=127.0.0.1",
                        "spring.mail.port=" + mail.getSmtp().getPort(),
                        "harvester.base-url=https://portal.example.org")
                .serve();
        app.get(Accounts.class).add("curator", Role.CURATOR, "correct horse");
        new Visitor(app.url())
                .signIn("curator", "correct horse")
                .submit(
                        "/account/address",
                        "email",
                        "curator@example.org",
                        "daily",
                        "true",
                        "confirmation",
                        "correct horse");
    }

    @AfterEach
    void stop() {
        app.close();
        mail.stop();
    }

    private String secretOfMail(int number) {
        await().until(() -> mail.getReceivedMessages().length == number);
        Matcher link = Pattern.compile("https://portal\\.example\\.org/login/reset\\?token=(?:3D)?(\\w{64})")
                .matcher(GreenMailUtil.getBody(mail.getReceivedMessages()[number - 1])
                        .replace("=\r\n", ""));
        assertThat(link.find()).isTrue();
        return link.group(1);
    }

    @Test
    void aResetLinkWorksOnceAndForHalfAnHourAndTellsNothing() {
        Visitor visitor = new Visitor(app.url());
        List<String> answers = Stream.of("nobody", "Curator@example.org")
                .map(name -> visitor.get(
                                visitor.submit("/login/forgotten", "name", name).header("Location"))
                        .page()
                        .select("main")
                        .text())
                .toList();
        assertThat(answers.get(0)).isEqualTo(answers.get(1)).contains("unterwegs");
        String secret = secretOfMail(1);
        assertThat(app.get(Outbox.class).latest(0, 9))
                .as("no curator may read it")
                .isEmpty();
        visitor.submit("/login/reset", "token", secret, "password", "battery staple", "repeated", "battery staple");
        visitor.submit("/login/reset", "token", secret, "password", "another try", "repeated", "another try");
        new Visitor(app.url()).signIn("curator", "battery staple");

        visitor.submit("/login/forgotten", "name", "curator");
        String late = secretOfMail(2);
        app.advance(Duration.ofMinutes(31));
        assertThat(visitor.get("/login/reset?token=" + late).header("Location")).endsWith("/login/forgotten");
    }

    @Test
    void theDailyMailComesOnceADayAndOnlyWhenCasesWait() {
        try (Endpoint endpoint = new Endpoint().withStudies(1)) {
            app.source("dara", endpoint.url());
            app.run();
            assertThat(mail.getReceivedMessages()).isEmpty();
            endpoint.put("twin", DAY_TWO, Dara.study(1));
            app.run();
            app.run();
            assertThat(mail.getReceivedMessages()).hasSize(1);
            app.advance(Duration.ofDays(1));
            app.run();
            assertThat(mail.getReceivedMessages()).hasSize(2);
        }
    }

    @Test
    void theMailNamesTheAccountInThePagesLanguageAndTheNewPasswordEndsALockout() {
        Visitor visitor = new Visitor(app.url());
        IntStream.range(0, 6).forEach(guess -> visitor.submit("/login", "username", "curator", "password", "wrong"));
        assertThat(visitor.submit("/login", "username", "curator", "password", "correct horse")
                        .header("Location"))
                .endsWith("throttled");

        visitor.get("/login/forgotten?lang=en");
        visitor.submit("/login/forgotten", "name", "curator@example.org");
        visitor.submit(
                "/login/reset", "token", secretOfMail(1), "password", "battery staple", "repeated", "battery staple");

        assertThat(GreenMailUtil.getBody(mail.getReceivedMessages()[0]).replace("=\r\n", ""))
                .contains("new password for the account curator");
        visitor.signIn("curator", "battery staple");
    }

    @Test
    void anAdminLearnsOfAResetMailThatWasNotSentUntilThePasswordIsSetAnew() {
        app.get(Accounts.class).add("admin", Role.ADMIN, "correct horse");
        Visitor admin = new Visitor(app.url()).signIn("admin", "correct horse");
        mail.stop();

        new Visitor(app.url()).submit("/login/forgotten", "name", "curator");

        await().untilAsserted(() -> assertThat(
                        admin.get("/admin?lang=en").page().select(".alert").text())
                .contains("The account curator has asked for a new password", "mail server cannot be used"));
        assertThat(new Visitor(app.url())
                        .signIn("curator", "correct horse")
                        .get("/admin?lang=en")
                        .body())
                .doesNotContain("asked for a new password");
        app.get(Accounts.class).setPassword("curator", "battery staple");
        assertThat(admin.get("/admin").body()).doesNotContain("asked for a new password");
    }
}
