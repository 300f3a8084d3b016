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

/** Walks one source's list to its end. */
final class Walk implements AutoCloseable {

    private static final int MAX_RESTARTS = 3;
    private static final int MAX_IDLE_PAGES = 200;

    /** Covers a skewed clock, and records that the endpoint shows only some time after their datestamp. */
    private static final Duration OVERLAP = Duration.ofDays(1);

    private final Source source;
    private final ReadAhead pages;
    private final PageStore store;
    private final Passes passes;
    private final Tally tally;
    private final Clock clock;

    private BitSet seen = new BitSet();

    /** @param abrupt whether a token led to no further records */
    record End(Pass pass, BitSet seen, boolean abrupt) {}

    private record Opening(Pass pass, Fetched page) {}

    Walk(Source source, OaiClient client, PageStore store, Passes passes, Tally tally, Clock clock) {
        this.source = source;
        this.pages = new ReadAhead(client);
        this.store = store;
        this.passes = passes;
        this.tally = tally;
        this.clock = clock;
    }

    /** @throws Refusal if the end is not reached; what was stored stays, with the position behind it */
    End toEnd(Pass wanted, @Nullable Instant watermark) {
        Optional<Pass> unfinished = passes.of(source.id()).filter(pass -> pass.covers(wanted) && pass.token() != null);
        Pass aim = unfinished.orElse(wanted);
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
    private Optional<Opening> resume(Pass pass) {
        try {
            Fetched page = tally.await(pages.open(client -> client.resume(requireNonNull(pass.token()))));
            if (page.page().error() != null
                    || (page.arrivals().isEmpty() && page.page().token() == null)) {
                return Optional.empty();
            }
            seen = passes.seen(source.id());
            tally.count("resumed", 1);
            return Optional.of(new Opening(pass, page));
        } catch (ComeBackLater | Unreachable notTheToken) {
            throw notTheToken;
        } catch (Refusal refused) {
            tally.checkNotStopped();
            return Optional.empty();
        }
    }

    private Opening begin(Pass aim, @Nullable Instant watermark) {
        Instant askedAt = clock.instant();
        Instant from = watermark == null ? null : watermark.minus(OVERLAP);
        Fetched page = null;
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
        Fetched first = page != null ? page : list(null);
        OaiPage.ProtocolError error = first.page().error();
        if (error != null && !first.page().says("noRecordsMatch")) {
            throw new Refusal(error.explain());
        }
        passes.forget(source.id());
        seen = new BitSet();
        return new Opening(aim.beginning(requireNonNullElse(first.page().responseDate(), askedAt), full), first);
    }

    private Fetched list(@Nullable String from) {
        return tally.await(pages.open(client -> client.listRecords(source.listRequest(from))));
    }

    /** Empty if a token expired on the way. */
    private Optional<End> follow(Opening opening) {
        Pass pass = opening.pass();
        Fetched page = opening.page();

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
                return Optional.of(new End(pass.after(content, pass.token(), false), seen, pass.token() != null));
            }
            for (PageStore.Stored stored : store.store(source.id(), pass, pages.withFollowers(page), seen)) {
                List<Intake.Fate> fates = stored.receipt().fates();
                pages.expectChanges(fates.contains(Intake.Fate.NEW) || fates.contains(Intake.Fate.CHANGED));
                pass = stored.pass();
                idle = stored.idle() ? idle + 1 : 0;
                report(stored.page(), stored.receipt());
            }
            if (pass.token() == null) {
                return Optional.of(new End(pass, seen, false));
            }
            if (idle >= MAX_IDLE_PAGES) {
                throw new Refusal("harvest.endless", MAX_IDLE_PAGES);
            }
            page = tally.await(pages.next()).orElseThrow();
        }
    }

    private void report(Fetched page, Intake.Receipt receipt) {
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
