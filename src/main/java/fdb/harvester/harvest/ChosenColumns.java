package fdb.harvester.harvest;

import fdb.harvester.store.Database;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.stereotype.Component;

/** Which field a person has chosen for each heading of a source's tables. All SQL on the table {@code chosen_column}. */
@Component
public class ChosenColumns {
    private final Database database;

    ChosenColumns(Database database) {
        this.database = database;
    }

    /** As {@link Headings} takes them, the latest last. */
    public Map<String, String> of(long sourceId) {
        Map<String, String> choices = new LinkedHashMap<>();
        database.list(
                        "select heading, choice from chosen_column where source_id = ? order by place",
                        row -> Map.entry(row.text("heading"), row.text("choice")),
                        sourceId)
                .forEach(choice -> choices.put(choice.getKey(), choice.getValue()));
        return choices;
    }

    /** Choices for other headings stay. */
    public void remember(long sourceId, Map<String, String> choices) {
        database.exclusively(() -> {
            AtomicLong place = new AtomicLong(
                    database.number("select max(place) from chosen_column where source_id = ?", sourceId));
            database.batch(
                    "delete from chosen_column where source_id = ? and heading = ?",
                    choices.keySet(),
                    heading -> Database.values(sourceId, heading));
            database.batch(
                    "insert into chosen_column (source_id, heading, choice, place) values (?, ?, ?, ?)",
                    choices.entrySet(),
                    choice -> Database.values(sourceId, choice.getKey(), choice.getValue(), place.incrementAndGet()));
        });
    }
}
