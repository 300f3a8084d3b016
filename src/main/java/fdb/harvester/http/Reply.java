package fdb.harvester.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpHeaders;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A whole response, its body already decompressed. */
public record Reply(int status, HttpHeaders headers, ByteBuffer body) {

    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*\"?([\\w.:-]+)");
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofDays(1);

    public @Nullable String charset() {
        Matcher charset = CHARSET.matcher(headers.firstValue("Content-Type").orElse(""));
        return charset.find() ? charset.group(1) : null;
    }

    /** Whether the same request may well succeed later. */
    public boolean isTemporaryFailure() {
        return status >= 500 || status == 429 || status == 408;
    }

    /** How long the server asks us to wait, a day at most. A date is held against the server's own clock. */
    public Optional<Duration> retryAfter(Clock clock) {
        String value = headers.firstValue("Retry-After").orElse("").strip();
        Instant now = headers.firstValue("Date").flatMap(Reply::date).orElseGet(clock::instant);
        Optional<Duration> wait = value.matches("\\d{1,15}")
                ? Optional.of(Duration.ofSeconds(Long.parseLong(value)))
                : date(value).map(then -> Duration.between(now, then));
        return wait.map(asked -> asked.isNegative()
                ? Duration.ZERO
                : asked.compareTo(LONGEST_RETRY_AFTER) > 0 ? LONGEST_RETRY_AFTER : asked);
    }

    private static Optional<Instant> date(String text) {
        try {
            return Optional.of(ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    public String text() {
        return UTF_8.decode(body.duplicate()).toString();
    }
}
