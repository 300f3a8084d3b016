package fdb.harvester.catalogue;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongFunction;
import org.springframework.stereotype.Component;

/** The end of an embargo changes a study's access level without any harvest, and those who harvest us have to learn of that. */
@Component
public class EmbargoEnds {
    private static final int BATCH = 1000;

    private final Database database;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Settings settings;
    private final Clock clock;
    private LocalDate doneFor = LocalDate.MIN;

    EmbargoEnds(Database database, Studies studies, Descriptions descriptions, Settings settings, Clock clock) {
        this.database = database;
        this.studies = studies;
        this.descriptions = descriptions;
        this.settings = settings;
        this.clock = clock;
    }

    /** Gives a new datestamp to each study whose embargo has ended since it last changed. It reads the catalogue at most once a day. */
    public synchronized void redate() {
        LocalDate today = settings.today(clock);
        if (today.equals(doneFor)) {
            return;
        }
        for (List<Study> batch = studies.after(0, BATCH);
                !batch.isEmpty();
                batch = studies.after(batch.get(batch.size() - 1).id(), BATCH)) {
            List<Study> older = batch.stream()
                    .filter(study -> study.visible() && dayOfLastChange(study).isBefore(today))
                    .toList();
            LongFunction<Description> described = descriptions.lookupIfHaving(
                    Field.EMBARGO,
                    older.stream().map(study -> study.heading().descriptionId()).toList());
            List<Study> ended = older.stream()
                    .filter(study -> {
                        Description description =
                                described.apply(study.heading().descriptionId());
                        return description.embargoOn(dayOfLastChange(study)).isPresent()
                                && description.embargoOn(today).isEmpty();
                    })
                    .toList();
            if (!ended.isEmpty()) {
                database.exclusively(() -> ended.forEach(study -> studies.redate(study.id())));
            }
        }
        doneFor = today;
    }

    private LocalDate dayOfLastChange(Study study) {
        return LocalDate.ofInstant(study.changedAt(), settings.zone());
    }
}
