package fdb.harvester.portal;

import fdb.harvester.store.Json;
import fdb.harvester.web.Download;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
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

    StudyFileController(PublicStudies published) {
        this.published = published;
    }

    @GetMapping("/studies/{id}/citation.{format:txt|bib|ris}")
    ResponseEntity<String> citation(
            @PathVariable long id,
            @RequestParam(required = false) @Nullable Integer revision,
            @PathVariable String format,
            Locale locale) {
        Citation citation = Citation.of(published.describe(id, revision), locale.getLanguage());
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
            @RequestAttribute Ui ui) {
        CslItem item = CslItem.of(id, published.describe(id, revision), ui.language(), ui.baseUrl() + "/studies/" + id);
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
                .body(SchemaOrg.of(published.describe(id, revision), ui, ui.baseUrl() + "/studies/" + id));
    }

    /** Sends the visitor on to the data centre. */
    @GetMapping("/studies/{id}/data")
    ResponseEntity<Void> toData(@PathVariable long id, @RequestParam(required = false) @Nullable Integer revision) {
        URI target = PublicStudies.wayToData(published.describe(id, revision)).orElseThrow(NotFound::new);
        return ResponseEntity.status(HttpStatus.FOUND).location(target).build();
    }
}
