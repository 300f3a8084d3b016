package fdb.harvester.provider;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Study;
import fdb.harvester.provider.formats.Offer;
import fdb.harvester.store.Documents;
import fdb.harvester.web.Ui;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Gathers what the formats need to know about a study. */
@Component
class Offers {
    private final Descriptions descriptions;
    private final Documents documents;

    Offers(Descriptions descriptions, Documents documents) {
        this.descriptions = descriptions;
        this.documents = documents;
    }

    /** @param centre the set of its data centre; empty outside /oai */
    Offer of(Study study, String centre, Ui ui) {
        return new Offer(
                descriptions.get(study.heading().descriptionId()),
                ui.baseUrl() + "/studies/" + study.id(),
                centre,
                ui.today(),
                ui.vocabularies(),
                () -> "datacite".equals(study.origin().format()) ? documents.text(study.xmlId()) : Optional.empty());
    }
}
