package fdb.harvester.portal.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Parts;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.portal.search.SearchParameters;
import fdb.harvester.portal.studies.PublicStudies;
import fdb.harvester.search.Search;
import fdb.harvester.search.SearchText;
import fdb.harvester.search.VariableSearch;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Sources;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Fieldwork;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Releases;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Words;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.info.Info;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@OpenAPIDefinition(
        info = @Info(title = "FDB Harvester", version = "1", description = "Errors are problem details (RFC 9457)."))
class StudyApi {

    private static final int MAX_SIZE = 1000;

    private final Search search;
    private final Studies studies;
    private final PublicStudies published;
    private final Sources sources;
    private final Releases releases;
    private final Listings listings;
    private final Clock clock;
    private final Settings settings;
    private final VariableSearch variableSearch;
    private final StudyRecords studyRecords;
    private final Descriptions descriptions;
    private final Parts parts;

    StudyApi(
            Search search,
            Studies studies,
            PublicStudies published,
            Sources sources,
            Releases releases,
            Listings listings,
            Settings settings,
            Clock clock,
            VariableSearch variableSearch,
            StudyRecords studyRecords,
            Descriptions descriptions,
            Parts parts) {
        this.clock = clock;
        this.settings = settings;
        this.search = search;
        this.studies = studies;
        this.published = published;
        this.sources = sources;
        this.releases = releases;
        this.listings = listings;
        this.variableSearch = variableSearch;
        this.studyRecords = studyRecords;
        this.descriptions = descriptions;
        this.parts = parts;
    }

    record Items<T>(int total, int page, int size, List<T> items) {}

    record Summary(long id, @Nullable String doi, @Nullable String title) {
        static Summary of(Study study) {
            return new Summary(
                    study.id(), study.heading().doi(), study.heading().title());
        }
    }

    /**
     * @param year of publication
     * @param partOf the study of which it is a data collection
     */
    record Listed(
            long id,
            @Nullable String doi,
            @Nullable String title,
            @Nullable Integer year,
            List<String> creators,
            @Nullable String archive,
            @Nullable Long partOf) {
        static Listed of(Study study, Description description, @Nullable Long partOf) {
            String date = description.first(Field.PUBLICATION_DATE);
            return new Listed(
                    study.id(),
                    study.heading().doi(),
                    study.heading().title(),
                    date == null ? null : Integer.valueOf(date.substring(0, 4)),
                    description.in("de", Field.CREATOR).stream()
                            .map(Value::text)
                            .toList(),
                    description.in("de", Field.ARCHIVE).stream()
                            .map(Value::text)
                            .findFirst()
                            .orElse(null),
                    partOf);
        }
    }

    /**
     * @param added the keys of the fields that the record lacks, and that the network has filled with a default
     * @param description the values of each field, by its key; long texts are HTML with paragraphs, lists and emphasis
     */
    record Detail(
            long id,
            @Nullable String doi,
            @Nullable String title,
            String source,
            String oaiId,
            int revision,
            boolean edited,
            Instant changedAt,
            List<String> earlierDois,
            List<String> allDois,
            List<String> added,
            @Nullable Long partOf,
            @Nullable String accessLevel,
            Map<String, List<ValueJson>> description) {}

    /** @param details their keys stand beside the other three */
    record ValueJson(
            String text,
            @Nullable String language,
            @Nullable String code,
            @JsonUnwrapped @Nullable Details details) {
        static ValueJson of(Value value) {
            return new ValueJson(value.text(), value.language(), value.code(), value.details());
        }
    }

    /** @param pid null unless it has resolved */
    record VariableItem(
            long id,
            @Nullable String dataset,
            String name,
            @Nullable String label,
            Words labels,
            Words description,
            List<Variable.Category> categories,
            @Nullable String pid,
            String status,
            @Nullable String url,
            @Nullable String citation,
            @Nullable String link,
            @Nullable Fieldwork fieldwork) {}

    /**
     * @param complete false while the search index is being built
     * @param queryCut whether the query was too long, and only its beginning was used
     */
    record Found<T>(int total, int page, int size, List<T> items, boolean complete, boolean queryCut) {}

    record VariableHit(
            @JsonUnwrapped VariableItem variable, @Nullable String release, Summary study) {}

    /** A larger size is taken as the largest. */
    private record Window(int page, int size) {
        Window {
            if (page < 0 || size < 1) {
                throw new InvalidInput("api.badParameter", page < 0 ? "page" : "size");
            }
            size = Math.min(size, MAX_SIZE);
        }

        int offset() {
            return (int) Math.min((long) page * size, Integer.MAX_VALUE - MAX_SIZE);
        }
    }

    @Operation(
            summary =
                    "Searches studies and their collections, side by side. It takes the portal's facets as parameters. Pages count from 0 and hold at most 1000.")
    @GetMapping("/studies")
    Found<Listed> studies(
            HttpServletRequest request,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "20") int size) {
        Window window = new Window(page, size);
        Search.Result result = search.find(SearchParameters.read(request, "de"), window.offset(), window.size());
        Map<Long, Study> found = studies.all(result.studyIds());
        LongFunction<Description> described = descriptions.lookup(found.values().stream()
                .map(study -> study.heading().descriptionId())
                .toList());
        Map<Long, Long> parents = parts.parentsOf(found.keySet());
        return new Found<>(
                result.total(),
                page,
                window.size(),
                result.studyIds().stream()
                        .map(found::get)
                        .filter(study -> study != null && study.visible())
                        .map(study -> Listed.of(
                                study, described.apply(study.heading().descriptionId()), parents.get(study.id())))
                        .toList(),
                !search.isBuilding(),
                new SearchText(q).cutNotice().isPresent());
    }

    @Operation(summary = "A study. A withdrawn one gives 410.")
    @GetMapping("/studies/{id}")
    Detail study(@PathVariable long id) {
        Study study = published.get(id);
        Description description = published.describe(study).inForce(settings.today(clock));
        Map<String, List<ValueJson>> fields = new LinkedHashMap<>();
        Field.ALL.stream()
                .filter(description::has)
                .forEach(field -> fields.put(
                        field.key(),
                        description.get(field).stream().map(ValueJson::of).toList()));
        return new Detail(
                id,
                description.doi(),
                description.title(),
                sources.find(study.origin().sourceId()).orElseThrow().name(),
                study.origin().oaiId(),
                study.revision(),
                study.edited(),
                study.changedAt(),
                studies.earlierDois(study),
                studyRecords.dois(study),
                description.added().stream().map(Field::key).toList(),
                parts.parentOf(id).map(Study::id).orElse(null),
                AccessLevel.of(description, settings.today(clock))
                        .map(AccessLevel::address)
                        .orElse(null),
                fields);
    }

    @Operation(summary = "A study's variables, of its latest release unless one is named.")
    @GetMapping("/studies/{id}/variables")
    Items<VariableItem> variables(
            @PathVariable long id,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String dataset,
            @RequestParam(defaultValue = "") String release,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "20") int size) {
        Window window = new Window(page, size);
        Study study = published.get(id);
        List<Long> found = listings.search(releases.labelled(study, release), Plain.lineOrNull(dataset), q);
        return new Items<>(
                found.size(),
                page,
                window.size(),
                listings.entries(found, window.offset(), window.size()).stream()
                        .map(entry -> item(entry, study))
                        .toList());
    }

    @Operation(
            summary =
                    "Searches the variables of all studies by name, label and value label. The first 100,000 hits can be paged.")
    @GetMapping("/variables")
    Found<VariableHit> allVariables(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "20") int size) {
        Window window = new Window(page, size);
        VariableSearch.Result result = variableSearch.find(new SearchText(q), window.offset(), window.size());
        if (window.offset() >= VariableSearch.DEEPEST && window.offset() < result.total()) {
            throw new InvalidInput("api.tooDeep", VariableSearch.DEEPEST);
        }
        List<VariableHit> hits = result.hits().stream()
                .map(hit -> new VariableHit(
                        item(new Listings.Entry(hit.dataset(), hit.variable()), hit.study()),
                        Plain.lineOrNull(hit.release().label()),
                        Summary.of(hit.study())))
                .toList();
        return new Found<>(
                result.total(),
                page,
                window.size(),
                hits,
                !variableSearch.isBuilding(),
                new SearchText(q).cutNotice().isPresent());
    }

    private static VariableItem item(Listings.Entry entry, Study study) {
        Variable variable = entry.variable();
        String dataset = entry.dataset().name();
        return new VariableItem(
                variable.id(),
                dataset.equals(Dataset.UNNAMED) ? null : dataset,
                variable.name(),
                variable.label().in("de"),
                variable.label(),
                variable.details().description(),
                variable.details().categories(),
                variable.publicPid(),
                Plain.key(variable.status()),
                variable.pid() == null ? null : variable.pid().url(),
                variable.citation(requireNonNullElse(study.heading().title(), ""), "de"),
                variable.details().url(),
                variable.details().fieldwork());
    }
}
