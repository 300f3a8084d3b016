package fdb.harvester.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.Http;
import fdb.harvester.runs.Outcome;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.Trigger;

@ParameterizedClass
@EnumSource(Db.class)
class ScheduleTest {

    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Endpoint endpoint = new Endpoint().withStudies(3);
    private final TestApp app;

    ScheduleTest(Db db) {
        app = new TestApp(db);
        app.source("dara", endpoint.url());
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    @Test
    void quartzFiresDoJobsAndTheLaterJobsFollowUnlessTurnedOff() {
        app.set("harvester.schedule.do-jobs=* * * * * ?", "harvester.schedule.clean=-")
                .serve();
        await().atMost(PATIENCE)
                .until(() -> app.get(Runs.class).latest(Job.IMPORT, 5).size() >= 2);
        assertThat(app.studies()).hasSize(3);
        List<Run> runs = app.get(Runs.class).latest(0, 1000);
        assertThat(runs).extracting(Run::startedBy).containsOnly(Run.BY_SCHEDULE);
        assertThat(runs).extracting(Run::job).doesNotContain(Job.CLEAN);
    }

    @Test
    void aRunThatWasMissedDuringDowntimeIsMadeUpOnce() {
        app.serve().stop();
        app.get(Database.class)
                .update(
                        "update qrtz_triggers set start_time = 0, next_fire_time = ? where trigger_name = 'do-jobs'",
                        Instant.now().minus(Duration.ofDays(3)).toEpochMilli());
        app.serve();
        await().atMost(PATIENCE)
                .until(() -> !app.get(Runs.class).latest(Job.CLEAN, 1).isEmpty());
        assertThat(app.get(Runs.class).latest(Job.DO_JOBS, 9)).hasSize(1);
        assertThat(app.get(Timetable.class).next(Job.DO_JOBS).orElseThrow()).isAfter("2098-01-01T00:00:00Z");
    }

    @Test
    void aJobWaitsForTheRunningOneWhichCanBeStopped() throws Exception {
        endpoint.times(1, request -> request.token().equals("2"), request -> exchange -> Http.pause(PATIENCE));
        Runs runs = app.get(Runs.class);
        app.get(JobRunner.class);
        CompletableFuture<List<Run>> first = CompletableFuture.supplyAsync(app::run, work -> new Thread(work).start());
        await().atMost(PATIENCE)
                .until(() ->
                        runs.running().stream().anyMatch(run -> run.counts().containsKey("pages")));
        CompletableFuture<List<Run>> second = CompletableFuture.supplyAsync(app::run, work -> new Thread(work).start());
        runs.requestStop(runs.running().get(0).id());
        assertThat(first.get()).extracting(Run::outcome).containsExactly(Outcome.PARTIAL);
        assertThat(second.get().get(0).startedAt())
                .isAfterOrEqualTo(first.get().get(0).finishedAt());
        assertThat(app.studies()).hasSize(3);
    }

    @Test
    void aScheduleWhoseLastTimeHasPassedLetsTheServerStartButCannotBeEntered() {
        app.set("harvester.schedule.do-jobs=0 0 1 1 1 ? 2020", "harvester.schedule.clean=0 0 1 30 2 ?")
                .serve();
        Timetable timetable = app.get(Timetable.class);
        assertThat(timetable.next(Job.DO_JOBS)).isEmpty();
        assertThat(timetable.next(Job.CLEAN)).isEmpty();
        assertThatThrownBy(() -> timetable.change(Job.PERFORM, "0 0 1 1 1 ? 2020"))
                .hasMessageContaining("no time in the future");
        assertThat(timetable.next(Job.PERFORM)).isPresent();
    }

    @Test
    void aTimeInTheSkippedHourGetsATriggerForThatNightWhichGoesWithIt() throws SchedulerException {
        Timetable timetable = app.serve().get(Timetable.class);
        timetable.change(Job.CLEAN, "02:30");
        Trigger extra = app.get(Scheduler.class).getTrigger(SkippedHour.keyFor("clean"));
        assertThat(extra.getNextFireTime()
                        .toInstant()
                        .atZone(ZoneId.of("Europe/Berlin"))
                        .toString())
                .matches(".*-03-..T03:30.*");
        assertThat(timetable.hasRequests()).isFalse();
        timetable.change(Job.CLEAN, "-");
        assertThat(timetable.next(Job.CLEAN)).isEmpty();
    }

    @Test
    void scheduledBackupsKeepTheLatestFewAndAFailureShowsOnTheOverview() throws IOException {
        Path folder = app.folder.resolve("backups");
        Files.writeString(Files.createDirectories(folder).resolve("by-hand.backup"), "x");
        Path old = Files.writeString(folder.resolve("harvester-2020-01-01T000000Z.backup"), "x");
        app.set("harvester.backup.folder=" + folder, "harvester.backup.keep=2", "harvester.schedule.backup=* * * * * ?")
                .serve();
        await().atMost(PATIENCE).until(() -> !Files.exists(old));
        app.set("harvester.backup.folder=" + folder.resolve("by-hand.backup")).serve();
        assertThat(folder.toFile().list()).hasSize(3).contains("by-hand.backup");
        app.get(Accounts.class).add("admin", Role.ADMIN, "correct horse");
        Visitor admin = new Visitor(app.url()).signIn("admin", "correct horse");
        await().atMost(PATIENCE)
                .until(() -> admin.get("/admin")
                        .page()
                        .select(".alert-warning")
                        .text()
                        .contains("ist eine Datei"));
    }
}
