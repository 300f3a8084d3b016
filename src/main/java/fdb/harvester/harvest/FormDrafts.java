package fdb.harvester.harvest;

import fdb.harvester.store.Database;
import fdb.harvester.text.Plain;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Each person's unfinished studies. All SQL on the table {@code form_draft}. */
@Component
public class FormDrafts {
    private final Database database;
    private final Clock clock;

    FormDrafts(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** @param title empty if it has none yet */
    public record Listed(String id, String title, Instant savedAt) {}

    /** The latest first. */
    public List<Listed> of(String account) {
        return database.list(
                "select id, title, saved_at from form_draft where account = ? order by saved_at desc",
                row -> new Listed(row.text("id"), row.text("title"), row.instant("saved_at")),
                account);
    }

    public Optional<TypedStudy> find(String id, String account) {
        return database.first(
                "select * from form_draft where id = ? and account = ?",
                row -> new TypedStudy(
                        id,
                        row.number("source_id"),
                        row.numberOrNull("record_id"),
                        row.text("record_hash"),
                        row.text("xml")),
                id,
                account);
    }

    public void save(TypedStudy study, String title, String account) {
        database.exclusively(() -> {
            delete(study.id(), account);
            database.update(
                    "insert into form_draft (id, account, source_id, record_id, record_hash, title, xml, saved_at) values (?, ?, ?, ?, ?, ?, ?, ?)",
                    study.id(),
                    account,
                    study.sourceId(),
                    study.recordId(),
                    study.recordHash(),
                    Plain.abbreviate(title, 300),
                    study.xml(),
                    clock.instant());
        });
    }

    public void delete(String id, String account) {
        database.update("delete from form_draft where id = ? and account = ?", id, account);
    }
}
