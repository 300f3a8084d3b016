package fdb.harvester.desk.admin;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.bytes.Spool;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.Feeds;
import fdb.harvester.variables.ListImport;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Release;
import fdb.harvester.variables.ReleaseRemoval;
import fdb.harvester.variables.Releases;
import fdb.harvester.variables.VariableList;
import fdb.harvester.variables.Variables;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Variable lists: coverage, uploads, and the PIDs that fail. */
@Controller
@RequestMapping("/admin/variables")
class VariableController {

    private final Studies studies;
    private final Releases releases;
    private final Variables variables;
    private final Listings listings;
    private final ListImport lists;
    private final Feeds feeds;
    private final AuditTrail audit;
    private final ReleaseRemoval removal;
    private final StudyRecords studyRecords;

    VariableController(
            Studies studies,
            Releases releases,
            Variables variables,
            Listings listings,
            ListImport lists,
            Feeds feeds,
            AuditTrail audit,
            ReleaseRemoval removal,
            StudyRecords studyRecords) {
        this.removal = removal;
        this.studies = studies;
        this.releases = releases;
        this.variables = variables;
        this.listings = listings;
        this.lists = lists;
        this.feeds = feeds;
        this.audit = audit;
        this.studyRecords = studyRecords;
    }

    /** @param study null if the DOI has not been harvested yet */
    record CoverageRow(
            Variables.Coverage coverage, @Nullable Study study) {}

    record ReleaseSize(Release release, int datasets, int variables, boolean removable) {}

    @GetMapping
    String coverage(@RequestParam(defaultValue = "0") int page, Model model) {
        model.addAttribute(
                "paging",
                Paging.of(
                        page,
                        (offset, limit) -> variables.coverage(offset, limit).stream()
                                .map(coverage -> new CoverageRow(
                                        coverage,
                                        studyRecords.find(coverage.doiKey()).orElse(null)))
                                .toList()));
        return "desk/coverage";
    }

    @GetMapping("/{id}")
    String study(@PathVariable long id, @RequestParam(defaultValue = "0") int page, Model model) {
        Study study = studies.find(id).orElseThrow(NotFound::new);
        List<Release> all = releases.of(study);
        model.addAttribute("study", study)
                .addAttribute("feed", feeds.of(id).orElse(null))
                .addAttribute("series", lists.seriesOf(study).orElse(""))
                .addAttribute("scheme", lists.defaultScheme(study).orElse(""));
        model.addAttribute(
                "releases",
                all.stream()
                        .map(release -> {
                            List<Listings.DatasetSize> datasets = listings.datasets(List.of(release));
                            return new ReleaseSize(
                                    release,
                                    datasets.size(),
                                    datasets.stream()
                                            .mapToInt(Listings.DatasetSize::variables)
                                            .sum(),
                                    removal.isPossible(release));
                        })
                        .filter(size -> size.variables() > 0)
                        .toList());
        model.addAttribute(
                "paging",
                Paging.of(page, (offset, limit) -> listings.withDatasets(variables.failing(all, offset, limit))));
        return "desk/variables";
    }

    @PostMapping("/{id}")
    String attach(
            @PathVariable long id,
            @RequestParam(required = false) @Nullable List<MultipartFile> files,
            @RequestParam(defaultValue = "") String url,
            @RequestParam(defaultValue = "") String scheme,
            @RequestParam(defaultValue = "") String series,
            @RequestParam(defaultValue = "") String release,
            Principal user,
            @RequestAttribute Ui ui,
            RedirectAttributes flash)
            throws IOException {
        Study study = studies.find(id).orElseThrow(NotFound::new);
        List<VariableList.Upload> uploads = new ArrayList<>();
        for (MultipartFile file : requireNonNullElse(files, List.<MultipartFile>of())) {
            if (!file.isEmpty()) {
                try (InputStream in = file.getInputStream()) {
                    uploads.add(new VariableList.Upload(
                            Plain.line(file.getOriginalFilename()), Spool.read(in, VariableList.MAX_FILE_BYTES)));
                }
            }
        }
        return Flash.attempt(flash, "/admin/variables/" + id, () -> {
            if (uploads.isEmpty() == url.isBlank()) {
                throw new Refusal("variables.filesOrUrl");
            }
            ListImport.Options options = ListImport.Options.typed(scheme, series, release);
            ListImport.Result result = !uploads.isEmpty()
                    ? lists.attach(study, VariableList.read(uploads), options)
                    : ui.isAdmin() ? feeds.set(study, url, options) : feeds.setPublic(study, url, options);
            audit.note(user.getName(), result.message(), null, id);
            Flash.warn(flash, result.notes());
            return result.message();
        });
    }

    @PostMapping("/{id}/remove")
    String removeRelease(
            @PathVariable long id,
            @RequestParam String doi,
            @RequestParam String release,
            Principal user,
            RedirectAttributes flash) {
        Study study = studies.find(id).orElseThrow(NotFound::new);
        return Flash.attempt(flash, "/admin/variables/" + id, () -> {
            Message deed = removal.remove(study, doi, release);
            audit.note(user.getName(), deed, null, id);
            return deed;
        });
    }

    @PostMapping("/{id}/stop-fetching")
    String removeFeed(@PathVariable long id, Principal user, RedirectAttributes flash) {
        feeds.remove(id);
        audit.note(user.getName(), Message.of("deed.feedRemoved"), null, id);
        return Flash.done(flash, Message.of("deed.feedRemoved"), "/admin/variables/" + id);
    }
}
