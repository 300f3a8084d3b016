package fdb.harvester.variables.resolving;

import static java.util.Objects.requireNonNull;

import fdb.harvester.handle.HandleResolver;
import fdb.harvester.handle.Resolution;
import fdb.harvester.http.Http;
import fdb.harvester.http.HttpPolicy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** One run's way of asking the resolver from several threads: it retries, waits when told to, and knows when to give up. */
public final class PatientResolver {

    private static final int FAILURES_IN_A_ROW = 24;
    private static final int MAX_RETRIES = 2;

    private final HandleResolver resolver;
    private final HttpPolicy policy;
    private final Clock clock;
    private final AtomicInteger failures = new AtomicInteger();
    private final AtomicReference<Instant> notBefore = new AtomicReference<>(Instant.EPOCH);
    private volatile Resolution.@Nullable Unknown givenUp;

    public PatientResolver(String url, HttpPolicy policy, Clock clock) {
        this.resolver = new HandleResolver(url, policy, clock);
        this.policy = policy;
        this.clock = clock;
    }

    /** Empty if the resolver was given up before it was asked. */
    public Optional<Resolution> resolve(String handle, boolean afresh) {
        Resolution last = null;
        for (int retry = 0; givenUp == null; retry++) {
            Duration wait = Duration.between(clock.instant(), requireNonNull(notBefore.get()));
            if (!wait.isNegative()) {
                Http.pause(wait.plusMillis(1));
            }
            last = afresh ? resolver.resolveAfresh(handle) : resolver.resolve(handle);
            if (!(last instanceof Resolution.Unknown unknown)) {
                failures.set(0);
                break;
            }
            Duration asked = unknown.retryAfter();
            if (failures.incrementAndGet() >= FAILURES_IN_A_ROW
                    || (asked != null && asked.compareTo(HttpPolicy.LONGEST_WAIT) > 0)) {
                givenUp = unknown;
            } else if (asked != null) {
                notBefore.accumulateAndGet(
                        clock.instant().plus(asked), BinaryOperator.maxBy(Comparator.naturalOrder()));
            }
            if (retry >= (asked != null ? policy.retries() : Math.min(MAX_RETRIES, policy.retries()))) {
                break;
            }
            if (asked == null && givenUp == null) {
                Http.pause(policy.delayBefore(retry));
            }
        }
        return Optional.ofNullable(last);
    }

    public Optional<Resolution.Unknown> givenUp() {
        return Optional.ofNullable(givenUp);
    }
}
