package fdb.harvester.staging.studies;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Study;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.Verdict;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFactsTest {

    private static LedgerRecord record(String doi, Finding.Withdrawal withdrawal) {
        Content content = new Content(
                Instant.EPOCH, "hash", List.of(), Content.Presence.LIVE, 1L, null, Instant.EPOCH, List.of(), null);
        return LedgerRecord.first(1, 1, "r", content)
                .judged(
                        Verdict.CANDIDATE,
                        new Finding(
                                Instant.EPOCH,
                                null,
                                doi,
                                null,
                                null,
                                List.of(),
                                null,
                                MatchKeys.NONE,
                                null,
                                withdrawal));
    }

    /** The study has the DOI 10.5072/a. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # its record | the study | another record | and that is | verdict
                     | plain     |                |             | READY
                     | plain     | 10.5072/b      |             | READY
                     | edited    |                |             | UPDATE
                     | hidden    |                |             | UPDATE
                     | withdrawn |                |             | READY
        DELETED      | plain     |                |             | READY
        DELETED      | plain     | 10.5072/A      |             | READY
        DELETED      | plain     | 10.5072/b      | UNFLAGGED   | READY
        DELETED      | plain     | 10.5072/b      |             | WITHDRAWAL
        WITHDRAWN    | plain     | 10.5072/b      |             | WITHDRAWAL
        UNFLAGGED    | edited    |                |             | WITHDRAWAL
        ABSENT       | plain     |                |             | WITHDRAWAL
        MANY         | plain     |                |             | WITHDRAWAL
        OTHER_FLAG   | plain     |                |             | WITHDRAWAL
        ABSENT       | withdrawn |                |             | SETTLED
        DELETED      | withdrawn | 10.5072/b      |             | WITHDRAWAL
        """)
    void itPublishesOrAsks(
            Finding.Withdrawal leading, String kind, String otherDoi, Finding.Withdrawal other, Verdict expected) {
        Study study = new Study(
                1,
                new Study.Heading(1, "10.5072/a", "", MatchKeys.NONE),
                new Study.Origin(1, 1, "r", null, null),
                1,
                1,
                1,
                kind.equals("edited"),
                kind.equals("withdrawn") ? Instant.EPOCH : null,
                Instant.EPOCH,
                1);
        List<LedgerRecord> others = otherDoi == null ? List.of() : List.of(record(otherDoi, other));

        assertThat(new StudyFacts(study, record("10.5072/a", leading), others, kind.equals("hidden")).verdict())
                .isEqualTo(expected);
    }
}
