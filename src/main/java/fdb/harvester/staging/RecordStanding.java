package fdb.harvester.staging;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.Message;

/**
 * A record as its data centre sees it.
 *
 * @param finding also if the record has been cleaned
 * @param reason says in a sentence why it stands so
 */
public record RecordStanding(
        StagedRecord record, Progress progress, Finding finding, Message reason, boolean unflagged) {
    public String title() {
        return requireNonNullElse(finding.title(), record.oaiId());
    }
}
