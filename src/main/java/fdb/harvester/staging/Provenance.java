package fdb.harvester.staging;

import fdb.harvester.oai.Origin;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Where records had been before their sources passed them on. Holds all SQL on the table {@code provenance}. */
@Component
public class Provenance {
    private final Database database;

    Provenance(Database database) {
        this.database = database;
    }

    /** The latest first; none for a record that comes from its source itself. */
    public List<Origin> of(long recordId) {
        return database.first(
                        "select origins from provenance where record_id = ?",
                        row -> List.of(Json.read(row.text("origins"), Origin[].class)),
                        recordId)
                .orElse(List.of());
    }

    /** To be called inside {@link Database#exclusively}. An empty list takes away what was noted about that record. */
    void note(Map<Long, List<Origin>> byRecord) {
        if (!byRecord.isEmpty()) {
            database.updateAny("delete from provenance where record_id = any(?)", byRecord.keySet());
            database.batch(
                    "insert into provenance (record_id, origins) values (?, ?)",
                    byRecord.entrySet().stream()
                            .filter(record -> !record.getValue().isEmpty())
                            .toList(),
                    record -> Database.values(record.getKey(), Json.write(record.getValue())));
        }
    }
}
