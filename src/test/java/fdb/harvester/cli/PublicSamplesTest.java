package fdb.harvester.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Study;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.State;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Loopback;
import fdb.harvester.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@Tag(Shared.TAG)
class PublicSamplesTest {

    private final TestApp app = TestApp.shared(Db.H2);

    @AfterEach
    void close() {
        app.close();
    }

    private List<JsonNode> check(String path) {
        return app.command("check", "--json", "--no-flag", Shared.sample(path).toString())
                .lines();
    }

    @Test
    void everyFileGivesItsRecordCountsOrNamesTheCause() throws IOException {
        List<String[]> rows = Files.readAllLines(Shared.sample("SOURCES.tsv")).stream()
                .filter(line -> line.matches("(dara|datacite|ddi|ddi-lifecycle|oai)/.*") && !line.contains("_profile"))
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(rows).hasSizeGreaterThan(25).allSatisfy(row -> {
            List<JsonNode> lines = check(row[0]);
            assertThat(lines).as(row[0]).hasSize(row[1].isEmpty() ? 1 : Math.max(1, Integer.parseInt(row[1])));
            // DataCite's full example has a date of every type, Withdrawn too.
            assertThat(lines)
                    .as(row[0])
                    .filteredOn(line -> line.get("state").asString().equals("deleted"))
                    .hasSize(row[0].contains("example-full") ? 1 : row[2].isEmpty() ? 0 : Integer.parseInt(row[2]));
            assertThat(lines)
                    .filteredOn(line -> line.get("state").asString().equals("unreadable"))
                    .allSatisfy(line -> assertThat(line.get("warnings").toString())
                            .containsAnyOf(
                                    "not a format that we read",
                                    "holds no records",
                                    "has no metadata",
                                    "OAI-PMH error"));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dara/dara4-zbw-ds_xml.xml | 10.15456/jbnst.2015176.153001 | Averaging Across Asset | archive universe sampling temporalCoverage timeDimension collectionMode geographicCoverage keywords unit
            dara/record-oai_dc-dara_gesis.xml | 10.4232/1.11727 | Entwicklung der Gesundheitsverhältnisse | universe sampling timeDimension collectionMode unit
            datacite/gesis-10.4232-1.2745.xml | 10.4232/1.2745 | Flash Eurobarometer 54 | universe sampling timeDimension collectionMode unit
            datacite/datacite-example-full-v4.xml | 10.82433/B09Z-4K37 | Example Title | universe sampling timeDimension collectionMode unit
            datacite/ess-oai_datacite-562414a73ecd.xml | 10.17199/BRIGHTNESS/V200111 | Sample Data from V20 | resourceType universe sampling temporalCoverage timeDimension collectionMode geographicCoverage keywords unit
            ddi-lifecycle/gesis-2800-ddi32.xml | 10.4232/1.11888 | Allgemeine Bevölkerungsumfrage | ''
            ddi-lifecycle/sikt-fragments-ddi33.xml | 10.18712/NSD-NSD3174-V1 | Addressing Domestic Violence | availability
            ddi/gesis-5100.xml | 10.4232/1.13299 | Politbarometer - Gesamtkumulation | universe timeDimension collectionMode unit
            ddi/oai-fsd_uta_fi-FSD3187.xml | 10.60686/t-fsd3187 | Development Cooperation Survey 2017 | ''
            """)
    void titleDoiAndCoreFieldsAreRead(String file, String doi, String title, String missing) {
        JsonNode line = check(file).get(0);
        assertThat(line.get("doi").asString()).isEqualTo(doi);
        assertThat(line.get("title").asString()).startsWith(title);
        assertThat(line.get("missing").valueStream().map(JsonNode::asString).collect(joining(" ")))
                .isEqualTo(missing);
    }

    @Test
    void aRealDaraPageIsUnflaggedByDefaultAndGivesFiftyStudiesUnderTheMinimalProfile() throws IOException {
        String page = Files.readString(Shared.sample("dara/listrecords-dara3-2015.xml"))
                .replaceFirst("<resumptionToken .*</resumptionToken>", "");
        try (Loopback server = new Loopback()) {
            server.on(request -> Loopback.answer(200, page));
            app.source("dara", server.url());
            app.run(Job.DO_JOBS, Job.PERFORM);
            assertThat(app.records())
                    .hasSize(50)
                    .extracting(StagedRecord::state)
                    .containsOnly(State.UNFLAGGED);
            app.command("source", "edit", "dara", "--profile", "minimal", "--no-flag");
            app.run();
        }
        assertThat(app.studies())
                .hasSize(50)
                .extracting(study -> study.heading().doi())
                .containsExactlyElementsOf(Pattern.compile("<doiProposal>(.*)</")
                        .matcher(page)
                        .results()
                        .map(doi -> doi.group(1))
                        .toList());
        assertThat(app.study("oai:oai.da-ra.de:9498").heading().title())
                .isEqualTo("Armut im Wohlstand. Zunehmende soziale Disparitäten in Singapur");
    }

    @ParameterizedTest
    @CsvSource({"dara,dara-4.0/dara.xsd,127", "dara-later,dara-4.0/dara.xsd,12", "datacite,datacite-4/metadata.xsd,9"})
    void ourOwnSamplesAreValid(String folder, String schema, int payloads) throws Exception {
        SchemaFactory schemas = SchemaFactory.newDefaultInstance();
        schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        Validator validator =
                schemas.newSchema(Shared.sample("schemas/" + schema).toFile()).newValidator();
        int valid = 0;
        for (File page : Path.of("oai-samples", folder).toFile().listFiles()) {
            for (Matcher payload =
                            Pattern.compile("(?s)<resource .*?</resource>").matcher(Files.readString(page.toPath()));
                    payload.find();
                    valid++) {
                validator.validate(new StreamSource(new StringReader(payload.group())));
            }
        }
        assertThat(valid).isEqualTo(payloads);
    }

    @Test
    void theGesisStudiesAreHarvestedAndCitedWithoutAffiliationsOrMarkup() throws IOException {
        String page = Files.readString(Shared.sample("corpus/gesis-539-oai_dc.xml"));
        try (Loopback server = new Loopback()) {
            server.on(request -> Loopback.answer(200, page));
            app.get(Sources.class)
                    .add("gesis", new SourceDraft(server.url(), "oai_dc", null, null, "minimal", "", null, null, null));
            app.run();
        }
        assertThat(app.records())
                .hasSize(539)
                .filteredOn(record -> record.state() == State.INCOMPLETE)
                .hasSize(5)
                .allMatch(record -> record.finding().missing().equals(List.of(Field.PUBLICATION_DATE)));
        assertThat(app.description("oai:dbk.gesis.org:DBK/ZA7717").get(Field.CREATOR))
                .map(Value::text)
                .startsWith("Debus, Marc", "Faas, Thorsten");
        for (Study study : app.studies()) {
            Description description =
                    app.get(Descriptions.class).get(study.heading().descriptionId());
            Field.ALL.forEach(field -> assertThat(description.get(field))
                    .map(field::plain)
                    .noneMatch(
                            Pattern.compile("</?(a|b|u|br|font)[ >/]|&#?\\w+;").asPredicate()));
        }
    }
}
