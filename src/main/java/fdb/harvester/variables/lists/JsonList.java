package fdb.harvester.variables.lists;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.store.Json;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Words;
import java.nio.CharBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/** Reads a registration request as a list. It is not validated as one: only the names have to be there. */
final class JsonList {

    private JsonList() {}

    static void read(String file, CharBuffer text, ListContent list) {
        try (JsonParser json = Json.parser(Decoded.reader(text))) {
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_OBJECT) {
                for (String name = json.nextName(); name != null && !name.equals("variables"); name = json.nextName()) {
                    json.nextToken();
                    json.skipChildren();
                }
                token = json.nextToken();
            }
            while (token == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
                ListContent.Place place =
                        new ListContent.Place(file, json.currentTokenLocation().getLineNr());
                JsonNode variable = Json.tree(json);
                Words label = Words.NONE.plus(null, text(variable, "variableLabel"));
                list.add(new ListContent.Item(
                        place,
                        text(variable, "dataset"),
                        Plain.line(text(variable, "variableName")),
                        label,
                        new Variable.Details(Words.NONE.plus(null, text(variable, "description")), null, List.of()),
                        text(variable, "pidProposal")));
            }
        } catch (JacksonException e) {
            throw new ListContent.Place(
                            file, e.getLocation() == null ? 1 : e.getLocation().getLineNr())
                    .refusal("list.badJson", Message.causeOf(e));
        }
    }

    private static @Nullable String text(JsonNode variable, String field) {
        return variable.path(field).isString()
                ? Plain.lineOrNull(variable.path(field).asString())
                : null;
    }
}
