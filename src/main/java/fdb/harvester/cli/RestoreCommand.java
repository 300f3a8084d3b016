package fdb.harvester.cli;

import fdb.harvester.backup.Restore;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Loads a backup into an empty store.")
final class RestoreCommand extends Action {

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Override
    public Integer call() {
        say("Restored " + get(Restore.class).load(file) + " rows from " + file + ".");
        return 0;
    }
}
