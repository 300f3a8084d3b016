package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.backup.Restore;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.harvest.Watermarks;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Mail;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Cases;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What release 1.1.0 has harvested is read again, without losing an edit or asking anybody twice. */
@ParameterizedClass
@EnumSource(Db.class)
class RereadingTest {

    private final TestApp app;

    RereadingTest(Db db) {
        app = new TestApp(db);
    }

    @AfterEach
    void close() {
        app.close();
    }

    private void restoreTheCases() {
        app.get(Restore.class).load(Cases.HARVESTED_BY_FIRST_RELEASE);
    }

    @Test
    void aCorrectionIsARevisionThatKeepsEditsAndOpensNoReview() {
        restoreTheCases();
        app.editStudy("entities-in-title", Field.TITLE, "Unser Titel");
        app.editStudy("doi-full-stop", Field.TITLE, "Noch ein Titel");
        app.run(Job.PERFORM, Job.IMPORT);

        assertThat(app.states()).contains("entities-in-title imported", "doi-full-stop duplicate");
        assertThat(app.description("entities-in-title"))
                .extracting(Description::title, study -> study.first(Field.CREATOR))
                .containsExactly("Unser Titel", "Bildung & Beruf e.V.");
        assertThat(app.study("entities-in-title").edited()).isTrue();
        assertThat(app.get(Studies.class)
                        .revisions(app.study("entities-in-title").id()))
                .map(Revision::kind)
                .containsExactly(Revision.Kind.REREAD, Revision.Kind.EDIT, Revision.Kind.IMPORT);
        assertThat(app.study("doi-plain").revision()).as("read alike").isEqualTo(1);

        List<Study> once = app.studies();
        assertThat(app.run(Job.PERFORM).get(0).counts())
                .containsEntry("checked", 0L)
                .doesNotContainKey("corrected");
        assertThat(app.studies()).isEqualTo(once);
    }

    @Test
    void cleanedRecordsAreFetchedAgainOnceAndTheirNoticesAreNotRepeated() throws IOException {
        restoreTheCases();
        app.get(Database.class).update("update notice set sent = true");
        app.get(Database.class).update("update mail set status = 'SENT'");
        app.advance(Duration.ofDays(36_500));
        app.run(Job.CLEAN);
        assertThat(app.states()).noneMatch(state -> state.startsWith("date-in-docdscr"));
        assertThat(app.get(Watermarks.class).of(1).orElseThrow().lastFullAt()).isNull();
        try (Endpoint endpoint = Cases.endpoint()) {
            app.edit("cases", new SourceDraft(endpoint.url(), null, null, null, null, null, null, null, null));
            assertThat(app.run().get(0).counts()).containsEntry("rechecked", 3L);
            assertThat(app.runFull().get(0).counts()).containsEntry("unchanged", 29L);
        }
        assertThat(app.states()).contains("date-in-docdscr imported");
        assertThat(app.get(Database.class).list("select oai_id from notice where not sent", row -> row.text("oai_id")))
                .containsExactly("placeholders");
    }

    @Test
    void anAddressForAFormerAgentGoesOnWorking() throws IOException {
        restoreTheCases();
        app.run(Job.PERFORM);
        try (Endpoint endpoint = Cases.endpoint()) {
            app.edit("cases", new SourceDraft(endpoint.url(), null, null, null, null, null, null, null, null));
            endpoint.rewrite(page -> page.replace("<titl>Studie facets</titl>", ""));
            app.run();
        }
        StagedRecord record = app.record("oai:example.org:facets");
        assertThat(record.finding().agent()).isEqualTo("FDZ Beispiel");
        assertThat(app.get(Outbox.class).about(record.id())).map(Mail::agentKey).containsExactly("language:en");
    }

    @Test
    void theDemoOfTheFirstReleaseKeepsItsCasesAndEdits() {
        app.get(Restore.class).load(Path.of("src/test/resources/backups/release-1.1.0-demo.backup"));
        List<String> before = app.states();
        assertThat(app.run(Job.PERFORM, Job.IMPORT).get(0).counts()).containsKey("corrected");
        assertThat(app.states()).isEqualTo(before);
        assertThat(app.studies()).filteredOn(Study::edited).hasSize(2);
    }
}
