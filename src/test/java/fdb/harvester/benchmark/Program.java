package fdb.harvester.benchmark;

import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Archive;
import fdb.harvester.testing.Jar;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** What the benchmark starts: this build through its launcher, or an earlier release's jar. */
record Program(String name, BiFunction<TestApp, String[], List<String>> commandLine) {
    static final Program LAUNCHER = launcher();

    private static Program launcher() {
        Path folder = Path.of("target/benchmark").toAbsolutePath();
        FileSystemUtils.deleteRecursively(folder.toFile());
        return new Program("this build", Archive.unpackedInto(folder)::commandLine);
    }

    /** This build, and the jar that RELEASE_JAR names if it is set. */
    static List<Program> all() {
        return Stream.concat(
                        Stream.of(LAUNCHER),
                        Stream.ofNullable(System.getenv("RELEASE_JAR"))
                                .map(jar -> new Program(
                                        "the release",
                                        (app, words) -> Jar.commandLine(app, words).stream()
                                                .map(word -> word.equals(Jar.BUILT.toString()) ? jar : word)
                                                .toList())))
                .toList();
    }

    /** On the test application's data, which is closed first. */
    Jar start(TestApp app, String... words) {
        app.stop();
        return new Jar(new ProcessBuilder(commandLine.apply(app, words)));
    }

    double seconds(TestApp app, String proof, String... words) {
        app.stop();
        return Benchmark.seconds(commandLine.apply(app, words), proof);
    }
}
