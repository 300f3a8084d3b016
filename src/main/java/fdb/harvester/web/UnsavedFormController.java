package fdb.harvester.web;

import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;

/** After a new sign-in, offers the form that the old one could not save. */
@Controller
class UnsavedFormController {

    @GetMapping(UnsavedForm.PAGE)
    String offer(HttpSession session, @RequestAttribute Ui ui, Model model) {
        Optional<UnsavedForm> form = UnsavedForm.keptIn(session);
        if (form.isEmpty()) {
            return "redirect:" + (ui.isProvider() ? "/centre" : "/admin");
        }
        model.addAttribute("form", form.get()).addAttribute("kept", true).addAttribute("mayBeSent", true);
        return "web/unsaved";
    }

    @PostMapping(UnsavedForm.PAGE)
    String discard(HttpSession session) {
        UnsavedForm.forget(session);
        return "redirect:" + UnsavedForm.PAGE;
    }
}
