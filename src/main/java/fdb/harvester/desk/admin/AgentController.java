package fdb.harvester.desk.admin;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.PidScheme;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import java.security.Principal;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The publication agents: those with an entry, and those that only records or waiting mail know of. */
@Controller
class AgentController {

    private final Agents agents;
    private final Sources sources;
    private final StagingLists lists;
    private final Outbox outbox;
    private final AuditTrail audit;

    AgentController(Agents agents, Sources sources, StagingLists lists, Outbox outbox, AuditTrail audit) {
        this.agents = agents;
        this.sources = sources;
        this.lists = lists;
        this.outbox = outbox;
        this.audit = audit;
    }

    /** @param source the first source at the agent's endpoint */
    record AgentRow(Source source, Agent agent, long openRecords) {}

    @GetMapping("/admin/agents")
    String list(Model model) {
        SourcesById known = sources.byId();
        Agents.Directory directory = agents.directory();
        Map<Agent, Long> open = new HashMap<>();
        agents.all().forEach(agent -> open.put(agent, 0L));
        lists.openByAgent()
                .forEach(records -> open.merge(
                        entry(directory, known.get(records.sourceId()).endpoint(), records.agent()),
                        records.count(),
                        Long::sum));
        outbox.unsent().stream()
                .filter(mail -> mail.agentKey() != null)
                .forEach(mail -> open.putIfAbsent(
                        entry(directory, requireNonNull(mail.endpoint()), requireNonNull(mail.agentKey())), 0L));
        model.addAttribute("sources", sources.all())
                .addAttribute(
                        "lines",
                        open.entrySet().stream()
                                .flatMap(agent -> known.all().stream()
                                        .filter(source -> source.endpoint()
                                                .equals(agent.getKey().endpoint()))
                                        .limit(1)
                                        .map(source -> new AgentRow(source, agent.getKey(), agent.getValue())))
                                .sorted(comparing(
                                                (AgentRow line) -> line.source().name())
                                        .thenComparing(line -> line.agent().agentKey()))
                                .toList());
        return "desk/agents";
    }

    private static Agent entry(Agents.Directory directory, String endpoint, String key) {
        return directory.find(endpoint, key).orElse(Agent.blank(endpoint, key));
    }

    @GetMapping("/admin/agent")
    String agent(@RequestParam long source, @RequestParam String key, Model model) {
        Source at = sources.find(source).orElseThrow(NotFound::new);
        return page(at, entry(agents.directory(), at.endpoint(), Plain.line(key)), model);
    }

    private String page(Source source, Agent agent, Model model) {
        SourcesById known = sources.byId();
        model.addAttribute("source", source)
                .addAttribute("agent", agent)
                .addAttribute("mails", outbox.to(source.endpoint(), agent.agentKey()));
        model.addAttribute(
                "open",
                Stream.of(State.INCOMPLETE, State.UNREADABLE)
                        .flatMap(state -> lists
                                .list(
                                        new RecordFilter(
                                                state,
                                                "",
                                                null,
                                                agent.agentKey(),
                                                null,
                                                RecordFilter.Order.DATESTAMP,
                                                true),
                                        0,
                                        100)
                                .stream())
                        .filter(record ->
                                known.get(record.sourceId()).endpoint().equals(source.endpoint()))
                        .toList());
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
            Model model,
            RedirectAttributes flash) {
        Source at = sources.find(source).orElseThrow(NotFound::new);
        long current = entry(agents.directory(), at.endpoint(), key).version();
        try {
            if (current != version) {
                throw new Refusal("stale");
            }
            String checked = PidScheme.checked(scheme);
            agents.setScheme(agents.set(at.endpoint(), key, email, name, language), checked);
        } catch (Refusal refusal) {
            model.addAttribute("problem", refusal.reason());
            return page(at, new Agent(0, at.endpoint(), key, name, email, language, scheme, current), model);
        }
        audit.note(user.getName(), Message.of("deed.agent", key));
        return Flash.done(flash, Message.of("agent.saved", key), "/admin/agents");
    }
}
