package fdb.harvester.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.notices.Outbox;
import fdb.harvester.runs.Outcome;
import fdb.harvester.runs.Scope;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Perform;
import fdb.harvester.store.Locks;
import fdb.harvester.testing.Db;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.StaticListableBeanFactory;

class FaultyJobTest {

    @Test
    void anErrorInAJobEndsItsRunAsFailedAndTheNextJobRuns() {
        try (TestApp app = TestApp.shared(Db.H2)) {
            BeanFactory overflowing = new StaticListableBeanFactory() {
                @Override
                public <T> T getBean(Class<T> type) {
                    if (type == Perform.class) {
                        throw new StackOverflowError();
                    }
                    return app.get(type);
                }
            };
            JobRunner runner = new JobRunner(
                    new Steps(overflowing, app.get(Sources.class)),
                    app.get(Runs.class),
                    app.get(Locks.class),
                    app.get(Outbox.class),
                    Clock.systemUTC());

            List<Run> runs = runner.run(List.of(Job.PERFORM, Job.IMPORT), Scope.USUAL, Run.BY_COMMAND, run -> {});

            assertThat(runs).extracting(Run::outcome).containsExactly(Outcome.FAILED, Outcome.COMPLETE);
            assertThat(TestApp.problems(runs.get(0))).contains("StackOverflowError");
            assertThat(app.get(Runs.class).running()).isEmpty();
        }
    }
}
