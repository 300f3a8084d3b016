package fdb.harvester.staging;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_THREE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Source;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomationTest {

    private final Endpoint endpoint = new Endpoint().withStudies(1);
    private final TestApp app = TestApp.shared(Db.H2);
    private final Source source = app.source("dara", endpoint.url());

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private static Dara related(String doi, String type, String to) {
        return Dara.study(1)
                .doi(doi)
                .with(
                        "relations",
                        "<relation><identifier>" + to + "</identifier><relationType>" + type
                                + "</relationType></relation>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10.5072/other     | IsNewVersionOf      | VERSION  | declares it the new version
        10.5072/other     | IsPreviousVersionOf | CHECK    | earlier version
        10.5072/Test.1.v2 | References          | VERSION  | higher version: 2 instead of 1.9
        10.5072/Test.1.v1 | References          | CHECK    | lower version
        10.5072/TEST.1    | References          | CHECK    | this DOI already
        10.5072/other     | References          | SEPARATE | Neither
        """)
    void eachDuplicateGetsARecommendationWithItsEvidence(
            String doi, String relation, Recommendation.Action action, String evidence) {
        endpoint.put("r1", DAY_ONE, Dara.study(1).with("version", "<currentVersion>1.9</currentVersion>"));
        endpoint.put("twin", DAY_TWO, related(doi, relation, "10.5072/test.1"));
        app.run();
        Recommendation advice = app.get(StagingLists.class).recommendation(app.record("twin"));
        assertThat(advice.action()).isEqualTo(action);
        assertThat(advice.evidence().english()).contains(evidence);
        app.get(Decisions.class).accept(app.seen("twin"), action, "curator");
        assertThat(app.record("twin").awaitsDecision()).isFalse();
    }

    @Test
    void declaredVersionsOfOnesOwnStudyGoThroughOnlyIfPermittedAndNotAgainOnceUndone() {
        endpoint.put("v3", DAY_THREE, related("10.5072/v3", "IsNewVersionOf", "10.5072/v2"));
        endpoint.put("v2", DAY_TWO, related("10.5072/v2", "IsNewVersionOf", "10.5072/Test.1"));
        endpoint.putRaw(
                "foreign",
                Endpoint.record("foreign", DAY_THREE, related("10.5072/v4", "IsNewVersionOf", "10.5072/v3"), "999"));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported", "v3 duplicate", "v2 duplicate", "foreign duplicate");
        app.get(Automation.class).permit(source.id(), new Automation.Permission(true, false));
        assertThat(app.run(Job.IMPORT).get(0).counts()).containsEntry("automatic", 2L);
        assertThat(app.states()).containsExactly("v3 imported", "foreign duplicate");
        app.get(Decisions.class).undo(app.lastDecision(), "curator");
        app.runForced();
        assertThat(app.states()).containsExactly("v3 duplicate", "v2 imported", "foreign duplicate");
    }

    @Test
    void onlyUpdatesWithoutAConflictAreMerged() {
        endpoint.withStudies(2);
        app.run();
        app.get(Automation.class).permit(source.id(), new Automation.Permission(false, true));
        app.editStudy("r1", Field.TITLE, "Große Schülerbefragung Welle 1");
        app.editStudy("r2", Field.TITLE, "Elternbefragung Welle 2");
        endpoint.put("r1", DAY_TWO, Dara.study(1).title("Schülerbefragung Welle 1 (2019)"));
        endpoint.put("r2", DAY_TWO, Dara.study(2).title("Lehrerbefragung Welle 2"));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported", "r2 update");
        assertThat(app.study("r1").heading().title()).isEqualTo("Große Schülerbefragung Welle 1 (2019)");
    }

    @Test
    void aRecordThatWasDismissedAsADuplicateIsNotMergedWhenItsTwinHasGone() {
        endpoint.withStudies(2);
        app.run();
        app.get(Automation.class).permit(source.id(), new Automation.Permission(false, true));
        app.editStudy("r1", Field.UNIVERSE, "Bearbeitet");
        endpoint.put("r1", DAY_TWO, Dara.study(1).doi("10.5072/Test.2").summary("Abgelehnt."));
        app.run();
        app.get(Decisions.class).markChecked(app.seen("r1"), "curator");
        endpoint.put("r2", DAY_THREE, Dara.study(2).doi("10.5072/moved"));
        app.run();
        app.runForced();
        assertThat(app.states()).contains("r1 update");
        assertThat(app.description("r1").first(Field.ABSTRACT)).isNotEqualTo("Abgelehnt.");
    }

    @Test
    void theCommandLineSetsEachPermissionAndLeavesTheOther() {
        try (TestApp own = new TestApp(Db.H2)) {
            own.command("source", "add", "dara", "--url", endpoint.url(), "--auto-versions", "true");
            own.command("source", "edit", "dara", "--auto-merges", "true");
            assertThat(own.command("source", "list", "--json").out())
                    .contains("\"autoVersions\":true,\"autoMerges\":true");
            own.command("source", "edit", "dara", "--auto-versions", "false");
            assertThat(own.get(Automation.class).of(1)).isEqualTo(new Automation.Permission(false, true));
        }
    }
}
