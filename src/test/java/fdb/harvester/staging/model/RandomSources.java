package fdb.harvester.staging.model;

import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.Payload;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Arrival;
import fdb.harvester.staging.Automation;
import fdb.harvester.staging.Intake;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Endpoint;
import java.nio.CharBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** A source with the records a0 to a3, and its successor with b0 and b1. The successor never gives a version. */
final class RandomSources {
    private static final List<String> RECORDS = List.of("a0", "a1", "a2", "a3", "b0", "b1");

    enum Kind {
        COMPLETE,
        INCOMPLETE,
        UNFLAGGED,
        DELETED,
        ABSENT
    }

    /** @param word stands in the abstract, and in no other statement's */
    record Statement(Kind kind, int doi, int title, String word, boolean declaresConcept) {
        String fullDoi() {
            return "10.5072/d" + doi;
        }

        boolean isOffered() {
            return kind == Kind.COMPLETE || kind == Kind.INCOMPLETE;
        }

        String xml(String oaiId) {
            Dara record = Dara.study(0)
                    .doi(fullDoi())
                    .title("Titel " + title)
                    .summary("Am Anfang steht " + word + " und dann mehr.")
                    .note("Erhebungseinheit: Gruppe " + title + "; Eltern")
                    .with("version", oaiId.startsWith("a") ? "<currentVersion>" + doi + "</currentVersion>" : "")
                    .with(
                            "relations",
                            declaresConcept
                                    ? "<relation><identifier>10.5072/d0</identifier><relationType>IsVersionOf</relationType></relation>"
                                    : "");
            return record.without(kind == Kind.INCOMPLETE ? "universe" : kind == Kind.UNFLAGGED ? "flag" : "nothing")
                    .toString();
        }
    }

    /** What the sources have said of each record, the latest last. */
    final Map<String, List<Statement>> said = new TreeMap<>();

    private final Story story;
    private final Source first;
    private final Source successor;
    private Instant stamp = Instant.parse(Endpoint.DAY_ONE);

    RandomSources(Story story) {
        this.story = story;
        first = story.app.source("dara", "http://127.0.0.1:9/dara");
        successor = story.get(Sources.class)
                .add(
                        "later",
                        new SourceDraft("http://127.0.0.1:9/later", null, null, null, null, null, null, null, "dara"));
        story.get(Automation.class)
                .permit(
                        first.id(),
                        new Automation.Permission(story.random.nextInt(4) == 0, story.random.nextInt(4) == 0));
    }

    Statement latest(String oaiId) {
        return said.get(oaiId).get(said.get(oaiId).size() - 1);
    }

    /** There are few DOIs and titles, so that records often share one. */
    Statement fresh() {
        Random random = story.random;
        return new Statement(
                Kind.COMPLETE, random.nextInt(5), random.nextInt(3), story.newWord(), random.nextInt(4) == 0);
    }

    void changeAny() {
        Random random = story.random;
        String oaiId = RECORDS.get(random.nextInt(said.size() < 3 ? 4 : RECORDS.size()));
        Statement fresh = fresh();
        Statement next = fresh;
        if (said.containsKey(oaiId)) {
            Statement last = latest(oaiId);
            int dice = random.nextInt(14);
            Kind kind = dice < 3
                    ? Kind.DELETED
                    : dice < 6
                            ? List.of(Kind.INCOMPLETE, Kind.UNFLAGGED, Kind.ABSENT)
                                    .get(dice - 3)
                            : Kind.COMPLETE;
            next = dice == 6
                    ? story.anyOf(said.get(oaiId).stream()).orElseThrow()
                    : new Statement(
                            kind,
                            (dice == 7 ? fresh : last).doi(),
                            (dice == 8 ? fresh : last).title(),
                            fresh.word(),
                            last.declaresConcept());
        }
        story.tell(oaiId + " says " + next);
        said.computeIfAbsent(oaiId, none -> new ArrayList<>()).add(next);
        stamp = stamp.plusSeconds(1);
        send(oaiId, stamp, Intake.Mode.INCREMENTAL);
    }

    void sendAllAgain() {
        story.tell("forced harvest");
        said.keySet().forEach(oaiId -> send(oaiId, stamp, Intake.Mode.FORCED));
    }

    /** As do-jobs hands a record on, which saves each sequence its requests. */
    void send(String oaiId, Instant datestamp, Intake.Mode mode) {
        Statement statement = latest(oaiId);
        long sourceId = (oaiId.startsWith("a") ? first : successor).id();
        Intake intake = story.get(Intake.class);
        if (statement.kind() == Kind.ABSENT) {
            long id = story.get(RecordTables.class)
                    .byIdentifier(sourceId, Set.of(oaiId))
                    .get(oaiId)
                    .id();
            intake.noteAbsences(sourceId, listed -> listed != id);
            return;
        }
        boolean deleted = statement.kind() == Kind.DELETED;
        OaiRecord record = new OaiRecord(
                oaiId,
                datestamp,
                List.of(),
                deleted,
                new Payload(CharBuffer.wrap(deleted ? "" : statement.xml(oaiId)), ""),
                List.of(),
                null);
        story.get(Database.class)
                .exclusively(
                        () -> intake.receive(sourceId, List.of(Arrival.of(record, false)), mode, id -> false, () -> 0));
    }
}
