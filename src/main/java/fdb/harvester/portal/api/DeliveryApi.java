package fdb.harvester.portal.api;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.bytes.Spool;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.harvest.Deliveries;
import fdb.harvester.harvest.Receipt;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Doi;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.text.Message;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1/deliveries")
class DeliveryApi {
    private final Deliveries deliveries;
    private final Accounts accounts;
    private final CentreAccounts centres;
    private final AuditTrail audit;

    DeliveryApi(Deliveries deliveries, Accounts accounts, CentreAccounts centres, AuditTrail audit) {
        this.deliveries = deliveries;
        this.accounts = accounts;
        this.centres = centres;
        this.audit = audit;
    }

    @Operation(
            summary =
                    "Stages an OAI-PMH response, one record, bare metadata, DataCite JSON, CSV or XLSX in the provider's delivered source, and gives the check. Up to 128 MB and 20,000 records.",
            requestBody = @RequestBody(content = @Content(mediaType = "application/xml")))
    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    List<Receipt.Line> deliver(Principal provider, HttpServletRequest request) throws IOException {
        Source source = sourceOf(provider);
        List<Receipt> receipts = deliveries.deliver(
                source,
                request.getRequestURI(),
                Spool.read(request.getInputStream(), Deliveries.MAX_BYTES),
                WebAddress.arguments(request.getQueryString(), "column"));
        audit.note(provider.getName(), Receipt.summary(source, receipts));
        return receipts.stream().map(receipt -> receipt.line(null)).toList();
    }

    @Operation(summary = "Withdraws a record that the provider's source has delivered.")
    @DeleteMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    List<Receipt.Line> withdraw(Principal provider, @RequestParam(defaultValue = "") String doi) {
        Source source = sourceOf(provider);
        if (!deliveries.withdraw(source, doi)) {
            throw new ResponseStatusException(
                    HttpStatus.NOT_FOUND, Message.of("delivery.unknownDoi", doi).english());
        }
        audit.note(provider.getName(), Message.of("deed.deliveryWithdrawn", doi));
        return List.of(new Receipt(
                        new CheckResult(
                                null,
                                Doi.parse(doi).orElseThrow(),
                                null,
                                null,
                                CheckResult.Standing.DELETED,
                                List.of(),
                                List.of()),
                        null)
                .line(null));
    }

    private Source sourceOf(Principal provider) {
        Optional<Centre> centre = centres.of(accounts.named(provider.getName()));
        Message obstacle = centre.map(Centre::source)
                .filter(Source::removed)
                .map(source -> Message.of("delivery.removed", source.name()))
                .orElse(Message.of("delivery.notAllowed"));
        return centre.filter(Centre::mayDeliver)
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.FORBIDDEN, obstacle.english()))
                .source();
    }
}
