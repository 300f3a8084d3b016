package fdb.harvester.portal.studies;

import fdb.harvester.catalogue.Parts;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.portal.citations.SchemaOrg;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Releases;
import fdb.harvester.web.Ui;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** A study's JSON-LD, for its page and as a file. */
@Component
class StructuredData {
    /** A page names this many variables and collections for search engines. */
    private static final int MOST = 50;

    private final Parts parts;
    private final Releases releases;
    private final Listings listings;

    StructuredData(Parts parts, Releases releases, Listings listings) {
        this.parts = parts;
        this.releases = releases;
        this.listings = listings;
    }

    String of(Study study, Description description, Ui ui) {
        Function<Study, String> page = one -> ui.baseUrl() + "/studies/" + one.id();
        return SchemaOrg.of(
                description,
                ui,
                new SchemaOrg.Surroundings(
                        page.apply(study),
                        parts.parentOf(study.id()).map(page).orElse(null),
                        parts.partsOf(List.of(study.id())).getOrDefault(study.id(), List.of()).stream()
                                .limit(MOST)
                                .map(page)
                                .toList(),
                        listings.entries(listings.search(releases.shown(study), null, ""), 0, MOST).stream()
                                .map(Listings.Entry::variable)
                                .toList()));
    }
}
