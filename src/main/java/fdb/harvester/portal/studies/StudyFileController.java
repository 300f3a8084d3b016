package fdb.harvester.portal.studies;

import fdb.harvester.centres.Usage;
import fdb.harvester.portal.citations.Citation;
import fdb.harvester.portal.citations.CslItem;
import fdb.harvester.store.Json;
import fdb.harvester.web.Download;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** A study's citation and description as files. */
@Controller
class StudyFileController {
    private final PublicStudies published;
    private final Visits visits;
    private final StructuredData structuredData;

    StudyFileController(PublicStudies published, Visits visits, StructuredData structuredData) {
        this.published = published;
        this.visits = visits;
        this.structuredData = structuredData;
    }

    @GetMapping("/studies/{id}/citation.{format:txt|bib|ris}")
    ResponseEntity<String> citation(
            @PathVariable long id,
            @RequestParam(required = false) @Nullable Integer revision,
            @PathVariable String format,
            Locale locale,
            HttpServletRequest request) {
        Citation citation = Citation.of(published.describe(id, revision), locale.getLanguage());
        visits.count(id, Usage.Counts.CITATION, request);
        String type = format.equals("bib")
                ? "application/x-bibtex"
                : format.equals("ris") ? "application/x-research-info-systems" : "text/plain";
        return Download.named("study-" + id + "." + format, MediaType.parseMediaType(type + ";charset=UTF-8"))
                .body(
                        format.equals("bib")
                                ? citation.bibtex(id)
                                : format.equals("ris") ? citation.ris() : citation.text() + "\n");
    }

    @GetMapping("/studies/{id}/citation.json")
    ResponseEntity<String> csl(
            @PathVariable long id,
            @RequestParam(required = false) @Nullable Integer revision,
            @RequestAttribute Ui ui,
            HttpServletRequest request) {
        CslItem item = CslItem.of(id, published.describe(id, revision), ui.language(), ui.baseUrl() + "/studies/" + id);
        visits.count(id, Usage.Counts.CITATION, request);
        return Download.named(
                        "study-" + id + ".json",
                        MediaType.parseMediaType("application/vnd.citationstyles.csl+json;charset=UTF-8"))
                .body(Json.write(List.of(item)));
    }

    @GetMapping("/studies/{id}/schema.jsonld")
    ResponseEntity<String> jsonLd(
            @PathVariable long id,
            @RequestParam(required = false) @Nullable Integer revision,
            @RequestAttribute Ui ui) {
        return Download.named("study-" + id + ".jsonld", MediaType.parseMediaType("application/ld+json;charset=UTF-8"))
                .body(structuredData.of(published.get(id), published.describe(id, revision), ui));
    }

    /** Sends the visitor on to the data centre. */
    @GetMapping("/studies/{id}/data")
    ResponseEntity<Void> toData(
            @PathVariable long id,
            @RequestParam(required = false) @Nullable Integer revision,
            HttpServletRequest request) {
        URI target = PublicStudies.wayToData(published.describe(id, revision)).orElseThrow(NotFound::new);
        visits.count(id, Usage.Counts.TO_DATA, request);
        return ResponseEntity.status(HttpStatus.FOUND).location(target).build();
    }
}
