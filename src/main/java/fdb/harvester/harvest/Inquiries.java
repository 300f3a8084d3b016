package fdb.harvester.harvest;

import fdb.harvester.coreset.CheckResult;
import fdb.harvester.coreset.Rules;
import fdb.harvester.http.Login;
import fdb.harvester.http.Unreachable;
import fdb.harvester.oai.ComeBackLater;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.oai.OaiPage;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.EndpointLogins;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Records;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.springframework.stereotype.Component;

/** Single questions to an endpoint while a person waits, and therefore without retries. */
@Component
public class Inquiries {

    private final Records records;
    private final Sources sources;
    private final RulesInForce rulesInForce;
    private final Settings settings;
    private final Clock clock;
    private final EndpointLogins logins;
    private final SingleRecords single;

    Inquiries(
            Records records,
            Sources sources,
            RulesInForce rulesInForce,
            Settings settings,
            Clock clock,
            EndpointLogins logins,
            SingleRecords single) {
        this.records = records;
        this.sources = sources;
        this.rulesInForce = rulesInForce;
        this.settings = settings;
        this.clock = clock;
        this.logins = logins;
        this.single = single;
    }

    /** @param firstPage what perform would say about its records */
    public record Trial(
            List<String> name,
            List<String> formats,
            List<String> sets,
            List<CheckResult> firstPage,
            long announced,
            List<Message> problems) {}

    /** Tries a source's settings, and stores nothing. */
    public Trial trial(Source source) {
        return trial(source, logins.of(source.id()));
    }

    public Trial trial(Source source, Login login) {
        OaiClient client = client(source, login);
        Set<Message> problems = new LinkedHashSet<>();
        OaiPage page = null;
        try {
            page = client.listRecords(source.listRequest(null)).page();
            if (page.error() != null) {
                problems.add(
                        page.says("noRecordsMatch")
                                ? Message.of("harvest.empty")
                                : page.error().explain());
            }
        } catch (ComeBackLater later) {
            return new Trial(List.of(), List.of(), List.of(), List.of(), 0, List.of(later.reasonWith(settings::shown)));
        } catch (Unreachable unreachable) {
            return new Trial(
                    List.of(), List.of(), List.of(), List.of(), 0, List.of(client.explain(unreachable.reason())));
        } catch (Refusal refusal) {
            problems.add(client.explain(refusal.reason()));
        }
        BiFunction<String, String, List<String>> ask = (verb, element) -> {
            try {
                return client.describe(verb, element);
            } catch (Refusal refusal) {
                problems.add(refusal.reason());
                return List.of();
            }
        };
        Rules rules = rulesInForce.of(source);
        return new Trial(
                ask.apply("Identify", "repositoryName"),
                ask.apply("ListMetadataFormats", "metadataPrefix"),
                ask.apply("ListSets", "setSpec"),
                page == null
                        ? List.of()
                        : page.records().stream()
                                .limit(100)
                                .map(record -> CheckResult.of(record, rules))
                                .toList(),
                page == null ? 0 : page.completeListSize(),
                List.copyOf(problems));
    }

    /** Fetches one record with GetRecord, and has it checked at once. */
    public void fetchAgain(long recordId) {
        StagedRecord record = records.find(recordId).orElseThrow(() -> new Refusal("stale"));
        single.fetchAgain(sources.byId().get(record.sourceId()), record.oaiId());
    }

    private OaiClient client(Source source, Login login) {
        return source.client(settings.httpPolicy().withoutRetries(), clock, login, retry -> {});
    }
}
