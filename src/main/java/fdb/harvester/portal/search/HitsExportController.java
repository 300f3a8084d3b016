package fdb.harvester.portal.search;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyTables;
import fdb.harvester.metadata.Description;
import fdb.harvester.portal.citations.Citation;
import fdb.harvester.search.Search;
import fdb.harvester.tables.TableWriter;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.web.Download;
import fdb.harvester.web.TableDownload;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.server.ResponseStatusException;

/** All hits of a search as a file, with each study of a series on its own. */
@Controller
class HitsExportController {
    static final int MOST_HITS = 20_000;

    private static final int BATCH = 200;

    private final Search search;
    private final Studies studies;
    private final Descriptions descriptions;
    private final StudyTables tables;

    HitsExportController(Search search, Studies studies, Descriptions descriptions, StudyTables tables) {
        this.search = search;
        this.studies = studies;
        this.descriptions = descriptions;
        this.tables = tables;
    }

    @GetMapping("/studies.{extension:csv|xlsx}")
    void table(
            @PathVariable String extension,
            HttpServletRequest parameters,
            @RequestAttribute Ui ui,
            HttpServletResponse response)
            throws IOException {
        List<Long> ids = hits(parameters, ui).stream().map(Study::id).toList();
        try (TableWriter table = TableDownload.open(response, "studies", extension, ui.locale())) {
            tables.write(table, ids);
        }
    }

    @GetMapping("/studies.{extension:ris|bib}")
    void citations(
            @PathVariable String extension,
            HttpServletRequest parameters,
            @RequestAttribute Ui ui,
            HttpServletResponse response)
            throws IOException {
        List<Study> hits = hits(parameters, ui);
        boolean bibtex = extension.equals("bib");
        Download.begin(
                response,
                "studies." + extension,
                (bibtex ? "application/x-bibtex" : "application/x-research-info-systems") + ";charset=UTF-8");
        for (int start = 0; start < hits.size(); start += BATCH) {
            List<Study> batch = hits.subList(start, Math.min(hits.size(), start + BATCH));
            LongFunction<Description> described = descriptions.lookup(
                    batch.stream().map(study -> study.heading().descriptionId()).toList());
            for (Study study : batch) {
                Citation citation = Citation.of(described.apply(study.heading().descriptionId()), ui.language());
                response.getWriter().write(bibtex ? citation.bibtex(study.id()) + "\n" : citation.ris() + "\r\n");
            }
        }
    }

    /** A file that silently lacked some would be worse than none. The index may be a moment behind, so the catalogue says which are public. */
    private List<Study> hits(HttpServletRequest parameters, Ui ui) {
        if (search.isBuilding()) {
            throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, ui.say(Message.of("search.building")));
        }
        Search.Result result = search.findStudies(SearchParameters.read(parameters, ui.language()), 0, MOST_HITS);
        if (result.total() > MOST_HITS) {
            throw new InvalidInput("export.tooMany", MOST_HITS);
        }
        Map<Long, Study> found = studies.all(result.studyIds());
        return result.studyIds().stream()
                .map(found::get)
                .filter(study -> study != null && study.visible())
                .toList();
    }
}
