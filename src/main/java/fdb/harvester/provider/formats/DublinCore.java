package fdb.harvester.provider.formats;

import static java.util.stream.Collectors.joining;

import fdb.harvester.coreset.GeneralTypes;
import fdb.harvester.metadata.Coordinates;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/** A study in simple Dublin Core, written so that our own reader gets the core set back. */
final class DublinCore {
    static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/";
    static final String SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";
    static final String ELEMENTS = "http://purl.org/dc/elements/1.1/";

    /** A harvester takes every description for a part of the abstract, so these details are left to the richer formats. */
    private static final Set<Field> LEFT_OUT = EnumSet.of(
            Field.DATA_TYPE,
            Field.OTHER_TITLE,
            Field.METHODS,
            Field.INSTITUTION,
            Field.FUNDING,
            Field.REMARKS,
            Field.PUBLICATION,
            Field.VERSION,
            Field.SERIES,
            Field.WITHDRAWN);

    private final Offer offer;
    private final Description study;

    private DublinCore(Offer offer) {
        this.offer = offer;
        study = offer.study();
    }

    static Node of(Offer offer) {
        DublinCore writer = new DublinCore(offer);
        return Node.root("oai_dc:dc", NAMESPACE, SCHEMA)
                .withAttribute("xmlns:dc", ELEMENTS)
                .with(Field.ALL.stream()
                        .filter(field -> !LEFT_OUT.contains(field))
                        .flatMap(writer::elements));
    }

    private Stream<Node> elements(Field field) {
        return switch (field) {
            case RESOURCE_TYPE -> Stream.of(Node.leaf("dc:type", GeneralTypes.of(study)));
            case TITLE -> each("dc:title", field);
            case CREATOR ->
                study.in("de", field).stream().map(creator -> Node.leaf("dc:creator", Names.cited(creator)));
            case DOI ->
                Stream.concat(Stream.ofNullable(study.doi()).map(Doi::link), Stream.of(offer.page()))
                        .map(address -> Node.leaf("dc:identifier", address));
            case PUBLICATION_DATE -> each("dc:date", field);
            case AVAILABILITY ->
                Stream.concat(
                        offer.accessLevel().stream().map(level -> Node.leaf("dc:rights", level.address())),
                        offer.availability().stream().map(level -> leaf("dc:rights", level.text(), level)));
            case ARCHIVE -> each("dc:publisher", field);
            case PUBLISHER -> study.has(Field.ARCHIVE) ? Stream.empty() : each("dc:publisher", field);
            case TEMPORAL_COVERAGE ->
                study.get(field).stream()
                        .map(period -> Dates.formalPeriod(period.text())
                                .map(dates -> Node.leaf("dc:coverage", dates))
                                .orElseGet(() -> labelled(field, period)));
            case ABSTRACT -> each("dc:description", field);
            case GEOGRAPHIC_COVERAGE -> each("dc:coverage", field);
            case COORDINATES ->
                study.get(field).stream()
                        .map(place -> Node.leaf(
                                "dc:coverage",
                                Coordinates.parse(place.text())
                                        .map(DublinCore::encoded)
                                        .orElse(place.text())));
            case KEYWORDS ->
                study.get(field).stream()
                        .map(keyword -> leaf("dc:subject", keyword.text(), keyword))
                        .distinct();
            case CONTRIBUTOR -> each("dc:contributor", field);
            case LANDING_PAGE -> each("dc:identifier", field);
            case ACCESS -> each("dc:rights", field);
            case RIGHTS -> study.get(field).stream().map(rights -> leaf("dc:rights", Wording.licence(rights), rights));
            case RELATION -> each("dc:relation", field);
            case ALTERNATIVE_ID ->
                study.get(field).stream()
                        .map(id -> Node.leaf(
                                "dc:identifier", id.code() == null ? id.text() : id.code() + ": " + id.text()));
            case EMBARGO ->
                study.embargoOn(offer.today()).stream()
                        .map(date -> Node.leaf("dc:date", "info:eu-repo/date/embargoEnd/" + date));
            case LANGUAGE -> each("dc:language", field);
            default -> study.get(field).stream().map(value -> labelled(field, value));
        };
    }

    private Stream<Node> each(String element, Field field) {
        return study.get(field).stream().map(value -> leaf(element, Wording.plain(field, value), value));
    }

    private static Node labelled(Field field, Value value) {
        return leaf("dc:description", Wording.labelled(field, value), value);
    }

    private static Node leaf(String element, String text, Value of) {
        return Node.leaf(element, text, Node.LANG, of.language());
    }

    /** As DCMI Point and DCMI Box have it. A polygon is given in well-known text. */
    private static String encoded(Coordinates place) {
        Coordinates.Point first = place.points().get(0);
        if (place.isBox()) {
            Coordinates.Point last = place.points().get(1);
            return "northlimit=%s; eastlimit=%s; southlimit=%s; westlimit=%s"
                    .formatted(last.latitude(), last.longitude(), first.latitude(), first.longitude());
        }
        return place.isPoint()
                ? "east=%s; north=%s".formatted(first.longitude(), first.latitude())
                : place.ring().stream()
                        .map(point -> point.longitude() + " " + point.latitude())
                        .collect(joining(", ", "POLYGON((", "))"));
    }
}
