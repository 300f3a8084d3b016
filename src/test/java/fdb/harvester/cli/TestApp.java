package fdb.harvester.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.harvest.Deliveries;
import fdb.harvester.harvest.Receipt;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.JobRunner;
import fdb.harvester.jobs.Run;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.runs.Scope;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Seen;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.testing.Db;
import fdb.harvester.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** The application on a database of its own, with a clock that a test can put forward. */
public final class TestApp implements AutoCloseable {

    private static final Map<Db, TestApp> SHARED = new EnumMap<>(Db.class);

    public final Path folder;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final AtomicReference<Duration> ahead = new AtomicReference<>(Duration.ZERO);
    private ConfigurableApplicationContext context;
    private boolean lent;

    /** @param overrides as name=value */
    public TestApp(Db db, String... overrides) {
        try {
            folder = Files.createTempDirectory("harvester-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        set(
                "harvester.data-dir=" + folder,
                "spring.datasource.url=" + db.freshUrl(),
                "harvester.http.retry-delay=1ms",
                "harvester.http.retries=2",
                "server.port=0",
                "server.address=127.0.0.1",
                "harvester.pid.resolver=http://127.0.0.1:9",
                "harvester.pid.doi-resolver=http://127.0.0.1:9",
                "logging.level.fdb.harvester=WARN");
        // Never due, so that no test depends on the time of day.
        Arrays.stream(Job.values()).forEach(job -> set("harvester.schedule." + job.key() + "=0 0 1 1 1 ? 2099"));
        set(overrides);
    }

    /** One application for each database, for tests that neither serve nor change a setting. Closing it only empties it. */
    public static TestApp shared(Db db) {
        TestApp app = SHARED.computeIfAbsent(db, first -> {
            TestApp started = new TestApp(db);
            Runtime.getRuntime().addShutdownHook(new Thread(started::discard));
            return started;
        });
        assertThat(app.lent).as("the shared application is in use").isFalse();
        app.lent = true;
        return app;
    }

    /** Dictionaries stay, since the application goes on packing with those that it has learnt. */
    private void empty() {
        Database database = get(Database.class);
        database.exclusively(() -> {
            database
                    .list(
                            "select table_name from information_schema.tables where table_schema = current_schema and table_type = 'BASE TABLE'",
                            row -> row.text("table_name").toLowerCase(Locale.ROOT))
                    .stream()
                    .filter(table -> !table.matches("counter|dictionary|installation|flyway.*|qrtz.*"))
                    .forEach(table -> database.update("delete from " + table));
            // What is kept in memory is tied to counters, so those have to go on rising.
            database.update(
                    "update counter set last_value_given = case when name like 'edition-%' or name in ('change', 'writer') then last_value_given + 1 else 0 end");
        });
        FileSystemUtils.deleteRecursively(folder.resolve("profiles").toFile());
        ahead.set(Duration.ZERO);
    }

    /** Takes effect at the next start. */
    public TestApp set(String... overrides) {
        Arrays.stream(overrides).forEach(setting -> settings.put(setting.substring(0, setting.indexOf('=')), setting));
        return this;
    }

    public List<String> arguments() {
        return settings.values().stream().map(setting -> "--" + setting).toList();
    }

    public TestApp serve() {
        return start(Application.forServing());
    }

    private TestApp start(SpringApplication application) {
        stop();
        Clock clock = new Clock() {
            @Override
            public Instant instant() {
                return Instant.now().plus(ahead.get()).truncatedTo(ChronoUnit.MICROS);
            }

            @Override
            public ZoneId getZone() {
                return ZoneOffset.UTC;
            }

            @Override
            public Clock withZone(ZoneId zone) {
                throw new UnsupportedOperationException();
            }
        };
        application.setRegisterShutdownHook(false);
        application.addInitializers(starting -> ((GenericApplicationContext) starting)
                .registerBean("testClock", Clock.class, () -> clock, bean -> bean.setPrimary(true)));
        context = application.run(arguments().toArray(String[]::new));
        return this;
    }

    public void stop() {
        if (context != null) {
            context.close();
            context = null;
        }
    }

    public ConfigurableApplicationContext context() {
        if (context == null) {
            start(Application.forCommands());
        }
        return context;
    }

    public <T> T get(Class<T> type) {
        return context().getBean(type);
    }

    public String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    public void advance(Duration time) {
        ahead.updateAndGet(time::plus);
    }

    public record Result(int exit, String out, String err) {
        public List<JsonNode> lines() {
            return out.lines().map(line -> Json.read(line, JsonNode.class)).toList();
        }
    }

    /** Runs a command as its own invocation. */
    public Result command(String... words) {
        return commandWithInput("", words);
    }

    public Result commandWithInput(String input, String... words) {
        stop();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                Stream.concat(Arrays.stream(words), arguments().stream()).toList(),
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Result(exit, out.toString(), err.toString());
    }

    public Source source(String name, String url) {
        return get(Sources.class).add(name, new SourceDraft(url, null, null, null, null, null, null, null, null));
    }

    public Source deliveredSource(String name) {
        return get(Sources.class)
                .addDelivered(name, new SourceDraft(null, null, null, null, null, null, null, null, null));
    }

    public List<Receipt> deliver(String source, Object xml) {
        return get(Deliveries.class)
                .deliver(get(Sources.class).named(source), "test.xml", UTF_8.encode(xml.toString()));
    }

    public void edit(String name, SourceDraft draft) {
        get(Sources.class).edit(name, get(Sources.class).named(name).version(), draft);
    }

    public List<Run> run(Scope scope, Job... jobs) {
        return get(JobRunner.class)
                .run(List.of(jobs.length == 0 ? Job.values() : jobs), scope, Run.BY_COMMAND, run -> {});
    }

    public List<Run> run(Job... jobs) {
        return run(Scope.USUAL, jobs);
    }

    public List<Run> runFull(Job... jobs) {
        return run(new Scope(null, true, false), jobs);
    }

    public List<Run> runForced(Job... jobs) {
        return run(new Scope(null, false, true), jobs);
    }

    public List<StagedRecord> records() {
        return get(StagingLists.class).after(0, null, 100_000);
    }

    public StagedRecord record(String oaiId) {
        return records().stream()
                .filter(record -> record.oaiId().equals(oaiId))
                .findFirst()
                .orElseThrow();
    }

    /** Such as "r1 imported", or "r2 duplicate, checked". */
    public List<String> states() {
        return records().stream()
                .map(record -> record.oaiId() + " " + record.state().key() + (record.isChecked() ? ", checked" : ""))
                .toList();
    }

    public List<Study> studies() {
        return get(Studies.class).after(0, 100_000);
    }

    public Study study(String oaiId) {
        return studies().stream()
                .filter(study -> study.origin().oaiId().equals(oaiId))
                .findFirst()
                .orElseThrow();
    }

    public Description description(String oaiId) {
        return get(Descriptions.class).get(study(oaiId).heading().descriptionId());
    }

    /** As a curator would. */
    public void editStudy(String oaiId, Field field, String german) {
        get(Database.class)
                .exclusively(() -> get(Catalogue.class)
                        .revise(
                                study(oaiId),
                                description(oaiId).with(field, List.of(new Value(german, "de", null))),
                                Revision.Kind.EDIT,
                                "curator"));
    }

    /** The record and its study as a curator would see them now. */
    public Seen seen(String oaiId) {
        StagedRecord record = record(oaiId);
        return Seen.of(
                record,
                record.studyId() == null
                        ? null
                        : get(Studies.class).find(record.studyId()).orElseThrow());
    }

    public long lastDecision() {
        return get(Database.class).number("select max(id) from decision");
    }

    /** Records, studies and revisions, without the numbers and times that rise with any change. */
    public List<Object> everything() {
        Stream<Object> records = records().stream()
                .map(record -> Arrays.asList(
                        record.id(),
                        record.content(),
                        record.state(),
                        record.finding().title(),
                        record.finding().descriptionId(),
                        record.finding().missing(),
                        record.studyId(),
                        record.importedAt(),
                        record.mark()));
        Stream<Object> studies = studies().stream()
                .map(study -> Arrays.asList(
                        study.heading(),
                        study.origin(),
                        study.version(),
                        study.xmlId(),
                        study.edited(),
                        study.visibility(),
                        get(Studies.class).revisions(study.id()),
                        get(Studies.class).dois(study)));
        return Stream.concat(records, studies).toList();
    }

    /** The records' states and what each study says, without its history. */
    public List<Object> catalogue() {
        Descriptions descriptions = get(Descriptions.class);
        return Stream.<Object>concat(
                        states().stream(),
                        studies().stream()
                                .map(study -> Arrays.asList(
                                        study.id(),
                                        study.origin().oaiId(),
                                        descriptions.get(study.heading().descriptionId()),
                                        descriptions.get(study.harvestedId()),
                                        study.edited(),
                                        study.withdrawn(),
                                        study.visibility(),
                                        Set.copyOf(get(StudyRecords.class).dois(study)))))
                .toList();
    }

    public static String problems(Run run) {
        return run.problems().stream().map(Message::english).collect(joining("\n"));
    }

    @Override
    public void close() {
        if (lent) {
            lent = false;
            empty();
        } else {
            discard();
        }
    }

    private void discard() {
        stop();
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
