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

    private @Nullable Invocation invocation;

    final void attach(Invocation current) {
        invocation = current;
    }

    final Invocation invocation() {
        return requireNonNull(invocation);
    }

    final <T> T get(Class<T> type) {
        return invocation().get(type);
    }

    final void say(String line) {
        invocation().out.println(line);
    }

    /** A line of JSON Lines. */
    final void json(Object line) {
        invocation().out.print(Json.write(line) + "\n");
    }

    /** A line of a list for people; the cells are separated by tabs, so that {@code cut} or a spreadsheet can take them. */
    final void row(@Nullable Object... cells) {
        say(Arrays.stream(cells)
                .map(cell -> cell == null || cell.toString().isEmpty() ? "-" : Plain.cell(cell.toString()))
                .collect(joining("\t")));
    }
}
