package fdb.harvester.testing;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The built archive, unpacked into a folder, with a cache folder of its own. */
public record Archive(Path home, Path cache) {
    public static Archive unpackedInto(Path folder) {
        try (Stream<Path> built = Files.list(Path.of("target"))) {
            Path archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            try (Jar tar = new Jar(new ProcessBuilder(
                    "tar",
                    "-xzf",
                    archive.toString(),
                    "-C",
                    Files.createDirectories(folder).toString()))) {
                assertThat(tar.result().exit()).isZero();
            }
            return new Archive(
                    folder.resolve(archive.getFileName().toString().replace(".tar.gz", "")), folder.resolve("cache"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path launcher() {
        return home.resolve("bin/harvester");
    }

    /** With the Java that runs the tests. */
    public List<String> commandLine(TestApp settings, String... words) {
        return Stream.of(
                        List.of(
                                "env",
                                "XDG_CACHE_HOME=" + cache,
                                "JAVA_HOME=" + System.getProperty("java.home"),
                                launcher().toString()),
                        List.of(words),
                        settings.arguments())
                .flatMap(List::stream)
                .toList();
    }
}
