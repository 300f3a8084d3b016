package fdb.harvester.harvest;

import fdb.harvester.notices.Outbox;
import fdb.harvester.oai.ComeBackLater;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.runs.Scope;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.EndpointLogins;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.Intake;
import fdb.harvester.store.Database;
import fdb.harvester.text.Digest;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job do-jobs, for one source: which list to ask for, and what follows from the way it ended. */
@Component
public class Harvester {

    /** So that a weekly full run does not slip to the eighth night by a few seconds. */
    private static final int SLACK_DIVISOR = 50;

    private static final Message EMPTY = Message.of("harvest.empty");

    private final Database database;
    private final Watermarks watermarks;
    private final UnfinishedLists unfinishedLists;
    private final PageStore store;
    private final Intake intake;
    private final Outbox outbox;
    private final Settings settings;
    private final Clock clock;
    private final EndpointLogins logins;
    private final RulesInForce rules;
    private final SingleRecords singleRecords;

    Harvester(
            Database database,
            Watermarks watermarks,
            UnfinishedLists unfinishedLists,
            PageStore store,
            Intake intake,
            Outbox outbox,
            Settings settings,
            Clock clock,
            EndpointLogins logins,
            RulesInForce rules,
            SingleRecords singleRecords) {
        this.database = database;
        this.watermarks = watermarks;
        this.unfinishedLists = unfinishedLists;
        this.store = store;
        this.intake = intake;
        this.outbox = outbox;
        this.settings = settings;
        this.clock = clock;
        this.logins = logins;
        this.rules = rules;
        this.singleRecords = singleRecords;
    }

    public void run(Source source, Scope scope, Tally tally) {
        String listKey =
                Digest.hex(source.url() + "\n" + source.prefix() + "\n" + source.setSpec() + "\n" + source.query());
        String checkKey = checkKey(source);
        Watermark mark = watermarks.open(source.id(), listKey, checkKey);
        Instant now = clock.instant();
        Duration every = settings.fullHarvestEvery();
        // Perform holds stored XML to changed rules by itself. Only what clean has removed has to come again.
        boolean forced = scope.force()
                || (!mark.checkKey().equals(checkKey)
                        && intake.countCleaned(
                                        source.id(), !RulesInForce.haveSameProfileAndFlag(mark.checkKey(), checkKey))
                                > 0);
        boolean full = forced
                || scope.full()
                || mark.harvestedUntil() == null
                || mark.lastFullAt() == null
                || !mark.lastFullAt()
                        .plus(every)
                        .minus(every.dividedBy(SLACK_DIVISOR))
                        .isAfter(now);
        tally.count("records", 0);
        if (source.isDelivered()) {
            // There is nothing to fetch, but a forced run has what is stored checked again, as a harvest would.
            if (forced || mark.harvestedUntil() == null) {
                tally.count("rechecked", intake.reopenAll(source.id()));
                advance(
                        source,
                        new ListProgress(listKey, checkKey, true, true, now, null, 0, 0, false),
                        ShortLists.NONE);
            }
            return;
        }
        OaiClient client = source.client(
                settings.httpPolicy(), clock, logins.of(source.id()), retry -> tally.retrying(retry.orElse(null)));
        try (ListWalker walker = new ListWalker(source, client, store, unfinishedLists, tally, clock)) {
            if (!scope.force() && mark.notBefore() != null && mark.notBefore().isAfter(now)) {
                throw new ComeBackLater(mark.notBefore());
            }
            ListWalker.End end = walker.toEnd(
                    new ListProgress(listKey, checkKey, full, forced, now, null, 0, 0, false), mark.harvestedUntil());
            conclude(source, client, end, tally)
                    .ifPresentOrElse(cause -> failed(source, mark, cause, null), () -> succeeded(source, mark));
        } catch (ComeBackLater later) {
            Message cause = later.reasonWith(settings::shown);
            tally.postpone(cause);
            failed(source, mark, cause, later.when());
        } catch (Refusal refusal) {
            Message cause = tally.isStopped() ? refusal.reason() : client.explain(refusal.reason());
            tally.fail(cause);
            if (!tally.isStopped()) {
                failed(source, mark, cause, null);
            }
        }
    }

    private String checkKey(Source source) {
        try {
            return rules.keyOf(source);
        } catch (Refusal brokenProfileIsReportedByPerform) {
            return watermarks.of(source.id()).map(Watermark::checkKey).orElse("");
        }
    }

    /**
     * Moves the watermark if the list was whole, and otherwise leaves it, so that the next run asks again.
     *
     * @return why the harvest is no success, although its list has ended; empty if it is one
     */
    private Optional<Message> conclude(Source source, OaiClient client, ListWalker.End end, Tally tally) {
        ListProgress progress = end.progress();
        if (end.lacking() > 0) {
            return concludeShortList(source, end, tally);
        }
        if (end.abrupt() && progress.announced() == 0) {
            tally.problem(Message.of("harvest.unsure"));
            unfinishedLists.forget(source.id());
        } else if (progress.full() && progress.delivered() == 0) {
            // A mistyped set looks like this, and so does a failure of DataCite's backend. Nothing is concluded from
            // it.
            tally.problem(EMPTY);
            unfinishedLists.forget(source.id());
            return Optional.of(EMPTY);
        } else {
            if (progress.full() && !progress.doubtful()) {
                singleRecords.refresh(source, client, end.seen(), tally);
                tally.count(
                        "absent",
                        intake.noteAbsences(source.id(), id -> end.seen().get(Math.toIntExact(id))));
            }
            advance(source, progress, watermarks.shortLists(source.id()).afterWholeList(progress.full()));
        }
        return Optional.empty();
    }

    private Optional<Message> concludeShortList(Source source, ListWalker.End end, Tally tally) {
        ShortLists before = watermarks.shortLists(source.id());
        long announced = end.progress().announced();
        boolean brokeOff = end.isWellShort() && (end.abrupt() || end.held() == 0);
        boolean broughtContent =
                tally.counts().containsKey("new") || tally.counts().containsKey("changed");
        if (before.isMiscount(end.lacking(), brokeOff || broughtContent)) {
            tally.problem(Message.of("harvest.miscounts", end.held(), announced));
            advance(source, end.progress(), before.afterMiscount(end.lacking()));
            return Optional.empty();
        }
        watermarks.note(source.id(), before.afterShortList());
        if (brokeOff) {
            // Its position is kept, and the next run tries the last token again.
            throw new Refusal("harvest.brokeOff", end.held(), announced);
        }
        unfinishedLists.forget(source.id());
        Message problem = Message.of("harvest.short", end.held(), announced);
        if (end.isWellShort()) {
            tally.postpone(problem);
            return Optional.of(problem);
        }
        tally.problem(problem);
        return Optional.empty();
    }

    private void advance(Source source, ListProgress finished, ShortLists known) {
        database.transaction(() -> {
            unfinishedLists.forget(source.id());
            watermarks.note(source.id(), known);
            watermarks.advance(source.id(), finished, clock.instant());
        });
    }

    private void succeeded(Source source, Watermark before) {
        database.transaction(() -> {
            watermarks.succeeded(source.id(), clock.instant());
            if (before.failing()) {
                outbox.tellOperator(
                        Message.of("harvest.recoveredSubject", source.name()),
                        Message.of("harvest.recoveredBody", source.name()));
            }
        });
    }

    private void failed(Source source, Watermark before, Message cause, @Nullable Instant notBefore) {
        database.transaction(() -> {
            watermarks.failed(source.id(), notBefore);
            if (!before.failing()) {
                outbox.tellOperator(
                        Message.of("harvest.failingSubject", source.name()),
                        Message.of("harvest.failingBody", source.name(), cause));
            }
        });
    }
}
