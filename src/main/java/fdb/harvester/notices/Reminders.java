package fdb.harvester.notices;

import fdb.harvester.settings.ReminderSettings;
import fdb.harvester.store.Database;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;

/** Tells data centres again about records that are still open. The caller knows which those are. */
@Component
public class Reminders {
    private final Database database;
    private final Notices notices;
    private final Digests digests;
    private final ReminderSettings settings;
    private final Clock clock;

    Reminders(Database database, Notices notices, Digests digests, ReminderSettings settings, Clock clock) {
        this.database = database;
        this.notices = notices;
        this.digests = digests;
        this.settings = settings;
        this.clock = clock;
    }

    /**
     * Puts the reminders that have fallen due in the outbox. Gives the number of records.
     *
     * @param stillOpen gives those of the notices that hold today
     */
    public int queueDue(UnaryOperator<List<Notice>> stillOpen) {
        return queue(
                () -> notices.dueForReminder(clock.instant().minus(settings.remindAfter()), settings.reminders()),
                stillOpen);
    }

    /** The same for these records, whenever and however often their centres have been told. */
    public int queueNow(Collection<Long> recordIds, UnaryOperator<List<Notice>> stillOpen) {
        return queue(() -> notices.toldAbout(recordIds), stillOpen);
    }

    private int queue(Supplier<List<Notice>> candidates, UnaryOperator<List<Notice>> stillOpen) {
        return database.exclusivelyGet(() -> {
            List<Notice> due = stillOpen.apply(candidates.get());
            digests.remind(due);
            return due.size();
        });
    }
}
