package fdb.harvester.desk.admin;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.registration.Claims;
import fdb.harvester.registration.RegistrationJob;
import fdb.harvester.registration.Registrations;
import fdb.harvester.text.Message;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import java.security.Principal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Lets an admin take a job's PIDs from whoever owns them. */
@Controller
@RequestMapping("/admin/registrations/{id}/claims")
class ClaimController {

    private final Registrations registrations;
    private final Claims claims;
    private final AuditTrail audit;

    ClaimController(Registrations registrations, Claims claims, AuditTrail audit) {
        this.registrations = registrations;
        this.claims = claims;
        this.audit = audit;
    }

    @GetMapping
    String list(@PathVariable String id, Model model) {
        RegistrationJob job = registrations.job(id).orElseThrow(NotFound::new);
        model.addAttribute("job", job).addAttribute("claims", claims.on(job));
        return "desk/claims";
    }

    @PostMapping
    String release(@PathVariable String id, @RequestParam String owner, Principal user, RedirectAttributes flash) {
        Claims.Claim released = claims.release(registrations.job(id).orElseThrow(NotFound::new), owner);
        if (released.pids() > 0) {
            audit.note(user.getName(), Message.of("deed.claimReleased", released.ownersName(), released.pids()));
        }
        return Flash.done(flash, Message.of("claims.released", released.ownersName()), "/admin/registrations/" + id);
    }
}
