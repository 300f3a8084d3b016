package fdb.harvester.cli;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.bytes.Spool;
import fdb.harvester.catalogue.BulkEdits;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.StudyTables;
import fdb.harvester.catalogue.TableEdits;
import fdb.harvester.files.Headings;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Sources;
import fdb.harvester.tables.Place;
import fdb.harvester.tables.TableWriter;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The catalogue as a table, and the way back. */
final class StudiesTableCommands {
    private StudiesTableCommands() {}

    @Command(name = "export", description = "Writes the catalogue as a table, with whole descriptions.")
    static final class Export extends Action {
        @Parameters(paramLabel = "FILE", description = "Its name ends in .csv or .xlsx.")
        Path file = Path.of("");

        @Option(
                names = "--source",
                paramLabel = "NAME",
                description = "Only the studies that follow a record of this source.")
        @Nullable
        String source;

        @Override
        public Integer call() throws IOException {
            TableWriter.Type type = Plain.constant(
                            TableWriter.Type.class,
                            file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT))
                    .orElseThrow(() -> new InvalidInput("cli.tableName", file));
            List<Long> ids = get(Studies.class)
                    .ids(new Studies.Selection(
                            "",
                            false,
                            source == null
                                    ? null
                                    : get(Sources.class).named(source).id()));
            // An export that is cut short must not take the place of a whole one.
            Path partial = file.resolveSibling(file.getFileName() + ".partial");
            try {
                int rows;
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial));
                        TableWriter table = TableWriter.of(type, out, "studies", Locale.ENGLISH)) {
                    rows = get(StudyTables.class).write(table, ids);
                }
                Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
                say(Message.of("cli.exported", rows, file).english());
            } finally {
                Files.deleteIfExists(partial);
            }
            return 0;
        }
    }

    @Command(
            name = "edit",
            description =
                    "Applies a table as curators' edits. A row names its study by id or doi. Exits with 1 if a row has a problem.")
    static final class Edit extends Action {
        @Parameters(paramLabel = "FILE", description = "CSV or XLSX, such as a changed export.")
        Path file = Path.of("");

        @Option(names = "--column", paramLabel = "\"HEADING=KEY\"", description = "Names a column's field. Repeatable.")
        List<String> columns = new ArrayList<>();

        @Option(names = "--dry-run", description = "Says what would change, and saves nothing.")
        boolean dryRun;

        @Option(names = "--json", description = "Prints JSON Lines, one for each row.")
        boolean json;

        record EditJson(
                @Nullable Long id,
                int row,
                List<String> changed,
                @Nullable String problem) {}

        @Override
        public Integer call() {
            Headings headings = Headings.of(Map.of(), columns);
            TableEdits.Outcome outcome = get(TableEdits.class)
                    .apply(
                            String.valueOf(file.getFileName()),
                            Spool.read(file, TableEdits.MAX_BYTES),
                            headings,
                            dryRun ? null : AuditTrail.COMMAND_LINE,
                            this::print);
            outcome.notes().forEach(note -> invocation().err.println(note.english()));
            BulkEdits.Summary summary = outcome.summary();
            invocation()
                    .err
                    .println(Message.of(
                                    dryRun ? "bulk.wouldChange" : "bulk.changed",
                                    summary.changed(),
                                    summary.unchanged(),
                                    summary.problems())
                            .english());
            return summary.problems() == 0 ? 0 : 1;
        }

        private void print(BulkEdits.Result result) {
            Place place = Objects.requireNonNull(result.place());
            Long id = result.study() == null ? null : result.study().id();
            String problem = result.problem() == null ? null : result.problem().english();
            if (json) {
                json(new EditJson(
                        id,
                        place.row(),
                        result.changed().stream().map(Field::key).toList(),
                        problem));
            } else if (problem != null || !result.changed().isEmpty()) {
                row(place.label().english(), id, problem != null ? problem : Field.join(result.changed()));
            }
        }
    }
}
