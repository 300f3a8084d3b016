package fdb.harvester.portal.citations;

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
import fdb.harvester.web.Ui;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A study as a schema.org Dataset. */
public final class SchemaOrg {

    /** Google's limit. */
    private static final int LONGEST_DESCRIPTION = 5000;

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
    public static String of(Description study, Ui ui, String pageUrl) {
        SchemaOrg writer = new SchemaOrg(study.inForce(ui.today()), ui);
        writer.identity(pageUrl);
        writer.content();
        writer.terms(study.embargoOn(ui.today()).map(until -> ui.say(Message.of("portal.embargo", until))));
        return Json.write(writer.dataset)
                .replace("<", "\\u003c")
                .replace(">", "\\u003e")
                .replace("&", "\\u0026");
    }

    private List<String> texts(Field field) {
        return study.in(language, field).stream()
                .map(value -> field.holdsHtml(value) ? field.plain(value) : ui.text(field, value))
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
        typed(dataset.put("@context", "https://schema.org"), "Dataset", citation.title())
                .put("url", pageUrl);
        dataset.put(
                "description",
                Plain.abbreviate(
                        study.has(Field.ABSTRACT) ? String.join("\n", texts(Field.ABSTRACT)) : citation.text(),
                        LONGEST_DESCRIPTION));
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
    }

    private static void party(ObjectNode node, Value name) {
        Details.Party party = Names.partyOf(name);
        typed(node, Names.isPerson(name) ? "Person" : "Organization", name.text());
        putIfGiven(node, "givenName", party.givenName());
        putIfGiven(node, "familyName", party.familyName());
        putIfGiven(node, "sameAs", name.code() != null ? "https://orcid.org/" + name.code() : party.ror());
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
        texts(Field.SERIES)
                .forEach(series ->
                        typed(dataset.withArrayProperty("isPartOf").addObject(), "CreativeWorkSeries", series));
        for (Value publication : study.in(language, Field.PUBLICATION)) {
            putIfGiven(
                    typed(dataset.withArrayProperty("citation").addObject(), "CreativeWork", publication.text()),
                    "identifier",
                    publication.details() == null ? null : publication.details().address());
        }
        for (Value value : study.get(Field.FUNDING)) {
            if (value.details() instanceof Details.Funding funding) {
                ObjectNode grant = putIfGiven(
                        typed(dataset.withArrayProperty("funding").addObject(), "Grant", funding.awardTitle()),
                        "identifier",
                        funding.awardNumber());
                if (funding.funder() != null) {
                    putIfGiven(
                            typed(grant.putObject("funder"), "Organization", funding.funder()),
                            "identifier",
                            funding.funderId());
                }
            }
        }
    }

    private void terms(Optional<String> embargo) {
        List<String> conditions = Stream.concat(
                        embargo.map(List::of).orElseGet(() -> texts(Field.AVAILABILITY)).stream(),
                        texts(Field.ACCESS).stream())
                .toList();
        putIfGiven(dataset, "conditionsOfAccess", Plain.lineOrNull(String.join("; ", conditions)));
        study.get(Field.RIGHTS).stream()
                .map(Value::details)
                .filter(Objects::nonNull)
                .map(Details::address)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(uri -> dataset.put("license", uri));
    }
}
