package fdb.harvester.testing;

import fdb.harvester.metadata.Advice;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A made-up da|ra 4.0 payload with all 16 core fields and the flag. */
public final class Dara {

    private final Map<String, String> parts = new LinkedHashMap<>();

    private Dara() {}

    public static Dara study(int number) {
        Dara dara = new Dara();
        dara.parts.put("flag", Advice.of("dara-4", "flag").snippet());
        dara.with(
                "resourceType",
                "<resourceType>Dataset</resourceType><resourceTypesFree><resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatedaten</typeName></resourceTypeFree></resourceTypesFree>");
        dara.title("Schülerbefragung Welle " + number)
                .doi("10.5072/Test." + number)
                .summary("Eine Befragung über Lesegewohnheiten.");
        dara.with(
                "creator",
                "<creators><creator><person><firstName>Erika</firstName><lastName>Muster</lastName><personIDs><personID><identifierURI>https://orcid.org/0000-0002-1825-0097</identifierURI><identifierSchema>ORCID</identifierSchema></personID></personIDs><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person></creator></creators>");
        dara.with("publicationDate", "<publicationDate><monthyear>2021-05</monthyear></publicationDate>");
        dara.with("availability", "<availability><availabilityType>Download</availabilityType></availability>");
        dara.with(
                "archive",
                "<contributors><contributor><institution><institutionName>FDZ Muster</institutionName><contributorType>Distributor</contributorType></institution></contributor></contributors>");
        dara.with(
                "universe",
                "<universes><universe><language>de</language><sampled>Alle Fünftklässler</sampled></universe></universes>");
        dara.with(
                "sampling",
                "<samplings><sampling><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method><language>de</language></sampling></samplings>");
        dara.with(
                "temporalCoverage",
                "<temporalCoverages><temporalCoverage><temporalCoverageFormal><startDate><year>2019</year></startDate><endDate><date>2020-03-31</date></endDate></temporalCoverageFormal></temporalCoverage></temporalCoverages>");
        dara.with(
                "timeDimension",
                "<timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>");
        dara.with(
                "collectionMode",
                "<collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>");
        dara.with(
                "geographicCoverage",
                "<geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-BY</geographicCoverageControlled></geographicCoverage></geographicCoverages>");
        dara.with(
                "keywords",
                "<freeKeywords><freeKeyword><language>de</language><keywords><keyword>Lesen</keyword></keywords></freeKeyword></freeKeywords>");
        return dara.note("Anmerkungen zum Datenpaket: Erfunden. ### Erhebungseinheit: Schüler; Eltern");
    }

    public Dara with(String key, String xml) {
        parts.put(key, xml);
        return this;
    }

    public Dara without(String key) {
        return with(key, "");
    }

    /** The arguments of this and the following methods are XML. */
    public Dara title(String title) {
        return with(
                "title", "<titles><title><language>de</language><titleName>" + title + "</titleName></title></titles>");
    }

    public Dara doi(String doi) {
        return with("doi", "<doiProposal>" + doi + "</doiProposal>");
    }

    public Dara summary(String text) {
        return with(
                "abstract",
                "<descriptions><description><language>de</language><freetext>" + text
                        + "</freetext><descriptionType>Abstract</descriptionType></description></descriptions>");
    }

    public Dara note(String text) {
        return with("unit", "<notes><note><language>de</language><text>" + text + "</text></note></notes>");
    }

    /** Each relation is a type, a space, and a DOI. */
    public Dara related(String... relations) {
        return with(
                "relations",
                Stream.of(relations)
                        .map(relation -> relation.replaceFirst(
                                "(\\S+) (.*)",
                                "<relation><identifier>$2</identifier><relationType>$1</relationType></relation>"))
                        .collect(Collectors.joining("", "<relations>", "</relations>")));
    }

    @Override
    public String toString() {
        return "<resource xmlns=\"http://da-ra.de/schema/kernel-4\">\n" + String.join("\n", parts.values())
                + "\n</resource>";
    }

    /** The same study as DataCite has it, without the five fields that it has no place for. */
    public static String asDataCite(int number, String summary) {
        return """
                <resource xmlns="http://datacite.org/schema/kernel-4"><identifier identifierType="DOI">10.5072/TEST.%d</identifier>
                <creators><creator><creatorName>Muster, Erika</creatorName></creator></creators>
                <titles><title xml:lang="de">Schülerbefragung Welle %d</title></titles><publisher>FDZ Muster</publisher>
                <publicationYear>2021</publicationYear><resourceType resourceTypeGeneral="Dataset"/>
                <subjects><subject>Lesen</subject></subjects><dates><date dateType="Collected">2019/2020-03-31</date></dates>
                <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
                <rightsList><rights>Download</rights></rightsList>
                <descriptions><description descriptionType="Abstract" xml:lang="de">%s</description></descriptions>
                <geoLocations><geoLocation><geoLocationPlace>Bayern</geoLocationPlace></geoLocation></geoLocations></resource>""".formatted(number, number, summary);
    }
}
