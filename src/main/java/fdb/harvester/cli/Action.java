package fdb.harvester.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import fdb.harvester.store.Json;
import fdb.harvester.text.Plain;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A command that does something, as opposed to one that only groups others. */
abstract class Action implements Callable<Integer> {

    private @Nullable Session session;

    final void attach(Session current) {
        session = current;
    }

    final Session session() {
        return requireNonNull(session);
    }

    final <T> T get(Class<T> type) {
        return session().get(type);
    }

    final void say(String line) {
        session().out.println(line);
    }

    /** A line of JSON Lines. */
    final void json(Object line) {
        session().out.print(Json.write(line) + "\n");
    }

    /** A line of a list for people; the cells are separated by tabs, so that {@code cut} can take them. */
    final void row(@Nullable Object... cells) {
        say(Arrays.stream(cells)
                .map(cell -> cell == null || cell.toString().isEmpty() ? "-" : Plain.line(cell.toString()))
                .collect(joining("\t")));
    }
}
