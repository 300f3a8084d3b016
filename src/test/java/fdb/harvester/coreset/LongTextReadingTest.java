package fdb.harvester.coreset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.metadata.Field;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Examples;
import fdb.harvester.testing.Repetitions;
import fdb.harvester.testing.Repetitions.Repetition;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A seeded property. {@code -Drepetitions.seed} and {@code -Drepetitions.count} draw others, and more. */
class LongTextReadingTest {

    private static final long SEED = Long.getLong("repetitions.seed", 22);
    private static final int LENGTH = 48_000;
    private static final Profile EVERYTHING = new Profile("everything", Field.ALL, List.of());

    static List<Repetition> repetitions() {
        return Repetitions.drawn(SEED, Integer.getInteger("repetitions.count", 60));
    }

    private static long read(String format, Repetition repetition, int length, double share) {
        String record = repetition.in(Examples.whole(format), length, SEED + repetition.hashCode(), share);
        Decoded file = Decoded.file(UTF_8.encode(record));
        return Repetitions.processorTimeOf(() -> assertThat(CheckResult.ofFile(file, EVERYTHING, null))
                .as("%s", repetition)
                .extracting(CheckResult::format)
                .containsExactly(format));
    }

    @Test
    void whatOnceStoppedAReaderIsReadInEveryPlaceOfEveryFormat() {
        Examples.FRAMES
                .keySet()
                .forEach(format -> Repetitions.KNOWN.forEach(known -> Repetitions.assertGrowsAboutLinearly(
                        format + " " + known,
                        24_000,
                        Duration.ofMillis(500),
                        length -> read(format, known, length, 1))));
    }

    /** In a few places at a time, so that the linear work on all others does not hide one that is not. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("repetitions")
    void aRecordIsReadWithoutAnErrorInAboutLinearTime(Repetition repetition) {
        List<String> formats = List.copyOf(Examples.FRAMES.keySet());
        String format = formats.get(Math.floorMod(repetition.hashCode(), formats.size()));
        Repetitions.assertGrowsAboutLinearly(
                format + " " + repetition,
                LENGTH,
                Duration.ofMillis(250),
                length -> read(format, repetition, length, 0.3));
    }

    /** Not escaped, so it mostly breaks the XML, and has to be repaired or refused. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("repetitions")
    void aDamagedRecordCostsAboutLinearTimeAndNotItsNeighbour(Repetition repetition) {
        Repetitions.assertGrowsAboutLinearly(repetition, LENGTH * 2, Duration.ofMillis(150), length -> {
            Decoded file = Decoded.file(UTF_8.encode(Endpoint.list(
                    Endpoint.record("odd", Endpoint.DAY_ONE, Dara.study(1).summary(repetition.text(length)))
                            + Endpoint.record("sound", Endpoint.DAY_ONE, Dara.study(2)))));
            return Repetitions.processorTimeOf(() -> assertThat(CheckResult.ofFile(file, EVERYTHING, null))
                    .as("%s", repetition)
                    .last()
                    .extracting(CheckResult::doi)
                    .isEqualTo("10.5072/Test.2"));
        });
    }
}
