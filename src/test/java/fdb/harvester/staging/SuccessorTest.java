package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.bytes.Compression;
import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A source that takes over from another says less about the same studies. */
@ParameterizedClass
@EnumSource(Db.class)
class SuccessorTest {
    private static final List<Field> LACKING =
            List.of(Field.ABSTRACT, Field.KEYWORDS, Field.TEMPORAL_COVERAGE, Field.GEOGRAPHIC_COVERAGE, Field.ARCHIVE);

    private static DeskScene scene;
    private static Endpoint successor;
    private static int number;
    private static int minute;

    @Parameter
    Db db;

    private String old;
    private String moved;
    private long id;

    @BeforeParameterizedClassInvocation
    static void start(Db db) {
        scene = new DeskScene(db);
        successor = new Endpoint();
        scene.app
                .get(Sources.class)
                .add("later", new SourceDraft(successor.url(), null, null, null, null, null, null, null, "dara"));
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        scene.close();
        successor.close();
    }

    @BeforeEach
    void publishAStudy() {
        old = "old" + ++number;
        moved = "moved" + number;
        scene.harvest(old, Dara.study(number));
        id = scene.app.study(old).id();
    }

    private static Dara thin() {
        Dara thin = Dara.study(number);
        LACKING.forEach(field -> thin.without(field.key()));
        return thin;
    }

    private void successorSays(Object payload) {
        successor.put(
                moved,
                Instant.parse(Endpoint.DAY_TWO).plusSeconds(60L * ++minute).toString(),
                payload);
        scene.app.run();
    }

    @Test
    void whatTheSuccessorHasNeverSaidStaysAndTheDeskSaysFromWhere() {
        Description before = scene.app.description(old);
        successorSays(thin());
        assertThat(scene.app.description(moved)).isEqualTo(before);
        successorSays(thin().title("Umbenannt " + number));
        assertThat(scene.app.description(moved).with(Field.TITLE, before.get(Field.TITLE)))
                .isEqualTo(before);
        assertThat(scene.deskPage(id)).containsPattern("\\(dara\\).*These fields come from this record: .*Abstract");
    }

    @Test
    void aFieldThatTheSuccessorHasHadGoesWhenItDropsIt() {
        scene.harvest(old, Dara.study(number).with("version", "<currentVersion>1</currentVersion>"));
        successorSays(thin().with("version", "<currentVersion>2</currentVersion>"));
        successorSays(thin());
        assertThat(scene.app.states()).contains(moved + " imported");
        assertThat(scene.app.description(moved).has(Field.VERSION)).isFalse();
        assertThat(scene.app.description(moved).has(Field.ABSTRACT)).isTrue();
    }

    @Test
    void anEmbargoIsNotInherited() {
        scene.harvest(
                old,
                Dara.study(number)
                        .with(
                                "availability",
                                "<availability><availabilityType>Download</availabilityType><embargoDate>2099-01-01</embargoDate></availability>"));
        assertThat(scene.app.description(old).has(Field.EMBARGO)).isTrue();
        successorSays(thin());
        assertThat(scene.app.description(moved).has(Field.EMBARGO)).isFalse();
    }

    @Test
    void anotherVersionsRecordFillsNothing() {
        successorSays(Dara.study(number).doi("10.5072/" + moved));
        scene.newVersion(moved, old);
        successorSays(thin().doi("10.5072/" + moved));
        assertThat(scene.app.states()).contains(moved + " incomplete");
    }

    @Test
    void aStudyThatWasJoinedIntoAnotherIsNotContinued() {
        scene.harvest(
                "kept" + number, Dara.study(number).doi("10.5072/kept" + number).title("Bleibt " + number));
        scene.join("kept" + number, old);
        successorSays(Dara.study(number));
        assertThat(scene.study(id).visible()).isFalse();
        assertThat(scene.app.states()).contains(moved + " duplicate");
    }

    @Test
    void theStudyCanGoBackToAPredecessorWhoseLastChangeMadeNoRevision() {
        scene.harvest(old, Dara.study(number).with("comment", "<!-- nothing new -->"));
        successorSays(thin().title("Umbenannt " + number));
        assertThat(scene.press("/admin/studies/" + id, "Follow this record")).contains("now follows");
    }

    @Test
    void whatWasInheritedIsBackWhenTheStudyReturnsFromAnotherVersion() {
        Description before = scene.app.description(old);
        successorSays(thin());
        scene.harvest(
                "next" + number, Dara.study(number).doi("10.5072/next" + number).summary("Die nächste Fassung."));
        scene.newVersion("next" + number, moved);
        scene.press("/admin/studies/" + id, "Follow this record");
        assertThat(scene.app.description(moved)).isEqualTo(before);
    }

    @Test
    void aRecordWithTheSameDoiThatACuratorTakesInheritsUntilThatIsUndone() {
        scene.harvest(old, Dara.study(number).with("version", "<currentVersion>1</currentVersion>"));
        scene.harvest(moved, Dara.study(number).summary("Neu."));
        List<Object> before = scene.app.catalogue();
        long decision = scene.newVersion(moved, old);
        assertThat(scene.app.description(moved).first(Field.VERSION)).isEqualTo("1");
        scene.decisions.undo(decision, "ada");
        assertThat(scene.app.catalogue()).isEqualTo(before);
    }

    @Test
    void readingAgainBringsBackWhatAnEarlierReleaseHasWiped() {
        Description before = scene.app.description(old);
        successorSays(thin().title("Umbenannt " + number));
        Database database = scene.app.get(Database.class);
        database.exclusively(() -> {
            Study study = scene.study(id);
            long wiped = scene.app
                    .get(Documents.class)
                    .addAll(List.of(Compression.pack(Descriptions.json(
                            Assessment.of(thin().title("Umbenannt " + number).toString())
                                    .description()))));
            scene.app
                    .get(Catalogue.class)
                    .publishAll(List.of(new Catalogue.Publication(
                            study,
                            study.origin(),
                            new Study.Heading(
                                    wiped,
                                    study.heading().doi(),
                                    study.heading().title(),
                                    study.heading().keys()),
                            study.xmlId())));
            database.update(
                    "update record_state set reader = 1 where id = ?",
                    study.origin().recordId());
        });
        assertThat(scene.app.description(moved).has(Field.ABSTRACT)).isFalse();
        scene.app.run();
        assertThat(scene.app.description(moved).with(Field.TITLE, before.get(Field.TITLE)))
                .isEqualTo(before);
    }
}
