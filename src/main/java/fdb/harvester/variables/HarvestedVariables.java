package fdb.harvester.variables;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.handle.Handles;
import fdb.harvester.metadata.DdiFormat;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Agents;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.lists.ListContent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.springframework.stereotype.Component;

/** Takes variables from harvested records: DDI's own list, and HasPart relations under a variable prefix. */
@Component
public class HarvestedVariables {

    /** Raised when more is read from a harvested codebook, so that all are read again. */
    private static final String READER_VERSION = "2";

    private final Database database;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Documents documents;
    private final Catalogue catalogue;
    private final ListImport lists;
    private final LoosePids loose;
    private final Agents agents;
    private final Settings.Pid settings;

    HarvestedVariables(
            Database database,
            Studies studies,
            Descriptions descriptions,
            Documents documents,
            Catalogue catalogue,
            ListImport lists,
            LoosePids loose,
            Agents agents,
            Settings settings) {
        this.database = database;
        this.studies = studies;
        this.descriptions = descriptions;
        this.documents = documents;
        this.catalogue = catalogue;
        this.lists = lists;
        this.loose = loose;
        this.agents = agents;
        this.settings = settings.pid();
    }

    /** Follows the catalogue's changes; when prefixes or agents' schemes have changed, from its beginning. */
    public void attach(Tally tally) {
        int rules = (READER_VERSION
                        + settings.prefix()
                        + settings.variablePrefixes()
                        + agents.all().stream()
                                .filter(agent -> agent.pidScheme() != null)
                                .map(agent -> agent.agentKey() + agent.pidScheme())
                                .toList())
                .hashCode();
        long position = database.counter("attached-with") == rules ? database.counter("attached-until") : 0;
        for (List<Study> batch :
                Batches.after(position, number -> studies.changedAfter(number, 1000), Study::changeNumber)) {
            tally.checkNotStopped();
            LongFunction<Description> harvested = settings.variablePrefixes().isEmpty()
                    ? id -> Description.EMPTY
                    : descriptions.lookup(batch.stream().map(Study::harvestedId).toList());
            Map<Long, String> taken = new HashMap<>();
            database.listAny(
                            "select * from variable_harvest where study_id = any(?)",
                            row -> Map.entry(row.number("study_id"), row.text("taken")),
                            batch.stream().map(Study::id).toList())
                    .forEach(entry -> taken.put(entry.getKey(), entry.getValue()));
            for (Study study : batch) {
                if (study.visibility().undone()) {
                    continue;
                }
                List<String> handles = handles(harvested.apply(study.harvestedId()));
                String version = study.xmlId() + " " + rules;
                boolean relevant = DdiFormat.NAME.equals(study.origin().format())
                        || !handles.isEmpty()
                        || taken.containsKey(study.id());
                if (relevant && study.heading().doi() != null && !version.equals(taken.get(study.id()))) {
                    attach(study, handles, version, tally);
                }
            }
            position = batch.get(batch.size() - 1).changeNumber();
        }
        long reached = position;
        database.transaction(() -> {
            database.setCounter("attached-until", reached);
            database.setCounter("attached-with", rules);
        });
    }

    private List<String> handles(Description description) {
        return description.get(Field.RELATION).stream()
                .filter(relation -> "HasPart".equalsIgnoreCase(relation.code()))
                .flatMap(relation -> Handles.parse(relation.text()).stream())
                .filter(handle -> settings.variablePrefixes().stream()
                        .anyMatch(prefix -> Handles.startsWith(handle, prefix.contains("/") ? prefix : prefix + "/")))
                .toList();
    }

    private void attach(Study study, List<String> handles, String version, Tally tally) {
        if (DdiFormat.NAME.equals(study.origin().format())) {
            try {
                VariableList list = new VariableList(ListContent.ofCodeBook(
                        study.origin().oaiId(), documents.text(study.xmlId()).orElseThrow(() -> new Refusal("stale"))));
                if (!list.content.isEmpty()) {
                    tally.count("variables", lists.attachHarvested(study, list).variables());
                }
            } catch (Refusal refusal) {
                tally.problem(Message.of("variables.notAttached", study.origin().oaiId(), refusal.reason()));
            }
        }
        database.exclusively(() -> {
            loose.relate(requireNonNull(study.heading().doi()), handles);
            catalogue.touch(study.id());
            database.update("delete from variable_harvest where study_id = ?", study.id());
            database.update("insert into variable_harvest (study_id, taken) values (?, ?)", study.id(), version);
        });
    }
}
