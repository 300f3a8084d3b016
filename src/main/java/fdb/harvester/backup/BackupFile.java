package fdb.harvester.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.store.Migrations;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.springframework.core.NestedExceptionUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a backup from beginning to end, and refuses it at the first sign of damage. */
final class BackupFile {

    private static final JsonMapper JSON = JsonMapper.builder(tools.jackson.core.json.JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private BackupFile() {}

    static boolean beginsLikeOne(Path file) {
        try (InputStream in = open(file);
                InputStream plain = new GZIPInputStream(in)) {
            return new String(plain.readNBytes(200), UTF_8).contains(Backup.NAME);
        } catch (IOException notGzip) {
            return false;
        }
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new Refusal("input.unreadable", file, Message.causeOf(e));
        }
    }

    /**
     * @param tables gives, for each table, what takes its rows
     * @return the number of rows
     */
    static long read(Path file, Function<Backup.Table, Consumer<JsonNode>> tables) {
        return parse(file, json -> {
            readHeader(json, file);
            Consumer<JsonNode> rows = null;
            for (long count = 0; ; ) {
                JsonNode line = next(json);
                if (line.has("table")) {
                    rows = tables.apply(JSON.treeToValue(line, Backup.Table.class));
                } else if (line.isArray() && rows != null) {
                    rows.accept(line);
                    count++;
                } else if (line.path("rows").asLong(-1) == count && json.nextToken() == null) {
                    // Reading to the very end has also had gzip compare its checksum.
                    return count;
                } else {
                    throw new IOException("rows are missing");
                }
            }
        });
    }

    /** The version of the schema whose tables the backup holds. */
    static int schemaOf(Path file) {
        return parse(file, json -> readHeader(json, file));
    }

    private static int readHeader(JsonParser json, Path file) throws IOException {
        JsonNode header = next(json);
        int schema = header.path("schema").asInt(0);
        if (!header.path("name").asString("").equals(Backup.NAME) || schema < 1) {
            throw new IOException("it does not begin like one");
        }
        if (header.path("format").asInt() > Backup.FORMAT || schema > Migrations.LATEST) {
            throw new Refusal("backup.newer", file);
        }
        return schema;
    }

    private interface Parsing<T> {
        T from(JsonParser json) throws IOException;
    }

    private static <T> T parse(Path file, Parsing<T> parsing) {
        if (!Files.isRegularFile(file)) {
            throw new Refusal("input.noFile", file);
        }
        try (InputStream in = open(file);
                JsonParser json = JSON.createParser(new GZIPInputStream(in, 64 * 1024))) {
            return parsing.from(json);
        } catch (IOException | JacksonException e) {
            boolean cutShort = NestedExceptionUtils.getMostSpecificCause(e) instanceof EOFException;
            throw new Refusal("backup.damaged", file, cutShort ? Message.of("backup.cutShort") : Message.causeOf(e));
        }
    }

    private static JsonNode next(JsonParser json) throws IOException {
        if (json.nextToken() == null) {
            throw new EOFException();
        }
        return JSON.readTree(json);
    }
}
