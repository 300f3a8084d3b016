package fdb.harvester.desk.review;

import fdb.harvester.staging.Decisions;
import fdb.harvester.staging.Seen;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import java.security.Principal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Has a study follow another of its records. */
@Controller
class FollowController {

    private final Decisions decisions;

    FollowController(Decisions decisions) {
        this.decisions = decisions;
    }

    @PostMapping("/admin/studies/{id}/follow")
    String follow(@PathVariable long id, @RequestParam String seen, Principal user, RedirectAttributes flash) {
        try {
            Seen record = Seen.valueOf(seen);
            decisions.follow(record, id, user.getName());
            Flash.offerUndo(flash, decisions.latest(record.recordId()).stream().toList());
            return Flash.done(flash, Message.of("decided.follow"), "/admin/records/" + record.recordId());
        } catch (Refusal refusal) {
            return Flash.refused(flash, refusal, "/admin/studies/" + id);
        }
    }
}
