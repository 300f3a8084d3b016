package fdb.harvester.notices;

import fdb.harvester.text.Message;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A mail in the outbox: a digest of notices for an agent, or a message to the operator.
 *
 * @param agentKey null for a mail to the operator, which has a subject and body instead
 * @param obstacle why it has not been sent
 */
public record Mail(
        long id,
        String messageId,
        @Nullable String endpoint,
        @Nullable String agentKey,
        @Nullable String recipient,
        String language,
        @Nullable Message subject,
        @Nullable Message body,
        Status status,
        @Nullable Message obstacle,
        Instant createdAt,
        @Nullable Instant sentAt) {

    public enum Status {
        /** Has not left; further notices may join it. */
        WAITING,
        /** May have left before a crash, so it is repeated as it was, under the same Message-ID. */
        SENDING,
        SENT
    }
}
