package fdb.harvester.staging.studies;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.notices.Notices;
import fdb.harvester.staging.Perform;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordChange;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.List;
import org.springframework.stereotype.Component;

/** Has a study follow another record, on a curator's word. To be called inside {@link Database#exclusively}. */
@Component
public class Handover {

    private final RecordTables tables;
    private final Ledger ledger;
    private final Studies studies;
    private final Catalogue catalogue;
    private final Notices notices;
    private final Perform perform;
    private final Publisher publisher;

    Handover(
            RecordTables tables,
            Ledger ledger,
            Studies studies,
            Catalogue catalogue,
            Notices notices,
            Perform perform,
            Publisher publisher) {
        this.tables = tables;
        this.ledger = ledger;
        this.studies = studies;
        this.catalogue = catalogue;
        this.notices = notices;
        this.perform = perform;
        this.publisher = publisher;
    }

    /**
     * The record that has led the study stays as one of its others. The new one is checked like any update: it is published
     * at once, or waits for review if the study has been edited. The study has its DOI either way.
     *
     * @throws Refusal if the record cannot be published as it is
     */
    public void handOver(Study study, LedgerRecord record, String curator) {
        LedgerRecord former = tables.find(study.origin().recordId()).orElseThrow();
        Study following = study.following(record.origin());
        ledger.save(List.of(
                new RecordChange(former, former.superseded()), new RecordChange(record, record.takingOver(following))));
        catalogue.save(List.of(following));
        catalogue.addRecord(study, former.id(), study.heading().doi());
        notices.cancel(List.of(former.id()));

        LedgerRecord checked = checkAndPublish(record.id());
        if (checked.verdict() == Verdict.UPDATE) {
            catalogue.takeDoi(
                    studies.find(study.id()).orElseThrow(), checked.finding().doi(), curator);
        } else if (checked.verdict() == Verdict.DUPLICATE) {
            throw new Refusal("study.doiTaken", Plain.line(checked.finding().doi()));
        } else if (checked.state() != State.IMPORTED || !checked.isOffered()) {
            throw new Refusal(
                    "study.cannotFollow",
                    record.oaiId(),
                    Message.of("state."
                            + requireNonNullElse(checked.state(), State.NEW).key()));
        }
    }

    /** Gives a record that has just been reopened its verdict, and publishes it if it is ready for that. */
    public LedgerRecord checkAndPublish(long recordId) {
        perform.run(recordId);
        LedgerRecord checked = tables.find(recordId).orElseThrow();
        return checked.state() == State.READY && checked.isOffered()
                ? publisher.carryOut(List.of(checked)).get(0).after()
                : checked;
    }
}
