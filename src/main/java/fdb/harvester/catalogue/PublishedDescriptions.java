package fdb.harvester.catalogue;

import fdb.harvester.metadata.Description;
import fdb.harvester.store.Batches;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Goes through what all public studies say, for a question that no index answers. Memory does not grow with the catalogue. */
@Component
public class PublishedDescriptions {
    private static final int BATCH = 1000;

    private final Studies studies;
    private final Descriptions descriptions;

    PublishedDescriptions(Studies studies, Descriptions descriptions) {
        this.studies = studies;
        this.descriptions = descriptions;
    }

    /**
     * @param question is asked on all cores
     * @param answers is told each answer in the caller's thread, by the studies' ids
     */
    public <T> void ask(BiFunction<Study, Description, T> question, BiConsumer<Study, T> answers) {
        for (List<Study> batch : Batches.after(0, id -> studies.after(id, BATCH), Study::id)) {
            List<Study> visible = batch.stream().filter(Study::visible).toList();
            LongFunction<Description> described = descriptions.lookup(visible.stream()
                    .map(study -> study.heading().descriptionId())
                    .toList());
            List<T> given = visible.parallelStream()
                    .map(study -> question.apply(
                            study, described.apply(study.heading().descriptionId())))
                    .toList();
            IntStream.range(0, visible.size()).forEach(place -> answers.accept(visible.get(place), given.get(place)));
        }
    }
}
