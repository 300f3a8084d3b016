package fdb.harvester.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Whether a person is watching. */
final class Terminal {

    private Terminal() {}

    /** Java only tells of input and output together; Linux also tells of standard error alone. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
    static boolean isAttached() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }
}
