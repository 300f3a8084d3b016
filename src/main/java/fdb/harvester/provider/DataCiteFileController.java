package fdb.harvester.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.web.Download;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;

/** The description that /oai offers in DataCite, as a file of its own. */
@Controller
class DataCiteFileController {
    private final Studies studies;
    private final Descriptions descriptions;

    DataCiteFileController(Studies studies, Descriptions descriptions) {
        this.studies = studies;
        this.descriptions = descriptions;
    }

    @GetMapping("/studies/{id}/datacite.xml")
    ResponseEntity<String> download(@PathVariable long id, @RequestAttribute Ui ui) {
        Study study = studies.find(id).orElseThrow(NotFound::new);
        Long into = study.visibility().joinedInto();
        if (into != null) {
            return ResponseEntity.status(HttpStatus.MOVED_PERMANENTLY)
                    .header("Location", ui.link("/studies/" + into + "/datacite.xml"))
                    .cacheControl(CacheControl.noStore())
                    .build();
        }
        if (!study.visible()) {
            return ResponseEntity.status(HttpStatus.GONE).build();
        }
        Description description =
                StudyPayload.withEmbargoNamed(descriptions.get(study.heading().descriptionId()), ui.today());
        return Download.named("study-" + id + ".xml", new MediaType(MediaType.APPLICATION_XML, UTF_8))
                .body("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                        + new DataCitePayload(description).writeAlone(ui.baseUrl() + "/studies/" + id) + "\n");
    }
}
