package fdb.harvester.provider;

import static org.assertj.core.api.Assertions.assertThatCode;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.oai.RecordFile;
import fdb.harvester.provider.formats.Offer;
import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.testing.Shared;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Writes a description in a format, and takes the result apart with the JDK's own parser and validator. */
final class Outputs {
    static final LocalDate TODAY = LocalDate.parse("2026-05-01");

    private Outputs() {}

    /** @param harvested the record's XML, or null */
    static String write(OutputFormat format, Description published, String harvested) {
        return format.write(new Offer(
                        published,
                        "https://example.org/studies/1",
                        "dara.138",
                        TODAY,
                        Vocabularies.BUILT_IN,
                        () -> Optional.ofNullable(harvested)))
                .document()
                .xml();
    }

    /** The payloads in a file of the shared samples that can be read. */
    static List<String> payloads(Path file) throws IOException {
        try {
            return RecordFile.parse(Decoded.file(ByteBuffer.wrap(Files.readAllBytes(file)))).stream()
                    .filter(record -> !record.deleted() && record.defect() == null)
                    .map(record -> record.payload().xml())
                    .filter(Outputs::isReadable)
                    .toList();
        } catch (Refusal noRecords) {
            return List.of();
        }
    }

    private static boolean isReadable(String xml) {
        try {
            return Assessment.of(xml).description().has(Field.TITLE);
        } catch (Refusal unknown) {
            return false;
        }
    }

    /** Those of every file in these folders of the shared samples. */
    static List<String> samples(String... folders) throws IOException {
        List<String> payloads = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> files = Files.list(Shared.sample(folder))) {
                for (Path file : files.filter(path -> path.toString().endsWith(".xml"))
                        .sorted()
                        .toList()) {
                    payloads.addAll(payloads(file));
                }
            }
        }
        return payloads;
    }

    static org.w3c.dom.Document parse(String xml) {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)));
        } catch (Exception e) {
            throw new AssertionError(xml, e);
        }
    }

    /** Fails for a document that the shared schema does not allow. Entity files that a schema names are read as empty. */
    static Consumer<String> validator(String schema) throws Exception {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
            org.w3c.dom.ls.LSInput empty =
                    ((org.w3c.dom.ls.DOMImplementationLS) parse("<x/>").getImplementation()).createLSInput();
            empty.setStringData(" ");
            return systemId != null && systemId.endsWith(".ent") ? empty : null;
        });
        Validator validator =
                factory.newSchema(Shared.sample("schemas/" + schema).toFile()).newValidator();
        return xml -> assertThatCode(() -> validator.validate(new StreamSource(new StringReader(xml))))
                .as(xml)
                .doesNotThrowAnyException();
    }

    /** Each text and attribute of a DataCite resource, behind the path of its element. */
    static List<String> statements(String xml) {
        List<String> found = new ArrayList<>();
        NodeList resources = parse(xml).getElementsByTagNameNS("*", "resource");
        collect((org.w3c.dom.Element) resources.item(0), "", found);
        return found;
    }

    private static void collect(org.w3c.dom.Element element, String path, List<String> found) {
        for (int i = 0; !path.isEmpty() && i < element.getAttributes().getLength(); i++) {
            org.w3c.dom.Node attribute = element.getAttributes().item(i);
            if (!attribute.getNodeName().matches("xmlns.*|xsi:.*")
                    && !attribute.getNodeValue().isBlank()) {
                found.add(path + "@" + attribute.getNodeName() + "=" + Plain.line(attribute.getNodeValue()));
            }
        }
        StringBuilder text = new StringBuilder();
        for (org.w3c.dom.Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof org.w3c.dom.Element inner) {
                collect(inner, path + "/" + inner.getLocalName(), found);
            } else if (child instanceof org.w3c.dom.Text words) {
                text.append(words.getData());
            }
        }
        if (!text.toString().isBlank()) {
            found.add(path + "=" + Plain.line(text.toString()));
        }
    }

    /** Those of the first that the second lacks, each as often as it does. */
    static List<String> minus(List<String> first, List<String> second) {
        List<String> left = new ArrayList<>(first);
        second.forEach(left::remove);
        return left;
    }
}
