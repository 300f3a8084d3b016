package fdb.harvester.catalogue;

import fdb.harvester.store.Database;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/**
 * From a fingerprint to the studies that have had it, or are about to. Entries are only ever added, which spares a
 * second index and all deletes; a hit counts only if the study, or its waiting record, still has the fingerprint.
 */
@Component
public class MatchIndex {

    private final Database database;

    MatchIndex(Database database) {
        this.database = database;
    }

    public record Entry(long fingerprint, long studyId) {}

    public List<Entry> find(Collection<Long> fingerprints) {
        return database.listAny(
                "select fingerprint, study_id from match_key where fingerprint = any(?)",
                row -> new Entry(row.number("fingerprint"), row.number("study_id")),
                fingerprints);
    }

    /** @param entries none of which is there yet */
    public void add(Collection<Entry> entries) {
        database.batch(
                "insert into match_key (fingerprint, study_id) values (?, ?)",
                entries,
                entry -> Database.values(entry.fingerprint(), entry.studyId()));
    }

    void ensure(long studyId, MatchKeys keys) {
        ensure(keys.all().stream().map(key -> new Entry(key, studyId)).toList());
    }

    /** Adds those that are not there yet, in the order given. */
    public void ensure(List<Entry> entries) {
        Set<Entry> absent = new LinkedHashSet<>(entries);
        find(entries.stream().map(Entry::fingerprint).distinct().toList()).forEach(absent::remove);
        add(absent);
    }
}
