package fdb.harvester.desk.review;

import static java.util.Objects.requireNonNull;

import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.text.Message;
import fdb.harvester.web.Csv;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;

/** A staging list as CSV. */
@Controller
class RecordExportController {
    private final StagingLists lists;
    private final Sources sources;

    RecordExportController(StagingLists lists, Sources sources) {
        this.lists = lists;
        this.sources = sources;
    }

    @GetMapping("/admin/records.csv")
    void export(RecordListController.Query query, @RequestAttribute Ui ui, Locale locale, HttpServletResponse response)
            throws IOException {
        RecordFilter filter = query.filter();
        SourcesById known = sources.byId();
        List<Long> ids = lists.ids(filter, 0, Integer.MAX_VALUE);
        try (Csv csv = new Csv(response, filter.state().key() + ".csv", locale)) {
            csv.row(Stream.of(
                            "column.title",
                            "column.identifier",
                            "field.doi",
                            "column.source",
                            "column.agent",
                            "column.datestamp",
                            "column.harvested",
                            "column.performed",
                            "column.imported",
                            "column.checked",
                            "column.missing")
                    .map(key -> ui.say(Message.of(key)))
                    .toArray());
            for (int start = 0; start < ids.size(); start += 1000) {
                for (StagedRecord record : lists.withIds(ids.subList(start, Math.min(ids.size(), start + 1000)))) {
                    Finding finding = record.finding();
                    csv.row(
                            finding.title(),
                            record.oaiId(),
                            finding.doi(),
                            known.get(record.sourceId()).name(),
                            finding.agent(),
                            ui.time(record.content().knownDatestamp()),
                            ui.time(record.content().harvestedAt()),
                            ui.time(finding.performedAt()),
                            ui.time(record.importedAt()),
                            record.isChecked() ? requireNonNull(record.mark()).by() : null,
                            RecordListController.missing(record, ui));
                }
            }
        }
    }
}
