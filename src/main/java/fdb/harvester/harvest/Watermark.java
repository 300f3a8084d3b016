package fdb.harvester.harvest;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far a source has been harvested.
 *
 * @param listKey stands for the URL, prefix, set and query that the watermark holds for
 * @param checkKey stands for the rules that were in force at the last whole list
 * @param harvestedUntil the endpoint's own time at the start of the last whole list
 * @param notBefore until when the endpoint has asked to be left alone
 */
public record Watermark(
        String listKey,
        String checkKey,
        @Nullable Instant harvestedUntil,
        @Nullable Instant lastFullAt,
        @Nullable Instant lastSuccessAt,
        @Nullable Instant notBefore,
        boolean failing) {}
