package fdb.harvester.cli;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fdb.harvester.bytes.Spool;
import fdb.harvester.http.Http;
import fdb.harvester.jobs.Run;
import fdb.harvester.jobs.Runs;
import fdb.harvester.runs.Outcome;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Jar;
import fdb.harvester.testing.Loopback;
import fdb.harvester.testing.Visitor;
import fdb.harvester.text.Plain;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class JarIT {

    @Test
    void theDemoRunsFromACopyElsewhereAndLeavesNothingBehind(@TempDir Path elsewhere) throws IOException {
        Files.copy(Jar.BUILT, elsewhere.resolve("copy.jar"));
        Path temporary = Files.createDirectory(elsewhere.resolve("tmp"));
        try (Jar demo = new Jar(
                new ProcessBuilder(Jar.JAVA, "-Djava.io.tmpdir=tmp", "-Dserver.port=0", "-jar", "copy.jar", "demo")
                        .directory(elsewhere.toFile()))) {
            Visitor visitor = new Visitor(demo.url()).signIn("demo", demo.awaitOutput("Password: (.+)\n"));
            assertThat(visitor.get("/api/v1/studies").json().get("total").asInt())
                    .isGreaterThan(100);
            assertThat(visitor.get("/admin").page().text()).contains("4 Dubletten");
            assertThat(visitor.get("/webjars/bootstrap/css/bootstrap.min.css").status())
                    .isEqualTo(200);
            demo.process.destroy();
            assertThat(demo.result().err()).doesNotContain("WARN", "ERROR");
        }
        assertThat(elsewhere.toFile().list()).containsOnly("copy.jar", "tmp");
        assertThat(temporary.toFile().list()).noneMatch(name -> name.startsWith("harvester"));
    }

    @Test
    void serveOffersTheFirstAdminKeepsOthersOutAndShutsDownInOrder() {
        try (TestApp app = new TestApp(Db.H2);
                Endpoint endpoint = new Endpoint().withStudies(5)) {
            endpoint.times(
                    1,
                    request -> request.token().equals("2"),
                    request -> exchange -> Http.pause(Duration.ofMinutes(5)));
            app.source("dara", endpoint.url());
            app.stop();
            ProcessBuilder builder = new ProcessBuilder(Jar.commandLine(app, "serve").stream()
                    .filter(word -> !word.contains("schedule.do-jobs"))
                    .toList());
            builder.environment().put("HARVESTER_SCHEDULE_DOJOBS", "* * * * * ?");
            try (Jar serve = new Jar(builder)) {
                assertThat(new Visitor(serve.url())
                                .get(serve.awaitOutput("(/setup\\?token=\\S+)\n"))
                                .status())
                        .isEqualTo(200);
                TestApp.Result second = Jar.run(app, "studies");
                assertThat(second.exit()).isEqualTo(1);
                assertThat(second.err()).hasLineCount(1).contains("is in use");
                await().atMost(Duration.ofSeconds(60)).until(() -> endpoint.requests.size() == 2);
                serve.process.destroy();
                assertThat(serve.result().err()).doesNotContain("ERROR");
            }
            Run stopped = app.get(Runs.class).latest(0, 9).get(0);
            assertThat(stopped.outcome()).isEqualTo(Outcome.PARTIAL);
            assertThat(TestApp.problems(stopped)).contains("stopped");
        }
    }

    @Test
    void jsonIsUtf8WhateverTheLocale(@TempDir Path folder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Jar.JAVA,
                "-jar",
                Jar.BUILT.toString(),
                "check",
                "--json",
                Files.writeString(folder.resolve("a.xml"), Dara.study(1).toString())
                        .toString());
        builder.environment().put("LC_ALL", "C");
        try (Jar check = new Jar(builder)) {
            assertThat(check.result().out()).contains("Schülerbefragung");
        }
    }

    @Test
    void eachLimitRefusesInASmallHeapAndAPageJustWithinThemArrives() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bomb)) {
            out.write(new byte[64 * Spool.MEGABYTE]);
        }
        String padding = "<pad>" + "Füllung ".repeat(3_000_000) + "</pad>";
        try (TestApp app = new TestApp(Db.H2);
                Loopback server = new Loopback()) {
            server.on(request -> exchange -> {
                exchange.sendResponseHeaders(200, 0);
                OutputStream out = exchange.getResponseBody();
                String path = request.uri().getPath();
                for (int i = 0; i < 100 && (path.equals("/bomb") || path.equals("/endless")); i++) {
                    out.write(path.equals("/bomb") ? bomb.toByteArray() : padding.getBytes(UTF_8));
                }
                out.write(Endpoint.list("")
                        .replace("</ListRecords></OAI-PMH>", "")
                        .getBytes(UTF_8));
                for (int i = 1; i <= (path.equals("/large") ? 8 : path.equals("/record") ? 1 : 0); i++) {
                    out.write(Endpoint.record(
                                    "r" + i,
                                    Endpoint.DAY_ONE,
                                    Dara.study(i).with("padding", path.equals("/large") ? padding : padding + padding))
                            .getBytes(UTF_8));
                }
                out.write("</ListRecords></OAI-PMH>".getBytes(UTF_8));
            });
            Stream.of("bomb", "endless", "large", "record")
                    .forEach(name -> app.source(name, server.url() + "/" + name));
            List<JsonNode> runs = Jar.run(app, "run", "--json").lines();
            assertThat(runs.subList(0, 4))
                    .extracting(run -> run.get("outcome").asString() + " "
                            + run.get("problems").toString().replaceFirst(".*(limit of \\d+ MB).*", "$1"))
                    .containsExactly(
                            "failed limit of 256 MB",
                            "failed limit of 256 MB",
                            "complete []",
                            "with-problems limit of 32 MB");
            assertThat(app.studies()).hasSize(8);
        }
    }

    @Test
    void veryLargeRecordsThatPackSmallKeepNoOtherFromBeingJudged() {
        String repetitive = "Füllung ".repeat(1_200_000);
        try (TestApp app = new TestApp(Db.H2);
                Loopback server = new Loopback()) {
            server.on(request -> {
                int page = request.token().isEmpty() ? 0 : Integer.parseInt(request.token());
                String records = IntStream.range(page * 10, page * 10 + 10)
                        .mapToObj(i -> Endpoint.record(
                                "r" + i,
                                DAY_ONE,
                                i % 10 > 0
                                        ? Dara.study(i)
                                        : page % 10 == 0
                                                ? Dara.study(i)
                                                        .title(i + repetitive)
                                                        .without("unit")
                                                : Dara.study(i).summary(repetitive)))
                        .collect(joining());
                return Loopback.answer(
                        200,
                        Endpoint.list(
                                records + "<resumptionToken>" + (page < 49 ? page + 1 : "") + "</resumptionToken>"));
            });
            app.source("dara", server.url());
            assertThat(Jar.run(app, "run").exit()).isZero();
            assertThat(app.studies()).hasSize(495);
            assertThat(Jar.run(app, "run", "--force").out()).contains("checked 500", "unchanged 495");
        }
    }

    @Test
    void onJava25ItRunsWithoutAWarning(@TempDir Path folder) throws IOException {
        Path java;
        try (Stream<Path> installed =
                Files.exists(Path.of("/usr/lib/jvm")) ? Files.list(Path.of("/usr/lib/jvm")) : Stream.empty()) {
            java = installed
                    .filter(home -> home.getFileName().toString().contains("-25"))
                    .findFirst()
                    .map(home -> home.resolve("bin/java"))
                    .orElse(null);
        }
        assumeTrue(java != null, "Java 25 is not installed");
        Function<String, Jar> start = command -> new Jar(new ProcessBuilder(Plain.split(
                java + " -Dserver.port=0 -Dharvester.data-dir=" + folder + " -jar " + Jar.BUILT + " " + command, " ")));

        try (Jar restore = start.apply("restore src/test/resources/backups/release-1.2.0-demo.backup")) {
            assertThat(restore.result())
                    .extracting(TestApp.Result::exit, TestApp.Result::err)
                    .containsExactly(0, "");
        }
        try (Jar demo = start.apply("demo")) {
            assertThat(new Visitor(demo.url()).get("/?q=lesen").body()).contains("Leseentwicklung");
            demo.process.destroy();
            assertThat(demo.result().err()).doesNotContain("WARN", "ERROR");
        }
    }
}
