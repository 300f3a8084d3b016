package fdb.harvester.harvest;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.bytes.Compression;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.coreset.Profile;
import fdb.harvester.metadata.Doi;
import fdb.harvester.oai.ComeBackLater;
import fdb.harvester.oai.ListRequest;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.oai.OaiPage;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.EndpointLogins;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Intake;
import fdb.harvester.staging.Perform;
import fdb.harvester.staging.Records;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Records that a curator asks a source for by name. One may lie outside the source's set or query, so each full harvest asks for it
 * again. Holds all SQL on the table {@code fetched_record}.
 */
@Component
public class SingleRecords {
    private final Database database;
    private final Records records;
    private final PageStore store;
    private final Perform perform;
    private final Settings settings;
    private final Clock clock;
    private final EndpointLogins logins;

    SingleRecords(
            Database database,
            Records records,
            PageStore store,
            Perform perform,
            Settings settings,
            Clock clock,
            EndpointLogins logins) {
        this.database = database;
        this.records = records;
        this.store = store;
        this.perform = perform;
        this.settings = settings;
        this.clock = clock;
        this.logins = logins;
    }

    /**
     * Stages the record and has it checked at once. It is asked for without retries, since a person waits.
     *
     * @param typed a DOI in any spelling, or an OAI identifier
     * @throws Refusal if the source does not answer, or has no such record
     */
    public StagedRecord fetch(Source source, String typed) {
        String name = AuditTrail.required(typed, "fetch.nothing");
        return stage(source, name, client -> find(source, client, name));
    }

    void fetchAgain(Source source, String oaiId) {
        stage(source, oaiId, client -> get(source, client, oaiId));
    }

    private StagedRecord stage(Source source, String name, Function<OaiClient, Optional<FetchedPage>> asking) {
        if (source.isDelivered() || source.removed()) {
            throw new Refusal(source.removed() ? "source.isRemoved" : "source.noEndpoint", source.name());
        }
        FetchedPage fetched;
        try {
            fetched = asking.apply(source.client(
                            settings.httpPolicy().withoutRetries(), clock, logins.of(source.id()), retry -> {}))
                    .orElseThrow(() -> new Refusal("fetch.notFound", source.name(), name));
        } catch (ComeBackLater later) {
            throw new Refusal(later.reasonWith(settings::shown));
        }
        String oaiId = fetched.arrivals().get(0).oaiId();
        long id = database.exclusivelyGet(() -> {
            boolean listed = records.find(source.id(), oaiId)
                    .filter(known -> known.content().presence() != Content.Presence.ABSENT)
                    .isPresent();
            store.storeAlone(source.id(), fetched, Intake.Mode.FORCED);
            long stored = records.find(source.id(), oaiId).orElseThrow().id();
            if (!listed) {
                forget(stored);
                database.update("insert into fetched_record (record_id, source_id) values (?, ?)", stored, source.id());
            }
            return stored;
        });
        perform.run(id);
        return records.find(id).orElseThrow();
    }

    private Optional<FetchedPage> find(Source source, OaiClient client, String name) {
        String doi = Doi.parse(name).orElse(null);
        if (doi == null) {
            return get(source, client, name);
        }
        // DataCite names a record after its DOI, and so do many repositories. da|ra does not, but takes a query.
        return Stream.concat(
                        records.identifiersWithDoi(source.id(), doi).stream().limit(1),
                        Stream.of("doi:" + Doi.key(doi), "doi:" + doi, doi))
                .distinct()
                .flatMap(identifier -> get(source, client, identifier).stream())
                .findFirst()
                .or(() ->
                        identifierByQuery(source, client, doi).flatMap(identifier -> get(source, client, identifier)));
    }

    /** Only a record that has the DOI counts, since an endpoint may ignore the query. */
    private static Optional<String> identifierByQuery(Source source, OaiClient client, String doi) {
        String query = "fq=doi:\"" + doi + "\"";
        return client.listRecords(new ListRequest(source.prefix(), null, query, null)).page().records().stream()
                .filter(record ->
                        doi.equalsIgnoreCase(CheckResult.of(record, new Profile("", List.of(), List.of()), null)
                                .doi()))
                .map(OaiRecord::identifier)
                .findFirst();
    }

    /** Empty if the source says that it has no such record. */
    private static Optional<FetchedPage> get(Source source, OaiClient client, String identifier) {
        FetchedPage fetched = FetchedPage.of(client.getRecord(identifier, source.prefix()), true, Compression::pack);
        OaiPage.ProtocolError error = fetched.page().error();
        if (fetched.page().says("idDoesNotExist") || fetched.page().says("badArgument")) {
            return Optional.empty();
        }
        if (error != null) {
            throw new Refusal(error.explain());
        }
        if (fetched.arrivals().size() != 1 || !fetched.arrivals().get(0).oaiId().equalsIgnoreCase(identifier)) {
            throw new Refusal("harvest.otherRecord");
        }
        return Optional.of(fetched);
    }

    /**
     * After a complete full list: asks for the fetched records that it did not hold.
     *
     * @param listed the ledger ids that the list has held. Those of the records that are not known to be gone are added
     */
    void refresh(Source source, OaiClient client, BitSet listed, Tally tally) {
        for (StagedRecord record : records.all(database.list(
                "select record_id from fetched_record where source_id = ?",
                row -> row.number("record_id"),
                source.id()))) {
            tally.checkNotStopped();
            int place = Math.toIntExact(record.id());
            if (listed.get(place)) {
                forget(record.id());
                continue;
            }
            try {
                get(source, client, record.oaiId()).ifPresent(fetched -> {
                    store.storeAlone(source.id(), fetched, Intake.Mode.FULL);
                    listed.set(place);
                });
            } catch (Refusal unanswered) {
                tally.problem(Message.of("fetch.notRefreshed", record.oaiId(), unanswered.reason()));
                listed.set(place);
            }
        }
    }

    private void forget(long recordId) {
        database.update("delete from fetched_record where record_id = ?", recordId);
    }
}
