package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class IntakeRulesTest {
    private final Endpoint endpoint = new Endpoint();
    private final TestApp app = TestApp.shared(Db.H2);

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private void source(List<FieldText> defaults, List<FieldText> only, boolean approve) {
        long id = app.source("dara", endpoint.url()).id();
        app.get(Database.class)
                .exclusively(() ->
                        app.get(IntakeRuleStore.class).save(id, new IntakeRules(defaults, only, List.of(), approve)));
    }

    @Test
    void aDefaultFillsOnlyWhatARecordLacksAndIsKnownAsAnAddition() {
        source(List.of(new FieldText(Field.UNIT, "Lehrkräfte")), List.of(), false);
        endpoint.put("r1", Endpoint.DAY_ONE, Dara.study(1).without("unit"));
        endpoint.put("r2", Endpoint.DAY_ONE, Dara.study(2));
        app.run();
        assertThat(app.description("r1").first(Field.UNIT)).isEqualTo("Lehrkräfte");
        assertThat(app.description("r1").added()).containsExactly(Field.UNIT);
        assertThat(app.description("r2").get(Field.UNIT))
                .extracting(Value::text)
                .containsExactly("Schüler", "Eltern");
        assertThat(app.description("r2").added()).isEmpty();
    }

    @Test
    void aTakenRecordStaysThroughAnUpdateUntilThatIsUndone() {
        source(List.of(), List.of(new FieldText(Field.TITLE, "welle 1")), false);
        endpoint.put("r1", Endpoint.DAY_ONE, Dara.study(1));
        endpoint.put("r10", Endpoint.DAY_ONE, Dara.study(10));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported", "r10 filtered");

        app.get(Approvals.class).take(app.seen("r10"), "Belongs to the series", "ada");
        endpoint.put("r10", Endpoint.DAY_TWO, Dara.study(10).summary("Neu"));
        app.runFull();
        assertThat(app.description("r10").first(Field.ABSTRACT)).contains("Neu");

        app.get(Decisions.class).undo(app.lastDecision(), "ada");
        assertThat(app.states()).containsExactly("r1 imported", "r10 filtered");
        assertThat(app.studies()).hasSize(1);
    }

    @Test
    void aNewStudyWaitsForApprovalButItsUpdatesDoNotAndARejectionHolds() {
        source(List.of(), List.of(), true);
        endpoint.put("r1", Endpoint.DAY_ONE, Dara.study(1));
        endpoint.put("r2", Endpoint.DAY_ONE, Dara.study(2));
        endpoint.put("r3", Endpoint.DAY_ONE, Dara.study(1).doi("10.5072/twin"));
        app.run();
        assertThat(app.states()).containsExactly("r1 proposed", "r2 proposed", "r3 proposed");

        app.get(Approvals.class).approve(app.seen("r1"), "ada");
        app.get(Decisions.class).markChecked(app.seen("r2"), "ada");
        app.get(Approvals.class).approve(app.seen("r3"), "ada");
        endpoint.put("r1", Endpoint.DAY_TWO, Dara.study(1).summary("Neu"));
        app.run();
        app.runForced();
        assertThat(app.states()).containsExactly("r1 imported", "r3 duplicate");
        assertThat(app.studies()).singleElement().extracting(Study::revision).isEqualTo(2);
    }
}
