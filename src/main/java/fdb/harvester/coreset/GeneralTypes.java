package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.util.List;

/** DataCite's general types of resource, which Dublin Core, DDI and the study's page also go by. */
public final class GeneralTypes {
    public static final String OTHER = "Other";

    public static final List<String> ALL = Plain.split(
            "Audiovisual Award Book BookChapter Collection ComputationalNotebook ConferencePaper ConferenceProceeding DataPaper Dataset Dissertation Event Image Instrument InteractiveResource Journal JournalArticle Model OutputManagementPlan PeerReview PhysicalObject Poster Preprint Presentation Project Report Service Software Sound Standard StudyRegistration Text Workflow Other",
            " ");

    private GeneralTypes() {}

    /** The first of the study's types that is among them; else "Other". */
    public static String of(Description study) {
        return study.get(Field.RESOURCE_TYPE).stream()
                .map(type -> Vocabularies.BUILT_IN
                        .label(Field.RESOURCE_TYPE, type, "en")
                        .replace(" ", ""))
                .flatMap(own -> ALL.stream().filter(own::equalsIgnoreCase))
                .filter(type -> !type.equals(OTHER))
                .findFirst()
                .orElse(OTHER);
    }
}
