package fdb.harvester.cli;

import static java.util.Objects.requireNonNull;

import fdb.harvester.demo.Demo;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Goes once through what the program usually does, so that Java loads the classes from which the launcher makes its class-data
 * archive. It works on the demo's made-up records in the working folder, and reaches no other host.
 */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        try (Demo demo = new Demo()) {
            try (InputStream records =
                    requireNonNull(Rehearsal.class.getResourceAsStream("/oai-samples/dara/page-1.xml"))) {
                Files.copy(records, Path.of("records.xml"));
            }
            Map<String, Object> settings = new HashMap<>(demo.settings(Path.of("data")));
            settings.put("server.port", 0);
            for (List<String> command : List.of(
                    List.of("--help"),
                    List.of("source", "add", "dara", "--url", demo.daraUrl()),
                    List.of("check", "records.xml"),
                    List.of("run"),
                    List.of("studies", "--json"))) {
                PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
                Stream<String> options =
                        settings.entrySet().stream().map(setting -> "--" + setting.getKey() + "=" + setting.getValue());
                Main.run(
                        Stream.concat(command.stream(), options).toList(),
                        InputStream.nullInputStream(),
                        nowhere,
                        nowhere);
            }
            try (Invocation serving = new Invocation(
                    List.of(),
                    InputStream.nullInputStream(),
                    new PrintWriter(Writer.nullWriter()),
                    new PrintWriter(Writer.nullWriter()))) {
                String address = "http://127.0.0.1:"
                        + serving.serve(settings).getEnvironment().getProperty("local.server.port");
                for (String path : List.of("/actuator/health", "/studies/1", "/login", "/?q=lesen")) {
                    try (InputStream page = URI.create(address + path).toURL().openStream()) {
                        page.readAllBytes();
                    }
                }
            }
        }
        System.exit(0);
    }
}
