package fdb.harvester.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The made-up records in src/test/resources/cases, each of which release 1.1.0 read wrongly, and that release's store after it had harvested them. */
public final class Cases {

    public static final Path HARVESTED_BY_FIRST_RELEASE =
            Path.of("src/test/resources/backups/release-1.1.0-cases.backup");

    private Cases() {}

    /** A bare payload gets its file's name as its identifier. */
    public static Endpoint endpoint() throws IOException {
        Endpoint endpoint = new Endpoint();
        endpoint.pageSize = 50;
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString().replace(".xml", "");
                String xml =
                        Files.readString(file).replaceFirst("<\\?xml[^>]*>", "").strip();
                endpoint.putRaw(name, xml.startsWith("<record") ? xml : Endpoint.record(name, "2021-01-01", xml));
            }
        }
        return endpoint;
    }
}
