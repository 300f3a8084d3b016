package fdb.harvester.desk.review;

import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.text.Message;
import fdb.harvester.web.Flash;
import java.security.Principal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Takes a study or one of its earlier revisions from the public, and puts it back. */
@Controller
@RequestMapping("/admin/studies/{id}")
class VisibilityController {

    private final StudyEditor editor;

    VisibilityController(StudyEditor editor) {
        this.editor = editor;
    }

    @PostMapping("/offline")
    String offline(
            @PathVariable long id,
            @RequestParam String version,
            @RequestParam(defaultValue = "") String reason,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/studies/" + id, () -> {
            editor.takeOffline(id, version, reason, user.getName());
            return Message.of("study.nowOffline");
        });
    }

    @PostMapping("/online")
    String online(@PathVariable long id, @RequestParam String version, Principal user, RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/studies/" + id, () -> {
            editor.putBack(id, version, user.getName());
            return Message.of("study.nowOnline");
        });
    }

    @PostMapping("/revisions/{number}/visibility")
    String hide(
            @PathVariable long id,
            @PathVariable int number,
            @RequestParam String version,
            @RequestParam boolean hidden,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/studies/" + id, () -> {
            editor.hideRevision(id, version, number, hidden, user.getName());
            return Message.of(hidden ? "deed.revisionHidden" : "deed.revisionShown", number);
        });
    }
}
