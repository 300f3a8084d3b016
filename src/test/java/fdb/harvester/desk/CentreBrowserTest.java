package fdb.harvester.desk;

import static fdb.harvester.testing.Chromium.press;
import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.microsoft.playwright.Page;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.WebAddress;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Advice;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Chromium;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.nio.file.Files;
import java.time.Duration;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** From the notice to the portal, as a data centre goes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CentreBrowserTest {
    private static final String PASSWORD = "correct horse";

    private final Endpoint endpoint = new Endpoint();
    private final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
    private TestApp app;
    private Chromium chromium;

    @BeforeAll
    void start() {
        mail.start();
        app = new TestApp(
                        Db.H2,
                        "spring.mail.host=127.0.0.1",
                        "spring.mail.port=" + mail.getSmtp().getPort())
                .serve();
        endpoint.put(
                "r1", DAY_ONE, Dara.study(1).title("Rechnen im Kindergarten").without("sampling"));
        app.get(Agents.class)
                .set(app.source("dara", endpoint.url()).endpoint(), "138", "harvested@example.org", "FDZ Muster", null);
        app.get(Agents.class).set(app.deliveredSource("own").endpoint(), "own", "own@example.org", null, null);
        app.deliver("own", Dara.study(2).title("Singen im Hort").without("sampling"));
        app.get(CentreAccounts.class)
                .tie(app.get(Accounts.class).add("harvested", Role.PROVIDER, PASSWORD), "dara", "138");
        app.get(CentreAccounts.class).tie(app.get(Accounts.class).add("own", Role.PROVIDER, PASSWORD), "own", "");
        app.get(Accounts.class).add("admin", Role.ADMIN, PASSWORD);
        app.run();
        app.advance(Duration.ofDays(8));
        app.run(Job.CLEAN);
        chromium = new Chromium();
    }

    @AfterAll
    void stop() {
        Stream.ofNullable(chromium).forEach(Chromium::close);
        app.close();
        endpoint.close();
        mail.stop();
    }

    private Page followNotice(String who, String title, int width) throws Exception {
        MimeMessage notice = mail.findReceivedMessages(user -> user.getEmail().startsWith(who), message -> true)
                .findFirst()
                .orElseThrow();
        Multipart versions =
                (Multipart) ((Multipart) notice.getContent()).getBodyPart(0).getContent();
        Page page = chromium.open(app.url(), "de-DE", width, true);
        page.navigate(Jsoup.parse((String) versions.getBodyPart(1).getContent())
                .selectFirst("a[href*=centre]")
                .attr("href"));
        page.fill("#username", who);
        page.fill("#password", PASSWORD);
        page.keyboard().press("Enter");
        page.waitForURL(url -> url.contains("/centre"));
        assertThat(page.locator("tbody").innerText()).contains("Es fehlt: Auswahlverfahren");
        Chromium.assertSound(page);
        press(page, title);
        assertThat(page.locator("pre").allInnerTexts())
                .containsExactly(Advice.of("dara-4", "sampling").snippet());
        Chromium.assertSound(page);
        return page;
    }

    private void findInPortal(Page page, String title) {
        await().pollInSameThread().atMost(Duration.ofSeconds(60)).untilAsserted(() -> {
            page.navigate("/?q=" + WebAddress.encode(title));
            assertThat(page.locator(".hit h2").allInnerTexts()).containsExactly(title);
        });
        page.navigate("/centre?status=published");
        assertThat(page.locator("tbody").innerText()).contains(title, "steht im Portal");
        assertThat(chromium.complaints).isEmpty();
    }

    @Test
    void aCentreMendsAtItsEndpointAndHasTheRecordFetchedAgain() throws Exception {
        Page page = followNotice("harvested", "Rechnen im Kindergarten", 360);
        endpoint.put("r1", DAY_TWO, Dara.study(1).title("Rechnen im Kindergarten"));
        press(page, "jetzt erneut abrufen");
        findInPortal(page, "Rechnen im Kindergarten");
    }

    @Test
    void aCentreUploadsTheMendedRecordAndWithdrawsItLater() throws Exception {
        Page page = followNotice("own", "Singen im Hort", 1200);
        press(page, "Alle Einträge");
        page.setInputFiles(
                "#file",
                Files.writeString(
                        app.folder.resolve("mended.xml"),
                        Dara.study(2).title("Singen im Hort").toString()));
        press(page, "Hochladen");
        assertThat(page.locator("main").innerText()).contains("Einträge in Ordnung: 1 von 1", "keine Lizenz");
        Chromium.assertSound(page);
        findInPortal(page, "Singen im Hort");
        press(page, "Singen im Hort");
        page.locator("summary").click();
        press(page, "Jetzt zurückziehen");
        await().atMost(Duration.ofSeconds(60))
                .until(() -> app.study("doi:10.5072/Test.2").withdrawn());
    }

    @Test
    void anAdminRemindsTestsTheMailAndDiscardsOne() {
        app.get(Agents.class)
                .set(app.get(Sources.class).named("dara").endpoint(), "77", "late@example.org", null, null);
        endpoint.putRaw("r7", Endpoint.record("r7", DAY_ONE, Dara.study(7).without("unit"), "77"));
        endpoint.putRaw("r8", Endpoint.record("r8", DAY_ONE, Dara.study(8).without("unit"), "88"));
        app.run();
        Page page = Chromium.signIn(chromium.open(app.url(), "de-DE", 1200, true), "admin", PASSWORD);
        page.navigate("/centre?source=1&agent=77");
        press(page, "Jetzt erinnern");
        page.navigate("/admin/outbox");
        page.fill("#to", "late@example.org");
        press(page, "Testmail senden");
        assertThat(mail.findReceivedMessages(user -> user.getEmail().startsWith("late"), message -> true))
                .hasSize(3);
        press(page, "An 88");
        Chromium.assertSound(page);
        press(page, "verwerfen");
        assertThat(app.get(Outbox.class).unsent()).isEmpty();
        assertThat(new Visitor(app.url())
                        .signIn("admin", PASSWORD)
                        .get("/admin/report/csv")
                        .body())
                .contains("\"dara\";\"88\";\"0\";\"0\";\"0\";\"1\";\"Erhebungseinheit (1)\"");
    }
}
