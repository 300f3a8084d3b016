package fdb.harvester.provider;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.provider.formats.DdiVariables;
import fdb.harvester.provider.formats.Node;
import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Release;
import fdb.harvester.variables.Releases;
import fdb.harvester.web.Download;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import fdb.harvester.xml.XmlWriter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestHeader;

/** The descriptions that /oai offers, as files of their own. */
@Controller
class FileController {

    private final Studies studies;
    private final Offers offers;
    private final Releases releases;
    private final Listings listings;

    FileController(Studies studies, Offers offers, Releases releases, Listings listings) {
        this.studies = studies;
        this.offers = offers;
        this.releases = releases;
        this.listings = listings;
    }

    @GetMapping("/studies/{id}/datacite.xml")
    void dataCite(
            @PathVariable long id,
            @RequestAttribute Ui ui,
            @RequestHeader(name = HttpHeaders.ACCEPT, defaultValue = "") String accept,
            HttpServletResponse response)
            throws IOException {
        Study study = studies.find(id).orElseThrow(NotFound::new);
        if (isOffered(study, "datacite.xml", ui, response)) {
            Node resource =
                    OutputFormat.OAI_DATACITE.write(offers.of(study, "", ui)).document();
            Download.begin(response, "study-" + id + ".xml", typeFor(accept, "application/vnd.datacite.datacite+xml"));
            XmlWriter.stream(response.getOutputStream(), out -> resource.write(out, true));
        }
    }

    /** With the variables that the study's page shows. */
    @GetMapping("/studies/{id}/ddi.xml")
    void codebook(
            @PathVariable long id,
            @RequestAttribute Ui ui,
            @RequestHeader(name = HttpHeaders.ACCEPT, defaultValue = "") String accept,
            HttpServletResponse response)
            throws IOException {
        Study study = studies.find(id).orElseThrow(NotFound::new);
        if (isOffered(study, "ddi.xml", ui, response)) {
            Node codeBook =
                    OutputFormat.OAI_DDI25.write(offers.of(study, "", ui)).document();
            List<Release> shown = releases.shown(study);
            Download.begin(response, "study-" + id + "-ddi.xml", typeFor(accept, "application/ddi+xml"));
            XmlWriter.stream(
                    response.getOutputStream(),
                    out -> DdiVariables.write(out, codeBook, listings.datasets(shown), listings.all(shown)));
        }
    }

    /** If it is not, the response says where it is now, or that it is gone. */
    private static boolean isOffered(Study study, String file, Ui ui, HttpServletResponse response) {
        Long into = study.visibility().joinedInto();
        if (into != null) {
            response.setStatus(HttpStatus.MOVED_PERMANENTLY.value());
            response.setHeader(HttpHeaders.LOCATION, ui.link("/studies/" + into + "/" + file));
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        } else if (!study.visible()) {
            response.setStatus(HttpStatus.GONE.value());
        }
        return study.visible();
    }

    /** The format's own media type for a client that has asked for it, and plain XML for any other. */
    private static String typeFor(String accept, String own) {
        return (accept.contains(own) ? own : "application/xml") + ";charset=UTF-8";
    }
}
