package fdb.harvester.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkippedHourTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 30 2 * * ?   | Europe/Berlin | 2026-12-24T12:00:00Z | 2027-03-28T01:30:00Z
            0 0 2 * * ?    | Europe/Berlin | 2026-07-01T12:00:00Z | 2027-03-28T01:00:00Z
            0 30 2 * * ?   | Europe/Berlin | 2027-03-28T01:07:00Z | 2027-03-28T01:30:00Z
            0 30 2 * * ?   | Europe/Berlin | 2027-03-28T01:37:00Z |
            0 30 3 * * ?   | Europe/Berlin | 2026-12-24T12:00:00Z |
            0 30 * * * ?   | Europe/Berlin | 2026-12-24T12:00:00Z |
            0 30 2 ? * MON | Europe/Berlin | 2026-12-24T12:00:00Z |
            0 30 2 * * ?   | UTC           | 2026-12-24T12:00:00Z |
            """)
    void onlyARunThatWouldBeLostIsMadeUp(String cron, ZoneId zone, Instant now, Instant expected) {
        assertThat(SkippedHour.next(cron, zone, now).orElse(null)).isEqualTo(expected);
    }
}
