package fdb.harvester.metadata.dara;

import fdb.harvester.text.Plain;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlMixed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JAXB binding of da|ra 4.0 and 3 together, as {@link DaraEvents} presents them: without namespaces, plural
 * containers or nested markup. Where the versions name a thing differently, both names are bound.
 */
final class DaraXml {

    private DaraXml() {}

    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Resource {
        @Nullable
        String resourceType;

        @Nullable
        String doiProposal;

        @Nullable
        String currentVersion;

        /** The data centre's own number for the study. */
        @Nullable
        String identifier;

        @Nullable
        Date publicationDate;

        @Nullable
        String availabilityType;

        @Nullable
        String availabilityControlled;

        @Nullable
        String licenseType;

        @Nullable
        String embargoDate;

        List<String> resourceLanguage = new ArrayList<>();

        List<String> dataURL = new ArrayList<>();
        List<String> collectionModeType = new ArrayList<>();
        List<String> collectionModeControlled = new ArrayList<>();
        List<Text> resourceTypeFree = new ArrayList<>();
        List<Text> title = new ArrayList<>();
        List<Text> otherTitle = new ArrayList<>();
        List<Text> collectiveTitle = new ArrayList<>();
        List<Text> availabilityFree = new ArrayList<>();
        List<Text> right = new ArrayList<>();
        List<Text> description = new ArrayList<>();
        List<Text> universe = new ArrayList<>();
        List<Text> sampling = new ArrayList<>();
        List<Text> collectionModeFree = new ArrayList<>();
        List<Text> note = new ArrayList<>();
        List<Text> unstructuredPublication = new ArrayList<>();
        List<Citation> structuredPublication = new ArrayList<>();
        List<Role> creator = new ArrayList<>();
        List<Role> contributor = new ArrayList<>();
        List<Role> publisher = new ArrayList<>();
        List<Role> fundingReference = new ArrayList<>();
        List<Link> alternativeID = new ArrayList<>();
        List<Link> relation = new ArrayList<>();
        List<Keywords> freeKeyword = new ArrayList<>();
        List<Keywords> controlledKeyword = new ArrayList<>();
        List<Keywords> classificationInternal = new ArrayList<>();
        List<Keywords> classificationExternal = new ArrayList<>();
        List<Coverage> geographicCoverage = new ArrayList<>();
        List<Coverage> temporalCoverage = new ArrayList<>();
        List<Coverage> timeDimension = new ArrayList<>();
    }

    /** Text in a language, or text alone: several elements are one in version 3 and the other in 4.0. */
    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Text {
        @XmlMixed
        List<String> own = new ArrayList<>();

        @Nullable
        String language;

        @Nullable
        String type;

        @Nullable
        String descriptionType;

        @Nullable
        String titleType;

        @Nullable
        String numbering;

        List<Pid> PID = new ArrayList<>();

        @Nullable
        String freetext;

        String content() {
            return freetext != null ? freetext : String.join("", own);
        }
    }

    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Date {
        @Nullable
        String date;

        @Nullable
        String monthyear;

        @Nullable
        String year;

        @Nullable
        String content() {
            return Stream.of(date, monthyear, year)
                    .map(Plain::line)
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(null);
        }
    }

    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Role {
        @Nullable
        String contributorType;

        List<Party> person = new ArrayList<>();
        List<Party> institution = new ArrayList<>();
    }

    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Party {
        @Nullable
        String firstName;

        @Nullable
        String middleName;

        @Nullable
        String lastName;

        @Nullable
        String contributorType;

        @Nullable
        String awardNumber;

        @Nullable
        String awardURI;

        @Nullable
        Citation awardTitle;

        List<Text> institutionName = new ArrayList<>();
        List<Text> affiliationName = new ArrayList<>();
        List<Link> personID = new ArrayList<>();
        List<Link> institutionID = new ArrayList<>();
        List<Link> affiliationID = new ArrayList<>();
    }

    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Link {
        @Nullable
        String identifier;

        @Nullable
        String identifierURI;

        @Nullable
        String identifierSchema;

        @Nullable
        String type;

        @Nullable
        String relationType;

        @Nullable
        String identifierType;

        @Nullable
        String identifierSchemaType;
    }

    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Keywords {
        @Nullable
        String language;

        @Nullable
        String keywordSchemaType;

        @Nullable
        String keywordSchema;

        @Nullable
        String classificationSchema;

        @Nullable
        String schema;

        @Nullable
        String classificationSchemaType;

        List<String> keyword = new ArrayList<>();
        List<String> term = new ArrayList<>();
        List<String> identifier = new ArrayList<>();
    }

    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Coverage {
        @Nullable
        String language;

        @Nullable
        String freetext;

        @Nullable
        String geographicCoverageControlled;

        @Nullable
        String timeDimensionType;

        @Nullable
        String timeDimensionControlled;

        @Nullable
        Date startDate;

        @Nullable
        Date endDate;

        List<Shape> geoLocationPoint = new ArrayList<>();
        List<Shape> geoLocationBox = new ArrayList<>();
        List<Shape> geoLocationPolygon = new ArrayList<>();
        List<Text> geographicCoverageFree = new ArrayList<>();
        List<Text> temporalCoverageFree = new ArrayList<>();
        List<Text> timeDimensionFree = new ArrayList<>();
    }

    /** Version 3 has the numbers as one text, and 4.0 each in an element. */
    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Shape {
        @XmlMixed
        List<String> own = new ArrayList<>();

        @Nullable
        String pointLatitude;

        @Nullable
        String pointLongitude;

        @Nullable
        String southBoundLatitude;

        @Nullable
        String westBoundLongitude;

        @Nullable
        String northBoundLatitude;

        @Nullable
        String eastBoundLongitude;

        List<Shape> polygonPoint = new ArrayList<>();

        /** Latitudes and longitudes in turn. */
        Stream<String> degrees() {
            return Stream.concat(
                    Stream.of(
                                    pointLatitude,
                                    pointLongitude,
                                    southBoundLatitude,
                                    westBoundLongitude,
                                    northBoundLatitude,
                                    eastBoundLongitude)
                            .map(Plain::line),
                    polygonPoint.stream().flatMap(Shape::degrees));
        }
    }

    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Citation {
        @Nullable
        String title;

        @Nullable
        String year;

        @Nullable
        String journal;

        @Nullable
        String publisher;

        List<Party> author = new ArrayList<>();
        List<Pid> PID = new ArrayList<>();
    }

    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Pid {
        @Nullable
        String ID;

        @Nullable
        String pidType;
    }
}
