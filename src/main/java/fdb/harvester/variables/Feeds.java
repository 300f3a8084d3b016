package fdb.harvester.variables;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.http.Http;
import fdb.harvester.http.Reply;
import fdb.harvester.http.WebAddress;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.net.URI;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Variable lists that are kept at a URL, and fetched again by each resolve run. */
@Component
public class Feeds {

    private final Database database;
    private final Studies studies;
    private final ListImport lists;
    private final Settings settings;

    Feeds(Database database, Studies studies, ListImport lists, Settings settings) {
        this.database = database;
        this.studies = studies;
        this.lists = lists;
        this.settings = settings;
    }

    /**
     * @param taken stands for what was last imported from it
     * @param publicOnly whether it must not be fetched from a private or loopback address
     */
    public record Feed(
            long studyId,
            String url,
            ListImport.Options options,
            @Nullable String taken,
            boolean publicOnly) {
        public Feed(long studyId, String url, ListImport.Options options, @Nullable String taken) {
            this(studyId, url, options, taken, false);
        }
    }

    public Optional<Feed> of(long studyId) {
        return database.first("select * from variable_feed where study_id = ?", Feeds::feed, studyId);
    }

    /** Fetches the list at once, and keeps the URL only if that works. */
    public ListImport.Result set(Study study, String url, ListImport.Options options) {
        return fetch(study, new Feed(study.id(), WebAddress.require(url).toString(), options, null))
                .orElseThrow();
    }

    /** The same for someone who is no admin. The address is checked again with each fetch and each redirect. */
    public ListImport.Result setPublic(Study study, String url, ListImport.Options options) {
        return fetch(study, new Feed(study.id(), WebAddress.require(url).toString(), options, null, true))
                .orElseThrow();
    }

    public void remove(long studyId) {
        database.update("delete from variable_feed where study_id = ?", studyId);
    }

    /** A list that cannot be fetched or read leaves the study's variables as they are. */
    public void fetchAll(Tally tally) {
        for (Feed feed : database.list("select * from variable_feed order by study_id", Feeds::feed)) {
            tally.checkNotStopped();
            try {
                fetch(studies.find(feed.studyId()).orElseThrow(), feed).ifPresent(result -> {
                    tally.worked();
                    tally.count("variables", result.variables());
                });
            } catch (Refusal refusal) {
                tally.problem(Message.of("variables.notAttached", feed.url(), refusal.reason()));
            }
        }
    }

    /** Empty if the list is the one that was last imported. */
    private Optional<ListImport.Result> fetch(Study study, Feed feed) {
        Http http = new Http(settings.httpPolicy());
        URI uri = URI.create(feed.url());
        Reply reply = feed.publicOnly()
                ? http.getPublic(uri, VariableList.MAX_FILE_BYTES)
                : http.get(uri, VariableList.MAX_FILE_BYTES);
        if (reply.status() != 200) {
            throw new Refusal("http.status", reply.status());
        }
        CRC32 checksum = new CRC32();
        checksum.update(reply.body().duplicate());
        String taken = checksum.getValue() + " " + reply.body().remaining() + " "
                + study.heading().doi() + " " + lists.defaultScheme(study).orElse("")
                + settings.pid().prefix();
        if (taken.equals(feed.taken())) {
            return Optional.empty();
        }
        ListImport.Result result = lists.attach(
                study, VariableList.read(List.of(new VariableList.Upload(feed.url(), reply.body()))), feed.options());
        database.transaction(() -> {
            remove(study.id());
            database.update(
                    "insert into variable_feed (study_id, url, options, taken, public_only) values (?, ?, ?, ?, ?)",
                    study.id(),
                    feed.url(),
                    Json.write(feed.options()),
                    taken,
                    feed.publicOnly());
        });
        return Optional.of(result);
    }

    private static Feed feed(Row row) throws SQLException {
        return new Feed(
                row.number("study_id"),
                row.text("url"),
                Json.read(row.text("options"), ListImport.Options.class),
                row.textOrNull("taken"),
                row.is("public_only"));
    }
}
