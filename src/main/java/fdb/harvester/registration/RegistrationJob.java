package fdb.harvester.registration;

import java.time.Instant;

/** An accepted request, and how far it has got. */
public record RegistrationJob(
        long id,
        String publicId,
        String owner,
        String requestedBy,
        Instant requestedAt,
        int size,
        int finished,
        int failed) {

    public int pending() {
        return size - finished - failed;
    }
}
