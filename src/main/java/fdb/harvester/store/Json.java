package fdb.harvester.store;

import java.io.Reader;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** JSON, for values that are stored in one column and for input. */
public final class Json {

    private static final JsonMapper MAPPER = JsonMapper.builder().build();

    private Json() {}

    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static <T> T read(String json, Class<T> type) {
        return MAPPER.readValue(json, type);
    }

    /** For input that is read piece by piece. No single text in it may be longer than 100,000 characters. */
    public static JsonParser parser(Reader text) {
        return Streaming.MAPPER.createParser(text);
    }

    /** The value that a {@link #parser} stands on. */
    public static JsonNode tree(JsonParser parser) {
        return Streaming.MAPPER.readTree(parser);
    }

    private static final class Streaming {
        static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxStringLength(100_000)
                                .maxNestingDepth(50)
                                .build())
                        .build())
                .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }
}
