package fdb.harvester.desk.rules;

import fdb.harvester.jobs.Timetable;
import fdb.harvester.text.Message;
import fdb.harvester.web.Flash;
import java.security.Principal;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What follows when a rule has been saved in the desk. */
@Component
class SavedRules {
    private final Timetable timetable;

    SavedRules(Timetable timetable) {
        this.timetable = timetable;
    }

    /** Has the change applied soon, and says so on the next page. */
    String confirm(Message deed, Principal admin, RedirectAttributes flash, String path) {
        timetable.catchUp(null, admin.getName());
        return Flash.done(
                flash,
                Message.of(
                        "rules.saved",
                        deed,
                        Message.of(timetable.publishesByItself() ? "rules.beingApplied" : "rules.nextRun")),
                path);
    }
}
