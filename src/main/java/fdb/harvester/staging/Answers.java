package fdb.harvester.staging;

import fdb.harvester.store.Database;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers the answers to a few slow questions about the records, until a record changes. */
final class Answers<Q, A> {

    private static final int KEPT = 16;

    private final Database database;
    private final Function<Q, A> answer;
    private final Map<Asked<Q>, A> known = new ConcurrentHashMap<>();

    private record Asked<Q>(long generation, Q question) {}

    Answers(Database database, Function<Q, A> answer) {
        this.database = database;
        this.answer = answer;
    }

    /** Those who ask the same at once share one query. */
    A to(Q question) {
        Asked<Q> asked = new Asked<>(database.generation(), question);
        A found = known.get(asked);
        if (found != null) {
            return found;
        }
        boolean full = known.size() >= KEPT;
        known.keySet().removeIf(other -> full || other.generation() != asked.generation());
        return known.computeIfAbsent(asked, absent -> answer.apply(question));
    }
}
