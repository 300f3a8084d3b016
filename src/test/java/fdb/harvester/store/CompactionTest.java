package fdb.harvester.store;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import java.io.File;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CompactionTest {
    private static byte[] content(long id) {
        byte[] bytes = new byte[100_000];
        new Random(id).nextBytes(bytes);
        return bytes;
    }

    @Test
    void theFileGivesBackWhatWasDeletedWhileOthersReadOn() {
        try (TestApp app = new TestApp(Db.H2)) {
            Database database = app.get(Database.class);
            Documents documents = app.get(Documents.class);
            LongStream.rangeClosed(1, 1200).forEach(id -> database.transaction(() -> documents.add(content(id))));
            List<Long> kept = LongStream.rangeClosed(1, 1200)
                    .filter(id -> id % 6 == 0)
                    .boxed()
                    .toList();
            database.update("delete from document where mod(id, 6) <> 0");
            File file = app.folder.resolve("harvester.mv.db").toFile();
            long before = file.length();

            CompletableFuture<Void> compaction =
                    CompletableFuture.runAsync(() -> app.get(Compaction.class).run(() -> {}));
            Runnable readAll = () -> kept.forEach(
                    id -> assertThat(app.get(Documents.class).packed(id).orElseThrow())
                            .isEqualTo(content(id)));
            while (!compaction.isDone()) {
                readAll.run();
            }
            compaction.join();
            assertThat(file.length()).isLessThan(before / 2);
            app.stop();
            readAll.run();
        }
    }
}
