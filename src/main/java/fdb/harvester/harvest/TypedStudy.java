package fdb.harvester.harvest;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.FormFormat;
import fdb.harvester.metadata.Formats;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A study in the form, on its way to a delivered source.
 *
 * @param id stays the same from the blank form on, so that sending it twice delivers one record
 * @param sourceId {@link #DESK} for the source of the studies that curators type in
 * @param recordId of the record that it corrects; null for a new one
 * @param recordHash of that record's content when the form was opened
 * @param xml as {@link FormFormat} writes it
 */
public record TypedStudy(String id, long sourceId, @Nullable Long recordId, String recordHash, String xml) {
    public static final long DESK = 0;

    public static TypedStudy blank(long sourceId) {
        return new TypedStudy(UUID.randomUUID().toString(), sourceId, null, "", FormFormat.xml(Description.EMPTY));
    }

    public Description description(Vocabularies vocabularies) {
        return vocabularies.map(Formats.read(xml).description());
    }

    public TypedStudy saying(Description description) {
        return new TypedStudy(id, sourceId, recordId, recordHash, FormFormat.xml(description));
    }
}
