package fdb.harvester.handle;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The bodies that are sent to a registrar. */
final class HandleValues {
    /** A Handle server's user: the index of a key, and the Handle that holds it. */
    private static final Pattern USER = Pattern.compile("(?i)(\\d{1,9})(?::|%3A)(.+/.+)");

    /** All rights over the Handle's values and admins, and none over prefixes. */
    private static final String PERMISSIONS = "011111110011";

    private HandleValues() {}

    static ObjectNode forLandingPage(String landingPage) {
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        body.putArray("values")
                .addObject()
                .put("index", 1)
                .put("type", "URL")
                .putObject("data")
                .put("format", "string")
                .put("value", landingPage);
        return body;
    }

    /** The creating user becomes the Handle's admin, and so may change it later. */
    static ObjectNode forNewHandle(String landingPage, String user) {
        ObjectNode body = forLandingPage(landingPage);
        Optional.of(USER.matcher(user))
                .filter(Matcher::matches)
                .ifPresent(admin -> body.withArrayProperty("values")
                        .addObject()
                        .put("index", 100)
                        .put("type", "HS_ADMIN")
                        .putObject("data")
                        .put("format", "admin")
                        .putObject("value")
                        .put("handle", admin.group(2))
                        .put("index", Integer.parseInt(admin.group(1)))
                        .put("permissions", PERMISSIONS));
        return body;
    }

    /** The present values with this landing page. ePIC adds an admin itself where there is none. */
    static ArrayNode forEpic(JsonNode present, String landingPage) {
        ArrayNode values = JsonNodeFactory.instance.arrayNode();
        present.valueStream().forEach(value -> values.add(value.deepCopy()));
        ObjectNode url = epicUrl(values)
                .map(ObjectNode.class::cast)
                .orElseGet(() -> values.addObject().put("type", "URL"));
        // "data" is the same once more in Base64, and ePIC refuses a value whose two forms differ.
        url.remove(List.of("data", "timestamp")).put("parsed_data", landingPage);
        return values;
    }

    static Optional<JsonNode> epicUrl(JsonNode values) {
        return values.valueStream()
                .filter(value -> value.path("type").asString("").equalsIgnoreCase("URL"))
                .min(Comparator.comparingInt(value -> value.path("idx").asInt(0)));
    }
}
