package fdb.harvester.cli;

import fdb.harvester.catalogue.Parts;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.Records;
import fdb.harvester.store.Batches;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "studies",
        description = "Lists the catalogue.",
        subcommands = {StudiesTableCommands.Export.class, StudiesTableCommands.Edit.class})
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
            @Nullable Long joinedInto,
            List<RecordJson> records,
            @Nullable Long partOf) {}

    record RecordJson(String source, String oaiId) {}

    @Override
    public Integer call() {
        get(Parts.class).catchUp();
        SourcesById sources = get(Sources.class).byId();
        for (List<Study> batch : Batches.after(0, id -> get(Studies.class).after(id, 1000), Study::id)) {
            Function<Study, StudyRecords.Others> others =
                    get(StudyRecords.class).of(batch);
            Map<Long, Long> parents =
                    get(Parts.class).parentsOf(batch.stream().map(Study::id).toList());
            for (Study study : batch) {
                List<RecordJson> records = new ArrayList<>(List.of(new RecordJson(
                        sources.get(study.origin().sourceId()).name(),
                        study.origin().oaiId())));
                get(Records.class)
                        .all(others.apply(study).recordIds())
                        .forEach(other -> records.add(
                                new RecordJson(sources.get(other.sourceId()).name(), other.oaiId())));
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
                        study.visibility().joinedInto(),
                        records,
                        parents.get(study.id()));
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
