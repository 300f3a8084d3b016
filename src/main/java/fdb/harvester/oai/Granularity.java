package fdb.harvester.oai;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/** How finely an endpoint takes {@code from}. */
public enum Granularity {
    DAYS,
    SECONDS;

    public String format(Instant instant) {
        return this == DAYS
                ? LocalDate.ofInstant(instant, ZoneOffset.UTC).toString()
                : instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
