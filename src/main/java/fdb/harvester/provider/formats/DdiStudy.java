package fdb.harvester.provider.formats;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Coordinates;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A study as a DDI Codebook 2.5 within CESSDA's profile, without its variables. */
final class DdiStudy {
    static final String NAMESPACE = "ddi:codebook:2_5";
    static final String SCHEMA = "https://ddialliance.org/Specification/DDI-Codebook/2.5/XMLSchema/codebook.xsd";

    /** The fields that have elements of their own here. Any other that the citation lacks too becomes a note. */
    private static final Set<Field> FIELDS = EnumSet.of(
            Field.KEYWORDS,
            Field.ABSTRACT,
            Field.TEMPORAL_COVERAGE,
            Field.GEOGRAPHIC_COVERAGE,
            Field.UNIT,
            Field.UNIVERSE,
            Field.DATA_TYPE,
            Field.TIME_DIMENSION,
            Field.SAMPLING,
            Field.COLLECTION_MODE,
            Field.METHODS,
            Field.AVAILABILITY,
            Field.ACCESS,
            Field.CITATION_REQUEST,
            Field.RELATION,
            Field.PUBLICATION,
            Field.REMARKS,
            Field.WITHDRAWN);

    private static final Pattern COUNTRY = Pattern.compile("iso/([A-Z]{2})");

    private final Offer offer;
    private final Description study;
    private final DdiTexts texts;

    private DdiStudy(Offer offer) {
        this.offer = offer;
        study = offer.study();
        texts = new DdiTexts(study, offer.vocabularies());
    }

    static Node of(Offer offer) {
        return Node.root("codeBook", NAMESPACE, SCHEMA)
                .withAttribute("xmlns:dc", DublinCore.ELEMENTS)
                .withAttribute("xmlns:dcterms", "http://purl.org/dc/terms/")
                .withAttribute("xmlns:xhtml", DdiTexts.XHTML)
                .withAttribute("version", "2.5")
                .with(new DdiStudy(offer).description());
    }

    private Node description() {
        return Node.of("stdyDscr")
                .with(new DdiStudyCitation(offer, texts).citation())
                .with(Node.of("stdyInfo")
                        .with(Node.of("subject")
                                .with(study.get(Field.KEYWORDS).stream().map(this::keyword))
                                .unlessEmpty())
                        .with(texts.each("abstract", Field.ABSTRACT))
                        .with(summary().unlessEmpty())
                        .unlessEmpty())
                .with(Node.of("method")
                        .with(Node.of("dataColl")
                                .with(texts.each("timeMeth", Field.TIME_DIMENSION))
                                .with(texts.each("sampProc", Field.SAMPLING))
                                .with(texts.each("collMode", Field.COLLECTION_MODE))
                                .unlessEmpty())
                        .with(texts.each("notes", Field.METHODS))
                        .unlessEmpty())
                .with(access().unlessEmpty())
                .with(Node.of("othrStdyMat")
                        .with(study.get(Field.RELATION).stream()
                                .map(relation -> Node.leaf("relMat", relation.text(), "type", relation.code())))
                        .with(study.get(Field.PUBLICATION).stream().map(DdiStudy::publication))
                        .unlessEmpty())
                .with(texts.each("notes", Field.REMARKS))
                .with(notes());
    }

    private Node keyword(Value keyword) {
        Details.Concept concept =
                keyword.details() instanceof Details.Concept given ? given : new Details.Concept(null, null, null);
        return texts.one("keyword", Field.KEYWORDS, keyword)
                .withAttribute("vocab", concept.scheme())
                .withAttribute("vocabURI", concept.schemeUri())
                .with(Stream.ofNullable(concept.uri()).map(uri -> DdiTexts.link(uri, null, null)));
    }

    private Node summary() {
        List<Value> places = study.get(Field.GEOGRAPHIC_COVERAGE);
        return Node.of("sumDscr")
                .with(study.get(Field.TEMPORAL_COVERAGE).stream().flatMap(DdiStudy::period))
                .with(places.stream()
                        .flatMap(place -> countryOf(place).stream()
                                .flatMap(country -> texts.each("nation", Field.GEOGRAPHIC_COVERAGE, List.of(place))
                                        .map(nation -> nation.withAttribute("abbr", country)))))
                .with(texts.each(
                        "geogCover",
                        Field.GEOGRAPHIC_COVERAGE,
                        places.stream()
                                .filter(place -> countryOf(place).isEmpty())
                                .toList()))
                .with(shapes())
                .with(texts.each("anlyUnit", Field.UNIT))
                .with(texts.each("universe", Field.UNIVERSE))
                .with(texts.each("dataKind", Field.DATA_TYPE));
    }

    private static Optional<String> countryOf(Value place) {
        return COUNTRY.matcher(Plain.line(place.code()))
                .results()
                .filter(code -> code.group().equals(place.code()))
                .map(code -> code.group(1))
                .findFirst();
    }

    private static Stream<Node> period(Value period) {
        List<String> ends = Plain.split(Dates.formalPeriod(period.text()).orElse(""), "/");
        if (ends.size() == 2) {
            return Stream.of(date(ends.get(0), "start"), date(ends.get(1), "end"));
        }
        return Stream.of(
                ends.isEmpty()
                        ? Node.leaf("collDate", period.text(), Node.LANG, period.language(), "event", "single")
                        : date(ends.get(0), "single"));
    }

    private static Node date(String date, String event) {
        return Node.leaf("collDate", date, "event", event, "date", date);
    }

    /** DDI has one box, and polygons. So a further box is given by its corners. */
    private Stream<Node> shapes() {
        List<Coordinates> shapes = study.get(Field.COORDINATES).stream()
                .flatMap(place -> Coordinates.parse(place.text()).stream())
                .toList();
        Optional<Coordinates> box = shapes.stream().filter(Coordinates::isBox).findFirst();
        return Stream.concat(
                box.stream()
                        .map(Coordinates::points)
                        .map(corners -> Node.of("geoBndBox")
                                .with(
                                        Node.leaf("westBL", corners.get(0).longitude()),
                                        Node.leaf("eastBL", corners.get(1).longitude()),
                                        Node.leaf("southBL", corners.get(0).latitude()),
                                        Node.leaf("northBL", corners.get(1).latitude()))),
                Node.of("boundPoly")
                        .with(shapes.stream()
                                .filter(shape -> !box.equals(Optional.of(shape)))
                                .map(shape -> Node.of("polygon")
                                        .with(outline(shape).stream()
                                                .map(point -> Node.of("point")
                                                        .with(
                                                                Node.leaf("gringLat", point.latitude()),
                                                                Node.leaf("gringLon", point.longitude()))))))
                        .unlessEmpty());
    }

    private static List<Coordinates.Point> outline(Coordinates shape) {
        if (!shape.isBox()) {
            return shape.points();
        }
        Coordinates.Point low = shape.points().get(0);
        Coordinates.Point high = shape.points().get(1);
        return List.of(
                low,
                new Coordinates.Point(low.latitude(), high.longitude()),
                high,
                new Coordinates.Point(high.latitude(), low.longitude()),
                low);
    }

    /** CESSDA's filter knows just two conditions, so the finer level is the link's address. */
    private Node access() {
        return Node.of("dataAccs")
                .with(Node.of("setAvail")
                        .with(texts.each("avlStatus", Field.ACCESS))
                        .unlessEmpty())
                .with(Node.of("useStmt")
                        .with(texts.each("restrctn", Field.AVAILABILITY, offer.availability()))
                        .with(texts.each("citReq", Field.CITATION_REQUEST))
                        .with(offer.accessLevel().stream()
                                .map(level -> Node.leaf(
                                                "conditions",
                                                level == AccessLevel.OPEN ? "open access" : "restricted access",
                                                Node.LANG,
                                                "en")
                                        .with(DdiTexts.link(level.address(), null, null))))
                        .unlessEmpty());
    }

    private static Node publication(Value publication) {
        Stream<Node> id = publication.details() instanceof Details.Identified given
                ? Node.optional(
                        "IDNo", given.identifier(), "agency", requireNonNullElse(given.identifierType(), "Other"))
                : Stream.empty();
        return Node.of("relPubl", Node.LANG, publication.language())
                .with(Node.of("citation")
                        .with(Node.of("titlStmt")
                                .with(Node.leaf("titl", publication.text()))
                                .with(id)));
    }

    private Stream<Node> notes() {
        return Field.ALL.stream()
                .filter(field -> !FIELDS.contains(field) && !DdiStudyCitation.FIELDS.contains(field))
                .flatMap(field -> study.get(field).stream()
                        .filter(value -> !isSaidInFull(field, value))
                        .map(value -> Node.leaf("notes", Wording.labelled(field, value), Node.LANG, value.language())));
    }

    private boolean isSaidInFull(Field field, Value value) {
        return switch (field) {
            case COORDINATES -> Coordinates.parse(value.text()).isPresent();
            case FUNDING ->
                value.details() instanceof Details.Funding funding
                        && funding.funder() != null
                        && funding.awardTitle() == null;
            case INSTITUTION ->
                Stream.of(Field.CREATOR, Field.CONTRIBUTOR)
                        .flatMap(people -> study.get(people).stream())
                        .flatMap(name -> Names.partyOf(name).affiliations().stream())
                        .anyMatch(place -> place.name().equals(value.text()));
            default -> false;
        };
    }
}
