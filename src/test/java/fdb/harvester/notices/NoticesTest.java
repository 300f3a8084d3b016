package fdb.harvester.notices;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import fdb.harvester.cli.TestApp;
import fdb.harvester.harvest.Inquiries;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Run;
import fdb.harvester.metadata.Advice;
import fdb.harvester.runs.Outcome;
import fdb.harvester.runs.Scope;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Loopback;
import fdb.harvester.text.InvalidInput;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    static String part(Part part, String type) throws Exception {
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
        assertThat(TestApp.problems(perform)).contains("data centre 138 has no mail address");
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

    @Test
    void theMailNamesTheCentreShowsXmlAndLinksAndCanBeAnswered() throws Exception {
        app.set(
                        "harvester.mail.from=Verbund für Bildung <post@prüfung.example>",
                        "harvester.base-url=https://portal.example.org/fdb/")
                .stop();
        agent("138", "Eins <eins@example.org>; zwei@müller.example", null);
        endpoint.put("r2", DAY_ONE, Dara.study(2));

        app.run();
        MimeMessage sent = mail.getReceivedMessages()[0];
        assertThat(sent.getHeader("From")[0]).matches("[ -~\\s]+");
        assertThat(((InternetAddress) sent.getFrom()[0]).toUnicodeString())
                .contains("Verbund für Bildung", "<post@xn--prfung-4ya.example>");
        assertThat(sent.getAllRecipients())
                .extracting(Object::toString)
                .containsExactly("eins@example.org", "zwei@xn--mller-kva.example");
        assertThat(sent.getReplyTo()).extracting(Object::toString).containsExactly("operator@example.org");
        assertThat(part(sent, "text/plain"))
                .contains(
                        "https://portal.example.org/fdb/centre?source=" + source.id() + "&agent=138\r\n",
                        "https://portal.example.org/fdb/check",
                        Advice.of("dara-4", "sampling").snippet());
        assertThat(Jsoup.parse(part(sent, "text/html")).select("pre").eachText())
                .contains(Advice.of("dara-4", "sampling").snippet());
        Outbox outbox = app.get(Outbox.class);
        assertThat(outbox.preview(outbox.latest(0, 1).get(0)).text()).contains("Datenzentrums FDZ Muster (138)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a@example.org, b",
                "a@example.org\nBcc: b@example.org",
                "jörg@example.org",
                "a@straße.example",
                "a@@example.org",
                "a b@example.org"
            })
    void whatIsNoListOfAddressesIsRefused(String typed) {
        assertThatThrownBy(() -> agent("138", typed, null)).isInstanceOf(InvalidInput.class);
    }

    @Test
    void anAddressThatIsRefusedForGoodIsTriedAgainOnlyWhenAskedOrChanged() throws Exception {
        agent("138", "refused@example.org", null);
        try (RefusingRelay relay =
                new RefusingRelay("refused@example.org", mail.getSmtp().getPort())) {
            app.set("spring.mail.port=" + relay.port()).stop();
            app.run();
            app.run();
            assertThat(relay.refusals).hasValue(1);
            assertThat(app.get(Outbox.class).unsent())
                    .extracting(Mail::status, Mail::recipient)
                    .containsExactly(tuple(Mail.Status.REFUSED, "refused@example.org"));
            app.get(Outbox.class).forgetRefusals();
            app.run();
            assertThat(relay.refusals).hasValue(2);
            agent("138", "fine@example.org", null);
            app.run();
        }
        assertThat(textTo("fine@example.org")).contains("r1");
    }

    @Test
    void oneRefusedAddressOfSeveralIsShownAndTheOthersGetTheMailOnce() throws Exception {
        agent("138", "refused@example.org, fine@example.org", null);
        try (RefusingRelay relay =
                new RefusingRelay("refused@example.org", mail.getSmtp().getPort())) {
            app.set("spring.mail.port=" + relay.port()).stop();
            app.run();
            app.run();
        }
        assertThat(mail.getReceivedMessages()).hasSize(1);
        Mail sent = app.get(Outbox.class).latest(0, 1).get(0);
        assertThat(sent.recipient()).isEqualTo("fine@example.org");
        assertThat(sent.obstacle().english()).contains("refused@example.org", "No such user");
    }

    @Test
    void aRefusedRelayOrLoginKeepsTheMailWaiting() throws Exception {
        agent("138", "de@example.org", null);
        try (RefusingRelay relay = new RefusingRelay("@", mail.getSmtp().getPort())) {
            app.set("spring.mail.port=" + relay.port()).stop();
            for (String answer : List.of(
                    "554 5.7.1 <de@example.org>: Relay access denied",
                    "550 relay not permitted",
                    "530 Must log in",
                    "550 Sender verify failed",
                    "450 4.2.0 Greylisted")) {
                relay.answer = answer;
                assertThat(TestApp.problems(app.run().get(1))).contains(answer);
                assertThat(app.get(Outbox.class).unsent())
                        .extracting(Mail::status)
                        .as(answer)
                        .containsExactly(Mail.Status.WAITING);
            }
        }
    }

    @Test
    void aDiscardedMailIsNeitherSentNorRaisedAgain() {
        app.run();
        app.get(Outbox.class).discard(app.get(Outbox.class).unsent().get(0).id());
        agent("138", "de@example.org", null);
        app.advance(Duration.ofDays(30));
        assertThat(app.runForced().get(1).outcome()).isEqualTo(Outcome.COMPLETE);
        assertThat(mail.getReceivedMessages()).isEmpty();
    }

    @Test
    void mailThatWaitsForAnotherSourceIsNoProblemOfThisOne() {
        app.run();
        try (Endpoint other = new Endpoint()) {
            other.put("x", DAY_ONE, Dara.study(7));
            app.source("other", other.url());
            assertThat(app.run(new Scope("other", false, false)))
                    .extracting(Run::outcome)
                    .containsOnly(Outcome.COMPLETE);
            assertThat(app.run(Job.DO_JOBS).get(1).outcome()).isEqualTo(Outcome.COMPLETE);
            assertThat(app.run(new Scope("dara", false, false)).get(1).outcome())
                    .isEqualTo(Outcome.WITH_PROBLEMS);
        }
    }

    @Test
    void aRemovedSourcesMailIsHeldBackUntilItIsAddedAgain() {
        app.run();
        app.get(Sources.class).remove("dara");
        agent("138", "centre@example.org", null);

        app.run(Job.PERFORM);

        assertThat(mail.getReceivedMessages()).isEmpty();
        assertThat(app.get(Outbox.class).unsent()).isEmpty();
        assertThatThrownBy(() ->
                        app.get(Inquiries.class).fetchAgain(app.record("r1").id()))
                .hasMessageContaining("has been removed");

        app.source("dara", endpoint.url());
        app.run();
        assertThat(mail.getReceivedMessages()).hasSize(1);
    }

    @Test
    void aRecordThatWasOnlyRearrangedIsNotMailedAboutAgainButStillRemindedOf() throws Exception {
        agent("138", "centre@example.org", null);
        Dara study = Dara.study(1).without("unit");
        endpoint.put("r1", DAY_ONE, study);
        app.run();
        List<String> elements = new ArrayList<>(study.toString().lines().toList());
        Collections.reverse(elements.subList(1, elements.size() - 1));

        endpoint.put("r1", DAY_TWO, String.join("\n  <!-- exported anew -->", elements));
        app.run();
        assertThat(mail.getReceivedMessages()).hasSize(1);

        app.advance(Duration.ofDays(29));
        app.run();
        assertThat(mail.getReceivedMessages()).hasSize(2);
        assertThat(mail.getReceivedMessages()[1].getSubject()).contains("Erinnerung");

        endpoint.put("r1", Endpoint.DAY_THREE, study.with("unit", "<unit>In the wrong place</unit>"));
        app.run();
        assertThat(mail.getReceivedMessages())
                .as("an attempt to mend it is answered")
                .hasSize(3);
    }
}
