package fdb.harvester.variables.lists;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.store.Json;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Fieldwork;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Words;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Reads paneldata's JSON, or a registration request as a list. That is not validated as one: only the names have to be there. */
final class JsonList {
    /** DDI's names for the figures that paneldata has from R. */
    private static final Map<String, String> STATISTICS = Map.of(
            "valid", "vald", "invalid", "invd", "Min.", "min", "Max.", "max", "Mean", "mean", "Median", "medn",
            "1st Qu.", "q1", "3rd Qu.", "q3");

    private JsonList() {}

    static void read(String file, CharBuffer text, ListContent list) {
        try (JsonParser json = Json.parser(Decoded.reader(text))) {
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_OBJECT) {
                for (String name = json.nextName();
                        name != null && !name.equalsIgnoreCase("variables");
                        name = json.nextName()) {
                    json.nextToken();
                    json.skipChildren();
                }
                token = json.nextToken();
            }
            while (token == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
                ListContent.Place place =
                        new ListContent.Place(file, json.currentTokenLocation().getLineNr());
                Entry variable = Entry.of(Json.tree(json));
                if (variable.text("name") != null && variable.text("variablename") == null) {
                    fromPaneldata(place, variable, list);
                } else {
                    fromRequest(place, variable, list);
                }
            }
        } catch (JacksonException e) {
            throw new ListContent.Place(
                            file, e.getLocation() == null ? 1 : e.getLocation().getLineNr())
                    .refusal("list.badJson", Message.causeOf(e));
        }
    }

    private static void fromRequest(ListContent.Place place, Entry variable, ListContent list) {
        Variable.Details details =
                new Variable.Details(Words.NONE.plus(null, variable.text("description")), null, List.of());
        list.addOfStudy(
                variable.text("studydoi"),
                new ListContent.Item(
                        place,
                        variable.text("dataset"),
                        Plain.line(variable.text("variablename")),
                        Words.NONE.plus(null, variable.text("variablelabel")),
                        details,
                        variable.text("pidproposal")));
    }

    private static void fromPaneldata(ListContent.Place place, Entry variable, ListContent list) {
        list.noteRelease(Plain.line(variable.text("study")), Plain.line(variable.text("version")));
        Variable.Details details = new Variable.Details(
                variable.words("description", node -> node),
                variable.text("scale"),
                categories(place, variable.get("categories")),
                variable.text("url"),
                fieldwork(variable));
        list.addSupplement(new ListContent.Item(
                place,
                variable.text("dataset"),
                Plain.line(variable.text("name")),
                variable.words("label", node -> node),
                details,
                variable.text("pid")));
    }

    private static Fieldwork fieldwork(Entry variable) {
        List<Fieldwork.Statistic> statistics = variable.get("statistics").properties().stream()
                .filter(figure ->
                        figure.getValue().isNumber() || figure.getValue().isString())
                .map(figure -> new Fieldwork.Statistic(
                        STATISTICS.getOrDefault(figure.getKey(), Plain.line(figure.getKey())),
                        Plain.line(figure.getValue().asString("")),
                        false))
                .toList();
        return new Fieldwork(
                Words.NONE,
                variable.words("question", node -> node),
                Words.NONE,
                variable.words("universe", node -> node),
                statistics,
                List.of());
    }

    /** Either parallel lists of values and labels, or a list of categories. */
    private static List<Variable.Category> categories(ListContent.Place place, JsonNode categories) {
        if (categories.isArray()) {
            return categories
                    .valueStream()
                    .map(Entry::of)
                    .map(category -> Variable.Category.of(
                            category.get("value").asString(""),
                            category.words("label", node -> node),
                            category.get("frequency").asString(""),
                            category.get("missing").asBoolean(false)))
                    .toList();
        }
        Entry lists = Entry.of(categories);
        JsonNode values = lists.get("values");
        for (String key : lists.keys()) {
            if (key.matches("labels.*|frequencies|missings")
                    && !lists.get(key).isEmpty()
                    && lists.get(key).size() != values.size()) {
                throw place.refusal(
                        "list.unevenCategories", values.size(), lists.get(key).size(), key);
            }
        }
        return IntStream.range(0, values.size())
                .mapToObj(index -> Variable.Category.of(
                        values.path(index).asString(""),
                        lists.words("labels", labels -> labels.path(index)),
                        lists.get("frequencies").path(index).asString(""),
                        lists.get("missings").path(index).asBoolean(false)))
                .toList();
    }

    /** A JSON object, with its keys in lower case. */
    private record Entry(List<String> keys, List<JsonNode> values) {
        static Entry of(JsonNode object) {
            return new Entry(
                    object.properties().stream()
                            .map(property -> property.getKey().toLowerCase(Locale.ROOT))
                            .toList(),
                    object.properties().stream().map(Map.Entry::getValue).toList());
        }

        JsonNode get(String key) {
            return keys.contains(key) ? values.get(keys.indexOf(key)) : MissingNode.getInstance();
        }

        @Nullable
        String text(String key) {
            return get(key).isString() ? Plain.lineOrNull(get(key).asString()) : null;
        }

        Words words(String stem, UnaryOperator<JsonNode> part) {
            return Columns.words(
                    keys, stem, index -> part.apply(values.get(index)).asString(""));
        }
    }
}
