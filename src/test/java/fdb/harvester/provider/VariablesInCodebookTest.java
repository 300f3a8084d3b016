package fdb.harvester.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.provider.formats.DdiVariables;
import fdb.harvester.provider.formats.Node;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Shared;
import fdb.harvester.testing.Visitor;
import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Releases;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Words;
import fdb.harvester.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class VariablesInCodebookTest {
    @Test
    @Tag(Shared.TAG)
    void theDownloadIsValidAndGivesASecondInstallationTheSameVariables() throws Exception {
        String xml = Files.readString(Path.of("src/test/resources/more-cases/question-and-counts.xml"))
                .replaceFirst("<\\?xml[^>]*>", "");
        try (TestApp app = new TestApp(Db.H2).serve()) {
            List<List<Object>> read = new ArrayList<>();
            for (String source : List.of("first", "second")) {
                app.get(Sources.class)
                        .addDelivered(source, new SourceDraft(null, null, null, null, "minimal", "", null, null, null));
                app.deliver(source, xml);
                app.run(Job.PERFORM, Job.IMPORT, Job.RESOLVE);
                Study study = app.studies().get(read.size());
                read.add(app.get(Listings.class)
                        .all(app.get(Releases.class).shown(study))
                        .map(entry -> (Object) List.of(
                                entry.dataset().name(),
                                entry.variable().name(),
                                entry.variable().label(),
                                entry.variable().details()))
                        .toList());
                xml = new Visitor(app.url())
                        .get("/studies/" + study.id() + "/ddi.xml")
                        .body();
                Outputs.validator("ddi-2.5/ddi_codebook_2_5.xsd").accept(xml);
                xml = xml.replace("10.5072/", "10.5072/copy-").replace("</titl>", " 2</titl>");
            }
            assertThat(read.get(1)).isNotEmpty().isEqualTo(read.get(0));
        }
    }

    @Test
    void onlyAPidThatHasResolvedIsGivenOut() {
        Dataset dataset = new Dataset(1, 1, "welle1", Dataset.Details.NONE);
        Stream<Listings.Entry> variables = Stream.of(Variable.Status.RESOLVED, Variable.Status.PENDING)
                .map(status -> new Listings.Entry(
                        dataset,
                        new Variable(
                                status.name().length(),
                                1,
                                1,
                                0,
                                "v",
                                Words.NONE,
                                Variable.Details.NONE,
                                true,
                                new Variable.Pid("21.T99999/" + status, false, status, null, null, null))));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XmlWriter.stream(
                bytes,
                out -> DdiVariables.write(
                        out, Node.of("codeBook"), List.of(new Listings.DatasetSize(dataset, 2)), variables));
        assertThat(bytes.toString(UTF_8))
                .contains("URI=\"https://hdl.handle.net/21.T99999/RESOLVED\"")
                .doesNotContain("PENDING");
    }
}
