package fdb.harvester.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.bytes.Spool;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Run;
import fdb.harvester.runs.Outcome;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Loopback;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Far into a list, several pages are read ahead and share a commit. A fault there costs no page before it. */
class LongListTest {
    private static final int RECORDS = 300;
    private static final String LATE = "260";

    private final Endpoint endpoint = new Endpoint().withStudies(RECORDS);
    private final TestApp app = TestApp.shared(Db.H2);

    @BeforeEach
    void addSource() {
        app.source("dara", endpoint.url());
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    @Test
    void eachPageIsAskedForOnceAndInOrder() {
        assertThat(app.run(Job.DO_JOBS).get(0).counts())
                .containsEntry("pages", 150L)
                .containsEntry("new", 300L);
        assertThat(endpoint.listRequests().stream().skip(1).map(request -> Integer.parseInt(request.token())))
                .hasSize(149)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aFailingPageKeepsAllBeforeItAndIsWhereTheNextRunGoesOn() {
        endpoint.on(request -> request.token().equals(LATE) ? Loopback.answer(500, "") : null);
        Run failed = app.run(Job.DO_JOBS).get(0);
        assertThat(failed.outcome()).isEqualTo(Outcome.PARTIAL);
        assertThat(failed.counts()).containsEntry("new", 260L);
        assertThat(app.records()).hasSize(260);

        endpoint.behave();
        endpoint.requests.clear();
        assertThat(app.run(Job.DO_JOBS).get(0).counts())
                .containsEntry("new", 40L)
                .containsEntry("absent", 0L);
        assertThat(endpoint.listRequests().get(0).token()).isEqualTo(LATE);
    }

    @Test
    void behindALargePageOnlyOneMoreIsAskedForUntilItIsStored() {
        String padding = "<pad>" + "x".repeat(2 * Spool.MEGABYTE) + "</pad>";
        for (int number = 261; number < 280; number += 2) {
            endpoint.put("r" + number, Endpoint.DAY_ONE, Dara.study(number).with("padding", padding));
        }
        Database database = app.get(Database.class);
        List<Long> notYetStored = new CopyOnWriteArrayList<>();
        endpoint.on(request -> {
            if (request.token().matches("27\\d")) {
                notYetStored.add(Long.parseLong(request.token()) - database.counter("record"));
            }
            return null;
        });
        assertThat(app.run(Job.DO_JOBS).get(0).counts()).containsEntry("new", 300L);
        assertThat(notYetStored).hasSize(5).allMatch(records -> records <= endpoint.pageSize);
    }

    @Test
    void anExpiredTokenBeginsTheListAgain() {
        endpoint.times(1, request -> request.token().equals(LATE), request -> Endpoint.error("badResumptionToken"));
        Run run = app.run(Job.DO_JOBS).get(0);
        assertThat(run.outcome()).isEqualTo(Outcome.COMPLETE);
        assertThat(run.counts()).containsEntry("restarts", 1L).containsEntry("new", 300L);
    }

    @Test
    void aRecordRepeatedOnTheNextPageIsStagedOnce() {
        endpoint.putRaw("r263", Endpoint.record("r262", Endpoint.DAY_ONE, Dara.study(262), "138"));
        assertThat(app.run(Job.DO_JOBS).get(0).counts())
                .containsEntry("repeated", 1L)
                .containsEntry("new", 299L);
    }
}
