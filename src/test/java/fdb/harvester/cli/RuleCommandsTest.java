package fdb.harvester.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RuleCommandsTest {
    private final Endpoint endpoint = new Endpoint();
    private final TestApp app = new TestApp(Db.H2);

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private TestApp.Result ok(String... words) {
        TestApp.Result result = app.command(words);
        assertThat(result.exit()).as(result.err()).isZero();
        return result;
    }

    @Test
    void termsAreImportedListedAsUnknownMappedAndTakenBack() throws IOException {
        endpoint.put("r1", Endpoint.DAY_ONE, Dara.study(1).note("Erhebungseinheit: Patienten; Lehrkraefte und Co"));
        endpoint.put("r2", Endpoint.DAY_ONE, Dara.study(2).note("Erhebungseinheit: SuS; patienten"));
        ok("source", "add", "dara", "--url", endpoint.url());
        ok("run");
        assertThat(ok("vocabulary", "unknown", "--json").out().lines().findFirst())
                .contains("{\"field\":\"unit\",\"text\":\"Patienten\",\"studies\":2,\"nearest\":null}");

        Path file = Files.writeString(
                app.folder.resolve("units.csv"), "code;de;en;synonyms\nmed/1;Kranke;Patients;Patienten\n");
        assertThat(ok("vocabulary", "import", file.toString(), "--field", "unit", "--dry-run")
                        .out())
                .contains("change: 2;");
        ok("vocabulary", "import", file.toString(), "--field", "unit");
        ok("vocabulary", "map", "unit", "SuS", "Schüler");
        ok("run", "perform", "import");
        assertThat(app.description("r2").get(Field.UNIT))
                .extracting(Value::text)
                .containsExactly("Schüler", "Kranke");

        Path record = Files.writeString(
                app.folder.resolve("record.xml"),
                Dara.study(3).note("Erhebungseinheit: SuS").toString());
        assertThat(ok("check", record.toString()).out()).doesNotContain("SuS");
        ok("vocabulary", "map", "unit", "SuS", "--remove");
        assertThat(ok("check", record.toString()).out()).contains("SuS");
        assertThat(app.command("vocabulary", "map", "unit", "SuS", "Niemand").exit())
                .isEqualTo(2);
    }

    @Test
    void aSourcesRulesAreSetOneByOneAndAWrongOneSavesNothing() {
        endpoint.withStudies(3);
        TestApp.Result wrong = app.command("source", "add", "dara", "--url", endpoint.url(), "--only", "doi=nonsense");
        assertThat(wrong.exit()).isEqualTo(2);
        assertThat(wrong.err()).contains("nonsense");

        ok(
                "source",
                "add",
                "dara",
                "--url",
                endpoint.url(),
                "--only",
                "doi=10.5072/TEST.1, https://doi.org/10.5072/test.2",
                "--default",
                "version=1",
                "--approve",
                "true");
        ok("source", "edit", "dara", "--except", "title=WELLE 2", "--default", "series=Lesen");
        ok("run");
        assertThat(app.states()).containsExactly("r1 proposed", "r2 filtered", "r3 filtered");

        ok("source", "edit", "dara", "--only", "", "--default", "version=", "--approve", "false");
        ok("run", "perform", "import");
        assertThat(app.states()).containsExactly("r1 imported", "r2 filtered", "r3 imported");
        assertThat(ok("source", "list", "--json").out())
                .contains("\"defaults\":[\"series=Lesen\"],\"only\":[],\"except\":[\"title=WELLE 2\"]");
    }
}
