package fdb.harvester.benchmark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.StudyTables;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.Http;
import fdb.harvester.store.Database;
import fdb.harvester.tables.TableWriter;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Jar;
import fdb.harvester.testing.Loopback;
import fdb.harvester.testing.Visitor;
import fdb.harvester.text.Plain;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Times whole processes. The argument names the parts to run, between commas; see docs/performance.md. */
public final class Benchmark {

    static final int RECORDS = 60_000;
    static final int ROUNDS = Integer.parseInt(System.getenv().getOrDefault("ROUNDS", "1"));

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (TestApp app = new TestApp(Db.H2)) {
            System.out.printf("the launcher's first start: %.1f s%n", seconds(app, "Harvester", "--version"));
        }
        for (String part : Plain.split(
                arguments[0].equals("all")
                        ? "commands,harvest,postgres,night,index,sources,scale,growth,pages,desk,rules,tables,search,variables,million,registration"
                        : arguments[0],
                ",")) {
            System.out.println("\n## " + part);
            switch (part) {
                case "commands" -> commands();
                case "harvest" -> harvest(Db.H2);
                case "postgres" -> harvest(Db.POSTGRES);
                case "night" -> night();
                case "index" -> ServingBenchmark.index();
                case "sources" -> sources();
                case "scale" -> scale();
                case "growth" -> growth();
                case "pages" -> ServingBenchmark.pages();
                case "desk" -> DeskBenchmark.run();
                case "rules" -> rules();
                case "tables" -> tables();
                case "variables" -> ServingBenchmark.variables();
                case "search" -> SearchBenchmark.quality();
                case "million" -> SearchBenchmark.million();
                case "registration" -> ServingBenchmark.registration();
                default -> throw new IllegalArgumentException("There is no part " + part);
            }
        }
        System.exit(0);
    }

    /** The seconds that a process takes; it has to succeed, and to print what shows that it did the work. */
    static double seconds(List<String> commandLine, String proof) {
        long start = System.nanoTime();
        try (Jar process = new Jar(new ProcessBuilder(commandLine))) {
            process.process.onExit().join();
            double seconds = (System.nanoTime() - start) / 1e9;
            TestApp.Result result = process.result();
            if (result.exit() != 0 || !result.out().contains(proof)) {
                throw new IllegalStateException(result.toString());
            }
            return seconds;
        }
    }

    static double seconds(TestApp app, String proof, String... words) {
        return Program.LAUNCHER.seconds(app, proof, words);
    }

    static TestApp installation(Db db, Corpus corpus) {
        TestApp app = new TestApp(db);
        app.source("dara", corpus.url());
        return app;
    }

    private static long megabytes(TestApp app) {
        return app.folder.resolve("harvester.mv.db").toFile().length() / 1_000_000;
    }

    private static void commands() throws IOException {
        Figures figures = new Figures();
        for (int round = 0; round < ROUNDS; round++) {
            for (Program program : Program.all()) {
                try (TestApp app = new TestApp(Db.H2)) {
                    Path file = Files.writeString(
                            app.folder.resolve("record.xml"), Dara.study(1).toString());
                    figures.note(
                            "check, " + program.name(), program.seconds(app, "complete", "check", file.toString()));
                    figures.note(
                            "the first command, which makes the database, " + program.name(),
                            program.seconds(app, "Added", "source", "add", "dara", "--url", "http://127.0.0.1:9"));
                    figures.note("source list, " + program.name(), program.seconds(app, "dara", "source", "list"));
                    figures.note("studies, " + program.name(), program.seconds(app, "", "studies"));
                    long start = System.nanoTime();
                    try (Jar serve = program.start(app, "serve")) {
                        assertThat(new Visitor(serve.url()).get("/").status()).isEqualTo(200);
                        figures.note(
                                "serve until it has answered, " + program.name(), (System.nanoTime() - start) / 1e9);
                    }
                }
            }
        }
        figures.printBesideRelease();
    }

    /** An endpoint that needs half a second for a page, as real ones do. */
    private static void night() {
        int records = 5000;
        try (Endpoint endpoint = new Endpoint().withStudies(records);
                TestApp app = new TestApp(Db.H2)) {
            endpoint.pageSize = 50;
            endpoint.on(request -> {
                Http.pause(Duration.ofMillis(500));
                return null;
            });
            app.source("dara", endpoint.url());
            System.out.printf(
                    "the first harvest of %d records: %.1f s%n", records, seconds(app, "imported " + records, "run"));
            String changed = IntStream.rangeClosed(1, records / 100)
                    .mapToObj(number -> Endpoint.record(
                            "r" + number * 100,
                            Endpoint.RESPONSE_DATE,
                            Dara.study(number * 100).summary("Eine andere Befragung."),
                            "138"))
                    .collect(joining());
            endpoint.on(request -> {
                Http.pause(Duration.ofMillis(500));
                return request.argument("from").isEmpty() ? null : Loopback.answer(200, Endpoint.list(changed));
            });
            System.out.printf("a night with 1%% changed: %.1f s%n", seconds(app, "updated " + records / 100, "run"));
        }
    }

    private static void harvest(Db db) throws IOException {
        Figures figures = new Figures();
        String peerPath = Plain.split(System.getProperty("java.class.path"), File.pathSeparator).stream()
                .filter(entry -> entry.matches(".*(test-classes|xoai|woodstox|stax2|slf4j-api|hamcrest).*"))
                .collect(joining(File.pathSeparator));
        try (Corpus corpus = new Corpus(RECORDS)) {
            System.out.printf("%d records, %d MB%n", RECORDS, corpus.bytes() / 1_000_000);
            for (int round = 0; round < ROUNDS; round++) {
                try (TestApp staging = installation(db, corpus);
                        TestApp all = installation(db, corpus)) {
                    figures.note(
                            "XOAI",
                            seconds(
                                    List.of(
                                            Jar.JAVA,
                                            "-Xmx512m",
                                            "-cp",
                                            peerPath,
                                            XoaiPeer.class.getName(),
                                            corpus.url(),
                                            staging.folder.resolve("peer.xml").toString()),
                                    String.valueOf(RECORDS)));
                    figures.note("run do-jobs", seconds(staging, "new " + RECORDS, "run", "do-jobs"));
                    figures.note("run", seconds(all, "imported " + RECORDS, "run"));
                    if (db == Db.H2) {
                        System.out.printf("%d MB on disk%n", megabytes(all));
                    }
                    figures.note("run --full, nothing changed", seconds(all, "unchanged " + RECORDS, "run", "--full"));
                }
            }
        }
        figures.print(name -> "XOAI");
    }

    /** Each endpoint has ten pages, and needs two seconds for one. */
    private static void sources() {
        double one = secondsForSlowSources(1);
        double eight = secondsForSlowSources(8);
        System.out.printf("one source: %.1f s; eight: %.1f s, %.2f times as long%n", one, eight, eight / one);
    }

    /** A hundred of the generated records name a unit that no vocabulary knows. */
    private static void rules() throws IOException {
        try (Corpus corpus = new Corpus(RECORDS);
                TestApp app = installation(Db.H2, corpus)) {
            seconds(app, "imported " + RECORDS, "run");
            System.out.printf("listing unknown terms: %.1f s%n", seconds(app, "SuS\t100", "vocabulary", "unknown"));
            System.out.printf(
                    "preview of a mapping: %.1f s%n",
                    seconds(app, "change: 100;", "vocabulary", "map", "unit", "SuS", "Eltern", "--dry-run"));
            System.out.printf(
                    "saving it: %.1f s%n", seconds(app, "means", "vocabulary", "map", "unit", "SuS", "Eltern"));
            System.out.printf("applying it: %.1f s%n", seconds(app, "revisedByRules 100", "run", "perform", "import"));
            System.out.printf(
                    "studies with a second revision: %d%n",
                    app.studies().stream().filter(study -> study.revision() > 1).count());
        }
        Path thesaurus = Path.of("../shared/samples/thesauri/stw-9.06.ttl");
        if (Files.exists(thesaurus)) {
            try (TestApp app = new TestApp(Db.H2)) {
                app.context().getBean(Database.class);
                System.out.printf(
                        "loading STW: %.1f s%n",
                        seconds(
                                app,
                                "terms from",
                                "vocabulary",
                                "import",
                                thesaurus.toString(),
                                "--field",
                                "keywords"));
            }
        }
    }

    /** The rows that are delivered are the first 20,000 of the export. */
    private static void tables() throws IOException {
        try (Corpus corpus = new Corpus(RECORDS);
                TestApp app = installation(Db.H2, corpus);
                TestApp other = new TestApp(Db.H2)) {
            seconds(app, "imported " + RECORDS, "run");
            Path some = app.folder.resolve("some.csv");
            try (OutputStream out = Files.newOutputStream(some);
                    TableWriter table = TableWriter.of(TableWriter.Type.CSV, out, "", Locale.ENGLISH)) {
                app.get(StudyTables.class)
                        .write(table, LongStream.rangeClosed(1, 20_000).boxed().toList());
            }
            for (String name : List.of("all.csv", "all.xlsx")) {
                Path file = app.folder.resolve(name);
                System.out.printf(
                        "export as %s: %.1f s, %d MB%n",
                        name,
                        seconds(app, ": " + RECORDS, "studies", "export", file.toString()),
                        Files.size(file) / 1_000_000);
                System.out.printf(
                        "edit with it: %.1f s%n",
                        seconds(app, "\"changed\":[]", "studies", "edit", file.toString(), "--json"));
            }
            System.out.printf(
                    "studies that this has changed: %d%n",
                    app.studies().stream().filter(study -> study.revision() > 1).count());
            other.deliveredSource("own");
            System.out.printf(
                    "delivering 20,000 rows (%d MB): %.1f s%n",
                    Files.size(some) / 1_000_000,
                    seconds(other, "complete", "deliver", some.toString(), "--source", "own"));
            System.out.printf(
                    "checking and publishing them: %.1f s%n",
                    seconds(other, "imported 20000", "run", "perform", "import"));
        }
    }

    private static double secondsForSlowSources(int count) {
        List<Endpoint> endpoints = Stream.generate(() -> new Endpoint().withStudies(500))
                .limit(count)
                .toList();
        try (TestApp app = new TestApp(Db.H2)) {
            for (Endpoint endpoint : endpoints) {
                endpoint.pageSize = 50;
                endpoint.on(request -> {
                    if (request.argument("verb").equals("ListRecords")) {
                        Http.pause(Duration.ofSeconds(2));
                    }
                    return null;
                });
                app.source("source" + endpoints.indexOf(endpoint), endpoint.url());
            }
            return seconds(app, "new 500", "run", "do-jobs");
        } finally {
            endpoints.forEach(Endpoint::close);
        }
    }

    private static void scale() throws IOException {
        int many = Integer.parseInt(System.getenv().getOrDefault("SCALE", "600000"));
        double before = secondsPerRecord(RECORDS);
        double large = secondsPerRecord(many);
        double after = secondsPerRecord(RECORDS);
        System.out.printf("time per record grows by %.2f times%n", large / ((before + after) / 2));
    }

    private static double secondsPerRecord(int records) throws IOException {
        try (Corpus corpus = new Corpus(records);
                TestApp app = installation(Db.H2, corpus)) {
            double seconds = seconds(app, "imported " + records, "run");
            System.out.printf(
                    "%d records (%d MB): run %.1f s, %d MB on disk%n",
                    records, corpus.bytes() / 1_000_000, seconds, megabytes(app));
            return seconds / records;
        }
    }

    /** A forced run rewrites every row of the ledger, so it is the hardest repetition for the file. */
    private static void growth() throws IOException {
        int records = 5_000;
        try (Corpus corpus = new Corpus(records);
                TestApp app = installation(Db.H2, corpus)) {
            for (int run = 1; run <= 30; run++) {
                String option = run <= 3 ? "--full" : "--force";
                seconds(app, "records " + records, "run", option);
                System.out.printf("after run %d, %s: %d MB%n", run, option, megabytes(app));
            }
        }
    }
}
