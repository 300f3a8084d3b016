package fdb.harvester.staging.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Study;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.State;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedgerRecordTest {
    private static final Study STUDY = new Study(
            1,
            new Study.Heading(1, "10.5072/a", "", MatchKeys.NONE),
            new Study.Origin(1, 1, "r", null, null),
            1,
            1,
            1,
            false,
            null,
            Instant.EPOCH,
            1);

    private static final Map<String, UnaryOperator<LedgerRecord>> TRANSITIONS = new TreeMap<>(Map.of(
            "import", record -> record.imported(1, Instant.EPOCH),
            "withdraw", record -> record.withdrawn(Instant.EPOCH),
            "supersede", LedgerRecord::superseded,
            "add", record -> record.addedTo(STUDY),
            "lead", record -> record.takingOver(STUDY),
            "clean", record -> record.cleaned(null, false),
            "review", record -> record.judged(Verdict.UPDATE)));

    private static Content content(String hash) {
        return new Content(
                Instant.EPOCH, hash, List.of(), Content.Presence.LIVE, 1L, null, Instant.EPOCH, List.of(), null);
    }

    private static Finding finding(Long descriptionId, Finding.Withdrawal withdrawal) {
        return new Finding(
                Instant.EPOCH,
                null,
                "10.5072/a",
                null,
                null,
                List.of(),
                descriptionId,
                MatchKeys.NONE,
                null,
                withdrawal);
    }

    private static LedgerRecord dismissed(LedgerRecord record) {
        return record.decided(new Decision(
                record.decisions().size() + 1,
                1,
                Decision.Kind.CHECKED,
                record.state(),
                record.statement().number(),
                "ada",
                Instant.EPOCH));
    }

    private static LedgerRecord record(String position) {
        LedgerRecord fresh = LedgerRecord.first(1, 1, "r", content("a"));
        LedgerRecord published = fresh.judged(Verdict.READY, finding(2L, null)).imported(1, Instant.EPOCH);
        return switch (position) {
            case "unchecked" -> fresh;
            case "incomplete" -> fresh.judged(Verdict.INCOMPLETE, finding(null, null));
            case "duplicate" -> fresh.judged(Verdict.DUPLICATE, finding(2L, null));
            case "dismissed" -> dismissed(record("duplicate"));
            case "published" -> published;
            case "update" -> published.judged(Verdict.UPDATE, finding(3L, null));
            case "deleted" -> published.judged(Verdict.READY, finding(null, Finding.Withdrawal.DELETED));
            default -> record("deleted").superseded();
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        unchecked       | lead
        incomplete      | clean lead
        duplicate       | add import lead
        dismissed       | add clean import lead
        published       | lead review supersede
        update          | import lead review supersede
        deleted         | review supersede withdraw
        deleted, behind | review supersede
        """)
    void itMakesOnlyTheTransitionsThatItsPositionAllows(String position, String allowed) {
        TRANSITIONS.forEach((name, transition) -> {
            Throwable refusal = catchThrowable(() -> transition.apply(record(position)));
            if (List.of(allowed.split(" ")).contains(name)) {
                assertThat(refusal).as(name).isNull();
            } else {
                assertThat(refusal).as(name).isInstanceOf(IllegalStateException.class);
            }
        });
    }

    @Test
    void whateverJobsFindADismissedRecordIsNotReadyUntilItsSourceSaysSomethingElse() {
        for (int seed = 0; seed < 10_000; seed++) {
            Random random = new Random(seed);
            LedgerRecord record = record("dismissed");
            boolean turnedDown = true;
            for (int step = 0; step < 20; step++) {
                switch (random.nextInt(6)) {
                    case 0 -> {
                        String hash = random.nextInt(3) == 0 ? "b" : "a";
                        turnedDown &= hash.equals(record.content().hash());
                        record = record.staged(content(hash));
                    }
                    case 1 -> record = record.reopened();
                    case 2 -> record = record.judged(Verdict.READY, finding(2L, null));
                    case 3 -> record = record.judged(Verdict.DUPLICATE, finding(2L, null));
                    case 4 -> record = record.isChecked() ? record.cleaned(null, false) : record;
                    default -> {
                        turnedDown |= record.state() == State.DUPLICATE;
                        record = record.state() == State.DUPLICATE ? dismissed(record) : record;
                    }
                }
                boolean passes =
                        record.verdict() == Verdict.READY && !record.status().cleaned();
                assertThat(record.state() == State.READY).as("seed %d", seed).isEqualTo(passes && !turnedDown);
            }
        }
    }
}
