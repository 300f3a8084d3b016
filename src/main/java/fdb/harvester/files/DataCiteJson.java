package fdb.harvester.files;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.Payload;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Xml;
import java.nio.CharBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Finds the records in DataCite JSON: one record, an array of them, or an answer of the REST API. Only one is in memory as a tree at a time. */
final class DataCiteJson {
    private static final Pattern OPENING = Pattern.compile("\\s*+(?:\\{\\s*+[\"}]|\\[\\s*+[{\\]])");
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Xml.MAX_RECORD_CHARS)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private DataCiteJson() {}

    static boolean begins(CharBuffer text) {
        return OPENING.matcher(text).lookingAt();
    }

    /** @throws Refusal if the file is not well-formed JSON, with the line */
    static void read(Decoded file, Consumer<OaiRecord> records) {
        Consumer<JsonNode> each = record -> records.accept(record(record));
        try (JsonParser json = JSON.createParser(Decoded.reader(file.text()))) {
            // Several documents in a row are JSON Lines, as DataCite's data files have them.
            while (json.nextToken() != null) {
                readValue(json, each);
            }
        } catch (JacksonException e) {
            throw new Refusal(
                    "file.badJson",
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    Plain.abbreviate(Plain.line(e.getOriginalMessage()), 200));
        }
    }

    private static void readValue(JsonParser json, Consumer<JsonNode> each) {
        if (json.isExpectedStartArrayToken()) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readValue(json, each);
            }
            return;
        }
        if (!json.isExpectedStartObjectToken()) {
            each.accept(JSON.readTree(json));
            return;
        }
        ObjectNode record = JSON.createObjectNode();
        boolean isEnvelope = false;
        for (String key = json.nextName(); key != null; key = json.nextName()) {
            if (json.nextToken().isStructStart() && key.equals("data")) {
                isEnvelope = true;
                readValue(json, each);
            } else {
                record.set(key, JSON.readTree(json));
            }
        }
        if (!isEnvelope) {
            each.accept(record);
        }
    }

    private static OaiRecord record(JsonNode node) {
        JsonNode record = node.path("attributes").isObject() ? node.path("attributes") : node;
        boolean known = Stream.of("titles", "creators", "doi").anyMatch(record::has);
        String xml = known ? new DataCiteXml(record, node.path("id").asString("")).write() : node.toString();
        return new OaiRecord(
                "",
                null,
                List.of(),
                false,
                new Payload(CharBuffer.wrap(xml), ""),
                List.of(),
                known ? null : Message.of("file.notDataCite"));
    }
}
