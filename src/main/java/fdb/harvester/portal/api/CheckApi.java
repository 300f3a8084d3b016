package fdb.harvester.portal.api;

import fdb.harvester.bytes.Spool;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.files.Headings;
import fdb.harvester.files.RecordsInFile;
import fdb.harvester.http.WebAddress;
import fdb.harvester.portal.check.SelfCheckLimits;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CheckApi {

    private final Profiles profiles;
    private final RulesInForce rules;

    CheckApi(Profiles profiles, RulesInForce rules) {
        this.profiles = profiles;
        this.rules = rules;
    }

    /** Reads the query string itself: asking for a parameter would use up a body that curl has labelled as a form. */
    @Operation(
            summary =
                    "Checks an OAI-PMH response, one record, bare metadata, DataCite JSON, CSV or XLSX of up to 5 MB, and stores nothing.",
            requestBody = @RequestBody(content = @Content(mediaType = "application/xml")),
            parameters = {
                @Parameter(
                        name = "column",
                        in = ParameterIn.QUERY,
                        description = "HEADING=KEY, for a table; repeatable"),
                @Parameter(name = "profile", in = ParameterIn.QUERY, description = "kernset unless given"),
                @Parameter(
                        name = "flag",
                        in = ParameterIn.QUERY,
                        description = "VerbundFDB unless given; empty for none")
            })
    @PostMapping(path = "/api/v1/check", produces = MediaType.APPLICATION_JSON_VALUE)
    List<CheckResult.Line> check(HttpServletRequest request) throws IOException {
        String profile =
                WebAddress.argument(request.getQueryString(), "profile").orElse(Profiles.DEFAULT);
        if (!profiles.names().contains(profile)) {
            throw new InvalidInput("check.unknownProfile", profile);
        }
        String flag = Plain.lineOrNull(
                WebAddress.argument(request.getQueryString(), "flag").orElse(Profiles.DEFAULT_FLAG));
        return RecordsInFile.check(
                        Spool.read(request.getInputStream(), SelfCheckLimits.MAX_BYTES),
                        Headings.of(Map.of(), WebAddress.arguments(request.getQueryString(), "column")),
                        rules.of(profile, flag))
                .stream()
                .map(result -> result.line(null))
                .toList();
    }
}
