package fdb.harvester.metadata.dara;

import fdb.harvester.text.Plain;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The numbers of da|ra 3, as the names that version 4.0 gives the same things. */
final class DaraCodes {

    static final DaraCodes RESOURCE_TYPE =
            new DaraCodes("Collection Dataset Text Audiovisual Image Sound InteractiveResource");
    static final DaraCodes AVAILABILITY = new DaraCodes("Download Delivery OnSite NotAvailable Unknown");
    static final DaraCodes DESCRIPTION = new DaraCodes("Abstract SeriesInformation TableOfContents Methods Other");
    static final DaraCodes TITLE = new DaraCodes("AlternativeTitle TranslatedTitle Subtitle OriginalTitle");
    static final DaraCodes CONTRIBUTOR =
            new DaraCodes("ContactPerson DataCollector DataManager Distributor Editor Funder HostingInstitution");
    static final DaraCodes TIME_DIMENSION = new DaraCodes("""
            Longitudinal Longitudinal.CohortEventBased Longitudinal.Trend/RepeatedCrossSection Longitudinal.Panel
            Longitudinal.Panel.Continuous Longitudinal.Panel.Interval TimeSeries TimeSeries.Continuous
            TimeSeries.Discrete CrossSection CrossSectionAdHocFollowUp Other""");
    static final DaraCodes RELATION = new DaraCodes("""
            IsCitedBy Cites IsSupplementTo IsSupplementedBy IsContinuedBy Continues IsNewVersionOf IsPreviousVersionOf
            IsPartOf HasPart IsReferencedBy References IsDocumentedBy Documents IsCompiledBy Compiles IsVariantFormOf
            IsOriginalFormOf HasMetadata IsMetadataFor IsIdenticalTo IsReviewedBy Reviews IsDerivedFrom IsSourceOf""");
    static final DaraCodes COLLECTION_MODE = new DaraCodes("""
            Interview Interview.FaceToFace Interview.Telephone Interview.Email Interview.Telephone.CATI
            Interview.FaceToFace.CAPICAMI SelfAdministeredQuestionnaire SelfAdministeredQuestionnaire.Paper
            SelfAdministeredQuestionnaire.WebBased SelfAdministeredQuestionnaire.ComputerAssisted
            SelfAdministeredQuestionnaire.ComputerAssisted ContentCoding Transcription CompilationSynthesis
            CompilationSynthesis Recording Simulation Observation Observation.Field Observation.Laboratory
            Observation.Field.Participant Experiment FocusGroup Other Interview.FaceToFace.PAPI Interview.WebBased
            SelfAdministeredQuestionnaire SelfAdministeredQuestionnaire.Email SelfAdministeredQuestionnaire.SMSorMMS
            SelfAdministeredQuestionnaire SelfAdministeredQuestionnaire.ComputerAssisted
            SelfAdministeredQuestionnaire.ComputerAssisted SelfAdministeredQuestionnaire.WebBased
            FocusGroup.FaceToFace FocusGroup.Telephone FocusGroup.Online SelfAdministeredWritingsAndDiaries
            SelfAdministeredWritingsAndDiaries.Email SelfAdministeredWritingsAndDiaries.Paper
            SelfAdministeredWritingsAndDiaries.WebBased Observation.Field.Nonparticipant
            Observation.Laboratory.Participant Observation.Laboratory.Nonparticipant Observation.ComputerBased
            Experiment.Laboratory Experiment.FieldIntervention Experiment.WebBased Summary Aggregation
            MeasurementsAndTests MeasurementsAndTests.Educational MeasurementsAndTests.Physical
            MeasurementsAndTests.Psychological""");

    private final Map<String, String> byNumber = new HashMap<>();

    /** @param names in the order of their numbers, from 1 */
    private DaraCodes(String names) {
        Plain.split(Plain.line(names), " ").forEach(name -> byNumber.put(String.valueOf(byNumber.size() + 1), name));
    }

    /** Anything but a known number is given back as it is. */
    String name(@Nullable String code) {
        String line = Plain.line(code);
        return byNumber.getOrDefault(line, line);
    }
}
