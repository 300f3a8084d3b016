package fdb.harvester.http;

import java.time.Duration;

/**
 * How patient to be with another server, and how to introduce ourselves.
 *
 * @param timeout for a whole response, body included
 * @param retryDelay before the first retry; it doubles with each further one
 */
public record HttpPolicy(Duration timeout, Duration retryDelay, int retries, String userAgent) {

    /** A server that asks for a longer wait is left alone until a later run. */
    public static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    public Duration delayBefore(int retry) {
        Duration delay = retryDelay.multipliedBy(1L << Math.min(retry, 20));
        return delay.compareTo(LONGEST_WAIT) > 0 ? LONGEST_WAIT : delay;
    }

    public HttpPolicy withoutRetries() {
        return new HttpPolicy(timeout, retryDelay, 0, userAgent);
    }
}
