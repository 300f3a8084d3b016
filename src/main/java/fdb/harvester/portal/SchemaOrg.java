package fdb.harvester.portal;

import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.store.Json;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A study as a schema.org Dataset. */
final class SchemaOrg {

    private SchemaOrg() {}

    /** JSON-LD in which nothing can end the script element that holds it. */
    static String of(Description study, String language, String pageUrl) {
        Citation citation = Citation.of(study, language);
        ObjectNode dataset = JsonNodeFactory.instance
                .objectNode()
                .put("@context", "https://schema.org")
                .put("@type", "Dataset")
                .put("name", citation.title())
                .put("url", pageUrl);
        Function<Field, List<String>> texts = field -> study.in(language, field).stream()
                .map(value -> field.holdsHtml(value) ? field.plain(value) : Vocabulary.label(field, value, language))
                .toList();
        BiConsumer<String, Field> one =
                (key, field) -> texts.apply(field).stream().findFirst().ifPresent(text -> dataset.put(key, text));
        BiConsumer<String, Field> all = (key, field) -> texts.apply(field)
                .forEach(text -> dataset.withArrayProperty(key).add(text));
        dataset.put(
                "description",
                study.has(Field.ABSTRACT) ? String.join("\n", texts.apply(Field.ABSTRACT)) : citation.text());
        if (!citation.doi().isEmpty()) {
            dataset.put("@id", Doi.link(citation.doi())).put("identifier", Doi.link(citation.doi()));
        }
        ArrayNode creators = dataset.putArray("creator");
        for (Value creator : study.in(language, Field.CREATOR)) {
            ObjectNode party = creators.addObject()
                    .put("@type", creator.text().contains(",") ? "Person" : "Organization")
                    .put("name", creator.text());
            if (creator.code() != null) {
                party.put("sameAs", "https://orcid.org/" + creator.code());
            }
        }
        if (!citation.publisher().isEmpty()) {
            dataset.putObject("publisher").put("@type", "Organization").put("name", citation.publisher());
        }
        one.accept("datePublished", Field.PUBLICATION_DATE);
        one.accept("version", Field.VERSION);
        one.accept("temporalCoverage", Field.TEMPORAL_COVERAGE);
        one.accept("conditionsOfAccess", Field.AVAILABILITY);
        all.accept("keywords", Field.KEYWORDS);
        all.accept("spatialCoverage", Field.GEOGRAPHIC_COVERAGE);
        all.accept("measurementTechnique", Field.COLLECTION_MODE);
        return Json.write(dataset)
                .replace("<", "\\u003c")
                .replace(">", "\\u003e")
                .replace("&", "\\u0026");
    }
}
