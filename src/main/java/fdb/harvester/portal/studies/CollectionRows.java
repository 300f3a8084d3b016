package fdb.harvester.portal.studies;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Parts;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.portal.citations.Citation;
import fdb.harvester.portal.search.Badge;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** The data collections as a study's page lists them. */
@Component
class CollectionRows {
    private static final int PAGE_SIZE = 100;

    private final Parts parts;
    private final Descriptions descriptions;

    CollectionRows(Parts parts, Descriptions descriptions) {
        this.parts = parts;
        this.descriptions = descriptions;
    }

    /** @param type empty if its record names none */
    record Line(long id, String title, String type, List<Badge> badges, boolean leadsToData) {}

    Paging<Line> of(long studyId, int page, Ui ui) {
        List<Study> all = parts.partsOf(List.of(studyId)).getOrDefault(studyId, List.of());
        return Paging.of(
                Math.min(page, (all.size() - 1) / PAGE_SIZE),
                PAGE_SIZE,
                all.size(),
                (offset, limit) -> lines(all.stream().skip(offset).limit(limit).toList(), ui));
    }

    private List<Line> lines(List<Study> shown, Ui ui) {
        LongFunction<Description> described = descriptions.lookup(
                shown.stream().map(part -> part.heading().descriptionId()).toList());
        return shown.stream()
                .map(part -> {
                    Description description = described.apply(part.heading().descriptionId());
                    Field type = description.has(Field.DATA_TYPE) ? Field.DATA_TYPE : Field.RESOURCE_TYPE;
                    return new Line(
                            part.id(),
                            Citation.of(description, ui.language()).title(),
                            description.in(ui.language(), type).stream()
                                    .map(value -> ui.text(type, value))
                                    .distinct()
                                    .collect(Collectors.joining(", ")),
                            Badge.of(description, ui),
                            PublicStudies.wayToData(description).isPresent());
                })
                .toList();
    }
}
