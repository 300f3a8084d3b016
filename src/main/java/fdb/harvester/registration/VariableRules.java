package fdb.harvester.registration;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.handle.Handles;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks one variable of a request, field by field, without asking anyone. */
final class VariableRules {

    private static final List<String> AVAILABILITIES =
            List.of("Download", "Delivery", "OnSite", "NotAvailable", "Unknown");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Message REQUIRED = Message.of("request.required");
    private static final Message NOT_TEXT = Message.of("request.notText");

    private final JsonNode variable;
    private final int position;
    private final Consumer<Violation> violations;

    VariableRules(JsonNode variable, int position, Consumer<Violation> violations) {
        this.variable = variable;
        this.position = position;
        this.violations = violations;
    }

    /** What is wrong is reported, and stands in the result as an empty text. */
    VariableRequest read(String prefix, Requester requester) {
        String name = required("variableName", 300);
        String label = required("variableLabel", 5000);
        String type = optional("resourceType", 100);
        if (type != null && !type.equalsIgnoreCase("Variable")) {
            report("resourceType", Message.of("request.resourceType"));
        }
        return new VariableRequest(
                doi(requester),
                optional("dataset", 300),
                name,
                label,
                requireNonNullElse(optional("title", 5500), name + ": " + label),
                optional("description", 50_000),
                landingPage(),
                creators(),
                required("publisher", 1000),
                date(),
                availability(),
                proposal(prefix, requester),
                optional("release", 500),
                null);
    }

    private String doi(Requester requester) {
        String written = required("studyDOI", 500);
        Optional<String> doi = Doi.parse(written);
        if (doi.isEmpty()) {
            return written.isEmpty() ? "" : report("studyDOI", Message.of("request.notADoi", written));
        }
        return requester.mayUse(doi.get())
                ? doi.get()
                : report("studyDOI", Message.of("request.foreignDoi", String.join(", ", requester.doiPrefixes())));
    }

    private String landingPage() {
        String url = required("landingPage", 2000);
        return url.isEmpty() || WebAddress.parse(url).isPresent()
                ? url
                : report("landingPage", Message.of("http.notAnAddress", url));
    }

    private String date() {
        String date = required("publicationDate", 100);
        return date.isEmpty()
                        || (DATE.matcher(date).matches() && Dates.parse(date).equals(Optional.of(date)))
                ? date
                : report("publicationDate", Message.of("request.date", date));
    }

    private String availability() {
        String written = requireNonNullElse(optional("availability", 100), "Unknown");
        String joined = written.replace(" ", "").replace("-", "").replace("_", "");
        return AVAILABILITIES.stream()
                .filter(joined::equalsIgnoreCase)
                .findFirst()
                .orElseGet(() -> report(
                        "availability",
                        Message.of("request.availability", written, String.join(", ", AVAILABILITIES))));
    }

    private List<String> creators() {
        JsonNode creators = variable.path("creators");
        List<JsonNode> given = creators.isArray()
                ? creators.valueStream().toList()
                : creators.isString() || creators.isObject() ? List.of(creators) : List.of();
        if (given.isEmpty()) {
            report("creators", Message.of("request.creators"));
        }
        List<String> names = new ArrayList<>();
        for (JsonNode creator : given) {
            String name = Plain.line(
                    creator.isString()
                            ? creator.asString()
                            : Stream.of("firstName", "middleName", "lastName", "name")
                                    .map(creator::path)
                                    .filter(JsonNode::isString)
                                    .map(JsonNode::asString)
                                    .collect(joining(" ")));
            names.add(name.isEmpty() ? report("creators[" + names.size() + "]", Message.of("request.creators")) : name);
        }
        return names;
    }

    private @Nullable String proposal(String prefix, Requester requester) {
        String written = optional("pidProposal", 500);
        if (written == null) {
            return null;
        }
        String beginning = prefix + "/" + requester.namespace();
        Optional<String> pid = Handles.parse(written);
        if (pid.isEmpty()) {
            return report("pidProposal", Message.of("list.badPid", written));
        }
        return Handles.startsWith(pid.get(), beginning)
                ? pid.get()
                : report(
                        "pidProposal",
                        prefix.isEmpty() ? Message.of("scheme.noPrefix") : Message.of("request.foreignPid", beginning));
    }

    private String required(String field, int limit) {
        JsonNode value = variable.path(field);
        if (value.isMissingNode()
                || value.isNull()
                || (value.isString() && Plain.line(value.asString()).isEmpty())) {
            return report(field, REQUIRED);
        }
        return requireNonNullElse(optional(field, limit), "");
    }

    private @Nullable String optional(String field, int limit) {
        JsonNode value = variable.path(field);
        if (value.isString() && value.asString().length() <= limit) {
            return Plain.lineOrNull(value.asString());
        }
        if (!value.isMissingNode() && !value.isNull()) {
            report(field, value.isString() ? Message.of("request.tooLong", limit) : NOT_TEXT);
        }
        return null;
    }

    private String report(String field, Message message) {
        violations.accept(new Violation(position, field, message));
        return "";
    }
}
