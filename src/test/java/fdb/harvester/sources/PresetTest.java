package fdb.harvester.sources;

import static fdb.harvester.testing.Loopback.answer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Run;
import fdb.harvester.runs.Outcome;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The presets against a stand-in with the habits that are known of each endpoint. */
class PresetTest {

    private final Endpoint endpoint = new Endpoint();
    private final TestApp app = TestApp.shared(Db.H2);

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private Source add(Preset preset, String query) {
        SourceDraft draft = preset.draft();
        return app.get(Sources.class)
                .add(
                        preset.sourceName(),
                        new SourceDraft(
                                endpoint.url(),
                                draft.prefix(),
                                draft.set(),
                                query == null ? draft.query() : query,
                                draft.profile(),
                                draft.flag(),
                                draft.label(),
                                "",
                                ""));
    }

    private String querySent() {
        app.run(Job.DO_JOBS);
        String set = endpoint.listRequests().get(0).argument("set");
        return new String(Base64.getUrlDecoder().decode(set.substring(set.indexOf('~') + 1)), UTF_8).strip();
    }

    @Test
    void dataCiteComesFirstAndIsAskedForTheFlagAsTypeOrAsValue() {
        add(Stream.of(Preset.values()).findFirst().orElseThrow(), null);

        assertThat(querySent())
                .isEqualTo("(identifiers.identifierType:VerbundFDB OR identifiers.identifier:verbundfdb)");
    }

    /** DataCite appends " AND updated:[…]", which would otherwise bind to the last alternative alone. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a:1 OR b:2         | (a:1 OR b:2)
            (a:1) OR (b:2)     | ((a:1) OR (b:2))
            (a:1 OR b:2)       | (a:1 OR b:2)
            a:1                | a:1
            fq=a:1 OR b:2      | fq=a:1 OR b:2
            """)
    void alternativesTravelInBracketsUnlessTheQueryIsOneOfSolrParameters(String typed, String sent) {
        add(Preset.DATACITE, typed);

        assertThat(querySent()).isEqualTo(sent);
    }

    @ParameterizedTest
    @EnumSource(names = {"GESIS", "ZENODO", "DATAVERSE"})
    void aRepositoryThatKnowsNeitherFlagNorCoreSetIsPublished(Preset preset) {
        add(preset, null);
        endpoint.put("r1", Endpoint.DAY_ONE, Dara.study(1).without("flag").without("unit"));

        app.run();

        assertThat(app.states()).containsExactly("r1 imported");
    }

    @Test
    void zenodosCommunitiesAreNoDataCentresUnlessOneHasAnEntry() {
        Source source = add(Preset.ZENODO, null);
        app.get(Agents.class).set(source.endpoint(), "user-own", "own@example.org", null, null);
        endpoint.putRaw(
                "r1", Endpoint.record("r1", Endpoint.DAY_ONE, Dara.asDataCite(1, "A"), "user-lesen", "openaire_data"));
        endpoint.putRaw(
                "r2", Endpoint.record("r2", Endpoint.DAY_ONE, Dara.asDataCite(2, "B"), "user-lesen", "user-own"));
        endpoint.pageSize = 1;
        endpoint.times(
                1,
                request -> !request.token().isEmpty(),
                request -> answer(422, Endpoint.envelope("<error code=\"badResumptionToken\"/>")));

        assertThat(app.run()).extracting(Run::outcome).containsOnly(Outcome.COMPLETE);

        assertThat(app.records())
                .extracting(record -> record.finding().agent())
                .containsExactly("FDZ Muster", "user-own");
    }
}
