package fdb.harvester.staging;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers the answers to a few slow questions about the records of a state, until one of those changes. */
final class Answers<Q, A> {
    private static final int KEPT = 16;

    private final Editions editions;
    private final Function<Q, A> answer;
    private final Map<Asked<Q>, A> known = new ConcurrentHashMap<>();

    private record Asked<Q>(State state, long edition, Q question) {}

    Answers(Editions editions, Function<Q, A> answer) {
        this.editions = editions;
        this.answer = answer;
    }

    /** Those who ask the same at once share one query. */
    A to(State state, Q question) {
        Asked<Q> asked = new Asked<>(state, editions.of(state), question);
        A found = known.get(asked);
        if (found != null) {
            return found;
        }
        boolean full = known.size() >= KEPT;
        known.keySet().removeIf(other -> full || other.edition() != editions.of(other.state()));
        return known.computeIfAbsent(asked, absent -> answer.apply(question));
    }
}
