package fdb.harvester.notices;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Run;
import fdb.harvester.runs.Outcome;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Loopback;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Db.class)
class NoticesTest {

    private final Endpoint endpoint = new Endpoint();
    private final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
    private final TestApp app;
    private final Source source;

    NoticesTest(Db db) {
        mail.start();
        app = new TestApp(
                db,
                "spring.mail.host=127.0.0.1",
                "spring.mail.port=" + mail.getSmtp().getPort(),
                "harvester.operator.email=operator@example.org");
        source = app.source("dara", endpoint.url());
        endpoint.put(
                "r1",
                DAY_ONE,
                Dara.study(1)
                        .without("unit")
                        .without("sampling")
                        .title("&lt;script&gt;Größe&lt;/script&gt;&#13;&#10;Bcc: x@example.org"));
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
        mail.stop();
    }

    private void agent(String key, String address, String language) {
        app.get(Agents.class).set(source.endpoint(), key, address, null, language);
    }

    private static String part(Part part, String type) throws Exception {
        if (part.getContent() instanceof Multipart parts) {
            StringBuilder found = new StringBuilder();
            for (int i = 0; i < parts.getCount(); i++) {
                found.append(part(parts.getBodyPart(i), type));
            }
            return found.toString();
        }
        return part.isMimeType(type) ? (String) part.getContent() : "";
    }

    private String textTo(String address) throws Exception {
        StringBuilder texts = new StringBuilder();
        for (MimeMessage message : mail.getReceivedMessages()) {
            texts.append(message.getAllRecipients()[0].toString().equals(address) ? part(message, "text/plain") : "");
        }
        return texts.toString();
    }

    @Test
    void eachAgentGetsOneDigestInItsLanguageAndOnlyOnce() throws Exception {
        agent("138", "de@example.org", null);
        agent("77", "en@example.org", "en");
        endpoint.put("r2", DAY_ONE, Dara.study(2).summary("<p>kaputt"));
        endpoint.put("r4", DAY_ONE, "<unknown xmlns='urn:x'/>");
        endpoint.putRaw("r3", Endpoint.record("r3", DAY_ONE, Dara.asDataCite(3, ""), "A.B.C", "77"));
        app.run();
        app.runForced();
        assertThat(mail.getReceivedMessages())
                .hasSize(2)
                .allSatisfy(message -> assertThat(message.getAllRecipients()).hasSize(1));
        assertThat(textTo("de@example.org"))
                .contains(
                        "OAI-Kennung: r1",
                        "10.5072/Test.1",
                        "<script>Größe</script>",
                        "Auswahlverfahren: samplings/sampling/method",
                        "Erhebungseinheit: notes/note/text",
                        "OAI-Kennung: r2",
                        "nicht wohlgeformt")
                .doesNotContain("r4");
        assertThat(textTo("en@example.org"))
                .contains(
                        "OAI identifier: r3",
                        "Abstract: descriptions/description (descriptionType Abstract)",
                        "descriptionType Methods");
        assertThat(part(mail.getReceivedMessages()[0], "text/html") + part(mail.getReceivedMessages()[1], "text/html"))
                .contains("&lt;script&gt;Größe")
                .doesNotContain("<script>");
    }

    @Test
    void aNoticeOutlastsAMissingAddressAMissingServerADeadServerAndClean() throws Exception {
        Run perform = app.run().get(1);
        assertThat(perform.outcome()).isEqualTo(Outcome.WITH_PROBLEMS);
        assertThat(TestApp.problems(perform)).contains("agent 138 has no mail address");
        agent("138", "de@example.org", null);
        app.set("spring.mail.host=").stop();
        app.advance(Duration.ofDays(40));
        assertThat(TestApp.problems(app.run(Job.CLEAN).get(0))).contains("No mail server");
        assertThat(app.records()).isEmpty();
        app.set("spring.mail.host=127.0.0.1", "spring.mail.port=9").stop();
        assertThat(TestApp.problems(app.run(Job.IMPORT).get(0))).contains("mail server cannot be used");
        app.set("spring.mail.port=" + mail.getSmtp().getPort()).stop();
        assertThat(app.run(Job.DO_JOBS).get(0).outcome()).isEqualTo(Outcome.COMPLETE);
        assertThat(textTo("de@example.org")).contains("OAI-Kennung: r1");
    }

    @Test
    void nothingIsSentAboutARecordThatWasCompletedMeanwhile() throws Exception {
        endpoint.put("r2", DAY_ONE, Dara.study(2).without("unit"));
        app.run();
        agent("138", "de@example.org", null);
        endpoint.put("r1", DAY_TWO, Dara.study(1));
        app.run(Job.DO_JOBS);
        assertThat(textTo("de@example.org")).contains("r2").doesNotContain("r1");
    }

    @Test
    void aRefusedAddressDoesNotBlockTheOthers() throws Exception {
        agent("138", "refused@example.org", null);
        agent("77", "fine@example.org", null);
        endpoint.putRaw("r2", Endpoint.record("r2", DAY_ONE, Dara.study(2).without("unit"), "77"));
        try (RefusingRelay relay =
                new RefusingRelay("refused@example.org", mail.getSmtp().getPort())) {
            app.set("spring.mail.port=" + relay.port()).stop();
            assertThat(TestApp.problems(app.run().get(1))).contains("refused the mail to refused@example.org", "550");
        }
        assertThat(textTo("fine@example.org")).contains("r2");
        assertThat(app.get(Outbox.class).unsent()).extracting(Mail::agentKey).containsExactly("138");
    }

    @Test
    void aMailThatMayHaveLeftIsRepeatedUnderItsMessageId() throws Exception {
        agent("138", "de@example.org", null);
        app.run();
        app.get(Database.class).update("update mail set status = 'SENDING'");
        app.get(Database.class).update("update notice set sent = false");
        app.run();
        MimeMessage[] received = mail.getReceivedMessages();
        assertThat(received).hasSize(2);
        assertThat(received[1].getMessageID()).isEqualTo(received[0].getMessageID());
    }

    @Test
    void theOperatorIsToldOnceWhenASourceFailsAndWhenItRecovers() throws Exception {
        endpoint.on(request -> Loopback.answer(500, ""));
        app.run();
        app.run();
        assertThat(textTo("operator@example.org")).containsOnlyOnce("HTTP-Status 500");
        endpoint.behave();
        app.run();
        app.run();
        assertThat(textTo("operator@example.org")).containsOnlyOnce("wieder gelungen");
    }
}
