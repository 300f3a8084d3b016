package fdb.harvester.provider;

import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Format;
import fdb.harvester.metadata.Formats;
import fdb.harvester.oai.Granularity;
import fdb.harvester.oai.Origin;
import fdb.harvester.provider.formats.Node;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Provenance;
import fdb.harvester.staging.Records;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The {@code about} of a record that we pass on: its source, and inside that the sources of its source. */
@Component
class ProvenanceNotes {
    private final Records records;
    private final Provenance provenance;

    ProvenanceNotes(Records records, Provenance provenance) {
        this.records = records;
        this.provenance = provenance;
    }

    /** Empty for a study that was delivered, and not harvested. The source is named without its query and its login, which may be secret. */
    Optional<Node> of(Study study, Source source, boolean altered) {
        if (source.isDelivered()) {
            return Optional.empty();
        }
        Content content = records.find(study.origin().recordId()).orElseThrow().content();
        Origin own = new Origin(
                Granularity.SECONDS.format(content.harvestedAt()),
                altered,
                source.url().replaceFirst("[?#].*", "").replaceFirst("//[^/]*@", "//"),
                study.origin().oaiId(),
                Granularity.SECONDS.format(content.datestamp()),
                Formats.named(study.origin().format()).map(Format::namespace).orElse(""));
        return Optional.of(Node.root("provenance", Origin.NAMESPACE, Origin.NAMESPACE + ".xsd")
                .with(nested(Stream.concat(
                                Stream.of(own), provenance.of(study.origin().recordId()).stream())
                        .toList())));
    }

    private static Stream<Node> nested(List<Origin> origins) {
        return origins.stream()
                .limit(1)
                .map(origin -> Node.of(
                                "originDescription",
                                "harvestDate",
                                origin.harvestDate(),
                                "altered",
                                String.valueOf(origin.altered()))
                        .with(
                                Node.leaf("baseURL", origin.baseUrl()),
                                Node.leaf("identifier", origin.identifier()),
                                Node.leaf("datestamp", origin.datestamp()),
                                Node.leaf("metadataNamespace", origin.metadataNamespace()))
                        .with(nested(origins.subList(1, origins.size()))));
    }
}
