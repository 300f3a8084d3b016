package fdb.harvester.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.text.Plain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Results go to standard output, everything else to standard error. Exit 0: done; 1: failed; 2: wrong usage. */
@Command(
        name = "harvester",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "FDB Harvester 1.3.0",
        description = "Harvests, checks and publishes study descriptions.",
        footer = "%nAny setting can be given as an option, such as --harvester.data-dir=/srv/harvester.")
public final class Main {

    private static final Pattern SETTING = Pattern.compile("--([a-z]+(?:\\.[\\w\\[\\]-]++)++)=(.*)", Pattern.DOTALL);
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            ServeCommand.class,
            SourceCommand.class,
            AgentCommand.class,
            VocabularyCommand.class,
            RunCommand.class,
            DeliverCommand.class,
            RecordsCommand.class,
            StudiesCommand.class,
            SimilarCommand.class,
            ReportCommand.class,
            CheckCommand.class,
            UserCommand.class,
            VariablesCommand.class,
            BackupCommand.class,
            RestoreCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        // Java keeps only five idle connections to a server, fewer than the PID workers use.
        System.getProperties().putIfAbsent("http.maxConnections", "64");
        if (Stream.of(arguments).noneMatch(Set.of("serve", "demo", "check")::contains)) {
            HeadStart.begin();
        }
        PrintWriter out = new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(run(List.of(arguments), System.in, out, err));
    }

    static int run(List<String> arguments, InputStream in, PrintWriter out, PrintWriter err) {
        List<String> settings =
                arguments.stream().filter(SETTING.asMatchPredicate()).toList();
        List<String> own =
                arguments.stream().filter(SETTING.asMatchPredicate().negate()).toList();
        try (Invocation invocation = new Invocation(settings, in, out, err)) {
            CommandLine cli = new CommandLine(new Main(), new CommandLine.IFactory() {
                @Override
                public <K> K create(Class<K> type) throws Exception {
                    K created = CommandLine.defaultFactory().create(type);
                    if (created instanceof Action action) {
                        action.attach(invocation);
                    }
                    return created;
                }
            });
            // Only the command that is asked for is set up, which shortens every start.
            List<Class<?>> asked = COMMANDS.stream()
                    .filter(type -> !own.isEmpty()
                            && type.getAnnotation(Command.class).name().equals(own.get(0)))
                    .toList();
            (asked.isEmpty() ? COMMANDS : asked).forEach(cli::addSubcommand);
            return cli.setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((wrong, given) -> {
                        err.println(Plain.line(wrong.getMessage()).replaceFirst("\\.$", "") + " (see "
                                + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help).");
                        return 2;
                    })
                    .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err))
                    .execute(own.toArray(String[]::new));
        } finally {
            out.flush();
            err.flush();
        }
    }
}
