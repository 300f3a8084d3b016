package fdb.harvester.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public samples beside the checkout. Tests that use them are tagged, and skipped where the folder is absent. */
public final class Shared {

    public static final String TAG = "shared-samples";

    private Shared() {}

    public static Path sample(String path) {
        Path folder = Path.of("../shared/samples");
        assumeTrue(Files.isDirectory(folder), "../shared/samples is absent");
        return folder.resolve(path);
    }
}
