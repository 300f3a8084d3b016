package fdb.harvester.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.web.Ui;
import io.gdcc.xoai.dataprovider.exceptions.handler.IdDoesNotExistException;
import io.gdcc.xoai.dataprovider.filter.ScopedFilter;
import io.gdcc.xoai.dataprovider.model.Item;
import io.gdcc.xoai.dataprovider.model.ItemIdentifier;
import io.gdcc.xoai.dataprovider.model.MetadataFormat;
import io.gdcc.xoai.dataprovider.model.Set;
import io.gdcc.xoai.dataprovider.repository.ItemRepository;
import io.gdcc.xoai.dataprovider.repository.ResultsPage;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.results.record.About;
import io.gdcc.xoai.model.oaipmh.results.record.Metadata;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalogue as XOAI wants it. A withdrawn study is a deleted record for good. One instance serves one request. */
final class StudyItems implements ItemRepository {

    private static final Instant END_OF_TIME = Instant.parse("9999-12-31T00:00:00Z");

    /** What the items are made from. */
    record Store(
            Studies studies, Offers offers, ProvenanceNotes provenance, SourcesById sources, String namespace, Ui ui) {}

    private final Store store;
    private final AgentSets sets;
    private final KeysetTokens tokens;

    /** No datestamp is earlier than this. */
    private final Instant earliest;

    StudyItems(Store store, AgentSets sets, KeysetTokens tokens) {
        this.store = store;
        this.sets = sets;
        this.tokens = tokens;
        earliest = store.studies().outputChangedAt();
    }

    private String prefix() {
        return "oai:" + store.namespace() + ":";
    }

    private Study study(String identifier) throws IdDoesNotExistException {
        if (!identifier.matches(Pattern.quote(prefix()) + "[1-9]\\d{0,17}")) {
            throw new IdDoesNotExistException();
        }
        return store.studies()
                .findEvenIfUndone(Long.parseLong(identifier.substring(prefix().length())))
                .orElseThrow(IdDoesNotExistException::new);
    }

    @Override
    public ItemIdentifier getItemIdentifier(String identifier) throws IdDoesNotExistException {
        return new StudyItem(study(identifier), "");
    }

    @Override
    public Item getItem(String identifier, MetadataFormat format) throws IdDoesNotExistException {
        return new StudyItem(study(identifier), format.getPrefix());
    }

    @Override
    public ResultsPage<ItemIdentifier> getItemIdentifiers(
            List<ScopedFilter> filters, MetadataFormat format, int limit, ResumptionToken.Value token) {
        return page(limit, token, study -> new StudyItem(study, format.getPrefix()));
    }

    @Override
    public ResultsPage<Item> getItems(
            List<ScopedFilter> filters, MetadataFormat format, int limit, ResumptionToken.Value token) {
        return page(limit, token, study -> new StudyItem(study, format.getPrefix()));
    }

    private <T> ResultsPage<T> page(int limit, ResumptionToken.Value token, Function<Study, T> item) {
        Studies.Changed selection = new Studies.Changed(
                token.hasFrom() && token.getFrom().isAfter(earliest) ? token.getFrom() : Instant.EPOCH,
                token.hasUntil() ? token.getUntil().plusSeconds(1) : END_OF_TIME,
                token.hasSetSpec() ? sets.members(token.getSetSpec()) : null);
        List<Study> found = !selection.until().isAfter(earliest)
                ? List.of()
                : store.studies().changed(selection, tokens.afterId, limit + 1);
        if (found.isEmpty()) {
            return new ResultsPage<>(token, false, List.of(), 0);
        }
        boolean more = found.size() > limit;
        List<Study> page = found.subList(0, Math.min(limit, found.size()));
        int atLeast = (int) token.getOffset() + found.size();
        tokens.announced = !more
                ? atLeast
                : Math.max(
                        atLeast,
                        tokens.announced > 0
                                ? tokens.announced
                                : (int) store.studies().count(selection));
        tokens.afterId = page.get(page.size() - 1).id();
        return new ResultsPage<>(token, more, page.stream().map(item).toList(), tokens.announced);
    }

    private final class StudyItem implements Item {

        private final Study study;
        private final String format;
        private OutputFormat.@Nullable Output output;

        StudyItem(Study study, String format) {
            this.study = study;
            this.format = format;
        }

        @Override
        public String getIdentifier() {
            return prefix() + study.id();
        }

        @Override
        public Instant getDatestamp() {
            return study.changedAt().isBefore(earliest) ? earliest : study.changedAt();
        }

        @Override
        public List<Set> getSets() {
            return Stream.concat(ownSpecs(), Stream.of(AgentSets.OPENAIRE))
                    .distinct()
                    .map(Set::new)
                    .toList();
        }

        private Stream<String> ownSpecs() {
            return Stream.ofNullable(study.origin().agent())
                    .flatMap(agent -> sets.specs(study.origin().sourceId(), agent).stream());
        }

        @Override
        public boolean isDeleted() {
            return !study.visible();
        }

        @Override
        public Metadata getMetadata() {
            return Metadata.copyFromStream(
                    new ByteArrayInputStream(output().forOai().xml().getBytes(UTF_8)));
        }

        private OutputFormat.Output output() {
            if (output == null) {
                output = OutputFormat.withPrefix(format)
                        .orElseThrow()
                        .write(store.offers().of(study, ownSpecs().findFirst().orElse(""), store.ui()));
            }
            return output;
        }

        @Override
        public List<About> getAbout() {
            return store
                    .provenance()
                    .of(study, store.sources().get(study.origin().sourceId()), output().altered())
                    .stream()
                    .map(note -> new About(note.xml()))
                    .toList();
        }
    }
}
