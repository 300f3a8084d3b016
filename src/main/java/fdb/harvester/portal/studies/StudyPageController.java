package fdb.harvester.portal.studies;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Parts;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.centres.Usage;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.portal.citations.Citation;
import fdb.harvester.portal.citations.MetaTag;
import fdb.harvester.portal.citations.StudyFile;
import fdb.harvester.portal.citations.TypedLink;
import fdb.harvester.portal.search.Badge;
import fdb.harvester.search.Search;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Release;
import fdb.harvester.variables.Releases;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class StudyPageController {

    private static final List<Field.Section> SECTIONS =
            List.of(Field.Section.DESIGN, Field.Section.PEOPLE, Field.Section.MORE);

    private static final int FIRST_VARIABLES = 10;
    private static final int FIRST_DATASETS = 30;

    private final PublicStudies published;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Sources sources;
    private final Releases releases;
    private final Listings listings;
    private final Search search;
    private final StudyRecords studyRecords;
    private final Parts parts;
    private final CollectionRows collections;
    private final Visits visits;
    private final StructuredData structuredData;

    StudyPageController(
            PublicStudies published,
            Studies studies,
            Descriptions descriptions,
            Sources sources,
            Releases releases,
            Listings listings,
            Search search,
            StudyRecords studyRecords,
            Parts parts,
            CollectionRows collections,
            Visits visits,
            StructuredData structuredData) {
        this.published = published;
        this.studies = studies;
        this.descriptions = descriptions;
        this.sources = sources;
        this.releases = releases;
        this.listings = listings;
        this.search = search;
        this.studyRecords = studyRecords;
        this.parts = parts;
        this.collections = collections;
        this.visits = visits;
        this.structuredData = structuredData;
    }

    record Section(String key, List<Field> fields) {}

    /** @param revision an earlier one to show instead */
    @GetMapping("/studies/{id}")
    String study(
            @PathVariable long id,
            @RequestParam(required = false) @Nullable Integer revision,
            @RequestParam(defaultValue = "0") int page,
            @RequestAttribute Ui ui,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        Study study = published.get(id);
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        Optional<StudyFile> wanted = StudyFile.preferredBy(Plain.line(request.getHeader(HttpHeaders.ACCEPT)))
                .filter(file -> revision == null || file.hasEarlierRevisions());
        if (wanted.isPresent()) {
            return "forward:/studies/" + id + "/" + wanted.get().file();
        }
        List<Revision> revisions = studies.revisions(id).stream()
                .filter(one -> one.isPublic() || one.number() == study.revision())
                .toList();
        Revision shown = revisions.stream()
                .filter(one -> revision == null || one.number() == revision)
                .findFirst()
                .orElseThrow(NotFound::new);
        Description description = descriptions.get(shown.descriptionId());
        Source source = sources.find(study.origin().sourceId()).orElseThrow();
        // The flag is a message to us, and says nothing about the study.
        Description visible = description.with(
                Field.ALTERNATIVE_ID,
                description.get(Field.ALTERNATIVE_ID).stream()
                        .filter(other -> !Flags.isFlag(other, requireNonNullElse(source.flag(), Profiles.DEFAULT_FLAG)))
                        .toList());
        List<String> earlierDois = studies.earlierDois(study);
        String url = ui.baseUrl() + "/studies/" + id;
        model.addAttribute("study", study)
                .addAttribute("description", visible)
                .addAttribute("citation", Citation.of(description, ui.language()))
                .addAttribute("source", source.publicName());
        model.addAttribute("summary", ui.values(description, Field.ABSTRACT))
                .addAttribute("keywords", LinkedName.keywords(description, ui))
                .addAttribute(
                        "access",
                        Field.Section.ACCESS.fields().stream()
                                .filter(field -> !ui.values(visible, field).isEmpty())
                                .toList());
        model.addAttribute(
                "sections",
                SECTIONS.stream()
                        .map(section -> new Section(
                                Plain.key(section),
                                section.fields().stream().filter(visible::has).toList()))
                        .filter(section -> !section.fields().isEmpty())
                        .toList());
        model.addAttribute("leadsToData", PublicStudies.wayToData(description).isPresent())
                .addAttribute("shown", shown)
                .addAttribute("revisions", revisions)
                .addAttribute("earlierDois", earlierDois);
        StudyRecords.Others others = studyRecords.of(study);
        model.addAttribute("joined", !others.joined().isEmpty())
                .addAttribute(
                        "otherDois",
                        others.dois().stream()
                                .filter(doi -> earlierDois.stream().noneMatch(doi::equalsIgnoreCase))
                                .toList());
        model.addAttribute("canonical", url).addAttribute("jsonLd", structuredData.of(study, description, ui));
        List<TypedLink> links = TypedLink.of(description, url);
        model.addAttribute("typedLinks", links);
        response.setHeader(HttpHeaders.LINK, TypedLink.header(links));

        model.addAttribute("badges", Badge.of(description, ui))
                .addAttribute("metaTags", MetaTag.of(description, ui.language(), url, ui.today()))
                .addAttribute("series", series(id, ui));
        model.addAttribute(
                "archiveCitation",
                Field.Section.CITATION.fields().stream().filter(visible::has).toList());
        model.addAttribute("collections", collections.of(id, page, ui));
        parts.parentOf(id)
                .ifPresent(parent -> model.addAttribute(
                        "parent", new Search.Member(parent.id(), published.title(parent, ui.locale()))));
        model.addAttribute("publications", ui.values(description, Field.PUBLICATION));
        model.addAttribute(
                "names",
                Field.ALL.stream()
                        .filter(LinkedName::suits)
                        .collect(toMap(field -> field, field -> LinkedName.of(description, field, ui))));
        List<Release> current = releases.shown(study);
        List<Long> variables = listings.search(current, null, "");
        List<Listings.DatasetSize> datasets = listings.datasets(current);
        model.addAttribute("datasets", datasets.subList(0, Math.min(FIRST_DATASETS, datasets.size())))
                .addAttribute("datasetCount", datasets.size());
        model.addAttribute("variableCount", variables.size())
                .addAttribute("variables", listings.entries(variables, 0, FIRST_VARIABLES));
        if (page == 0) {
            visits.count(id, Usage.Counts.VIEW, request);
        }
        return "portal/study";
    }

    /** The index may be a moment behind, so the catalogue says which can be shown. */
    private List<Search.Member> series(long id, Ui ui) {
        List<Search.Member> members = search.seriesOf(id, ui.language());
        Map<Long, Study> found =
                studies.all(members.stream().map(Search.Member::id).toList());
        return members.stream()
                .filter(member -> member.id() != id
                        && Optional.ofNullable(found.get(member.id()))
                                .filter(Study::visible)
                                .isPresent())
                .toList();
    }
}
