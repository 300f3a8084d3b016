package fdb.harvester.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.backup.Backup;
import fdb.harvester.backup.Restore;
import fdb.harvester.bytes.Compression;
import fdb.harvester.bytes.Dictionary;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.metadata.Description;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DictionaryTest {
    private static byte[] xml(int number) {
        return Dara.study(number).toString().getBytes(UTF_8);
    }

    private static Packer withSamples(TestApp app) {
        Packer packer = app.get(Documents.class).packer("test");
        IntStream.range(0, 200).forEach(number -> packer.pack(xml(number)));
        return packer;
    }

    private static long dictionaries(TestApp app) {
        return app.get(Database.class).number("select count(*) from dictionary");
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aHarvestLearnsDictionariesThatOutlastARestartAndABackup(Db db) {
        try (Endpoint endpoint = new Endpoint().withStudies(1200);
                TestApp app = new TestApp(db);
                TestApp restored = new TestApp(Db.H2)) {
            endpoint.pageSize = 100;
            app.source("dara", endpoint.url());
            app.run();
            Study last = app.get(Studies.class).find(1200).orElseThrow();
            Description description = app.get(Descriptions.class).get(last.harvestedId());
            Documents documents = app.get(Documents.class);
            for (long id : List.of(last.xmlId(), last.harvestedId())) {
                assertThat(documents.stored(id).orElseThrow().length)
                        .isLessThan(documents.packed(id).orElseThrow().length / 2);
            }

            app.stop();
            app.get(Backup.class).write(app.folder.resolve("all.backup"));
            restored.get(Restore.class).load(app.folder.resolve("all.backup"));
            for (TestApp opened : List.of(app, restored)) {
                assertThat(opened.get(Descriptions.class).get(last.harvestedId()))
                        .isEqualTo(description);
                assertThat(opened.get(Documents.class).text(last.xmlId()).orElseThrow())
                        .contains(description.title());
            }
        }
    }

    @Test
    void whatPackedAndAllGiveNeedsNoDictionary() {
        try (TestApp app = new TestApp(Db.H2)) {
            Packer packer = withSamples(app);
            packer.learn();
            Documents documents = app.get(Documents.class);
            long id = app.get(Database.class).exclusivelyGet(() -> documents.add(packer.pack(xml(500))));
            assertThat(Dictionary.neededFor(documents.stored(id).orElseThrow())).isNotZero();
            assertThat(Compression.unpack(documents.packed(id).orElseThrow())).isEqualTo(xml(500));
            assertThat(Compression.unpack(documents.all(List.of(id)).get(id))).isEqualTo(xml(500));
        }
    }

    @Test
    void nothingIsLearntInsideATransactionThatMightBeRolledBack() {
        try (TestApp app = new TestApp(Db.H2)) {
            Packer packer = withSamples(app);
            app.get(Database.class).transaction(packer::learn);
            assertThat(dictionaries(app)).isZero();
            assertThat(Compression.unpack(packer.pack(xml(500)))).isEqualTo(xml(500));
        }
    }

    @Test
    void twoNodesThatLearnAtOnceShareTheFirstDictionary() {
        try (TestApp app = new TestApp(Db.H2)) {
            Packer one = withSamples(app);
            Packer other = new Packer("test", new Dictionaries(app.get(Database.class)));
            IntStream.range(300, 500).forEach(number -> other.pack(xml(number)));
            one.learn();
            other.learn();
            assertThat(dictionaries(app)).isOne();
            assertThat(other.pack(xml(600))).isEqualTo(one.pack(xml(600)));
        }
    }

    @Test
    void samplesWithoutSubstanceLeaveDocumentsReadable() {
        try (TestApp app = new TestApp(Db.H2)) {
            Packer packer = app.get(Documents.class).packer("test");
            IntStream.range(0, 200).forEach(number -> packer.pack(new byte[0]));
            packer.learn();
            assertThat(app.get(Documents.class).unpack(packer.pack(xml(1)))).isEqualTo(xml(1));
        }
    }
}
