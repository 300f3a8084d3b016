package fdb.harvester.desk.admin;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.KnownAgents;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.PidScheme;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import java.security.Principal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class AgentController {

    private final Agents agents;
    private final Sources sources;
    private final Outbox outbox;
    private final AuditTrail audit;
    private final KnownAgents known;

    AgentController(Agents agents, Sources sources, Outbox outbox, AuditTrail audit, KnownAgents known) {
        this.known = known;
        this.agents = agents;
        this.sources = sources;
        this.outbox = outbox;
        this.audit = audit;
    }

    @GetMapping("/admin/agents")
    String list(Model model) {
        model.addAttribute("sources", sources.all()).addAttribute("lines", known.all());
        return "desk/agents";
    }

    @GetMapping("/admin/agent")
    String agent(@RequestParam long source, @RequestParam String key, Model model) {
        Source at = sources.find(source).orElseThrow(NotFound::new);
        return page(at, agents.directory().entry(at.endpoint(), Plain.line(key)), model);
    }

    private String page(Source source, Agent agent, Model model) {

        model.addAttribute("source", source)
                .addAttribute("agent", agent)
                .addAttribute("mails", outbox.to(source.endpoint(), agent.agentKey()));
        model.addAttribute("open", known.openRecords(agent));
        return "desk/agent";
    }

    @PostMapping("/admin/agent")
    String save(
            @RequestParam long source,
            @RequestParam String key,
            @RequestParam String name,
            @RequestParam String email,
            @RequestParam String language,
            @RequestParam(defaultValue = "") String scheme,
            @RequestParam long version,
            Principal user,
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        Source at = sources.find(source).orElseThrow(NotFound::new);
        try {
            agents.update(new Agent(0, at.endpoint(), key, name, email, language, PidScheme.checked(scheme), version));
        } catch (Refusal refusal) {
            ui.keepInLinks("source", "key");
            model.addAttribute("problem", refusal.reason());
            long current = agents.directory().entry(at.endpoint(), key).version();
            return page(at, new Agent(0, at.endpoint(), key, name, email, language, scheme, current), model);
        }
        audit.note(user.getName(), Message.of("deed.agent", key));
        return Flash.done(flash, Message.of("agent.saved", key), "/admin/agents");
    }
}
