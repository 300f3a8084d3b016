package fdb.harvester.desk.review;

import fdb.harvester.catalogue.Parts;
import fdb.harvester.text.Message;
import fdb.harvester.web.Flash;
import java.security.Principal;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A curator's word on which study a data collection belongs to. */
@Controller
@RequestMapping("/admin/studies/{id}/parent")
class ParentController {
    private final Parts parts;

    ParentController(Parts parts) {
        this.parts = parts;
    }

    @PostMapping
    String set(
            @PathVariable long id,
            @RequestParam(defaultValue = "") String parent,
            Principal user,
            RedirectAttributes flash) {
        return ruled(id, flash, () -> parts.setParent(id, parent, user.getName()));
    }

    @PostMapping("/release")
    String release(@PathVariable long id, Principal user, RedirectAttributes flash) {
        return ruled(id, flash, () -> parts.release(id, user.getName()));
    }

    @PostMapping("/automatic")
    String followRecords(@PathVariable long id, Principal user, RedirectAttributes flash) {
        return ruled(id, flash, () -> parts.followRecords(id, user.getName()));
    }

    /** The confirmation says where the study stands now, since a part of a part belongs to the topmost study. */
    private String ruled(long id, RedirectAttributes flash, Runnable ruling) {
        return Flash.attempt(flash, "/admin/studies/" + id, () -> {
            ruling.run();
            return parts.parentOf(id)
                    .map(parent -> Message.of(
                            "deed.parentSet",
                            Message.verbatim(
                                    Objects.requireNonNullElse(parent.heading().title(), String.valueOf(parent.id())))))
                    .orElse(Message.of("parts.standsAlone"));
        });
    }
}
