package fdb.harvester.notices;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mail in the outbox: a digest of notices for an agent, or a message with a subject and a body.
 *
 * @param agentKey null for a mail to the operator or to a curator
 * @param obstacle why it has not been sent, or not to all of its addresses
 * @param reminder whether the agent has been told about its records before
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
        @Nullable Instant sentAt,
        boolean reminder) {
    public Mail(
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
        this(
                id, messageId, endpoint, agentKey, recipient, language, subject, body, status, obstacle, createdAt,
                sentAt, false);
    }

    /** Whether it has neither been sent nor discarded. */
    public boolean waits() {
        return status != Status.SENT && status != Status.DISCARDED;
    }

    /** Whether it is certain that nobody has it yet, so that its content may still change. */
    boolean isJoinable() {
        return status == Status.WAITING || status == Status.REFUSED;
    }

    List<String> addresses() {
        return Plain.split(requireNonNullElse(recipient, ""), ",");
    }

    Mail to(@Nullable String addresses, String inLanguage) {
        return new Mail(
                id,
                messageId,
                endpoint,
                agentKey,
                addresses,
                inLanguage,
                subject,
                body,
                status,
                obstacle,
                createdAt,
                sentAt,
                reminder);
    }

    public enum Status {
        /** Has not left; further notices may join it. */
        WAITING,
        /** May have left before a crash, so it is repeated as it was, under the same Message-ID. */
        SENDING,
        SENT,
        /** The server has refused each of its addresses for good. */
        REFUSED,
        DISCARDED,
        /** The server has refused the mail itself for good, such as for its size. */
        REJECTED
    }
}
