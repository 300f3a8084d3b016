package fdb.harvester.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fdb.harvester.testing.Archive;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Jar;
import fdb.harvester.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** bin/harvester of the built archive, from a path with spaces and through a symbolic link. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LauncherIT {
    private final TestApp app = new TestApp(Db.H2);
    private Archive archive;
    private Path link;

    @BeforeAll
    void unpack() throws IOException {
        assumeTrue(
                !Files.exists(Path.of("/etc/harvester")),
                "the launcher would read the settings of a real installation");
        archive = Archive.unpackedInto(app.folder.resolve("with some spaces"));
        Path links = Files.createDirectories(app.folder.resolve("links"));
        Files.createSymbolicLink(links.resolve("first"), links.relativize(archive.launcher()));
        link = Files.createSymbolicLink(links.resolve("harvester"), links.resolve("first"));
    }

    @AfterAll
    void close() {
        app.close();
    }

    private Jar start(Map<String, String> environment, String... words) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(link.toString()), Stream.of(words))
                        .toList())
                .directory(app.folder.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("JAVA_.*|LANG|LC_.*|CACHE_DIRECTORY"));
        builder.environment()
                .putAll(Map.of(
                        "XDG_CACHE_HOME", archive.cache().toString(), "JAVA_HOME", System.getProperty("java.home")));
        builder.environment().putAll(environment);
        return new Jar(builder);
    }

    private TestApp.Result run(Map<String, String> environment, String... words) {
        try (Jar process = start(environment, words)) {
            return process.result();
        }
    }

    @Test
    void itSaysNothingOfItsOwnAndTakesClassesFromItsArchive() throws IOException {
        Path loaded = app.folder.resolve("loaded.txt");
        assertThat(run(Map.of("JAVA_OPTS", "-XX:+UseSerialGC -Xlog:class+load:file=" + loaded), "--version"))
                .satisfies(
                        result -> assertThat(result.out()).matches("FDB Harvester [\\d.]+\n"),
                        result -> assertThat(result.err()).isEmpty());
        // "Top" is our archive, which lies on top of Java's own.
        assertThat(Files.readString(loaded)).contains("source: shared objects file (top)");
    }

    @Test
    void withoutAPlaceForThatArchiveItWorksAllTheSame() {
        assertThat(run(Map.of("XDG_CACHE_HOME", "/dev/null/none"), "--version"))
                .extracting(TestApp.Result::exit, TestApp.Result::err)
                .containsExactly(0, "");
    }

    @Test
    void itPassesOnExitCodesAndArgumentsAsTheyAre() {
        assertThat(run(Map.of(), "nonsense").exit()).isEqualTo(2);
        assertThat(run(Map.of(), "check", "no  such * file.xml"))
                .satisfies(
                        result -> assertThat(result.exit()).isOne(),
                        result -> assertThat(result.out() + result.err()).contains("such * file.xml"));
    }

    @Test
    void itsSettingsFileIsReadAndASignalReachesTheService() throws IOException {
        Path settings = archive.home().resolve("conf/application.properties");
        String shipped = Files.readString(settings);
        // Every line is switched on but those that need another server, so a misspelt name would be warned of.
        Files.writeString(
                settings,
                shipped.replaceAll("(?m)^#(harvester\\.(?!base-url)|server\\.)", "$1")
                        .replace(
                                "/var/lib/harvester", app.folder.resolve("data").toString())
                        .replace("8080", "0"));
        try (Jar serve = start(Map.of(), "serve")) {
            assertThat(new Visitor(serve.url()).get("/").page().title()).endsWith("Forschungsdaten-Katalog");
            serve.process.destroy();
            assertThat(serve.result())
                    .satisfies(
                            result -> assertThat(result.exit()).isEqualTo(143),
                            result -> assertThat(result.err()).doesNotContain("WARN", "ERROR"));
        } finally {
            Files.writeString(settings, shipped);
        }
    }

    @Test
    void aMissingOrOldJavaGetsOneSentence() throws IOException {
        Path old = Files.createDirectories(app.folder.resolve("old/bin")).resolve("java");
        Files.writeString(old, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n")
                .toFile()
                .setExecutable(true);

        assertThat(run(Map.of("JAVA_HOME", "", "PATH", "/nonexistent"), "--help"))
                .extracting(TestApp.Result::exit, result -> result.err().startsWith("Java was not found"))
                .containsExactly(1, true);
        assertThat(run(Map.of("JAVA_HOME", "/nonexistent"), "--help").err()).contains("JAVA_HOME is /nonexistent");
        assertThat(run(Map.of("JAVA_HOME", old.getParent().getParent().toString()), "--help")
                        .err())
                .contains("needs Java 17 or later", "1.8.0_402")
                .hasLineCount(1);
    }
}
