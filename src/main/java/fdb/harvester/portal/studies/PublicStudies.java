package fdb.harvester.portal.studies;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.portal.citations.Citation;
import fdb.harvester.text.Message;
import fdb.harvester.web.NotFound;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Finds a study for the public, which sees of a withdrawn one only its citation, and of one that is offline nothing. */
@Component
public class PublicStudies {

    private final Studies studies;
    private final Descriptions descriptions;

    PublicStudies(Studies studies, Descriptions descriptions) {
        this.studies = studies;
        this.descriptions = descriptions;
    }

    /** Answers with 410, and for a page with the explanation. */
    public static final class Withdrawn extends ResponseStatusException {
        final transient Study study;

        public Withdrawn(Study study) {
            super(HttpStatus.GONE, Message.of("withdrawn.title").english());
            this.study = study;
        }
    }

    /** Answers with a redirect to the same address of the study that this one was joined into. */
    static final class Joined extends RuntimeException {
        final long into;

        Joined(long into) {
            this.into = into;
        }
    }

    public Study get(long id) {
        Study study = studies.find(id).orElseThrow(NotFound::new);
        Long into = study.visibility().joinedInto();
        if (into != null) {
            throw new Joined(into);
        }
        return published(study);
    }

    /** The study, or the one that it was joined into. */
    public Study published(Study study) {
        Long into = study.visibility().joinedInto();
        if (into != null && !study.offline()) {
            return published(studies.find(into).orElseThrow(NotFound::new));
        }
        if (!study.visible()) {
            throw new Withdrawn(study);
        }
        return study;
    }

    public Description describe(Study study) {
        return descriptions.get(study.heading().descriptionId());
    }

    /** @param revision the number of an earlier one that is public; null for the current one */
    public Description describe(long id, @Nullable Integer revision) {
        Study study = get(id);
        return revision == null || revision == study.revision()
                ? describe(study)
                : studies.revisions(id).stream()
                        .filter(one -> one.number() == revision && one.isPublic())
                        .findFirst()
                        .map(one -> descriptions.get(one.descriptionId()))
                        .orElseThrow(NotFound::new);
    }

    public String title(Study study, Locale locale) {
        return Citation.of(describe(study), locale.getLanguage()).title();
    }

    /** Its DOI as an address or, without one, the data centre's own page of it. */
    static Optional<URI> wayToData(Description description) {
        return Stream.concat(
                        Stream.ofNullable(description.doi()).map(Doi::link),
                        description.get(Field.LANDING_PAGE).stream().map(Value::text))
                .flatMap(address -> WebAddress.parse(address).stream())
                .findFirst();
    }
}
