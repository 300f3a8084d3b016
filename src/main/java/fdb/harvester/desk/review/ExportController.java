package fdb.harvester.desk.review;

import fdb.harvester.catalogue.StudyTables;
import fdb.harvester.staging.RecordDescriptions;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.tables.TableWriter;
import fdb.harvester.text.Plain;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.TableDownload;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** The desk's lists as tables with whole descriptions. */
@Controller
class ExportController {
    private final StudyList studyList;
    private final StudyTables tables;
    private final StagingLists lists;
    private final RecordDescriptions recordDescriptions;

    ExportController(
            StudyList studyList, StudyTables tables, StagingLists lists, RecordDescriptions recordDescriptions) {
        this.studyList = studyList;
        this.tables = tables;
        this.lists = lists;
        this.recordDescriptions = recordDescriptions;
    }

    @GetMapping("/admin/studies.{extension:csv|xlsx}")
    void studies(StudyList.Query query, @PathVariable String extension, Locale locale, HttpServletResponse response)
            throws IOException {
        List<Long> ids = studyList.ids(query);
        try (TableWriter table = TableDownload.open(response, "studies", extension, locale)) {
            tables.write(table, ids);
        }
    }

    /** @param state empty for the search over all records */
    @GetMapping("/admin/records/descriptions.{extension:csv|xlsx}")
    void records(
            @PathVariable String extension,
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(required = false) @Nullable Long source,
            @RequestParam(defaultValue = "") String agent,
            @RequestParam(required = false) @Nullable Boolean checked,
            Locale locale,
            HttpServletResponse response)
            throws IOException {
        List<State> states = state.isEmpty()
                ? List.of(State.values())
                : List.of(Plain.constant(State.class, state).orElseThrow(NotFound::new));
        List<Long> ids = states.stream()
                .flatMap(one -> lists
                        .ids(
                                new RecordFilter(
                                        one,
                                        Plain.line(q),
                                        source,
                                        Plain.lineOrNull(agent),
                                        checked,
                                        RecordFilter.Order.DATESTAMP,
                                        false),
                                0,
                                Integer.MAX_VALUE)
                        .stream())
                .toList();
        try (TableWriter table = TableDownload.open(response, "records", extension, locale)) {
            tables.writeAny(table, ids, recordDescriptions::of);
        }
    }
}
