package fdb.harvester.web;

import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** Answers with 404. */
public final class NotFound extends ResponseStatusException {

    public NotFound() {
        super(HttpStatus.NOT_FOUND);
    }

    public static void unless(boolean exists) {
        if (!exists) {
            throw new NotFound();
        }
    }
}
