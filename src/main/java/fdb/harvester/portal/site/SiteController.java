package fdb.harvester.portal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.oai.Granularity;
import fdb.harvester.store.Batches;
import fdb.harvester.text.Plain;
import fdb.harvester.web.Ui;
import java.util.List;
import java.util.stream.LongStream;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;

/** What crawlers ask for. */
@Controller
class SiteController {

    /** A range of ids that, with the home page, stays within the sitemap protocol's 50,000 addresses for one file. */
    private static final int PER_FILE = 49_999;

    private static final String NAMESPACE = " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n";

    private final Studies studies;

    SiteController(Studies studies) {
        this.studies = studies;
    }

    @GetMapping("/sitemap.xml")
    ResponseEntity<String> sitemap(@RequestAttribute Ui ui) {
        long files = (studies.lastId() + PER_FILE - 1) / PER_FILE;
        return files <= 1
                ? part(1, ui)
                : xml(LongStream.rangeClosed(1, files)
                        .mapToObj(number -> "<sitemap><loc>" + Plain.escaped(ui.baseUrl()) + "/sitemap-" + number
                                + ".xml</loc></sitemap>\n")
                        .collect(joining("", "<sitemapindex" + NAMESPACE, "</sitemapindex>\n")));
    }

    @GetMapping("/sitemap-{number:[1-9]\\d{0,5}}.xml")
    ResponseEntity<String> part(@PathVariable int number, @RequestAttribute Ui ui) {
        String base = Plain.escaped(ui.baseUrl());
        StringBuilder urls = new StringBuilder("<urlset" + NAMESPACE + "<url><loc>" + base + "/</loc></url>\n");
        long last = (long) number * PER_FILE;
        for (List<Study> batch :
                Batches.after(last - PER_FILE, id -> id < last ? studies.after(id, 2000) : List.of(), Study::id)) {
            batch.stream()
                    .filter(study -> study.id() <= last && study.visible())
                    .forEach(study -> urls.append("<url><loc>" + base + "/studies/" + study.id() + "</loc><lastmod>"
                            + Granularity.SECONDS.format(study.changedAt()) + "</lastmod></url>\n"));
        }
        return xml(urls + "</urlset>\n");
    }

    private static ResponseEntity<String> xml(String body) {
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.APPLICATION_XML, UTF_8))
                .body("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + body);
    }

    @GetMapping("/robots.txt")
    ResponseEntity<String> robots(@RequestAttribute Ui ui) {
        return ResponseEntity.ok()
                .contentType(MediaType.TEXT_PLAIN)
                .body("User-agent: *\nDisallow: " + ui.link("/admin") + "\nDisallow: " + ui.link("/?") + "\nDisallow: "
                        + ui.link("/variables?") + "\nDisallow: " + ui.link("/studies.") + "\nSitemap: " + ui.baseUrl()
                        + "/sitemap.xml\n");
    }
}
