package fdb.harvester.bytes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class PerThreadTest {
    @Test
    void whatAnEndedThreadHasOpenedIsClosedAndWhatALivingOneHasIsNot() throws InterruptedException {
        List<String> closed = new CopyOnWriteArrayList<>();
        PerThread<String> names = new PerThread<>(() -> Thread.currentThread().getName(), closed::add);
        String own = names.get();
        Thread other = new Thread(names::get, "other");
        other.start();
        other.join();

        await().until(() -> {
            System.gc();
            return !closed.isEmpty();
        });
        assertThat(closed).containsExactly("other");
        assertThat(names.get()).isSameAs(own);
    }
}
