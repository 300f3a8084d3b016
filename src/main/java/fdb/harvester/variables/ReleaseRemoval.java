package fdb.harvester.variables;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import org.springframework.stereotype.Component;

/** Takes back a list that was uploaded by mistake. */
@Component
public class ReleaseRemoval {

    private final Database database;
    private final Releases releases;
    private final Variables variables;
    private final Catalogue catalogue;

    ReleaseRemoval(Database database, Releases releases, Variables variables, Catalogue catalogue) {
        this.database = database;
        this.releases = releases;
        this.variables = variables;
        this.catalogue = catalogue;
    }

    public boolean isPossible(Release release) {
        return release.hasList() && !variables.anyCitableIn(release.id());
    }

    /**
     * Gives the sentence that says what was done.
     *
     * @param doi one of the study's, since each may have a release with that label
     * @throws Refusal if there is no such release, or one of its PIDs has ever resolved
     */
    public Message remove(Study study, String doi, String label) {
        String doiKey = Doi.key(Doi.parse(doi).orElse(doi));
        return database.exclusivelyGet(() -> {
            Release release = releases.of(study).stream()
                    .filter(one -> !one.isLoose()
                            && one.doiKey().equals(doiKey)
                            && one.label().equals(label.strip()))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("release.unknown", doi, label));
            if (!isPossible(release)) {
                throw new Refusal("release.cited", label);
            }
            int removed = variables.deleteIn(release.id());
            releases.delete(release);
            catalogue.touch(study.id());
            return Message.of("release.removed", release.label(), removed);
        });
    }
}
