package fdb.harvester.centres;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.notices.Outbox;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.OwnAddress;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** Tells the centres that have asked for it which of their studies have been published, in one mail after each import. */
@Component
public class PublicationMails {
    private static final int NAMED_STUDIES = 200;

    private final Database database;
    private final Studies studies;
    private final Sources sources;
    private final Outbox outbox;
    private final OwnAddress ownAddress;
    private final Clock clock;

    PublicationMails(
            Database database, Studies studies, Sources sources, Outbox outbox, OwnAddress ownAddress, Clock clock) {
        this.database = database;
        this.studies = studies;
        this.sources = sources;
        this.outbox = outbox;
        this.ownAddress = ownAddress;
        this.clock = clock;
    }

    private record Wish(long sourceId, String agentKey, Instant toldUntil) {}

    private static String keyOf(Centre centre) {
        return Plain.line(centre.agent()).toLowerCase(Locale.ROOT);
    }

    public boolean areWanted(Centre centre) {
        return database.number(
                        "select 1 from publication_mail where source_id = ? and agent_key = ?",
                        centre.source().id(),
                        keyOf(centre))
                > 0;
    }

    /** Only what is published from now on is told. Refused if the centre has no address. */
    public void want(Centre centre, boolean wanted) {
        if (wanted && outbox.entryOf(centre).email() == null) {
            throw new Refusal("published.noAddress");
        }
        database.exclusively(() -> {
            if (!wanted) {
                database.update(
                        "delete from publication_mail where source_id = ? and agent_key = ?",
                        centre.source().id(),
                        keyOf(centre));
            } else if (!areWanted(centre)) {
                database.update(
                        "insert into publication_mail (source_id, agent_key, told_until) values (?, ?, ?)",
                        centre.source().id(),
                        keyOf(centre),
                        clock.instant());
            }
        });
    }

    /** The caller holds the lock that {@link Outbox#deliver} asks for. What cannot be sent stays in the outbox, and the next perform reports it. */
    public void send() {
        if (!wishes().isEmpty() && database.exclusivelyGet(this::write)) {
            outbox.deliver(new Tally());
        }
    }

    private List<Wish> wishes() {
        return database.list(
                "select * from publication_mail order by source_id, agent_key",
                row -> new Wish(row.number("source_id"), row.text("agent_key"), row.instant("told_until")));
    }

    /** False if there was nothing to tell. */
    private boolean write() {
        Instant now = clock.instant();
        SourcesById known = sources.byId();
        Map<Instant, long[]> publishedSince = new HashMap<>();
        boolean any = false;
        for (Wish wish : wishes()) {
            Centre centre = new Centre(known.get(wish.sourceId()), Plain.lineOrNull(wish.agentKey()));
            List<String> lines = new ArrayList<>();
            int count = 0;
            for (List<Long> batch : Batches.of(
                    publishedSince.computeIfAbsent(wish.toldUntil(), since -> studies.firstPublished(since, now)),
                    1000)) {
                for (Study study : new TreeMap<>(studies.all(batch)).values()) {
                    if (study.visible()
                            && study.origin().sourceId() == wish.sourceId()
                            && centre.includes(
                                    new Centre(centre.source(), study.origin().agent()))
                            && ++count <= NAMED_STUDIES) {
                        lines.add(Plain.abbreviate(Plain.line(study.heading().title()), 300) + "\n" + ownAddress.url()
                                + "/studies/" + study.id());
                    }
                }
            }
            if (count > 0) {
                outbox.tell(
                        centre,
                        Message.of(count == 1 ? "published.subjectOne" : "published.subject", count),
                        Message.of(
                                count > lines.size() ? "published.bodyCut" : "published.body",
                                Message.verbatim(String.join("\n\n", lines)),
                                count - lines.size()));
                any = true;
            }
        }
        database.update("update publication_mail set told_until = ?", now);
        return any;
    }
}
