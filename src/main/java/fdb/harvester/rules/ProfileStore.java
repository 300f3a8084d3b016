package fdb.harvester.rules;

import fdb.harvester.coreset.Profile;
import fdb.harvester.metadata.Field;
import fdb.harvester.store.Database;
import java.util.List;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code profile}: the profiles that were made in the desk. */
@Component
public class ProfileStore {
    private final Database database;

    ProfileStore(Database database) {
        this.database = database;
    }

    public List<Profile> all() {
        return database.list(
                "select * from profile order by name",
                row -> new Profile(
                        row.text("name"), Field.split(row.text("required")), Field.split(row.text("recommended"))));
    }

    /** To be called inside {@link Database#exclusively}. */
    public void save(Profile profile) {
        delete(profile.name());
        database.update(
                "insert into profile (name, required, recommended) values (?, ?, ?)",
                profile.name(),
                Field.join(profile.required()),
                Field.join(profile.recommended()));
    }

    public void delete(String name) {
        database.update("delete from profile where name = ?", name);
    }
}
