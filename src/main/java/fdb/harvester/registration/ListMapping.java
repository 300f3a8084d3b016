package fdb.harvester.registration;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Study;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.settings.Settings;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.DzhwId;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.PidScheme;
import fdb.harvester.variables.Release;
import fdb.harvester.variables.Releases;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Words;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns a study's variable list into a registration request, as SOEP or DZHW would write it. */
@Component
public class ListMapping {

    private static final String SOEP_GROUP = "SOEP Group";

    private final Releases releases;
    private final Listings listings;
    private final Descriptions descriptions;
    private final Settings.Pid settings;

    ListMapping(Releases releases, Listings listings, Descriptions descriptions, Settings settings) {
        this.releases = releases;
        this.listings = listings;
        this.descriptions = descriptions;
        this.settings = settings.pid();
    }

    public enum Style {
        SOEP,
        DZHW;

        public static Style named(String name) {
            return Plain.constant(Style.class, name).orElseThrow(() -> new InvalidInput("mapping.style", name));
        }
    }

    /**
     * Leaves out variables whose PID someone else has registered, and that resolves.
     *
     * @param label of the release; null for the latest
     */
    public Submission of(Study study, @Nullable String label, Style style) {
        Release release = releases.of(study).stream()
                .filter(one -> one.hasList() && (label == null || one.label().equals(label)))
                .findFirst()
                .orElseThrow(() -> new Refusal("mapping.noList"));
        Description description = descriptions.get(study.heading().descriptionId());
        PidScheme.Context context = new PidScheme.Context(
                settings.prefix(), releases.doi(study, release), release.series(), release.label());
        return variable -> listings.all(List.of(release))
                .filter(entry -> isDue(entry.variable()))
                .forEach(entry -> variable.accept(map(entry, description, context, style)));
    }

    private static boolean isDue(Variable variable) {
        return variable.listed()
                && (variable.status() != Variable.Status.RESOLVED
                        || requireNonNull(variable.pid()).registered());
    }

    private JsonNode map(Listings.Entry entry, Description study, PidScheme.Context context, Style style) {
        Variable variable = entry.variable();
        String dataset = entry.dataset().name();
        String name = DzhwId.variableName(variable.name());
        String label = requireNonNullElse(english(variable.label(), style), name);
        ObjectNode request = JsonNodeFactory.instance
                .objectNode()
                .put("studyDOI", context.doi())
                .put("release", context.release())
                .put("dataset", dataset)
                .put("variableName", name)
                .put("variableLabel", label)
                .put("description", english(variable.details().description(), style))
                .put("publicationDate", fullDate(study))
                .put("resourceType", "Variable")
                .put(
                        "pidProposal",
                        variable.pid() != null
                                ? variable.pid().handle()
                                : (style == Style.SOEP ? PidScheme.SOEP : PidScheme.DZHW).pid(context, dataset, name));
        if (style == Style.SOEP) {
            request.putArray("creators").add(SOEP_GROUP);
            return request.put("title", name + " - " + label)
                    .put("publisher", SOEP_GROUP)
                    .put("landingPage", context.fill(settings.soepLandingPage(), dataset, name, WebAddress::encode))
                    .put(
                            "availability",
                            settings.soepAvailability()
                                    .getOrDefault(
                                            Plain.line(entry.dataset().details().edition())
                                                    .toLowerCase(Locale.ROOT)
                                                    .replaceAll("[ _]", "-"),
                                            "Unknown"));
        }
        DzhwId id = DzhwId.ofVariable(context.project(), dataset, variable.name())
                .orElseThrow(() -> new Refusal("mapping.datasetNumber", dataset));
        study.in("en", Field.CREATOR).stream().map(Value::text).forEach(request.putArray("creators")::add);
        return request.put("title", name + ": " + label)
                .put(
                        "publisher",
                        study.has(Field.PUBLISHER) ? study.first(Field.PUBLISHER) : study.first(Field.ARCHIVE))
                .put("availability", availability(study))
                .put(
                        "landingPage",
                        context.forDzhw()
                                .fill(
                                        settings.dzhwLandingPage().replace("{id}", WebAddress.encode(id.bare())),
                                        dataset,
                                        name,
                                        WebAddress::encode));
    }

    /** English, else German, which SOEP marks as such. */
    private static @Nullable String english(Words words, Style style) {
        if (words.en() != null || words.de() == null) {
            return words.in("en");
        }
        return style == Style.SOEP ? "[de] " + words.de() : words.de();
    }

    /** A request needs a day, so a study's year or month stands for its first. */
    private static @Nullable String fullDate(Description study) {
        String date = study.first(Field.PUBLICATION_DATE);
        return date == null ? null : (date + "-01-01").substring(0, 10);
    }

    private static String availability(Description study) {
        return switch (study.get(Field.AVAILABILITY).stream()
                .map(Value::code)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("")) {
            case "vf/2" -> "Download";
            case "vf/1", "vf/3" -> "Delivery";
            case "vf/4" -> "NotAvailable";
            default -> "Unknown";
        };
    }
}
