package fdb.harvester.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.catalogue.EmbargoEnds;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.store.Database;
import fdb.harvester.web.Ui;
import io.gdcc.xoai.dataprovider.DataProvider;
import io.gdcc.xoai.dataprovider.handlers.ErrorHandler;
import io.gdcc.xoai.dataprovider.model.Context;
import io.gdcc.xoai.dataprovider.model.MetadataFormat;
import io.gdcc.xoai.dataprovider.repository.Repository;
import io.gdcc.xoai.dataprovider.repository.RepositoryConfiguration;
import io.gdcc.xoai.exceptions.OAIException;
import io.gdcc.xoai.model.oaipmh.DeletedRecord;
import io.gdcc.xoai.model.oaipmh.Granularity;
import io.gdcc.xoai.model.oaipmh.OAIPMH;
import io.gdcc.xoai.xml.XmlWriter;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.time.Instant;
import javax.xml.stream.XMLStreamException;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;

@Controller
class OaiController {

    private static final int PAGE_SIZE = 100;

    private final Database database;
    private final Studies studies;
    private final Offers offers;
    private final ProvenanceNotes provenance;
    private final Sources sources;
    private final Agents agents;
    private final Settings settings;
    private final Clock clock;
    private final EmbargoEnds embargoEnds;

    OaiController(
            Database database,
            Studies studies,
            Offers offers,
            ProvenanceNotes provenance,
            Sources sources,
            Agents agents,
            Settings settings,
            Clock clock,
            EmbargoEnds embargoEnds) {
        this.database = database;
        this.studies = studies;
        this.offers = offers;
        this.provenance = provenance;
        this.sources = sources;
        this.agents = agents;
        this.settings = settings;
        this.clock = clock;
        this.embargoEnds = embargoEnds;
    }

    @RequestMapping(
            path = "/oai",
            method = {RequestMethod.GET, RequestMethod.POST})
    ResponseEntity<byte[]> answer(HttpServletRequest request, @RequestAttribute Ui ui) throws XMLStreamException {
        embargoEnds.redate();
        // A client asks from this time on at its next visit, so it must not be later than a change that it cannot see
        // yet.
        Instant responseDate = clock.instant().minus(database.ageOfOpenChanges());
        KeysetTokens tokens = new KeysetTokens();
        RepositoryConfiguration configuration = configuration(ui.baseUrl() + "/oai", tokens);
        SourcesById known = sources.byId();
        AgentSets sets = new AgentSets(studies, known, agents);
        StudyItems items = new StudyItems(
                new StudyItems.Store(
                        studies, offers, provenance, known, settings.site().oaiNamespace(), ui),
                sets,
                tokens);
        Context formats = new Context();
        for (OutputFormat format : OutputFormat.values()) {
            formats.withMetadataFormat(MetadataFormat.metadataFormat(format.prefix())
                    .withNamespace(format.namespace())
                    .withSchemaLocation(format.schema()));
        }
        OAIPMH response;
        try {
            response = new DataProvider(
                            formats,
                            new Repository(configuration)
                                    .withItemRepository(items)
                                    .withSetRepository(sets))
                    .handle(OaiRequests.parse(request, configuration.getBaseUrl()));
        } catch (OAIException e) {
            response = new ErrorHandler(configuration).handle(new OAIPMH(), e);
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (XmlWriter writer = new XmlWriter(body, configuration)) {
            writer.writeStartDocument("UTF-8", "1.0");
            writer.write(response.withResponseDate(responseDate));
        }
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_XML, UTF_8))
                .body(body.toByteArray());
    }

    private RepositoryConfiguration configuration(String baseUrl, KeysetTokens tokens) {
        // The protocol's schema wants a dot in the domain, which the default address lacks.
        String admin = settings.contact().replaceFirst(".*<(.*)>.*", "$1").replaceFirst("@[^.]+$", "$0.localdomain");
        return new RepositoryConfiguration.RepositoryConfigurationBuilder()
                .withRepositoryName(settings.site().name())
                .withBaseUrl(baseUrl)
                .withAdminEmail(admin)
                .withEarliestDate(Instant.EPOCH)
                .withGranularity(Granularity.Second)
                .withDeleteMethod(DeletedRecord.PERSISTENT)
                .withResumptionTokenFormat(tokens)
                .withMaxListRecords(PAGE_SIZE)
                .withMaxListIdentifiers(PAGE_SIZE)
                .withMaxListSets(Integer.MAX_VALUE)
                .build();
    }
}
