package fdb.harvester.staging;

import org.jspecify.annotations.Nullable;

/**
 * Which staged records a list shows, and in what order.
 *
 * @param text a part of the title, DOI or OAI identifier; empty for any
 */
public record RecordFilter(
        State state,
        String text,
        @Nullable Long sourceId,
        @Nullable String agent,
        @Nullable Boolean checked,
        Order order,
        boolean descending) {

    public enum Order {
        TITLE,
        IDENTIFIER,
        DATESTAMP,
        HARVESTED,
        PERFORMED,
        IMPORTED
    }

    RecordFilter withoutText() {
        return new RecordFilter(state, "", sourceId, agent, checked, order, descending);
    }

    public static RecordFilter open(State state) {
        return new RecordFilter(state, "", null, null, false, Order.DATESTAMP, false);
    }
}
