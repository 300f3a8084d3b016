package fdb.harvester.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/** Spares a command work that pays off only in a server. A command works the same without it. */
final class HeadStart {

    private static final String DIRECTIVES = """
            [{match: "java/util/stream/*.*", c2: {Exclude: true}},
             {match: ["java/lang/*.*", "java/util/*.*", "java/nio/*.*", "sun/nio/cs/*.*", "sun/security/provider/*.*",
                      "*/BCrypt.*", "com/ctc/wstx/*.*", "org/glassfish/jaxb/*.*", "tools/jackson/core/*.*",
                      "org/h2/mvstore/*.*", "org/h2/value/*.*", "fdb/harvester/text/*.*", "*/DaraEvents.*"],
              c2: {Exclude: false,
                   inline: ["-java/util/stream/*.*", "-java/util/regex/Matcher.*", "-java/util/HashMap.*",
                            "-java/util/concurrent/*.*", "-java/lang/AbstractStringBuilder.*",
                            "-org/h2/mvstore/MVMap.*", "-org/h2/mvstore/FileStore.*",
                            "-com/ctc/wstx/sr/BasicStreamReader.next*"]}},
             {match: "*.*", c2: {Exclude: true}}]""";

    private HeadStart() {}

    /** Returns at once. */
    static void begin() {
        // Spring Boot warms up a web application's classes in the background. Turning that off saves a short command
        // 7%.
        System.getProperties().putIfAbsent("spring.backgroundpreinitializer.ignore", "true");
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
     * Keeps that compiler to the libraries' inner loops, and from copying large methods into their callers. Elsewhere it takes more
     * processor time than it saves in a command. This shortens do-jobs by a fifth on two cores; a jar cannot carry such
     * options itself.
     */
    private static void limitOptimisingCompiler() throws IOException, JMException {
        Path file = Files.createTempFile("harvester", ".directives");
        file.toFile().deleteOnExit();
        Files.writeString(file, DIRECTIVES);
        ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "compilerDirectivesAdd",
                        new Object[] {new String[] {file.toString()}},
                        new String[] {String[].class.getName()});
        Files.delete(file);
    }
}
