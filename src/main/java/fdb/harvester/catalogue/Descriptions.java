package fdb.harvester.catalogue;

import static java.util.stream.Collectors.toMap;

import fdb.harvester.bytes.Compression;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.store.Documents;
import fdb.harvester.store.Packer;
import fdb.harvester.text.Refusal;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** The stored form of a description: compressed JSON, {@code {"title": [[text, language, code], …], …}}. See {@link StoredValues}. */
@Component
public class Descriptions {

    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** The key of the list of those fields that the network has added. Most descriptions have none. */
    private static final String ADDED = "+";

    private final Documents documents;

    Descriptions(Documents documents) {
        this.documents = documents;
    }

    public Description get(long documentId) {
        return read(documents.stored(documentId).orElseThrow(() -> new Refusal("stale")));
    }

    public Map<Long, Description> all(Collection<Long> documentIds) {
        return documents.allStored(documentIds).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, document -> read(document.getValue())));
    }

    /** For going through many descriptions one at a time. Each is unpacked only when it is asked for, since a few may be very large. */
    public LongFunction<Description> lookup(Collection<Long> documentIds) {
        LongFunction<Optional<byte[]>> packed = documents.lookup(documentIds);
        return id -> read(packed.apply(id).orElseThrow(() -> new Refusal("stale")));
    }

    /** As {@link #lookup}, for going through all studies in search of a field that few have. A description without it may be given as empty, unread. */
    LongFunction<Description> lookupIfHaving(Field field, Collection<Long> documentIds) {
        LongFunction<Optional<byte[]>> packed = documents.lookup(documentIds);
        return id -> {
            byte[] json = documents.unpack(packed.apply(id).orElseThrow(() -> new Refusal("stale")));
            return new String(json, StandardCharsets.ISO_8859_1).contains('"' + field.key() + '"')
                    ? fromJson(json)
                    : Description.EMPTY;
        };
    }

    long add(Description description) {
        return documents.add(packer().pack(json(description)));
    }

    /** Packs what {@link #json} gives. */
    public Packer packer() {
        return documents.packer("description");
    }

    private Description read(byte[] stored) {
        return fromJson(documents.unpack(stored));
    }

    /** Packed without a dictionary. */
    public static byte[] pack(Description description) {
        return Compression.pack(json(description));
    }

    /** Reads what {@link #pack} gave. */
    public static Description unpack(byte[] packed) {
        return fromJson(Compression.unpack(packed));
    }

    public static byte[] json(Description description) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(4096);
        try (JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
            json.writeStartObject();
            for (Field field : Field.ALL) {
                if (description.has(field)) {
                    json.writeArrayPropertyStart(field.key());
                    for (Value value : description.get(field)) {
                        json.writeStartArray();
                        StoredValues.cells(value).forEach(json::writeString);
                        json.writeEndArray();
                    }
                    json.writeEndArray();
                }
            }
            if (!description.added().isEmpty()) {
                json.writeStringProperty(ADDED, Field.join(description.added()));
            }
            json.writeEndObject();
        }
        return bytes.toByteArray();
    }

    private static Description fromJson(byte[] bytes) {
        Description.Builder description = new Description.Builder();
        List<Field> added = List.of();
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), bytes)) {
            json.nextToken();
            for (String key = json.nextName(); key != null; key = json.nextName()) {
                json.nextToken();
                if (key.equals(ADDED)) {
                    added = Field.split(json.getString());
                    continue;
                }
                Field field = Field.byKey(key).orElseThrow();
                while (json.nextToken() == JsonToken.START_ARRAY) {
                    List<@Nullable String> cells = new ArrayList<>();
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        cells.add(json.getValueAsString());
                    }
                    description.put(field, StoredValues.value(cells));
                }
            }
        }
        Description read = description.build();
        for (Field field : added) {
            read = read.withAddition(field, read.get(field));
        }
        return read;
    }
}
