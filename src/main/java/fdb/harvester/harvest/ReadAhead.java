package fdb.harvester.harvest;

import fdb.harvester.bytes.Spool;
import fdb.harvester.oai.Granularity;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.oai.OaiPage;
import fdb.harvester.store.Packer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows a list's tokens ahead of the store, one request at a time. A second thread hashes and packs each page while
 * the next is asked for. Neither touches the database, so both can be interrupted.
 */
final class ReadAhead implements AutoCloseable {
    private static final int MOST_PAGES = 6;
    private static final int SMALL_PAGE_BYTES = Spool.MEGABYTE;
    /** What is not stored yet is fetched again after a kill, so the lead grows only as a list turns out to be long. */
    private static final int PAGES_PER_STEP = 20;

    private static final long GATHERING_MILLIS = 20;

    private final OaiClient client;
    private final Packer recordPacker;
    private final ExecutorService fetcher = thread("fetch");
    private final ExecutorService packer = thread("pack");
    private final Deque<CompletableFuture<Optional<FetchedPage>>> ahead = new ArrayDeque<>();
    private CompletableFuture<Optional<OaiClient.Response>> last = CompletableFuture.completedFuture(Optional.empty());
    /** Nothing is asked for behind a large page until the store has come to it. */
    private final Semaphore largePageTaken = new Semaphore(0);

    private int taken;
    private volatile boolean changing;

    ReadAhead(OaiClient client, Packer recordPacker) {
        this.client = client;
        this.recordPacker = recordPacker;
    }

    /** A daemon, since it may sit out a timeout after a stop. */
    private static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    Future<Granularity> granularity() {
        return fetcher.submit(client::granularity);
    }

    /** Asks for the page from which a list is followed. */
    Future<FetchedPage> open(Function<OaiClient, OaiClient.Response> request) {
        CompletableFuture<OaiClient.Response> first =
                CompletableFuture.supplyAsync(() -> request.apply(client), fetcher);
        ahead.clear();
        last = first.thenApply(Optional::of);
        return first.thenApplyAsync(this::prepare, packer);
    }

    /**
     * The page given last and, far into a list, the sound ones that follow it within a moment, so that they can share
     * a commit. Those behind them are asked for.
     */
    List<FetchedPage> withFollowers(FetchedPage current) {
        List<FetchedPage> group = new ArrayList<>();
        FetchedPage page = current;
        while (page != null) {
            group.add(page);
            boolean small = isSmall(page.response());
            if (!small) {
                largePageTaken.release();
            }
            taken++;
            int lead = Math.min(MOST_PAGES, 1 + taken / PAGES_PER_STEP);
            while (ahead.size() < lead) {
                last = last.thenApplyAsync(before -> before.flatMap(this::follow), fetcher);
                ahead.add(last.thenApplyAsync(response -> response.map(this::prepare), packer));
            }
            page = small && group.size() < lead ? soon() : null;
        }
        return group;
    }

    /** The next page, if it is there within a moment and holds records. */
    private @Nullable FetchedPage soon() {
        Optional<FetchedPage> page = ahead.element()
                .exceptionally(reportedWhenItIsNext -> Optional.empty())
                .completeOnTimeout(Optional.empty(), GATHERING_MILLIS, TimeUnit.MILLISECONDS)
                .join()
                .filter(next -> next.page().error() == null && !next.arrivals().isEmpty());
        page.ifPresent(found -> ahead.pop());
        return page.orElse(null);
    }

    /** The page behind those of {@link #withFollowers}. Empty if the list does not go on. */
    Future<Optional<FetchedPage>> next() {
        return ahead.remove();
    }

    private Optional<OaiClient.Response> follow(OaiClient.Response before) {
        OaiPage page = before.page();
        if (page.token() == null || (page.error() != null && !page.says("noRecordsMatch"))) {
            return Optional.empty();
        }
        try {
            if (!isSmall(before)) {
                largePageTaken.acquire();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
        return Optional.of(client.resume(page.token()));
    }

    /** After a page with changes the next are likely to have some too, and are packed in advance. */
    void expectChanges(boolean likely) {
        changing = likely;
    }

    private FetchedPage prepare(OaiClient.Response response) {
        return Spool.oneLargeAtATime(
                response.reply().body(),
                () -> FetchedPage.of(response, changing && isSmall(response), recordPacker::pack));
    }

    private static boolean isSmall(OaiClient.Response response) {
        return response.reply().body().remaining() <= SMALL_PAGE_BYTES;
    }

    @Override
    public void close() {
        fetcher.shutdownNow();
        packer.shutdownNow();
    }
}
