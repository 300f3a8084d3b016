package fdb.harvester.cli;

import fdb.harvester.catalogue.SimilarStudies;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.text.Message;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "similar", description = "Lists pairs of published studies that may be one.")
final class SimilarCommand extends Action {

    @Option(names = "--json", description = "Prints JSON Lines.")
    boolean json;

    record PairJson(List<Long> ids, List<String> reasons) {}

    @Override
    public Integer call() {
        Studies studies = get(Studies.class);
        for (SimilarStudies.Pair pair : get(SimilarStudies.class).open()) {
            List<String> reasons = pair.reasons().stream().map(Message::english).toList();
            if (json) {
                json(new PairJson(List.of(pair.firstId(), pair.secondId()), reasons));
            } else {
                row(
                        pair.firstId(),
                        studies.find(pair.firstId()).orElseThrow().heading().title(),
                        pair.secondId(),
                        studies.find(pair.secondId()).orElseThrow().heading().title(),
                        String.join(" ", reasons));
            }
        }
        return 0;
    }
}
