package fdb.harvester.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LoopTest {

    @Test
    void neitherAnErrorNorAnInterruptEndsIt() {
        AtomicInteger steps = new AtomicInteger();
        Loop loop = new Loop("test") {
            @Override
            protected boolean step() {
                switch (steps.incrementAndGet()) {
                    case 1 -> throw new StackOverflowError();
                    case 2 -> Thread.currentThread().interrupt();
                    default -> {}
                }
                return false;
            }
        };
        loop.start();
        try {
            await().atMost(Duration.ofSeconds(30)).until(() -> steps.get() > 3);
            assertThat(loop.failures()).isEqualTo(1);
            assertThat(loop.trouble()).isEmpty();
        } finally {
            loop.stop();
        }
        assertThat(loop.isRunning()).isFalse();
    }
}
