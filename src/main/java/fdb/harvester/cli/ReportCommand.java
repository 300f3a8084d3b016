package fdb.harvester.cli;

import fdb.harvester.centres.Report;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Counts published, updated, withdrawn and open studies, and their use, by data centre and year.")
final class ReportCommand extends Action {
    @Option(names = "--year", paramLabel = "YEAR", description = "Only this year.")
    @Nullable
    Integer year;

    @Option(names = "--json", description = "Prints JSON Lines.")
    boolean json;

    /** @param missing the number of open records by field key, the commonest first */
    record EntryJson(
            int year,
            String source,
            @Nullable String agent,
            String name,
            long published,
            long updated,
            long withdrawn,
            long open,
            Map<String, Long> missing,
            long views,
            long toData,
            long citations) {}

    @Override
    public Integer call() {
        List<Report.Entry> entries = get(Report.class).entries().stream()
                .filter(entry -> year == null || year == entry.year())
                .toList();
        if (!json) {
            row(
                    "year",
                    "source",
                    "centre",
                    "published",
                    "updated",
                    "withdrawn",
                    "open",
                    "missing",
                    "views",
                    "to data",
                    "citations");
        }
        for (Report.Entry entry : entries) {
            Map<String, Long> missing = new LinkedHashMap<>();
            entry.missing().forEach(gap -> missing.put(gap.field().key(), gap.records()));
            String source = entry.centre().source().name();
            if (json) {
                json(new EntryJson(
                        entry.year(),
                        source,
                        entry.centre().agent(),
                        entry.name(),
                        entry.published(),
                        entry.updated(),
                        entry.withdrawn(),
                        entry.open(),
                        missing,
                        entry.usage().views(),
                        entry.usage().toData(),
                        entry.usage().citations()));
            } else {
                row(
                        entry.year(),
                        source,
                        entry.name(),
                        entry.published(),
                        entry.updated(),
                        entry.withdrawn(),
                        entry.open(),
                        String.join(", ", missing.keySet()),
                        entry.usage().views(),
                        entry.usage().toData(),
                        entry.usage().citations());
            }
        }
        return 0;
    }
}
