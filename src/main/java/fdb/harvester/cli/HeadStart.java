package fdb.harvester.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/** Spares a command work that pays off only in a server. A command works the same without it. */
final class HeadStart {

    private HeadStart() {}

    /** Returns at once. */
    static void begin() {
        // Spring Boot warms up a web application's classes in the background. Turning that off saves a short command
        // 7%.
        System.getProperties().putIfAbsent("spring.backgroundpreinitializer.ignore", "true");
        if (Boolean.getBoolean("fdb.launched")) {
            return;
        }
        Thread thread = new Thread(HeadStart::prepare, "head-start");
        thread.setDaemon(true);
        thread.start();
    }

    private static void prepare() {
        try {
            limitOptimisingCompiler();
        } catch (IOException | JMException | IllegalStateException notAvailable) {
            // Another virtual machine, no temporary folder, or a command that is over already.
        }
    }

    /**
     * Loads the directives that the launcher gives Java as an option. They keep that compiler to the libraries' inner loops, and from copying large methods into their callers. Elsewhere it takes more processor time than it saves in a command. */
    private static void limitOptimisingCompiler() throws IOException, JMException {
        Path file = Files.createTempFile("harvester", ".directives");
        file.toFile().deleteOnExit();
        try (InputStream directives =
                requireNonNull(HeadStart.class.getResourceAsStream("/compiler-directives.json"))) {
            Files.write(file, directives.readAllBytes());
        }
        ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "compilerDirectivesAdd",
                        new Object[] {new String[] {file.toString()}},
                        new String[] {String[].class.getName()});
        Files.delete(file);
    }
}
