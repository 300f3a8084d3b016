package fdb.harvester.staging.ledger;

import fdb.harvester.staging.Content;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a source says about one record.
 *
 * @param number rises whenever the source says something else: other content, or that the record is gone or back. Content that returns gets a new number too, so a decision about its first time does not come back with it
 */
public record SourceStatement(long number, Content content) {

    /** The statement after the source has been heard again. */
    SourceStatement followedBy(Content next) {
        boolean same = next.presence() == content.presence()
                && (next.presence() != Content.Presence.LIVE || next.hash().equals(content.hash()));
        return new SourceStatement(same ? number : number + 1, next);
    }

    SourceStatement redated(Instant datestamp) {
        return followedBy(contentWith(datestamp, content.presence(), content.xmlId()));
    }

    SourceStatement absent() {
        return followedBy(contentWith(content.datestamp(), Content.Presence.ABSENT, null));
    }

    SourceStatement withoutXml() {
        return followedBy(contentWith(content.datestamp(), content.presence(), null));
    }

    private Content contentWith(Instant datestamp, Content.Presence presence, @Nullable Long xmlId) {
        return new Content(
                datestamp,
                content.hash(),
                content.sets(),
                presence,
                xmlId,
                content.pageId(),
                content.harvestedAt(),
                content.repairs(),
                content.defect());
    }
}
