package fdb.harvester.registration;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.bytes.Spool;
import fdb.harvester.store.Json;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/** The variables of a request. They are read twice, to validate and to queue, and never held all at once. */
@FunctionalInterface
public interface Submission {

    int MAX_VARIABLES = 200_000;
    int MAX_BYTES = 256 * Spool.MEGABYTE;

    /** @throws Refusal if the request as a whole is unusable */
    void forEach(Consumer<JsonNode> variable);

    static Submission ofJson(ByteBuffer body) {
        Decoded text = Decoded.file(body);
        return variable -> {
            if (text.damaged()) {
                throw new Refusal("request.encoding");
            }
            try (JsonParser json = Json.parser(Decoded.reader(text.text()))) {
                boolean found = false;
                boolean object = json.nextToken() == JsonToken.START_OBJECT;
                for (String name = object ? json.nextName() : null; name != null; name = json.nextName()) {
                    if (json.nextToken() == JsonToken.START_ARRAY && name.equals("variables")) {
                        found = true;
                        while (json.nextToken() != JsonToken.END_ARRAY) {
                            variable.accept(Json.tree(json));
                        }
                    } else {
                        json.skipChildren();
                    }
                }
                if (!found || json.nextToken() != null) {
                    throw new Refusal("request.shape");
                }
            } catch (JacksonException e) {
                throw new Refusal(
                        "request.json",
                        e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                        Message.causeOf(e));
            }
        };
    }
}
