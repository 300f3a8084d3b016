package fdb.harvester.staging;

import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a change of rules would do to what is stored now.
 *
 * @param coming records that would be let in, unless they turn out to be duplicates or wait for approval
 * @param going studies that would be withdrawn, or wait for a curator to agree to that
 * @param incomplete records that would lack a required field. Their studies stay
 * @param cleaned records that might be let in, but have to be harvested again first
 */
public record Forecast(Group changing, Group coming, Group going, Group incomplete, long cleaned) {
    /** @param examples the first few */
    public record Group(long count, List<Example> examples) {}

    /** @param difference in the first field that changes; null unless its study's description does */
    public record Example(
            long recordId, String title, @Nullable Difference difference) {}

    public record Difference(Field field, List<Value> before, List<Value> after) {}

    public boolean isEmpty() {
        return changing.count() + coming.count() + going.count() + incomplete.count() + cleaned == 0;
    }
}
