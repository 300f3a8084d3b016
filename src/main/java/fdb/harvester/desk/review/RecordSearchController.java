package fdb.harvester.desk.review;

import fdb.harvester.staging.KnownAgents;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** One search over all records, whatever their state. */
@Controller
class RecordSearchController {

    private static final int SHOWN = 20;

    private final StagingLists lists;
    private final KnownAgents agents;

    RecordSearchController(StagingLists lists, KnownAgents agents) {
        this.lists = lists;
        this.agents = agents;
    }

    /** @param state null for the records that have left the staging store */
    record Found(@Nullable State state, long total, List<StagedRecord> first) {}

    @GetMapping("/admin/records/search")
    String search(
            @RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "") String agent, Model model) {
        String text = Plain.line(q);
        List<Found> found = new ArrayList<>();
        if (!text.isEmpty() || !agent.isBlank()) {
            for (State state : State.values()) {
                RecordFilter filter = new RecordFilter(
                        state, text, null, Plain.lineOrNull(agent), null, RecordFilter.Order.DATESTAMP, true);
                found.add(new Found(state, lists.count(filter), lists.list(filter, 0, SHOWN)));
            }
            List<StagedRecord> cleaned = lists.searchCleaned(text, Plain.lineOrNull(agent), SHOWN);
            found.add(new Found(null, cleaned.size(), cleaned));
        }
        model.addAttribute("q", text)
                .addAttribute("agent", agent)
                .addAttribute("agents", agents.choices())
                .addAttribute(
                        "found", found.stream().filter(some -> some.total() > 0).toList());
        return "desk/search";
    }
}
