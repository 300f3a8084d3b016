package fdb.harvester.provider.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import fdb.harvester.coreset.TextLanguages;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The {@code citation} of a study in DDI Codebook 2.5: its titles, people, identifiers and dates. */
final class DdiStudyCitation {
    /** The fields that it has a place for. */
    static final Set<Field> FIELDS = EnumSet.of(
            Field.RESOURCE_TYPE,
            Field.TITLE,
            Field.OTHER_TITLE,
            Field.CREATOR,
            Field.CONTRIBUTOR,
            Field.DOI,
            Field.ALTERNATIVE_ID,
            Field.PUBLICATION_DATE,
            Field.ARCHIVE,
            Field.PUBLISHER,
            Field.RIGHTS,
            Field.SERIES,
            Field.VERSION,
            Field.CITATION,
            Field.LANDING_PAGE,
            Field.LANGUAGE,
            Field.EMBARGO);

    private final Offer offer;
    private final Description study;
    private final DdiTexts texts;

    DdiStudyCitation(Offer offer, DdiTexts texts) {
        this.offer = offer;
        this.texts = texts;
        study = offer.study();
    }

    Node citation() {
        return Node.of("citation")
                .with(titles())
                .with(Node.of("rspStmt")
                        .with(study.in("de", Field.CREATOR).stream()
                                .map(name -> party("AuthEnty", Field.CREATOR, name)))
                        .with(study.get(Field.CONTRIBUTOR).stream()
                                .map(name -> party("othId", Field.CONTRIBUTOR, name)
                                        .withAttribute(
                                                "role", Names.partyOf(name).role())))
                        .unlessEmpty())
                .with(production().unlessEmpty())
                .with(Node.of("distStmt")
                        .with(texts.each("distrbtr", study.has(Field.ARCHIVE) ? Field.ARCHIVE : Field.PUBLISHER))
                        .with(study.get(Field.PUBLICATION_DATE).stream()
                                .map(date -> Node.leaf("distDate", date.text(), "date", date.text())))
                        .unlessEmpty())
                .with(study.get(Field.SERIES).stream()
                        .map(series -> Node.of("serStmt")
                                .with(texts.one("serName", Field.SERIES, series))
                                .with(Node.optional("serInfo", series.code()))))
                .with(Node.of("verStmt")
                        .with(study.get(Field.VERSION).stream().map(version -> Node.leaf("version", version.text())))
                        .unlessEmpty())
                .with(texts.each("biblCit", Field.CITATION))
                .with(holdings())
                .with(dublinCore());
    }

    /** The schema asks for a title, so a study without one has an empty element. */
    private Node titles() {
        List<Value> titles = study.get(Field.TITLE);
        Map<Boolean, List<Value>> isSubtitle = study.get(Field.OTHER_TITLE).stream()
                .collect(partitioningBy(title -> "Subtitle".equalsIgnoreCase(title.code())));
        return Node.of("titlStmt")
                .with(texts.each("titl", Field.TITLE).findFirst().orElse(Node.of("titl")))
                .with(texts.each("subTitl", Field.OTHER_TITLE, requireNonNull(isSubtitle.get(true))))
                .with(texts.each("altTitl", Field.OTHER_TITLE, requireNonNull(isSubtitle.get(false))))
                .with(texts.each("parTitl", Field.TITLE, titles).skip(1))
                .with(Node.optional("IDNo", study.doi(), "agency", "DOI"))
                .with(study.get(Field.ALTERNATIVE_ID).stream()
                        .map(id -> Node.leaf("IDNo", id.text(), "agency", requireNonNullElse(id.code(), "Other"))));
    }

    private Node party(String element, Field field, Value name) {
        List<Details.Affiliation> places = Names.partyOf(name).affiliations();
        return texts.one(element, field, name)
                .withAttribute(
                        "affiliation",
                        Plain.lineOrNull(
                                places.stream().map(Details.Affiliation::name).collect(joining("; "))))
                .with(Names.identifiers(name).stream().map(id -> DdiTexts.link(id.value(), id.scheme(), "PID")))
                .with(places.stream()
                        .flatMap(place -> Stream.ofNullable(place.ror()))
                        .map(ror -> DdiTexts.link(ror, "ROR", "affiliation-PID")));
    }

    /** CESSDA takes a grant's number only with its funder. */
    private Node production() {
        List<Details.Funding> funded = study.get(Field.FUNDING).stream()
                .flatMap(value -> value.details() instanceof Details.Funding funding && funding.funder() != null
                        ? Stream.of(funding)
                        : Stream.empty())
                .toList();
        return Node.of("prodStmt")
                .with(study.get(Field.RIGHTS).stream()
                        .map(rights -> Node.leaf("copyright", Wording.licence(rights), Node.LANG, rights.language())))
                .with(funded.stream()
                        .map(funding -> Node.leaf("fundAg", requireNonNull(funding.funder()))
                                .with(Stream.ofNullable(funding.funderId()).map(id -> DdiTexts.link(id, null, "PID"))))
                        .distinct())
                .with(funded.stream()
                        .flatMap(funding ->
                                Node.optional("grantNo", funding.awardNumber(), "agency", funding.funder())));
    }

    /** Where the study is described: at its DOI and its landing page, or else here. */
    private Stream<Node> holdings() {
        List<String> addresses = Stream.concat(
                        Stream.ofNullable(study.doi()).map(Doi::link),
                        study.get(Field.LANDING_PAGE).stream().map(Value::text))
                .toList();
        String language = study.get(Field.TITLE).stream()
                .findFirst()
                .map(title -> TextLanguages.of(study, Field.TITLE, title))
                .orElse(null);
        return (addresses.isEmpty() ? List.of(offer.page()) : addresses)
                .stream().map(address -> Node.of("holdings", Node.LANG, language, "URI", address));
    }

    /** DDI leaves these to Dublin Core's elements. */
    private Stream<Node> dublinCore() {
        return Stream.of(
                        study.get(Field.RESOURCE_TYPE).stream()
                                .map(type -> Node.leaf(
                                        "dc:type", offer.vocabularies().label(Field.RESOURCE_TYPE, type, "en"))),
                        study.get(Field.LANGUAGE).stream().map(language -> Node.leaf("dc:language", language.text())),
                        texts.each("dc:publisher", Field.PUBLISHER),
                        study.embargoOn(offer.today()).stream().map(date -> Node.leaf("dcterms:available", date)),
                        study.get(Field.RELATION).stream()
                                .flatMap(relation -> Stream.of("isPartOf", "hasPart")
                                        .filter(type -> type.equalsIgnoreCase(relation.code()))
                                        .map(type -> Node.leaf("dcterms:" + type, relation.text()))))
                .flatMap(some -> some);
    }
}
