package fdb.harvester.variables;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The tables of releases and their datasets. */
@Component
public class Releases {

    private final Database database;
    private final Studies studies;
    private final StudyRecords records;

    Releases(Database database, Studies studies, StudyRecords records) {
        this.database = database;
        this.studies = studies;
        this.records = records;
    }

    /** Under every DOI that finds the study; the latest first. */
    public List<Release> of(Study study) {
        return under(records.dois(study));
    }

    private List<Release> under(List<String> dois) {
        List<String> keys = dois.stream().map(Doi::key).toList();
        return withDois(keys).stream()
                .sorted(Comparator.<Release>comparingInt(release -> keys.indexOf(release.doiKey()))
                        .thenComparing(Release.BY_LABEL.reversed()))
                .toList();
    }

    /**
     * What a study shows: its latest list, and the variables that are in no list. Of the releases that are known only from
     * registrations, that is the latest, unless a list has followed it. A study that was joined into it is no earlier
     * release, so its latest list is shown too.
     */
    public List<Release> shown(Study study) {
        StudyRecords.Others others = records.of(study);
        List<Release> own = new ArrayList<>(under(records.dois(study, others)));
        List<Release> ofJoined = new ArrayList<>();
        for (Study joined : others.joined()) {
            List<Release> its =
                    under(studies.dois(joined)).stream().filter(own::remove).toList();
            ofJoined.addAll(latestAmong(its));
        }
        return Stream.concat(latestAmong(own).stream(), ofJoined.stream()).toList();
    }

    private static List<Release> latestAmong(List<Release> all) {
        return Stream.of(
                        all.stream().filter(release -> !release.isLoose()).limit(1),
                        all.stream().filter(Release::hasList).limit(1),
                        all.stream().filter(Release::isLoose))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Tells, with one query, those of the studies that certainly have no release. */
    public Predicate<Study> mayExistFor(List<Study> some) {
        Set<String> having = withDois(some.stream()
                        .map(study -> study.heading().doi())
                        .filter(Objects::nonNull)
                        .map(Doi::key)
                        .toList())
                .stream()
                .map(Release::doiKey)
                .collect(toSet());
        Function<Study, StudyRecords.Others> others = records.of(some);
        return study -> study.revision() > 1
                || !others.apply(study).dois().isEmpty()
                || having.contains(Doi.key(Plain.line(study.heading().doi())));
    }

    /** The study's release with that label; without a label, what the study shows. */
    public List<Release> labelled(Study study, String label) {
        return label.isEmpty()
                ? shown(study)
                : of(study).stream()
                        .filter(release -> release.label().equals(label))
                        .limit(1)
                        .toList();
    }

    /** The release's DOI as the study spells it. */
    public String doi(Study study, Release release) {
        return records.dois(study).stream()
                .filter(doi -> Doi.key(doi).equals(release.doiKey()))
                .findFirst()
                .orElse(release.doiKey());
    }

    public List<Release> withDois(Collection<String> doiKeys) {
        return database.listAny("select * from release where doi_key = any(?)", Releases::release, doiKeys);
    }

    List<Release> inSeries(String series) {
        return database.list(
                "select * from release where series = ? and series <> ''",
                Releases::release,
                Plain.line(series).toLowerCase(Locale.ROOT));
    }

    public Release get(long id) {
        return database.first("select * from release where id = ?", Releases::release, id)
                .orElseThrow();
    }

    /** Whether any study has a list of variables. */
    public boolean any() {
        return database.number("select 1 from release limit 1") > 0;
    }

    /** As {@link #change(String, String, String)}, and it stays in the series that it has. */
    Release change(String doiKey, String label) {
        return change(
                doiKey, label, withLabel(doiKey, label).map(Release::series).orElse(""));
    }

    Optional<Release> withLabel(String doiKey, String label) {
        return database.first(
                "select * from release where doi_key = ? and label = ?", Releases::release, doiKey, label);
    }

    /** Makes the release if need be, and notes that it is about to change. */
    Release change(String doiKey, String label, String series) {
        String seriesKey = series.toLowerCase(Locale.ROOT);
        if (database.update(
                        "update release set series = ?, version = version + 1 where doi_key = ? and label = ?",
                        seriesKey,
                        doiKey,
                        label)
                == 0) {
            database.update(
                    "insert into release (doi_key, label, series, version) values (?, ?, ?, 1)",
                    doiKey,
                    label,
                    seriesKey);
        }
        return withLabel(doiKey, label).orElseThrow();
    }

    /** With its datasets. */
    void delete(Release release) {
        database.update("delete from dataset where release_id = ?", release.id());
        database.update("delete from release where id = ?", release.id());
    }

    public List<Dataset> datasets(long releaseId) {
        return database.list("select * from dataset where release_id = ? order by id", Releases::dataset, releaseId);
    }

    Map<Long, Dataset> datasets(Collection<Long> ids) {
        return database.listAny("select * from dataset where id = any(?)", Releases::dataset, Set.copyOf(ids)).stream()
                .collect(toMap(Dataset::id, dataset -> dataset));
    }

    /** Gives the dataset's id. Details that a list does not bring stay as they were. */
    long putDataset(long releaseId, String name, Dataset.Details details) {
        long id = database.number("select id from dataset where release_id = ? and name = ?", releaseId, name);
        if (id == 0) {
            return database.insert(
                    "insert into dataset (release_id, name, details) values (?, ?, ?)",
                    releaseId,
                    name,
                    Json.write(details));
        }
        if (!details.equals(Dataset.Details.NONE)) {
            database.update("update dataset set details = ? where id = ?", Json.write(details), id);
        }
        return id;
    }

    private static Release release(Row row) throws SQLException {
        return new Release(
                row.number("id"), row.text("doi_key"), row.text("label"), row.text("series"), row.number("version"));
    }

    private static Dataset dataset(Row row) throws SQLException {
        return new Dataset(
                row.number("id"),
                row.number("release_id"),
                row.text("name"),
                Json.read(row.text("details"), Dataset.Details.class));
    }
}
