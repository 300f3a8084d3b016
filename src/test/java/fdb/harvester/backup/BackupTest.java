package fdb.harvester.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Logins;
import fdb.harvester.accounts.Role;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Runs;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Outbox;
import fdb.harvester.registration.Registrations;
import fdb.harvester.rules.Appearance;
import fdb.harvester.rules.AppearanceStore;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.rules.VocabularyChange;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.runs.Scope;
import fdb.harvester.staging.Decisions;
import fdb.harvester.staging.RuleChanges;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BackupTest {

    @TempDir
    Path folder;

    /** Every row of every table, as the backup words them. */
    private static List<String> content(Path backup) {
        List<String> rows = new ArrayList<>();
        BackupFile.read(backup, table -> row -> rows.add(table.table() + row));
        return rows.stream().sorted().toList();
    }

    private Path fixture() throws IOException {
        return Files.copy(Path.of("src/test/resources/backups/format-1.backup"), folder.resolve("fixture"));
    }

    /** The fixture stands for what the first release wrote. It is never replaced; later formats add their own. */
    @ParameterizedTest
    @EnumSource(Db.class)
    void theFirstReleasesBackupOpensWholeAndWorkGoesOn(Db db) throws IOException {
        try (TestApp app = new TestApp(db);
                Endpoint endpoint = new Endpoint()) {
            assertThat(app.command("restore", fixture().toString()).exit()).isZero();
            assertThat(app.folder.resolve("restore-scratch")).doesNotExist();
            assertThat(app.states())
                    .containsExactly("r1 update", "r2 imported", "r3 withdrawn", "twin duplicate", "gaps incomplete");
            assertThat(app.description("r1").title()).isEqualTo("Bearbeitet");
            assertThat(app.get(Documents.class).text(app.study("r2").xmlId()).orElseThrow())
                    .contains("Schülerbefragung Welle 2");
            assertThat(app.get(Logins.class).attempt("admin", "correct horse", ""))
                    .isPresent();
            assertThat(app.get(Outbox.class)
                            .preview(app.get(Outbox.class).unsent().get(0))
                            .text())
                    .contains("gaps");
            assertThat(app.get(Runs.class).latest(0, 99)).hasSizeGreaterThan(5);
            assertThat(app.command("variables", "list", "--doi", "10.5072/Test.2")
                            .out())
                    .contains("resolved");
            assertThat(app.get(Registrations.class).latest(0, 1).get(0).finished())
                    .isEqualTo(1);

            endpoint.put("new", Endpoint.DAY_ONE, Dara.study(9));
            endpoint.put("copy", Endpoint.DAY_ONE, Dara.study(2));
            app.source("second", endpoint.url());
            app.run(new Scope("second", false, false), Job.DO_JOBS, Job.PERFORM, Job.IMPORT);
            assertThat(app.states()).contains("new imported", "copy duplicate");
        }
    }

    @Test
    void dataGoesFromH2ToPostgresAndBackUnchanged() throws IOException {
        Path file = fixture();
        List<String> first = null;
        for (Db db : List.of(Db.H2, Db.POSTGRES, Db.H2)) {
            try (TestApp app = new TestApp(db)) {
                app.get(Restore.class).load(file);
                app.get(Backup.class).write(file);
                first = first == null ? content(file) : first;
                assertThat(content(file)).hasSizeGreaterThan(50).isEqualTo(first);
            }
        }
    }

    @Test
    void aDamagedFileOrAStoreInUseIsRefusedAndNothingIsWritten() throws IOException {
        Path good = fixture();
        byte[] bytes = Files.readAllBytes(good);
        try (TestApp app = new TestApp(Db.H2)) {
            Random random = new Random(8);
            for (int i = 0; i < 40; i++) {
                int at = i < 2 ? bytes.length - 5 : 20 + random.nextInt(bytes.length - 40);
                byte[] damaged = Arrays.copyOf(bytes, i % 2 == 0 ? at : bytes.length);
                damaged[i % 2 == 0 ? at - 1 : at] ^= 0x10;
                Path file = Files.write(folder.resolve("damaged"), damaged);
                assertThatThrownBy(() -> app.get(Restore.class).load(file), "damage at %d", at)
                        .hasMessageContaining("is damaged");
            }
            assertThat(app.command("restore", good.toString()).exit()).isZero();
            assertThat(app.command("restore", good.toString()))
                    .extracting(TestApp.Result::exit, result -> result.err().contains("not empty"))
                    .containsExactly(1, true);
        }
    }

    @Test
    void aBackupReplacesNothingButABackupAndNotFromAnEmptyStore() throws IOException {
        Path earlier = fixture();
        byte[] before = Files.readAllBytes(earlier);
        try (TestApp app = new TestApp(Db.H2)) {
            assertThat(app.command("backup", earlier.toString()).err()).contains("The store is empty");
            assertThat(earlier).hasBinaryContent(before);
            Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(before, before.length - 4));
            assertThat(app.command("restore", cut.toString()).err()).contains("it is cut short");

            app.source("dara", "http://127.0.0.1:9");
            assertThat(app.command(
                                    "backup",
                                    app.folder.resolve("harvester.mv.db").toString())
                            .err())
                    .contains("is no backup");
            assertThat(app.command("backup", earlier.toString()).exit()).isZero();
            assertThat(content(earlier))
                    .anyMatch(row -> row.contains("127.0.0.1:9"))
                    .noneMatch(row -> row.startsWith("study["));
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aBackupFromTheDeskIsConsistentWhileJobsRun(Db db) throws Exception {
        try (TestApp app = new TestApp(db);
                Endpoint endpoint = new Endpoint().withStudies(1500)) {
            endpoint.pageSize = 10;
            app.serve().source("dara", endpoint.url());
            app.get(Accounts.class).add("admin", Role.ADMIN, "correct horse");
            Visitor admin = new Visitor(app.url()).signIn("admin", "correct horse");
            Thread harvest = new Thread(app::run);
            harvest.start();
            do {
                List<String> rows = content(admin.download(
                        "/admin/backup", folder.resolve(UUID.randomUUID().toString())));
                ToLongFunction<String> count = table ->
                        rows.stream().filter(row -> row.startsWith(table + "[")).count();
                assertThat(rows)
                        .contains(
                                "counter[\"record\"," + count.applyAsLong("ledger") + "]",
                                "counter[\"document\"," + count.applyAsLong("document") + "]",
                                "counter[\"change\"," + count.applyAsLong("study") + "]");
                assertThat(count.applyAsLong("revision")).isEqualTo(count.applyAsLong("study"));
            } while (harvest.isAlive());
            assertThat(app.folder.toFile().list()).noneMatch(name -> name.contains("backup"));
        }
    }

    /** Written by the demo of release 1.1.0, after a few records had been marked as checked and a curator's account added. */
    @ParameterizedTest
    @EnumSource(Db.class)
    void theDemoOfTheFirstReleaseOpensWithItsEditsMarksCasesMailAccountsAndPids(Db db) {
        try (TestApp app = new TestApp(db)) {
            app.get(Restore.class).load(Path.of("src/test/resources/backups/release-1.1.0-demo.backup"));
            assertThat(app.studies()).hasSize(119).filteredOn(Study::edited).hasSize(2);
            assertThat(app.records().stream()
                            .collect(groupingBy(record -> record.state().key(), counting())))
                    .isEqualTo(Map.of(
                            "imported",
                            114L,
                            "incomplete",
                            8L,
                            "duplicate",
                            4L,
                            "withdrawn",
                            2L,
                            "update",
                            1L,
                            "unflagged",
                            1L,
                            "withdrawal",
                            1L,
                            "unreadable",
                            1L));
            assertThat(app.states())
                    .filteredOn(state -> state.endsWith("checked"))
                    .map(state -> state.replace("oai:dara.example.org:", ""))
                    .containsExactly(
                            "1022 incomplete, checked",
                            "1079 imported, checked",
                            "1080 duplicate, checked",
                            "1092 withdrawal, checked",
                            "1097 imported, checked");
            assertThat(app.get(Outbox.class).unsent()).hasSize(6);
            assertThat(app.get(Logins.class).attempt("curator", "correct horse", ""))
                    .isPresent();

            app.get(Decisions.class).overwrite(app.seen("oai:dara.example.org:1001"), "curator");
            assertThat(app.study("oai:dara.example.org:1001").edited()).isFalse();
            assertThat(app.command("variables", "list", "--doi", "10.5072/hsw.studstart.2")
                            .out())
                    .contains("resolved");
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aTableThatIsNotOursIsNeitherBackedUpNorInTheWayOfARestore(Db db) throws IOException {
        try (TestApp app = new TestApp(db)) {
            app.get(Database.class).update("create table operators_notes as select 'keep me' as note");
            Path file = fixture();
            app.get(Restore.class).load(file);
            app.get(Backup.class).write(file);

            assertThat(content(file))
                    .anyMatch(row -> row.startsWith("study["))
                    .noneMatch(row -> row.contains("keep me"));
        }
    }

    @Test
    void everyTableOfTheSchemaIsBackedUpOrKnownToBeTransient() {
        try (TestApp app = TestApp.shared(Db.H2)) {
            Database database = app.get(Database.class);
            List<String> backedUp = Tables.of(database);
            assertThat(database.list(
                            "select lower(table_name) as name from information_schema.tables where table_schema = current_schema",
                            row -> row.text("name")))
                    .filteredOn(table -> !backedUp.contains(table) && !table.matches("(qrtz|spring|flyway)_.*"))
                    .containsExactlyInAnyOrder("api_token", "upload", "password_reset", "last_backup", "installation");
        }
    }

    /** Release 1.2.0 wrote every table that it found, the copies of an interrupted upgrade too. */
    @ParameterizedTest
    @EnumSource(Db.class)
    void aBackupWithALeftoverTableRestoresWithoutIt(Db db) throws IOException {
        Path whole = Path.of("src/test/resources/backups/release-1.2.0-demo.backup");
        String text;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(whole))) {
            text = new String(in.readAllBytes(), UTF_8);
        }
        Path file = folder.resolve("with-leftover");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.replace(
                            "{\"table\":\"variable\",",
                            "{\"table\":\"study_copy_4_12\",\"columns\":[\"id\"]}\n[999]\n{\"table\":\"variable\",")
                    .replace("{\"rows\":1541}", "{\"rows\":1542}")
                    .getBytes(UTF_8));
        }
        try (TestApp app = new TestApp(db)) {
            assertThat(app.command("restore", file.toString()).out()).contains("Restored 1541 rows");
            assertThat(app.command("studies").out().lines()).hasSize(122);
        }
    }

    @Test
    void aBackupThatDoesNotReadBackIsNotDoneAndReplacesNothing() throws IOException {
        Path earlier = fixture();
        byte[] before = Files.readAllBytes(earlier);
        try (TestApp app = new TestApp(Db.H2)) {
            app.get(Restore.class).load(earlier);
            Backup ontoFaultyDisk = new Backup(app.get(DataSource.class), app.get(Database.class), Clock.systemUTC()) {
                @Override
                public long write(OutputStream out) throws IOException {
                    ByteArrayOutputStream sound = new ByteArrayOutputStream();
                    long rows = super.write(sound);
                    byte[] bytes = sound.toByteArray();
                    bytes[bytes.length / 2] ^= 1;
                    out.write(bytes);
                    return rows;
                }
            };

            assertThatThrownBy(() -> ontoFaultyDisk.write(earlier)).hasMessageContaining("could not be read back");
            assertThat(earlier).hasBinaryContent(before);
            assertThat(folder.toFile().list()).containsExactly("fixture");
        }
    }

    @Test
    void ownRulesGoFromH2ToPostgresAndAreNotAppliedTwice() throws IOException {
        Path file = folder.resolve("rules");
        Profile profile = new Profile("own", List.of(Field.TITLE), List.of());
        IntakeRules rules = new IntakeRules(List.of(new FieldText(Field.VERSION, "1")), List.of(), List.of(), false);
        try (TestApp app = TestApp.shared(Db.H2);
                Endpoint endpoint = new Endpoint()) {
            endpoint.put("r1", Endpoint.DAY_ONE, Dara.study(1).note("Erhebungseinheit: SuS"));
            RuleChanges changes = app.get(RuleChanges.class);
            changes.save(app.source("dara", endpoint.url()), rules, 0, "root");
            changes.save(VocabularyChange.map(Field.UNIT, "SuS", "Schüler"), "root");
            changes.save(profile, "root");
            app.get(AppearanceStore.class).save(new Appearance(List.of(), "#112233", false), null);
            app.run();
            app.get(Backup.class).write(file);
        }
        try (TestApp app = new TestApp(Db.POSTGRES)) {
            app.get(Restore.class).load(file);
            app.run(Job.PERFORM, Job.IMPORT);
            assertThat(app.study("r1").revision()).isEqualTo(1);
            assertThat(app.description("r1").added()).containsExactly(Field.VERSION);
            assertThat(app.get(VocabularyStore.class).current().of(Field.UNIT).match("sus"))
                    .isPresent();
            assertThat(app.get(IntakeRuleStore.class)
                            .of(app.study("r1").origin().sourceId()))
                    .isEqualTo(rules);
            assertThat(app.get(Profiles.class).named("own")).isEqualTo(profile);
            assertThat(app.get(AppearanceStore.class).current().colour()).isEqualTo("#112233");
        }
    }
}
