package fdb.harvester.staging;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import fdb.harvester.notices.Notices;
import fdb.harvester.sources.Centre;
import fdb.harvester.staging.ledger.Findings;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.Outline;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.StudyLink;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.text.Message;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** How each of a data centre's records stands, in the staging store or not. */
@Component
public class Standings {
    private final RecordTables tables;
    private final Notices notices;

    Standings(RecordTables tables, Notices notices) {
        this.tables = tables;
        this.notices = notices;
    }

    /** The ids of the centre's records, the latest first. */
    public Map<Progress, List<Long>> idsOf(Centre centre) {
        return tables.outlines(centre).stream()
                .collect(groupingBy(
                        Outline::progress,
                        () -> new EnumMap<>(Progress.class),
                        mapping(Outline::id, Collectors.toList())));
    }

    public Optional<RecordStanding> find(long id) {
        return all(List.of(id)).stream().findFirst();
    }

    /** In the order given. */
    public List<RecordStanding> all(List<Long> ids) {
        return tables.all(ids).stream()
                .map(record -> {
                    Progress progress =
                            tables.outline(record.id()).orElseThrow().progress();
                    return new RecordStanding(
                            record.view(),
                            progress,
                            findingOf(record),
                            reason(record, progress),
                            record.verdict() == Verdict.UNFLAGGED);
                })
                .toList();
    }

    /** Release 1.1.0 forgot what a record lacked when it cleaned it, but the notice still knows. */
    Finding findingOf(LedgerRecord record) {
        Finding found = record.finding();
        return record.verdict() == Verdict.INCOMPLETE && found.missing().isEmpty()
                ? Findings.lacking(
                        found, notices.missingIn(record.id(), record.content().hash()))
                : found;
    }

    private static Message reason(LedgerRecord record, Progress progress) {
        boolean published =
                record.status().link() != null && record.status().link().role() == StudyLink.Role.PUBLISHED;
        return switch (progress) {
            case INCOMPLETE -> Message.of(published ? "centre.because.incompleteUpdate" : "centre.because.incomplete");
            case WAITING ->
                Message.of(
                        record.verdict() == Verdict.DUPLICATE
                                ? "centre.because.duplicate"
                                : record.verdict() == Verdict.PROPOSED
                                        ? "centre.because.proposed"
                                        : record.view().awaitsDecision()
                                                ? "centre.because.curator"
                                                : "centre.because.job");
            case PUBLISHED ->
                Message.of(record.verdict() == Verdict.SETTLED ? "centre.because.published" : "centre.because.kept");
            case WITHDRAWN -> Message.of("centre.because.withdrawn");
            case OFFLINE -> Message.of("centre.because.offline");
            case NOT_TAKEN ->
                Message.of(
                        record.verdict() == Verdict.UNFLAGGED
                                ? "centre.because.unflagged"
                                : record.verdict() == Verdict.FILTERED
                                        ? "centre.because.filtered"
                                        : record.verdict() == Verdict.PROPOSED
                                                ? "centre.because.rejected"
                                                : record.studyId() != null
                                                        ? "centre.because.superseded"
                                                        : record.verdict() == Verdict.SETTLED
                                                                ? "centre.because.unknown"
                                                                : "centre.because.dismissed");
        };
    }
}
