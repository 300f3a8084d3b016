package fdb.harvester.handle;

import fdb.harvester.text.Message;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What the Handle system says about a Handle. */
public sealed interface Resolution {

    /** @param url null if it exists without a landing page */
    record Found(@Nullable String url) implements Resolution {}

    /** @param certain false if the server only says that it is not responsible for the prefix */
    record Absent(Message reason, boolean certain) implements Resolution {}

    /** No answer, which never means absent. */
    record Unknown(Message reason, @Nullable Duration retryAfter) implements Resolution {}
}
