package fdb.harvester.harvest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.http.Unreachable;
import fdb.harvester.oai.ComeBackLater;
import fdb.harvester.oai.Granularity;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.oai.OaiPage;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.Arrival;
import fdb.harvester.staging.Intake;
import fdb.harvester.store.Packer;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the resumption tokens of one source's list to its end, and stores each page. */
final class ListWalker implements AutoCloseable {

    private static final int MAX_RESTARTS = 3;
    private static final int MAX_IDLE_PAGES = 200;

    /** Covers a skewed clock, and records that the endpoint shows only some time after their datestamp. */
    private static final Duration OVERLAP = Duration.ofDays(1);

    private final Source source;
    private final Packer packer;
    private final ReadAhead pages;
    private final PageStore store;
    private final UnfinishedLists unfinishedLists;
    private final Tally tally;
    private final Clock clock;

    private BitSet seen = new BitSet();

    /** @param abrupt whether a token led to no further records */
    record End(ListProgress progress, BitSet seen, boolean abrupt) {
        /** A record that the list repeats counts once. */
        long held() {
            return seen.cardinality();
        }

        /** How many of the announced records did not come. */
        long lacking() {
            return Math.max(0, progress.announced() - held());
        }

        /** A list changes while it is fetched, so a few records may be missing from a long one without any fault. */
        boolean isWellShort() {
            return lacking() > Math.min(10, progress.announced() / 20);
        }
    }

    private record Opening(ListProgress progress, FetchedPage page) {}

    ListWalker(
            Source source,
            OaiClient client,
            PageStore store,
            UnfinishedLists unfinishedLists,
            Tally tally,
            Clock clock) {
        this.source = source;
        this.packer = store.packerFor(source);
        this.pages = new ReadAhead(client, packer);
        this.store = store;
        this.unfinishedLists = unfinishedLists;
        this.tally = tally;
        this.clock = clock;
    }

    /** @throws Refusal if the end is not reached; what was stored stays, with the position behind it */
    End toEnd(ListProgress wanted, @Nullable Instant watermark) {
        Optional<ListProgress> unfinished =
                unfinishedLists.of(source.id()).filter(progress -> progress.covers(wanted) && progress.token() != null);
        ListProgress aim = unfinished.orElse(wanted);
        Optional<End> end = unfinished.flatMap(this::resume).flatMap(this::follow);
        for (int starts = 0; end.isEmpty(); starts++) {
            if (starts > MAX_RESTARTS) {
                throw new Refusal("harvest.tokenExpires", MAX_RESTARTS);
            }
            end = follow(begin(aim, aim.full() ? null : watermark));
        }
        return end.get();
    }

    /** Endpoints have many ways to refuse an old token; after any of them the list is started again. */
    private Optional<Opening> resume(ListProgress progress) {
        try {
            FetchedPage page = tally.await(pages.open(client -> client.resume(requireNonNull(progress.token()))));
            if (page.page().error() != null
                    || (page.arrivals().isEmpty() && page.page().token() == null)) {
                return Optional.empty();
            }
            seen = unfinishedLists.seen(source.id());
            tally.count("resumed", 1);
            return Optional.of(new Opening(progress, page));
        } catch (ComeBackLater | Unreachable notTheToken) {
            throw notTheToken;
        } catch (Refusal refused) {
            tally.checkNotStopped();
            return Optional.empty();
        }
    }

    private Opening begin(ListProgress aim, @Nullable Instant watermark) {
        Instant askedAt = clock.instant();
        Instant from = watermark == null ? null : watermark.minus(OVERLAP);
        FetchedPage page = null;
        if (from != null) {
            Granularity granularity = tally.await(pages.granularity());
            page = list(granularity.format(from));
            if (granularity == Granularity.SECONDS && page.page().says("badArgument")) {
                page = list(Granularity.DAYS.format(from));
            }
            // A watermark in the endpoint's future was taken while its clock was wrong, and would hide changes.
            if (page.page().says("badArgument")
                    || requireNonNullElse(page.page().responseDate(), from).isBefore(from)) {
                page = null;
            }
        }
        boolean full = page == null;
        FetchedPage first = page != null ? page : list(null);
        OaiPage.ProtocolError error = first.page().error();
        if (error != null && !first.page().says("noRecordsMatch")) {
            throw new Refusal(error.explain());
        }
        unfinishedLists.forget(source.id());
        seen = new BitSet();
        return new Opening(aim.beginning(requireNonNullElse(first.page().responseDate(), askedAt), full), first);
    }

    private FetchedPage list(@Nullable String from) {
        return tally.await(pages.open(client -> client.listRecords(source.listRequest(from))));
    }

    /** Empty if a token expired on the way. */
    private Optional<End> follow(Opening opening) {
        ListProgress progress = opening.progress();
        FetchedPage page = opening.page();

        for (int idle = 0; ; ) {
            OaiPage content = page.page();
            if (content.says("badResumptionToken")) {
                tally.count("restarts", 1);
                return Optional.empty();
            }
            if (content.error() != null && !content.says("noRecordsMatch")) {
                throw new Refusal(content.error().explain());
            }
            if (content.token() == null && content.records().isEmpty()) {
                return Optional.of(
                        new End(progress.after(content, progress.token(), false), seen, progress.token() != null));
            }
            for (PageStore.Stored stored : store.store(source.id(), progress, pages.withFollowers(page), seen)) {
                List<Intake.Fate> fates = stored.receipt().fates();
                pages.expectChanges(fates.contains(Intake.Fate.NEW) || fates.contains(Intake.Fate.CHANGED));
                progress = stored.progress();
                idle = stored.idle() ? idle + 1 : 0;
                report(stored.page(), stored.receipt());
                tally.reached(progress.delivered(), progress.announced());
            }
            packer.learn();
            if (progress.token() == null) {
                return Optional.of(new End(progress, seen, false));
            }
            if (idle >= MAX_IDLE_PAGES) {
                throw new Refusal("harvest.endless", MAX_IDLE_PAGES);
            }
            page = tally.await(pages.next()).orElseThrow();
        }
    }

    private void report(FetchedPage page, Intake.Receipt receipt) {
        tally.worked();
        tally.count("pages", 1);
        tally.count("records", page.arrivals().size());
        receipt.fates().forEach(fate -> tally.count(Plain.key(fate), 1));
        for (Arrival arrival : page.arrivals()) {
            Message defect = arrival.record().defect();
            if (defect != null) {
                tally.count("quarantined", 1);
                tally.problem(Message.of("harvest.quarantined", arrival.oaiId(), defect));
            } else if (!arrival.record().repairs().isEmpty()) {
                tally.count("repaired", 1);
                arrival.record()
                        .repairs()
                        .forEach(repair -> tally.problem(Message.of("harvest.repaired", arrival.oaiId(), repair)));
            }
        }
    }

    @Override
    public void close() {
        pages.close();
    }
}
