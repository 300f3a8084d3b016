package fdb.harvester.staging.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.coreset.Inheritance;
import fdb.harvester.metadata.Formats;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.State;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatesTest {

    /** @param decisions such as "CHECKED DUPLICATE 2": the kind, the state answered and the statement's number, which is now 2 */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        UNCHECKED  |            | false |         |                                                 | NEW        | false
        CANDIDATE  | PUBLISHED  | false |         |                                                 | NEW        | false
        READY      |            | false |         |                                                 | READY      | false
        DUPLICATE  |            | false |         | CHECKED DUPLICATE 2                             | DUPLICATE  | true
        DUPLICATE  |            | false |         | CHECKED DUPLICATE 1                             | DUPLICATE  | false
        DUPLICATE  |            | false |         | CHECKED INCOMPLETE 2                            | DUPLICATE  | false
        READY      |            | false |         | CHECKED DUPLICATE 2                             | DUPLICATE  | true
        READY      |            | false |         | CHECKED INCOMPLETE 2                            | READY      | false
        READY      | PUBLISHED  | false |         | CHECKED UPDATE 2                                | UPDATE     | true
        READY      | PUBLISHED  | false |         | CHECKED DUPLICATE 2, NEW_VERSION DUPLICATE 2    | READY      | false
        READY      | PUBLISHED  | false | DELETED | CHECKED WITHDRAWAL 2                            | WITHDRAWAL | true
        READY      | PUBLISHED  | false | DELETED | CHECKED WITHDRAWAL 2, CHECKED IMPORTED 2        | WITHDRAWAL | true
        READY      | PUBLISHED  | false | DELETED | CHECKED WITHDRAWAL 1                            | READY      | false
        READY      | PUBLISHED  | false |         | CHECKED WITHDRAWAL 2                            | READY      | false
        WITHDRAWAL | PUBLISHED  | true  | DELETED | CHECKED WITHDRAWAL 2                            | IMPORTED   | false
        INCOMPLETE | WITHDRAWN  | true  |         |                                                 | WITHDRAWN  | false
        INCOMPLETE |            | true  |         |                                                 |            | false
        SETTLED    | PUBLISHED  | false |         | CHECKED IMPORTED 2                              | IMPORTED   | true
        SETTLED    | SUPERSEDED | false |         |                                                 |            | false
        """)
    void theStateFollowsFromTheThreeFacts(
            Verdict verdict,
            StudyLink.Role standing,
            boolean cleaned,
            Finding.Withdrawal withdrawal,
            String decisions,
            State expected,
            boolean checked) {
        Content content = new Content(
                Instant.EPOCH, "hash", List.of(), Content.Presence.LIVE, 1L, null, Instant.EPOCH, List.of(), null);
        RecordStatus status = new RecordStatus(
                verdict,
                withdrawal == null ? Findings.NONE : Findings.withdrawing(Findings.NONE, withdrawal),
                standing == null ? null : new StudyLink(1, standing, null, Inheritance.NONE),
                cleaned,
                Formats.VERSION);
        List<Decision> decided = Plain.split(Plain.line(decisions), ",").stream()
                .map(decision -> Plain.split(decision, " "))
                .map(words -> new Decision(
                        1,
                        1,
                        Decision.Kind.valueOf(words.get(0)),
                        State.valueOf(words.get(1)),
                        Long.parseLong(words.get(2)),
                        "curator",
                        Instant.EPOCH))
                .toList();
        StagedRecord record = new LedgerRecord(1, 1, "r1", new SourceStatement(2, content), status, decided, 1).view();
        assertThat(record.state()).isEqualTo(expected);
        assertThat(record.isChecked()).isEqualTo(checked);
    }
}
