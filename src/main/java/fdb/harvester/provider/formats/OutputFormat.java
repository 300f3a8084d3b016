package fdb.harvester.provider.formats;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats that /oai offers. To add one, write its class and list it here. */
public enum OutputFormat {
    OAI_DC(DublinCore.NAMESPACE, DublinCore.SCHEMA),
    OAI_DATACITE("http://schema.datacite.org/oai/oai-1.1/", "http://schema.datacite.org/oai/oai-1.1/oai.xsd"),
    OAI_DDI25(DdiStudy.NAMESPACE, DdiStudy.SCHEMA);

    private final String namespace;
    private final String schema;

    OutputFormat(String namespace, String schema) {
        this.namespace = namespace;
        this.schema = schema;
    }

    /**
     * @param document the format's own root element, as a file has it
     * @param forOai the same, in the envelope that it has in OAI-PMH
     * @param altered false if it says just what the harvested record said, in the same format
     */
    public record Output(Node document, Node forOai, boolean altered) {}

    public static Optional<OutputFormat> withPrefix(String prefix) {
        return Stream.of(values())
                .filter(format -> format.prefix().equals(prefix))
                .findFirst();
    }

    public String prefix() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String namespace() {
        return namespace;
    }

    public String schema() {
        return schema;
    }

    public Output write(Offer offer) {
        return switch (this) {
            case OAI_DC -> alone(DublinCore.of(offer));
            case OAI_DDI25 -> alone(DdiStudy.of(offer));
            case OAI_DATACITE -> {
                DataCiteResource writer = new DataCiteResource(offer);
                Node resource = writer.resource();
                yield new Output(
                        resource,
                        Node.root(prefix(), namespace, schema)
                                .with(
                                        Node.leaf("schemaVersion", "4"),
                                        Node.leaf("datacentreSymbol", offer.centre()),
                                        Node.of("payload").with(resource)),
                        !writer.isUnaltered(resource));
            }
        };
    }

    private static Output alone(Node document) {
        return new Output(document, document, true);
    }
}
