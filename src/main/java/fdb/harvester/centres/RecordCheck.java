package fdb.harvester.centres;

import fdb.harvester.coreset.CheckResult;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.Payload;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.RecordStanding;
import fdb.harvester.store.Documents;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** What the self-check would say about a record that we hold. */
@Component
public class RecordCheck {
    private final Documents documents;
    private final RulesInForce rulesInForce;

    RecordCheck(Documents documents, RulesInForce rulesInForce) {
        this.documents = documents;
        this.rulesInForce = rulesInForce;
    }

    /** Of a record whose XML has been cleaned away, it gives what perform found. */
    public CheckResult of(RecordStanding standing, Source source) {
        Content content = standing.record().content();
        Finding found = standing.finding();
        if (found.cause() != null) {
            return CheckResult.unreadable(standing.record().oaiId(), found.cause());
        }
        return Optional.ofNullable(content.xmlId())
                .flatMap(documents::text)
                .map(xml -> new OaiRecord(
                        standing.record().oaiId(),
                        content.datestamp(),
                        content.sets(),
                        false,
                        new Payload(CharBuffer.wrap(xml), ""),
                        content.repairs(),
                        content.defect()))
                .map(record -> CheckResult.of(record, rulesInForce.of(source)))
                .orElseGet(() -> new CheckResult(
                        standing.record().oaiId(),
                        found.doi(),
                        found.title(),
                        found.format(),
                        standingOf(standing),
                        found.missing(),
                        List.of()));
    }

    private static CheckResult.Standing standingOf(RecordStanding standing) {
        return standing.unflagged()
                ? CheckResult.Standing.UNFLAGGED
                : standing.finding().missing().isEmpty()
                        ? CheckResult.Standing.COMPLETE
                        : CheckResult.Standing.INCOMPLETE;
    }
}
