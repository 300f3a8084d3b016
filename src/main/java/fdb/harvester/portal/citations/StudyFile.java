package fdb.harvester.portal.citations;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** A form in which a study's description can be had beside its page. */
public enum StudyFile {
    JSON_LD("schema.jsonld", "application/ld+json", "application/vnd.schemaorg.ld+json", "application/json"),
    DATACITE("datacite.xml", "application/vnd.datacite.datacite+xml", "application/xml"),
    DDI("ddi.xml", "application/ddi+xml"),
    BIBTEX("citation.bib", "application/x-bibtex"),
    RIS("citation.ris", "application/x-research-info-systems"),
    CSL("citation.json", "application/vnd.citationstyles.csl+json"),
    TEXT("citation.txt", "text/x-bibliography");

    private final String file;

    @SuppressWarnings("ImmutableEnumChecker") // An immutable list of immutable values.
    private final List<MediaType> types;

    /** @param types its own first, and then others by which it may be asked for */
    StudyFile(String file, String... types) {
        this.file = file;
        this.types = Stream.of(types).map(MediaType::parseMediaType).toList();
    }

    /** Its path below the study's page. */
    public String file() {
        return file;
    }

    String type() {
        return types.get(0).toString();
    }

    /** These two are made for the current revision only. */
    public boolean hasEarlierRevisions() {
        return this != DATACITE && this != DDI;
    }

    /** The one that an Accept header prefers to the page. Empty if it prefers the page, names none of them, or cannot be read. */
    public static Optional<StudyFile> preferredBy(String accept) {
        try {
            List<MediaType> wanted = MediaType.parseMediaTypes(accept);
            double forPage = wanted.stream()
                    .filter(type -> type.includes(MediaType.TEXT_HTML))
                    .mapToDouble(type -> type.getQualityValue() - (type.isConcrete() ? 0 : 0.0001))
                    .max()
                    .orElse(0);
            return wanted.stream()
                    .filter(type -> type.getQualityValue() > Math.max(0, forPage))
                    .sorted(Comparator.comparingDouble(MediaType::getQualityValue)
                            .reversed())
                    .flatMap(type -> Stream.of(values())
                            .filter(file -> file.types.stream().anyMatch(type::equalsTypeAndSubtype)))
                    .findFirst();
        } catch (InvalidMediaTypeException unreadable) {
            return Optional.empty();
        }
    }
}
