package fdb.harvester.staging;

import fdb.harvester.store.Database;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A number for each state, which rises whenever a record in it comes, changes or goes, on whichever node. */
@Component
class Editions {
    private final Database database;

    Editions(Database database) {
        this.database = database;
    }

    /** To be called inside {@link Database#exclusively}. Records outside the staging store have no state. */
    void advance(Stream<@Nullable State> changed) {
        database.updateAny(
                "update counter set last_value_given = last_value_given + 1 where name = any(?)",
                changed.filter(Objects::nonNull)
                        .distinct()
                        .map(Editions::counter)
                        .toList());
    }

    long of(State state) {
        return database.counter(counter(state));
    }

    private static String counter(State state) {
        return "edition-" + state.key();
    }
}
