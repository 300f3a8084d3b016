package fdb.harvester.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.staging.Twins;
import fdb.harvester.store.Batches;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "records", description = "Lists the staging store.")
final class RecordsCommand extends Action {

    @Option(
            names = "--state",
            paramLabel = "STATE",
            description =
                    "new, ready, imported, incomplete, unflagged, unreadable, duplicate, update, withdrawal or withdrawn.")
    @Nullable
    String stateName;

    @Option(names = "--json", description = "Prints JSON Lines.")
    boolean json;

    record RecordJson(
            String source,
            String oaiId,
            @Nullable String datestamp,
            String state,
            @Nullable String doi,
            @Nullable String title,
            @Nullable String agent,
            List<String> missing,
            List<Long> duplicateOf,
            @Nullable Long study,
            boolean checked,
            List<String> warnings) {}

    @Override
    public Integer call() {
        String wanted = stateName;
        State state = wanted == null
                ? null
                : Plain.constant(State.class, wanted)
                        .orElseThrow(() -> new InvalidInput(
                                "cli.unknownState",
                                wanted,
                                Arrays.stream(State.values()).map(State::key).collect(joining(", "))));
        StagingLists lists = get(StagingLists.class);
        SourcesById sources = get(Sources.class).byId();
        for (List<StagedRecord> batch : Batches.after(0, id -> lists.after(id, state, 1000), StagedRecord::id)) {
            Function<StagedRecord, List<Twins.Twin>> candidates = lists.candidates(batch);
            batch.forEach(record -> print(record, sources.get(record.sourceId()).name(), candidates.apply(record)));
        }
        return 0;
    }

    private void print(StagedRecord record, String source, List<Twins.Twin> candidates) {
        Finding finding = record.finding();
        String state = requireNonNull(record.state()).key();
        if (!json) {
            row(state, source, record.oaiId(), finding.doi(), finding.title(), Field.join(finding.missing()));
            return;
        }
        Stream<Message> cause =
                record.state() == State.UNREADABLE ? Stream.ofNullable(finding.cause()) : Stream.empty();
        json(new RecordJson(
                source,
                record.oaiId(),
                Objects.toString(record.content().knownDatestamp(), null),
                state,
                finding.doi(),
                finding.title(),
                finding.agent(),
                finding.missing().stream().map(Field::key).toList(),
                candidates.stream()
                        .filter(twin -> twin.study() != null)
                        .map(Twins.Twin::studyId)
                        .toList(),
                record.studyId(),
                record.isChecked(),
                Stream.concat(cause, record.content().repairs().stream())
                        .map(Message::english)
                        .toList()));
    }
}
