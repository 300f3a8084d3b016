package fdb.harvester.cli;

import fdb.harvester.bytes.Spool;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.files.Headings;
import fdb.harvester.harvest.Deliveries;
import fdb.harvester.harvest.Receipt;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "deliver",
        description =
                "Stages the files' records in a delivered source; the next perform judges them. Exits with 1 if a file or a record is refused.")
final class DeliverCommand extends Action {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "An OAI-PMH response, one record or bare metadata; DataCite JSON; or a table as CSV or XLSX.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--source",
            required = true,
            paramLabel = "NAME",
            description = "A source that was added with --delivered.")
    String sourceName = "";

    @Option(
            names = "--column",
            paramLabel = "\"HEADING=KEY\"",
            description =
                    "Names the field of a table's column, such as \"Name=title_de\". Without a key it is ignored. Repeatable.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON Lines.")
    boolean json;

    @Override
    public Integer call() {
        Source source = get(Sources.class).named(sourceName);
        Deliveries.requireDelivered(source);
        // A wrong option is wrong usage, and no fault of a file.
        Headings.of(Map.of(), columns);
        boolean allTaken = true;
        for (String file : files) {
            for (Receipt receipt : deliver(source, file)) {
                CheckResult check = receipt.check();
                if (json) {
                    json(receipt.line(file));
                } else if (receipt.refusal() == null) {
                    row(
                            Plain.key(check.standing()),
                            CheckCommand.placeOf(file, check),
                            check.oaiId(),
                            check.doi(),
                            check.title(),
                            Field.join(check.missing()));
                }
                check.warnings().stream()
                        .filter(warning -> warning.key().endsWith("LeftOut"))
                        .forEach(note -> invocation().err.println(file + ": " + note.english()));
                if (receipt.refusal() != null) {
                    allTaken = false;
                    invocation()
                            .err
                            .println(file + ": " + receipt.placedRefusal().english());
                }
            }
        }
        return allTaken ? 0 : 1;
    }

    private List<Receipt> deliver(Source source, String file) {
        Message cause;
        try {
            return get(Deliveries.class)
                    .deliver(source, file, Spool.read(Path.of(file), Deliveries.MAX_BYTES), columns);
        } catch (Refusal refusal) {
            cause = refusal.reason();
        } catch (InvalidPathException e) {
            cause = Message.of("input.noFile", file);
        }
        return List.of(new Receipt(CheckResult.unreadable(null, cause), cause));
    }
}
