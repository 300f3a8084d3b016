package fdb.harvester.portal.variables;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.metadata.Doi;
import fdb.harvester.portal.studies.PublicStudies;
import fdb.harvester.search.Search;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Landings;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Namesakes;
import fdb.harvester.variables.Release;
import fdb.harvester.variables.Releases;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Variables;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** A study's variables, a dataset, a variable, and the landing pages of PIDs. */
@Controller
public class VariablePageController {

    private final PublicStudies published;
    private final Studies studies;
    private final Releases releases;
    private final Listings listings;
    private final Variables variables;
    private final Landings landings;
    private final Namesakes namesakes;
    private final Search search;
    private final StudyRecords studyRecords;

    VariablePageController(
            PublicStudies published,
            Studies studies,
            Releases releases,
            Listings listings,
            Variables variables,
            Landings landings,
            Namesakes namesakes,
            Search search,
            StudyRecords studyRecords) {
        this.published = published;
        this.studies = studies;
        this.releases = releases;
        this.listings = listings;
        this.variables = variables;
        this.landings = landings;
        this.namesakes = namesakes;
        this.search = search;
        this.studyRecords = studyRecords;
    }

    /** The parameters of a list of variables. */
    record Query(
            @Nullable String dataset,
            @Nullable String release,
            @Nullable String q,
            @Nullable Integer page) {}

    @GetMapping({"/studies/{id}/variables", "/studies/{id}/datasets/{dataset}"})
    String list(@PathVariable long id, Query query, Locale locale, Model model) {
        Study study = published.get(id);
        String label = Plain.line(query.release());
        List<Release> shown = releases.labelled(study, label);
        List<Listings.DatasetSize> datasets = listings.datasets(shown);
        String name = Plain.lineOrNull(query.dataset());
        Dataset dataset = name == null
                ? null
                : datasets.stream()
                        .map(Listings.DatasetSize::dataset)
                        .filter(one -> one.name().equals(name))
                        .findFirst()
                        .orElseThrow(NotFound::new);
        List<Long> found = listings.search(shown, name, Plain.line(query.q()));
        model.addAttribute("study", study)
                .addAttribute("studyTitle", published.title(study, locale))
                .addAttribute("dataset", dataset)
                .addAttribute("datasets", datasets)
                .addAttribute("q", Plain.line(query.q()))
                .addAttribute("release", label);
        model.addAttribute(
                "releases",
                releases.of(study).stream()
                        .filter(release -> !release.isLoose())
                        .map(Release::label)
                        .distinct()
                        .toList());
        model.addAttribute(
                "paging",
                Paging.of(
                        requireNonNullElse(query.page(), 0),
                        50,
                        found.size(),
                        (offset, limit) -> listings.entries(found, offset, limit)));
        return "portal/variables";
    }

    @GetMapping("/variables/{id}")
    String variable(@PathVariable long id, Locale locale, Model model) {
        Variable variable = variables.find(id).orElseThrow(NotFound::new);
        Release release = releases.get(variable.releaseId());
        Study study = published.published(studyRecords.find(release.doiKey()).orElseThrow(NotFound::new));
        model.addAttribute("study", study)
                .addAttribute("studyTitle", published.title(study, locale))
                .addAttribute("release", release)
                .addAttribute("variable", variable);
        Listings.Entry entry = listings.withDatasets(List.of(variable)).get(0);
        List<Long> waves = search.seriesOf(study.id(), locale.getLanguage()).stream()
                .map(Search.Member::id)
                .toList();
        model.addAttribute(
                "namesakes", namesakes.of(entry, study, studies.all(waves).values()));
        model.addAttribute("dataset", entry.dataset())
                .addAttribute("current", releases.shown(study).contains(release));
        return "portal/variable";
    }

    @GetMapping({"/pid/", "/pid"})
    String landing(
            @RequestParam String study,
            @RequestParam(defaultValue = "") String version,
            @RequestParam(defaultValue = "") String dataset,
            @RequestParam String variable,
            Locale locale,
            Model model) {
        Landings.Landing landing =
                landings.find(study, version, dataset, variable).orElse(null);
        if (landing == null) {
            Listings.Entry entry =
                    landings.entry(study, version, dataset, variable).orElseThrow(NotFound::new);
            String doi = releases.get(entry.variable().releaseId()).doiKey();
            model.addAttribute("entry", entry)
                    .addAttribute("variable", entry.variable())
                    .addAttribute("studyTitle", doi)
                    .addAttribute("studyLink", Doi.link(doi));
            return "portal/landing-alone";
        }
        if (landing.isCurrent()) {
            return "redirect:/variables/" + landing.entry().variable().id();
        }
        if (landing.cited().study().offline()) {
            throw new PublicStudies.Withdrawn(landing.cited().study());
        }
        model.addAttribute("landing", landing)
                .addAttribute("variable", landing.entry().variable())
                .addAttribute("studyTitle", published.title(landing.cited().study(), locale));
        return "portal/landing";
    }
}
