package fdb.harvester.benchmark;

import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.WebAddress;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.HandleServer;
import fdb.harvester.testing.Jar;
import fdb.harvester.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The parts of the benchmark that put requests to a running server. */
final class ServingBenchmark {

    private static final String PASSWORD = "correct horse";
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private ServingBenchmark() {}

    /** Each client sends its next request as soon as it has the answer to the last. Gives the p95 in milliseconds. */
    private static double load(
            String name, List<Visitor> clients, BooleanSupplier goOn, Function<Random, String> path) {
        Queue<Long> micros = new ConcurrentLinkedQueue<>();
        AtomicInteger failed = new AtomicInteger();
        clients.stream()
                .map(client -> CompletableFuture.runAsync(
                        () -> {
                            for (Random random = new Random(); goOn.getAsBoolean(); ) {
                                long start = System.nanoTime();
                                failed.addAndGet(client.get(path.apply(random)).status() == 200 ? 0 : 1);
                                micros.add((System.nanoTime() - start) / 1000);
                            }
                        },
                        work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        List<Long> sorted = micros.stream().sorted().toList();
        if (!name.isEmpty()) {
            System.out.printf(
                    "%s: median %d ms, p95 %d ms, %d requests, %d failed%n",
                    name,
                    sorted.get(sorted.size() / 2) / 1000,
                    sorted.get(sorted.size() * 95 / 100) / 1000,
                    sorted.size(),
                    failed.get());
        }
        return sorted.get(sorted.size() * 95 / 100) / 1000.0;
    }

    private static BooleanSupplier forSeconds(int seconds) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        return () -> System.nanoTime() < end;
    }

    static void warmThenLoad(String name, List<Visitor> clients, int seconds, Function<Random, String> path) {
        load("", clients, forSeconds(seconds), path);
        load(name, clients, forSeconds(seconds), path);
    }

    private static void awaitStudies(Visitor visitor, int total) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .until(
                        () -> visitor.get("/api/v1/studies?size=1").json(),
                        list -> list.get("total").asInt() == total
                                && list.get("complete").asBoolean());
    }

    private static Function<Random, String> searches(Corpus corpus) {
        return random -> "/?q=" + WebAddress.encode(corpus.text(random, 1 + random.nextInt(2)))
                + (random.nextInt(4) == 0 ? "&unit=ee/" + (1 + random.nextInt(20)) : "");
    }

    /** Each program harvests its own store once, and builds its index anew in each round. */
    static void index() throws IOException {
        Figures figures = new Figures();
        Map<Program, TestApp> stores = new LinkedHashMap<>();
        try (Corpus corpus = new Corpus(Benchmark.RECORDS)) {
            for (Program program : Program.all()) {
                stores.put(program, new TestApp(Db.H2));
                program.seconds(stores.get(program), "Added", "source", "add", "dara", "--url", corpus.url());
                program.seconds(stores.get(program), "imported " + Benchmark.RECORDS, "run");
            }
            for (int round = 0; round < Benchmark.ROUNDS; round++) {
                stores.forEach((program, app) -> {
                    FileSystemUtils.deleteRecursively(
                            app.folder.resolve("index").toFile());
                    try (Jar serve = program.start(app, "serve")) {
                        String url = serve.url();
                        long start = System.nanoTime();
                        awaitStudies(new Visitor(url), Benchmark.RECORDS);
                        figures.note(
                                "seconds for building the index, " + program.name(), (System.nanoTime() - start) / 1e9);
                        List<Visitor> visitors =
                                Stream.generate(() -> new Visitor(url)).limit(8).toList();
                        load("", visitors, forSeconds(25), searches(corpus));
                        figures.note(
                                "p95 of a search in ms, " + program.name(),
                                load("search, " + program.name(), visitors, forSeconds(15), searches(corpus)));
                    }
                });
            }
        } finally {
            stores.values().forEach(TestApp::close);
        }
        figures.printBesideRelease();
    }

    static void pages() throws IOException {
        try (Corpus corpus = new Corpus(Benchmark.RECORDS);
                TestApp app = Benchmark.installation(Db.H2, corpus)) {
            app.get(Accounts.class).add("admin", Role.ADMIN, PASSWORD);
            Benchmark.seconds(app, "imported", "run");
            try (Jar serve = Program.LAUNCHER.start(app, "serve")) {
                String url = serve.url();
                long start = System.nanoTime();
                awaitStudies(new Visitor(url), Benchmark.RECORDS);
                System.out.printf("building the search index: %.0f s%n", (System.nanoTime() - start) / 1e9);
                List<Visitor> visitors =
                        Stream.generate(() -> new Visitor(url)).limit(8).toList();
                List<Visitor> curators = Stream.generate(() -> new Visitor(url).signIn("admin", PASSWORD))
                        .limit(8)
                        .toList();
                Function<Random, String> search = searches(corpus);
                Function<Random, String> study = random -> "/studies/" + (1 + random.nextInt(Benchmark.RECORDS));
                Function<Random, String> list = random -> "/admin/records?state=imported&page=" + random.nextInt(20);
                Function<Random, String> searchedList =
                        random -> "/admin/records?state=imported&q=" + WebAddress.encode(corpus.text(random, 1));
                for (String pass : List.of("first", "", "", "warm")) {
                    BiConsumer<String, Function<Random, String>> measure = (name, path) -> load(
                            pass.isEmpty() ? "" : name + ", " + pass,
                            name.startsWith("staging") ? curators : visitors,
                            forSeconds(name.equals("search") ? 20 : 8),
                            path);
                    measure.accept("search", search);
                    measure.accept("study pages", study);
                    measure.accept("staging list", list);
                    measure.accept("staging list by title", random -> list.apply(random) + "&sort=title");
                    measure.accept("staging list, searched", searchedList);
                }
                Visitor admin = new Visitor(url).signIn("admin", PASSWORD);
                admin.submit("/admin/jobs", "mode", "force");

                CompletableFuture<Void> harvest = CompletableFuture.runAsync(() -> await().atMost(PATIENCE)
                        .pollInterval(Duration.ofSeconds(1))
                        .until(() -> admin.get("/admin/jobs")
                                .page()
                                .select("#live")
                                .attr("hx-trigger")
                                .equals("every 60s")));
                load(
                        "all three throughout a forced run of all jobs",
                        curators,
                        () -> !harvest.isDone(),
                        random -> List.of(search, study, list)
                                .get(random.nextInt(3))
                                .apply(random));
                harvest.join();
            }
        }
    }

    static void variables() {
        Path list = Path.of("../shared/samples/variables/soep-core-2020/variables.csv");
        if (!Files.exists(list)) {
            System.out.println("skipped: " + list + " is absent");
            return;
        }
        try (Endpoint endpoint = new Endpoint().withStudies(1);
                TestApp app = new TestApp(Db.H2, "harvester.pid.prefix=21.T11998")) {
            app.source("dara", endpoint.url());
            app.run();
            System.out.printf(
                    "importing 96,944 variables, start-up included: %.1f s%n",
                    Benchmark.seconds(
                            app,
                            "96944",
                            "variables",
                            "import",
                            list.toString(),
                            "--doi",
                            "10.5072/Test.1",
                            "--scheme",
                            "soep"));
            try (Jar serve = Program.LAUNCHER.start(app, "serve")) {
                List<Visitor> one = List.of(new Visitor(serve.url()));
                awaitStudies(one.get(0), 1);
                warmThenLoad("the study", one, 3, random -> "/studies/1");
                warmThenLoad(
                        "any page of its variables",
                        one,
                        3,
                        random -> "/studies/1/variables?page=" + random.nextInt(1900));
                warmThenLoad("searching them", one, 3, random -> "/studies/1/variables?q=p" + random.nextInt(100));
                warmThenLoad("a dataset", one, 3, random -> "/studies/1/datasets/abroad");
                warmThenLoad("a variable", one, 3, random -> "/variables/" + (1 + random.nextInt(96_944)));
                warmThenLoad("the API", one, 3, random -> "/api/v1/studies/1/variables?page=" + random.nextInt(4000));
            }
        }
    }

    static void registration() {
        int variables = 100_000;
        try (HandleServer handles = new HandleServer();
                TestApp app = new TestApp(Db.H2, handles.settings("handle"))) {
            handles.landingPages.put("10.5072/study", "https://example.org");
            handles.on(request -> {
                handles.requests.clear();
                return null;
            });
            app.get(Accounts.class).add("soep", Role.PROVIDER, PASSWORD);
            app.get(Accounts.class).add("admin", Role.ADMIN, PASSWORD);
            String request = HandleServer.request("10.5072/study", variables);
            try (Jar serve = Program.LAUNCHER.start(app, "serve")) {
                Visitor admin = new Visitor(serve.url()).signIn("admin", PASSWORD);
                long start = System.nanoTime();
                String jobId = admin.send(
                                "POST",
                                "/api/variable/register",
                                request,
                                "Authorization",
                                Visitor.basic("soep", PASSWORD))
                        .json()
                        .get("jobId")
                        .asString();
                long accepted = System.nanoTime();
                await().atMost(PATIENCE)
                        .pollInterval(Duration.ofSeconds(1))
                        .until(() -> admin.get("/admin/registrations").body().contains(" 0 wartend"));
                double seconds = (System.nanoTime() - accepted) / 1e9;
                System.out.printf(
                        "job %s: %d variables accepted in %.1f s; %d handles made in %.0f s, %.0f a second%n",
                        jobId,
                        variables,
                        (accepted - start) / 1e9,
                        handles.writes.size(),
                        seconds,
                        variables / seconds);
            }
        }
    }
}
