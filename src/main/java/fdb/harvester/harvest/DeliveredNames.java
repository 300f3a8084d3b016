package fdb.harvester.harvest;

import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Tells which record of a delivered source a delivery means: the one with its DOI, else the one with its OAI identifier.
 * Both are remembered, so that a record can gain its DOI later, or be deleted by a header that has none.
 */
@Component
class DeliveredNames {
    private final Database database;

    DeliveredNames(Database database) {
        this.database = database;
    }

    /** @param identifier its name in the ledger, which never changes */
    private record Known(String identifier, @Nullable String doiKey) {}

    /** Gives the record's name in the ledger. One of the two must be given. To be called inside {@link Database#exclusively}. */
    String identify(long sourceId, @Nullable String doi, @Nullable String oaiId) {
        String doiKey = doi == null ? null : Doi.key(doi);
        Optional<Known> known = Optional.ofNullable(doiKey)
                .flatMap(key -> find(sourceId, "doi_key", key))
                .or(() -> Optional.ofNullable(oaiId)
                        .flatMap(id -> find(sourceId, "oai_id", id))
                        .filter(one -> doiKey == null || one.doiKey() == null));
        if (known.isPresent()) {
            database.update(
                    "update delivered set doi_key = coalesce(?, doi_key), oai_id = coalesce(?, oai_id) where identifier = ? and source_id = ?",
                    doiKey,
                    oaiId,
                    known.get().identifier(),
                    sourceId);
            return known.get().identifier();
        }
        String wanted = oaiId != null && (doi == null || isFree(sourceId, oaiId)) ? oaiId : "doi:" + doi;
        String identifier = wanted;
        for (int number = 2; !isFree(sourceId, identifier); number++) {
            identifier = wanted + " (" + number + ")";
        }
        database.update(
                "insert into delivered (source_id, identifier, doi_key, oai_id) values (?, ?, ?, ?)",
                sourceId,
                identifier,
                doiKey,
                oaiId);
        return identifier;
    }

    /** The record with that name in the ledger has this DOI from now on. To be called inside {@link Database#exclusively}. */
    void assign(long sourceId, String identifier, @Nullable String doi) {
        String doiKey = doi == null ? null : Doi.key(doi);
        if (database.update(
                        "update delivered set doi_key = ? where identifier = ? and source_id = ?",
                        doiKey,
                        identifier,
                        sourceId)
                == 0) {
            database.update(
                    "insert into delivered (source_id, identifier, doi_key, oai_id) values (?, ?, ?, ?)",
                    sourceId,
                    identifier,
                    doiKey,
                    identifier);
        }
    }

    /** The names in the ledger of all records that were delivered with that DOI or under that OAI identifier, which several DOIs may share. */
    List<String> known(long sourceId, @Nullable String doi, @Nullable String oaiId) {
        return Stream.concat(
                        Stream.ofNullable(doi).flatMap(given -> all(sourceId, "doi_key", Doi.key(given)).stream()),
                        Stream.ofNullable(oaiId).flatMap(id -> all(sourceId, "oai_id", id).stream()))
                .map(Known::identifier)
                .distinct()
                .toList();
    }

    private boolean isFree(long sourceId, String identifier) {
        return find(sourceId, "identifier", identifier).isEmpty();
    }

    private Optional<Known> find(long sourceId, String column, String value) {
        return all(sourceId, column, value).stream().findFirst();
    }

    private List<Known> all(long sourceId, String column, String value) {
        return database.list(
                "select * from delivered where " + column + " = ? and source_id = ? order by identifier",
                row -> new Known(row.text("identifier"), row.textOrNull("doi_key")),
                value,
                sourceId);
    }
}
