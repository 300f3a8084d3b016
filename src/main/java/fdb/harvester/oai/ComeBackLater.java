package fdb.harvester.oai;

import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;

/** The endpoint asks for a longer wait than a run makes. */
public final class ComeBackLater extends Refusal {

    private final Instant when;

    public ComeBackLater(Instant when) {
        super("oai.comeBackLater", when.truncatedTo(ChronoUnit.SECONDS));
        this.when = when;
    }

    public Instant when() {
        return when;
    }

    /** @param wording words the time for people, where {@link #reason} has it in UTC */
    public Message reasonWith(Function<Instant, Message> wording) {
        return Message.of(reason().key(), wording.apply(when));
    }
}
