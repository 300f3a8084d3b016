package fdb.harvester.accounts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts events by key in fixed windows, on this node. The oldest keys are forgotten when there are very many. */
public final class RateLimit {

    private static final int MAX_KEYS = 50_000;

    private final int limit;
    private final Duration window;
    private final Clock clock;
    private final Map<String, Count> counts = new LinkedHashMap<>();

    private record Count(Instant since, int events) {}

    public RateLimit(int limit, Duration window, Clock clock) {
        this.limit = limit;
        this.window = window;
        this.clock = clock;
    }

    /** Counts an event; false if it is one too many. */
    public synchronized boolean admit(String key) {
        Instant now = clock.instant();
        Count before = counts.remove(key);
        Count count = before == null || !before.since().plus(window).isAfter(now) ? new Count(now, 0) : before;
        counts.put(key, new Count(count.since(), Math.min(limit, count.events() + 1)));
        if (counts.size() > MAX_KEYS) {
            counts.remove(counts.keySet().iterator().next());
        }
        return count.events() < limit;
    }

    synchronized void takeBack(String key) {
        counts.computeIfPresent(key, (same, count) -> new Count(count.since(), Math.max(0, count.events() - 1)));
    }

    synchronized void forget(String key) {
        counts.remove(key);
    }
}
