package fdb.harvester.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import fdb.harvester.cli.TestApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built jar as a process with a heap of 512 MB. */
public final class Jar implements AutoCloseable {

    public static final Path BUILT = Path.of("target/harvester.jar").toAbsolutePath();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    public final Process process;
    private final Path out;
    private final Path err;

    public Jar(ProcessBuilder builder) {
        try {
            out = Files.createTempFile("harvester", ".out");
            err = Files.createTempFile("harvester", ".err");
            process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> commandLine(TestApp settings, String... words) {
        return Stream.of(List.of(JAVA, "-Xmx512m", "-jar", BUILT.toString()), List.of(words), settings.arguments())
                .flatMap(List::stream)
                .toList();
    }

    /** On the test application's data, which is closed first. */
    public static Jar start(TestApp settings, String... words) {
        settings.stop();
        return new Jar(new ProcessBuilder(commandLine(settings, words)));
    }

    public static TestApp.Result run(TestApp settings, String... words) {
        try (Jar jar = start(settings, words)) {
            return jar.result();
        }
    }

    public TestApp.Result result() {
        await().atMost(PATIENCE).pollInterval(Duration.ofMillis(10)).until(() -> !process.isAlive());
        return new TestApp.Result(process.exitValue(), read(out), read(err));
    }

    /** Waits for standard output to match, and gives the first group. */
    public String awaitOutput(String regex) {
        Pattern pattern = Pattern.compile(regex);
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> !process.isAlive() || pattern.matcher(read(out)).find());
        return pattern.matcher(read(out))
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(read(err)))
                .group(1);
    }

    public String url() {
        return "http://127.0.0.1:" + awaitOutput("running at http://localhost:(\\d+)");
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As kill -9. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
        out.toFile().delete();
        err.toFile().delete();
    }
}
