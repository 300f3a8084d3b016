package fdb.harvester.benchmark;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.awaitility.Awaitility.await;

import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.WebAddress;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Jar;
import fdb.harvester.testing.Visitor;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of the benchmark on how well studies are found, and on many variables. */
final class SearchBenchmark {
    private static final Path CORPUS = Path.of("../shared/samples/corpus");
    private static final int RELEVANT = 3;
    private static final int RELEASES = 10;
    private static final int VARIABLES_EACH = 100_000;

    private SearchBenchmark() {}

    private static void awaitTotal(Visitor visitor, String path, int total) {
        await().atMost(Duration.ofMinutes(15))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> visitor.get(path).json().get("total").asInt() == total);
    }

    /** The grade is the gain, and a study without one has 0. */
    static void quality() throws IOException {
        if (!Files.isDirectory(CORPUS)) {
            System.out.println("skipped: " + CORPUS + " is absent");
            return;
        }
        Map<String, Map<String, Integer>> grades = new LinkedHashMap<>();
        Files.readAllLines(CORPUS.resolve("gesis-queries.tsv")).stream()
                .skip(1)
                .map(line -> Plain.split(line, "\t"))
                .forEach(cells -> grades.computeIfAbsent(cells.get(0), absent -> new HashMap<>())
                        .put(cells.get(1), Integer.valueOf(cells.get(2))));
        try (TestApp app = new TestApp(Db.H2)) {
            Files.writeString(
                    Files.createDirectories(app.folder.resolve("profiles")).resolve("titled.yaml"),
                    "required: [title]");
            app.get(Sources.class)
                    .addDelivered("gesis", new SourceDraft(null, null, null, null, "titled", "", null, null, null));
            app.deliver("gesis", Files.readString(CORPUS.resolve("gesis-539-oai_dc.xml")));
            app.run();
            Map<Long, String> oaiIds = app.studies().stream()
                    .collect(toMap(Study::id, study -> study.origin().oaiId()));
            Visitor visitor = new Visitor(app.serve().url());
            awaitTotal(visitor, "/api/v1/studies", oaiIds.size());
            DoubleSummaryStatistics ndcg = new DoubleSummaryStatistics();
            DoubleSummaryStatistics ndcgOfJudged = new DoubleSummaryStatistics();
            DoubleSummaryStatistics recall = new DoubleSummaryStatistics();
            grades.forEach((query, graded) -> {
                List<String> hits = visitor.get("/api/v1/studies?size=100&q=" + WebAddress.encode(query))
                        .json()
                        .get("items")
                        .valueStream()
                        .map(item -> oaiIds.get(item.get("id").asLong()))
                        .toList();
                List<Integer> found =
                        hits.stream().map(hit -> graded.getOrDefault(hit, 0)).toList();
                List<Integer> ideal = graded.values().stream()
                        .sorted(Comparator.reverseOrder())
                        .toList();
                ndcg.accept(gainOfFirstTen(found) / gainOfFirstTen(ideal));
                ndcgOfJudged.accept(gainOfFirstTen(hits.stream()
                                .map(graded::get)
                                .filter(Objects::nonNull)
                                .toList())
                        / gainOfFirstTen(ideal));
                recall.accept(relevant(found) / relevant(ideal));
            });
            System.out.printf(
                    "%d studies, %d queries: nDCG@10 %.3f, over the judged studies %.3f, recall@100 %.3f%n",
                    oaiIds.size(), grades.size(), ndcg.getAverage(), ndcgOfJudged.getAverage(), recall.getAverage());
        }
    }

    private static double gainOfFirstTen(List<Integer> grades) {
        return IntStream.range(0, Math.min(10, grades.size()))
                .mapToDouble(rank -> grades.get(rank) * Math.log(2) / Math.log(rank + 2))
                .sum();
    }

    private static double relevant(List<Integer> grades) {
        return (double) grades.stream().filter(grade -> grade >= RELEVANT).count();
    }

    static void million() throws IOException {
        try (Corpus words = new Corpus(1);
                Endpoint endpoint = new Endpoint().withStudies(RELEASES);
                TestApp app = new TestApp(Db.H2)) {
            app.source("dara", endpoint.url());
            app.run();
            Random random = new Random(16);
            for (int study = 1; study <= RELEASES; study++) {
                Path list = Files.writeString(
                        app.folder.resolve("list.csv"),
                        IntStream.range(0, VARIABLES_EACH)
                                .mapToObj(i -> "ds" + i / 200 + ",v" + i + ",\"" + words.text(random, 6) + "\"")
                                .collect(joining("\n", "dataset,name,label_de\n", "\n")));
                Benchmark.seconds(
                        app, "100000", "variables", "import", list.toString(), "--doi", "10.5072/Test." + study);
            }
            try (Jar serve = Program.LAUNCHER.start(app, "serve")) {
                List<Visitor> visitors =
                        Stream.generate(() -> new Visitor(serve.url())).limit(8).toList();
                long start = System.nanoTime();
                awaitTotal(visitors.get(0), "/api/v1/variables", RELEASES * VARIABLES_EACH);
                System.out.printf("indexing a million variables: %.0f s%n", (System.nanoTime() - start) / 1e9);
                ServingBenchmark.warmThenLoad(
                        "by words",
                        visitors,
                        15,
                        any -> "/variables?q=" + WebAddress.encode(words.text(any, 1 + any.nextInt(2))));
                ServingBenchmark.warmThenLoad(
                        "by name", visitors, 8, any -> "/api/v1/variables?q=v" + any.nextInt(VARIABLES_EACH));
                ServingBenchmark.warmThenLoad(
                        "a variable with its namesakes",
                        visitors,
                        8,
                        any -> "/variables/" + (1 + any.nextInt(RELEASES * VARIABLES_EACH)));
            }
        }
    }
}
