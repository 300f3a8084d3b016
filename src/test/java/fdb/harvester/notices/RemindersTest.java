package fdb.harvester.notices;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import fdb.harvester.cli.TestApp;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.OpenRecords;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Db.class)
class RemindersTest {
    private final Endpoint endpoint = new Endpoint();
    private final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
    private final TestApp app;
    private final Source source;

    RemindersTest(Db db) {
        mail.start();
        app = new TestApp(
                db,
                "spring.mail.host=127.0.0.1",
                "spring.mail.port=" + mail.getSmtp().getPort());
        source = app.source("dara", endpoint.url());
        app.get(Agents.class).set(source.endpoint(), "138", "de@example.org", null, null);
        endpoint.put("r1", DAY_ONE, Dara.study(1).without("unit"));
        endpoint.put("r2", DAY_ONE, Dara.study(2).without("sampling"));
        app.run();
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
        mail.stop();
    }

    /** Gives how many mails have arrived in all. */
    private int after(int days) {
        app.advance(Duration.ofDays(days));
        app.run();
        return mail.getReceivedMessages().length;
    }

    private String lastText() throws Exception {
        return NoticesTest.part(mail.getReceivedMessages()[mail.getReceivedMessages().length - 1], "text/plain");
    }

    @Test
    void oneNoticeTwoRemindersThenSilence() throws Exception {
        assertThat(after(27)).isEqualTo(1);
        assertThat(app.records()).as("clean has run").isEmpty();
        assertThat(after(1)).isEqualTo(2);
        assertThat(mail.getReceivedMessages()[1].getSubject()).startsWith("Erinnerung: ");
        assertThat(lastText()).contains("OAI-Kennung: r1", "Erhebungseinheit", "OAI-Kennung: r2");
        assertThat(List.of(after(27), after(1), after(28), after(400))).containsExactly(2, 3, 3, 3);
    }

    @Test
    void aMendedRecordIsLeftOutEvenOfAReminderThatWaits() throws Exception {
        endpoint.put("r1", DAY_TWO, Dara.study(1));
        assertThat(after(28)).isEqualTo(2);
        assertThat(lastText()).contains("r2").doesNotContain("r1");
        assertThat(app.get(OpenRecords.class).remindNow(new Centre(source, "138")))
                .isEqualTo(1);
        endpoint.put("r2", DAY_TWO, null);
        assertThat(after(28)).isEqualTo(2);
        assertThat(app.get(Outbox.class).unsent()).isEmpty();
    }

    @Test
    void noticesFromBeforeTheUpgradeAreRemindedOfOnlyWhenACuratorAsks() {
        app.get(Database.class).update("update notice set mailed_at = null");
        assertThat(after(100)).isEqualTo(1);
        assertThat(app.get(OpenRecords.class).remindNow(new Centre(source, "77")))
                .isZero();
        assertThat(app.get(OpenRecords.class).remindNow(new Centre(source, null)))
                .isEqualTo(2);
        assertThat(app.get(OpenRecords.class).remindNow(new Centre(source, null)))
                .as("it waits already")
                .isZero();
        assertThat(after(0)).isEqualTo(2);
    }

    @Test
    void aDeliveredSourceHasItsAddressUnderItsOwnName() throws Exception {
        app.get(Agents.class).set(app.deliveredSource("own").endpoint(), "own", "own@example.org", "FDZ Eigen", null);
        app.deliver("own", Dara.asDataCite(5, "Text"));
        assertThat(after(0)).isEqualTo(2);
        assertThat(lastText()).contains("FDZ Eigen", "liefern Sie sie erneut");
    }
}
