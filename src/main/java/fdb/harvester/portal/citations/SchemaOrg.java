package fdb.harvester.portal.citations;

import fdb.harvester.coreset.GeneralTypes;
import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Coordinates;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.store.Json;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Variable;
import fdb.harvester.web.Addresses;
import fdb.harvester.web.Ui;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A study in schema.org's terms, as Google Dataset Search asks for them. */
public final class SchemaOrg {

    /** Google's limits. */
    private static final int SHORTEST_DESCRIPTION = 50;

    private static final int LONGEST_DESCRIPTION = 5000;

    /** By DataCite's general type. Any other is a CreativeWork. */
    private static final Map<String, String> TYPES = Map.of(
            "Dataset",
            "Dataset",
            "Collection",
            "Dataset",
            "Audiovisual",
            "MediaObject",
            "Image",
            "ImageObject",
            "Sound",
            "AudioObject",
            "Software",
            "SoftwareSourceCode",
            "DataPaper",
            "ScholarlyArticle");

    /** By the type of relation, in lower case. */
    private static final Map<String, String> RELATIONS = Map.of(
            "ispartof",
            "isPartOf",
            "haspart",
            "hasPart",
            "isidenticalto",
            "sameAs",
            "isderivedfrom",
            "isBasedOn",
            "isdocumentedby",
            "subjectOf",
            "isdescribedby",
            "subjectOf");

    /**
     * What the portal knows about a study beside its description.
     *
     * @param parent the page of the study of which it is a collection, or null
     * @param parts the pages of its own collections
     */
    public record Surroundings(String page, @Nullable String parent, List<String> parts, List<Variable> variables) {}

    private final Description study;
    private final Ui ui;
    private final String language;
    private final ObjectNode dataset = JsonNodeFactory.instance.objectNode();

    private SchemaOrg(Description study, Ui ui) {
        this.ui = ui;
        this.study = study;
        this.language = ui.language();
    }

    /** JSON-LD in which nothing can end the script element that holds it. */
    public static String of(Description study, Ui ui, Surroundings around) {
        SchemaOrg writer = new SchemaOrg(study.inForce(ui.today()), ui);
        writer.identity(around.page());
        writer.relations(around);
        around.variables().forEach(writer::variable);
        writer.content();
        writer.terms(study.embargoOn(ui.today()).map(until -> ui.say(Message.of("portal.embargo", until))));
        return Json.write(writer.dataset)
                .replace("<", "\\u003c")
                .replace(">", "\\u003e")
                .replace("&", "\\u0026");
    }

    /** A study that names no type is what the portal is for. */
    static String typeOf(Description study) {
        return study.has(Field.RESOURCE_TYPE) ? TYPES.getOrDefault(GeneralTypes.of(study), "CreativeWork") : "Dataset";
    }

    private List<String> texts(Field field) {
        return study.in(language, field).stream()
                .map(value -> field.holdsHtml(value) ? field.plain(value) : ui.text(field, value))
                .distinct()
                .toList();
    }

    private void one(String key, Field field) {
        texts(field).stream().findFirst().ifPresent(text -> dataset.put(key, text));
    }

    private void all(String key, Field field) {
        texts(field).forEach(text -> dataset.withArrayProperty(key).add(text));
    }

    private static ObjectNode typed(ObjectNode node, String type, @Nullable String name) {
        return putIfGiven(node.put("@type", type), "name", name);
    }

    private static ObjectNode putIfGiven(ObjectNode node, String key, @Nullable String value) {
        return value == null ? node : node.put(key, value);
    }

    private void identity(String pageUrl) {
        Citation citation = Citation.of(study, language);
        typed(dataset.put("@context", "https://schema.org"), typeOf(study), citation.fullTitle())
                .put("url", pageUrl);
        String summary = String.join("\n", texts(Field.ABSTRACT));
        dataset.put(
                "description",
                summary.length() < SHORTEST_DESCRIPTION
                        ? filledUp(summary, citation, pageUrl)
                        : Plain.abbreviate(summary, LONGEST_DESCRIPTION));
        typed(
                        dataset.putObject("includedInDataCatalog"),
                        "DataCatalog",
                        ui.site().name())
                .put("url", ui.baseUrl() + "/");
        if (!citation.doi().isEmpty()) {
            dataset.put("@id", Doi.link(citation.doi())).put("identifier", Doi.link(citation.doi()));
        }
        ArrayNode creators = dataset.putArray("creator");
        study.in(language, Field.CREATOR).forEach(creator -> party(creators.addObject(), creator));
        if (!citation.publisher().isEmpty()) {
            typed(dataset.putObject("publisher"), "Organization", citation.publisher());
        }
        one("datePublished", Field.PUBLICATION_DATE);
        one("version", Field.VERSION);
        List<String> languages = texts(Field.LANGUAGE);
        if (languages.size() == 1) {
            one("inLanguage", Field.LANGUAGE);
        } else {
            all("inLanguage", Field.LANGUAGE);
        }
    }

    /** A text that is too short, and behind it the study's citation. If even that is, the catalogue and the page are named too. */
    private String filledUp(String text, Citation citation, String pageUrl) {
        String cited = (text + "\n" + citation.text()).strip();
        return Plain.abbreviate(
                cited.length() < SHORTEST_DESCRIPTION
                        ? cited + "\n"
                                + ui.say(Message.of(
                                        "portal.describedAt", ui.site().name(), pageUrl))
                        : cited,
                LONGEST_DESCRIPTION);
    }

    /** The description is the data centre's, so its own pages of the study are the same as ours. */
    private void relations(Surroundings around) {
        Map<String, Set<String>> addresses = new LinkedHashMap<>();
        BiConsumer<String, String> add = (key, address) ->
                addresses.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(address);
        Stream.of(Field.DOI, Field.LANDING_PAGE)
                .flatMap(field -> study.get(field).stream())
                .forEach(own -> Addresses.of(own).ifPresent(address -> add.accept("sameAs", address)));
        Stream.ofNullable(around.parent()).forEach(page -> add.accept("isPartOf", page));
        around.parts().forEach(page -> add.accept("hasPart", page));
        for (Value relation : study.get(Field.RELATION)) {
            String key = RELATIONS.get(Plain.line(relation.code()).toLowerCase(Locale.ROOT));
            // The portal's own word on parts comes first, since a curator may have overruled the record's.
            if (key != null
                    && (!key.equals("isPartOf") || around.parent() == null)
                    && (!key.equals("hasPart") || around.parts().isEmpty())) {
                Addresses.of(relation).ifPresent(address -> add.accept(key, address));
            }
        }
        addresses.forEach((key, all) -> all.forEach(dataset.withArrayProperty(key)::add));
        for (String series : texts(Field.SERIES)) {
            typed(dataset.withArrayProperty("isPartOf").addObject(), "Dataset", series)
                    .put(
                            "description",
                            filledUp(
                                    ui.say(Message.of("portal.seriesOf", series)),
                                    Citation.of(study, language),
                                    around.page()));
        }
    }

    private void variable(Variable variable) {
        ObjectNode node =
                typed(dataset.withArrayProperty("variableMeasured").addObject(), "PropertyValue", variable.name());
        putIfGiven(putIfGiven(node, "description", variable.label().in(language)), "identifier", variable.link());
    }

    private static void party(ObjectNode node, Value name) {
        Details.Party party = Names.partyOf(name);
        typed(node, Names.isPerson(name) ? "Person" : "Organization", name.text());
        putIfGiven(node, "givenName", party.givenName());
        putIfGiven(node, "familyName", party.familyName());
        List<String> addresses = Names.addresses(name);
        if (addresses.size() == 1) {
            node.put("sameAs", addresses.get(0));
        } else {
            addresses.forEach(address -> node.withArrayProperty("sameAs").add(address));
        }
        party.affiliations()
                .forEach(place -> putIfGiven(
                        typed(node.withArrayProperty("affiliation").addObject(), "Organization", place.name()),
                        "sameAs",
                        place.ror()));
    }

    private void content() {
        study.get(Field.TEMPORAL_COVERAGE).stream()
                .flatMap(period -> Dates.formalPeriod(period.text()).stream())
                .findFirst()
                .ifPresent(period -> dataset.put("temporalCoverage", period));
        if (!dataset.has("temporalCoverage")) {
            one("temporalCoverage", Field.TEMPORAL_COVERAGE);
        }
        all("keywords", Field.KEYWORDS);
        all("spatialCoverage", Field.GEOGRAPHIC_COVERAGE);
        all("measurementTechnique", Field.COLLECTION_MODE);
        study.get(Field.COORDINATES)
                .forEach(place -> Coordinates.parse(place.text()).ifPresent(this::place));
        for (Value publication : study.in(language, Field.PUBLICATION)) {
            putIfGiven(
                    typed(dataset.withArrayProperty("citation").addObject(), "CreativeWork", publication.text()),
                    "identifier",
                    publication.details() == null
                            ? null
                            : Addresses.of(publication)
                                    .orElse(publication.details().address()));
        }
        for (Value value : study.get(Field.FUNDING)) {
            if (value.details() instanceof Details.Funding funding) {
                ObjectNode grant = putIfGiven(
                        typed(dataset.withArrayProperty("funding").addObject(), "Grant", funding.awardTitle()),
                        "identifier",
                        funding.awardNumber());
                if (funding.funder() != null) {
                    String id = funding.funderId();
                    ObjectNode funder = putIfGiven(
                            typed(grant.putObject("funder"), "Organization", funding.funder()),
                            "identifier",
                            id == null ? null : Addresses.of(id, null).orElse(id));
                    ArrayNode funders = dataset.withArrayProperty("funder");
                    if (funders.valueStream().noneMatch(funder::equals)) {
                        funders.add(funder);
                    }
                }
            }
        }
    }

    private void place(Coordinates place) {
        ObjectNode geo = typed(dataset.withArrayProperty("spatialCoverage").addObject(), "Place", null)
                .putObject("geo");
        if (place.isPoint()) {
            typed(geo, "GeoCoordinates", null)
                    .put("latitude", place.points().get(0).latitude())
                    .put("longitude", place.points().get(0).longitude());
        } else {
            typed(geo, "GeoShape", null)
                    .put(
                            place.isBox() ? "box" : "polygon",
                            (place.isBox() ? place : new Coordinates(place.ring()))
                                    .text()
                                    .replace(',', ' '));
        }
    }

    private void terms(Optional<String> embargo) {
        List<String> conditions = Stream.concat(
                        embargo.map(List::of).orElseGet(() -> texts(Field.AVAILABILITY)).stream(),
                        texts(Field.ACCESS).stream())
                .toList();
        putIfGiven(dataset, "conditionsOfAccess", Plain.lineOrNull(String.join("; ", conditions)));
        AccessLevel.of(study, ui.today())
                .ifPresent(level -> dataset.put("isAccessibleForFree", level == AccessLevel.OPEN)
                        .put("http://purl.org/dc/terms/accessRights", level.address()));
        study.get(Field.RIGHTS).stream()
                .map(Value::details)
                .filter(Objects::nonNull)
                .map(Details::address)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(uri -> dataset.put("license", uri));
    }
}
