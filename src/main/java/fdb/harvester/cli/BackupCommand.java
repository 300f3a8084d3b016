package fdb.harvester.cli;

import fdb.harvester.backup.Backup;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Writes all data to one file that either database can load.")
final class BackupCommand extends Action {

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Override
    public Integer call() {
        say("Wrote " + get(Backup.class).write(file) + " rows to " + file + ".");
        return 0;
    }
}
