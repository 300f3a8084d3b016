package fdb.harvester.centres;

import fdb.harvester.accounts.AccountAddresses;
import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.notices.Outbox;
import fdb.harvester.settings.OwnAddress;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What curators ask a data centre about a study. The question and its answer also go into the study's history. */
@Component
public class Questions {
    private final Database database;
    private final Studies studies;
    private final Sources sources;
    private final Outbox outbox;
    private final AuditTrail audit;
    private final AccountAddresses addresses;
    private final OwnAddress ownAddress;
    private final Clock clock;

    Questions(
            Database database,
            Studies studies,
            Sources sources,
            Outbox outbox,
            AuditTrail audit,
            AccountAddresses addresses,
            OwnAddress ownAddress,
            Clock clock) {
        this.database = database;
        this.studies = studies;
        this.sources = sources;
        this.outbox = outbox;
        this.audit = audit;
        this.addresses = addresses;
        this.ownAddress = ownAddress;
        this.clock = clock;
    }

    /** @param centre the one that the study belongs to now */
    public record Question(long id, Study study, Centre centre, String askedBy, Instant askedAt, String wording) {}

    private record Stored(long id, long studyId, String askedBy, Instant askedAt, String wording) {}

    /** Those that are neither answered nor closed, the oldest first. */
    public List<Question> open() {
        List<Stored> stored = database.list(
                "select * from question where closed_at is null order by id",
                row -> new Stored(
                        row.number("id"),
                        row.number("study_id"),
                        row.text("asked_by"),
                        row.instant("asked_at"),
                        row.text("wording")));
        Map<Long, Study> found =
                studies.all(stored.stream().map(Stored::studyId).toList());
        SourcesById known = sources.byId();
        return stored.stream()
                .flatMap(one -> Stream.ofNullable(found.get(one.studyId()))
                        .map(study -> new Question(
                                one.id(), study, centreOf(study, known), one.askedBy(), one.askedAt(), one.wording())))
                .toList();
    }

    private static Centre centreOf(Study study, SourcesById known) {
        Source source = known.get(study.origin().sourceId());
        return source.centreOf(Objects.requireNonNullElse(study.origin().agent(), source.name()));
    }

    /** A question that is open already is not sent again. Gives whether the centre has an address to which the mail can go. */
    public boolean ask(long studyId, String typed, String curator) {
        String wording = AuditTrail.required(typed, "question.empty");
        return database.exclusivelyGet(() -> {
            Study study = studies.find(studyId).orElseThrow(() -> new Refusal("stale"));
            Centre centre = centreOf(study, sources.byId());
            if (database.number(
                            "select 1 from question where study_id = ? and wording = ? and closed_at is null",
                            studyId,
                            wording)
                    == 0) {
                database.update(
                        "insert into question (study_id, asked_by, asked_at, wording) values (?, ?, ?, ?)",
                        studyId,
                        curator,
                        clock.instant(),
                        wording);
                audit.note(curator, Message.of("deed.asked", Message.verbatim(wording)), null, studyId);
                outbox.tell(
                        centre,
                        Message.of("question.subject", titleOf(study)),
                        Message.of(
                                "question.body",
                                titleOf(study),
                                Message.verbatim(ownAddress.url() + "/studies/" + studyId),
                                Message.verbatim(wording)));
            }
            return outbox.entryOf(centre).email() != null;
        });
    }

    /** Whoever has asked gets it by mail, if their account has an address. */
    public void answer(Question question, String typed, String account) {
        Message answer = Message.verbatim(AuditTrail.required(typed, "question.emptyAnswer"));
        database.exclusively(() -> {
            end(question, Message.of("deed.answered", Message.verbatim(question.wording()), answer), account);
            addresses
                    .of(question.askedBy())
                    .ifPresent(address -> outbox.tell(
                            address.email(),
                            address.language(),
                            Message.of("question.answerSubject", titleOf(question.study())),
                            Message.of("deed.answered", Message.verbatim(question.wording()), answer)));
        });
    }

    /** For a question that was answered in another way, or that no longer matters. */
    public void close(Question question, String curator) {
        database.exclusively(
                () -> end(question, Message.of("deed.questionClosed", Message.verbatim(question.wording())), curator));
    }

    private void end(Question question, Message deed, String account) {
        if (database.update(
                        "update question set closed_at = ? where id = ? and closed_at is null",
                        clock.instant(),
                        question.id())
                == 0) {
            throw new Refusal("question.closed");
        }
        audit.note(account, deed, null, question.study().id());
    }

    private static Message titleOf(Study study) {
        return Message.verbatim(Plain.abbreviate(
                Objects.requireNonNullElse(
                        study.heading().title(), study.origin().oaiId()),
                150));
    }
}
