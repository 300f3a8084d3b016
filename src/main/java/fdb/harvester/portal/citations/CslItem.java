package fdb.harvester.portal.citations;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A study in CSL-JSON, the format of the Citation Style Language. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record CslItem(
        String id,
        String type,
        String title,
        List<Name> author,
        @Nullable Issued issued,
        String version,
        String publisher,
        @JsonProperty("DOI") String doi,
        @JsonProperty("URL") String url) {
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Name(String family, String given, String suffix, String literal) {
        static Name of(Citation.Creator creator) {
            List<String> parts = Plain.split(creator.name(), ",");
            return creator.isPerson() && (parts.size() == 2 || parts.size() == 3)
                    ? new Name(parts.get(0), parts.get(1), parts.size() == 3 ? parts.get(2) : "", "")
                    : new Name("", "", "", creator.name());
        }
    }

    record Issued(@JsonProperty("date-parts") List<List<Integer>> dateParts) {}

    public static CslItem of(long studyId, Description study, String language, String pageUrl) {
        Citation citation = Citation.of(study, language);
        String date = Plain.line(study.first(Field.PUBLICATION_DATE));
        Issued issued = date.matches("\\d{4}(-\\d\\d){0,2}")
                ? new Issued(List.of(
                        Plain.split(date, "-").stream().map(Integer::valueOf).toList()))
                : null;
        return new CslItem(
                "study" + studyId,
                "dataset",
                citation.fullTitle(),
                citation.creators().stream().map(Name::of).toList(),
                issued,
                citation.version(),
                citation.publisher(),
                citation.doi(),
                citation.doi().isEmpty() ? pageUrl : Doi.link(citation.doi()));
    }
}
