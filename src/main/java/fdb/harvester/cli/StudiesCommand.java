package fdb.harvester.cli;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.store.Batches;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "studies", description = "Lists the catalogue.")
final class StudiesCommand extends Action {

    @Option(names = "--json", description = "Prints JSON Lines.")
    boolean json;

    record StudyJson(
            long id,
            @Nullable String doi,
            @Nullable String title,
            String source,
            String oaiId,
            int revision,
            boolean edited,
            boolean withdrawn,
            boolean offline,
            @Nullable Long joinedInto) {}

    @Override
    public Integer call() {
        SourcesById sources = get(Sources.class).byId();
        for (List<Study> batch : Batches.after(0, id -> get(Studies.class).after(id, 1000), Study::id)) {
            for (Study study : batch) {
                StudyJson line = new StudyJson(
                        study.id(),
                        study.heading().doi(),
                        study.heading().title(),
                        sources.get(study.origin().sourceId()).name(),
                        study.origin().oaiId(),
                        study.revision(),
                        study.edited(),
                        study.withdrawn(),
                        study.offline(),
                        study.visibility().joinedInto());
                if (json) {
                    json(line);
                } else {
                    row(
                            line.id(),
                            line.doi(),
                            line.title(),
                            line.source(),
                            "revision " + line.revision() + (line.edited() ? ", edited" : "")
                                    + (line.withdrawn() ? ", withdrawn" : "") + (line.offline() ? ", offline" : ""));
                }
            }
        }
        return 0;
    }
}
