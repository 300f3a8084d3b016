package fdb.harvester.variables;

import fdb.harvester.text.Message;
import java.util.List;
import java.util.Set;

/**
 * How a variable was asked, and what came of it.
 *
 * @param lead what was said before the question
 * @param instruction what was said after it, or to the interviewer
 * @param universe who was asked
 * @param missingCodes values and ranges of values that stand for no answer, besides the categories that are marked so
 */
public record Fieldwork(
        Words lead,
        Words question,
        Words instruction,
        Words universe,
        List<Statistic> statistics,
        List<String> missingCodes) {
    public static final Fieldwork NONE =
            new Fieldwork(Words.NONE, Words.NONE, Words.NONE, Words.NONE, List.of(), List.of());

    /**
     * @param kind one of DDI's types, such as {@code vald} or {@code mean}, or else the list's own word
     * @param value as the list has written it
     */
    public record Statistic(String kind, String value, boolean weighted) {
        private static final Set<String> KNOWN =
                Set.of("vald", "invd", "min", "max", "mean", "medn", "mode", "stdev", "q1", "q3");

        public Message label() {
            Message name = KNOWN.contains(kind) ? Message.of("statistic." + kind) : Message.verbatim(kind);
            return weighted ? Message.of("statistic.weighted", name) : name;
        }
    }

    /** This, and the other's where this says nothing. */
    public Fieldwork or(Fieldwork other) {
        return new Fieldwork(
                lead.or(other.lead),
                question.or(other.question),
                instruction.or(other.instruction),
                universe.or(other.universe),
                statistics.isEmpty() ? other.statistics : statistics,
                missingCodes.isEmpty() ? other.missingCodes : missingCodes);
    }
}
