package fdb.harvester.catalogue;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.State;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Loopback;
import fdb.harvester.testing.Shared;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures exact matching and "similar" together on two labelled sets of literature records, and on real studies. */
@Tag(Shared.TAG)
class SimilarSamplesTest {

    private final TestApp app = TestApp.shared(Db.H2);

    @AfterEach
    void close() {
        app.close();
    }

    private List<SimilarStudies.Pair> harvest(String page) {
        try (Loopback server = new Loopback()) {
            server.on(request -> Loopback.answer(200, page));
            app.get(Sources.class)
                    .add(
                            "sample",
                            new SourceDraft(server.url(), "oai_dc", null, null, "minimal", "", null, null, null));
            app.run(Job.DO_JOBS, Job.PERFORM, Job.IMPORT);
        }
        return app.get(SimilarStudies.class).open();
    }

    private static List<CSVRecord> rows(String file) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(Shared.sample("duplicates/" + file + ".csv"))))
                .getRecords();
    }

    private static String record(CSVRecord row) {
        return Endpoint.record(
                row.get("ID"),
                DAY_ONE,
                "<dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/'><title>%s</title>%s<date>%s</date><identifier>10.5072/%s</identifier></dc>"
                        .formatted(
                                Plain.escaped(row.get("title")),
                                Plain.split(row.get("author"), " and ").stream()
                                        .map(name -> "<creator>" + Plain.escaped(name) + "</creator>")
                                        .collect(joining()),
                                row.get("year"),
                                row.get("ID")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stroke", "cytology_screening"})
    void nearlyAllThatShouldGoAreFoundWithFewFalsePairs(String set) throws IOException {
        List<SimilarStudies.Pair> pairs = harvest(Endpoint.list(rows(set + "-records_pre_merged").stream()
                .map(SimilarSamplesTest::record)
                .collect(joining())));
        List<List<String>> groups = rows(set + "-merged_record_ids").stream()
                .map(row -> Plain.split(row.get(0), ";"))
                .toList();
        Map<Long, String> names = app.records().stream().collect(toMap(StagedRecord::id, StagedRecord::oaiId));
        Set<String> held = app.records().stream()
                .filter(record -> record.state() == State.DUPLICATE)
                .map(StagedRecord::oaiId)
                .collect(toSet());
        List<List<String>> proposed = pairs.stream()
                .map(pair -> List.of(names.get(pair.firstId()), names.get(pair.secondId())))
                .toList();
        Set<String> caught = Stream.concat(
                        held.stream(),
                        proposed.stream()
                                .filter(pair -> groups.stream().anyMatch(group -> group.containsAll(pair)))
                                .map(pair -> pair.get(1)))
                .collect(toSet());
        double shouldGo = groups.stream().mapToInt(group -> group.size() - 1).sum();
        ToDoubleFunction<Set<String>> share = found -> groups.stream()
                        .mapToLong(group -> Math.min(
                                group.size() - 1,
                                group.stream().filter(found::contains).count()))
                        .sum()
                / shouldGo;
        long wrong = proposed.stream()
                .filter(pair -> groups.stream().noneMatch(group -> group.containsAll(pair)))
                .count();
        System.out.printf(
                "%s: exact %.3f, with similar %.3f, false pairs %d%n",
                set, share.applyAsDouble(held), share.applyAsDouble(caught), wrong);
        assertThat(share.applyAsDouble(caught)).isGreaterThanOrEqualTo(0.97);
        assertThat(wrong).isLessThanOrEqualTo(10);
    }

    @Test
    void fewRealStudiesAreProposed() throws IOException {
        List<SimilarStudies.Pair> pairs = harvest(Files.readString(Shared.sample("corpus/gesis-539-oai_dc.xml")));
        System.out.println("GESIS: " + pairs.size() + " pairs");
        assertThat(pairs).hasSizeLessThanOrEqualTo(10);
    }
}
