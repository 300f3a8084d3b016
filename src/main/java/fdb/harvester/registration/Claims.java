package fdb.harvester.registration;

import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Who owns the PIDs that a job has asked for. Only a PID's owner can change it, so a wrong one locks the right one out. */
@Component
public class Claims {

    private static final int BATCH = 1000;

    private final Database database;
    private final Registrations registrations;
    private final OwnHandles handles;

    Claims(Database database, Registrations registrations, OwnHandles handles) {
        this.database = database;
        this.registrations = registrations;
        this.handles = handles;
    }

    /** @param owner a provider's name, or what stands for this installation */
    public record Claim(String owner, long pids) {

        public Message ownersName() {
            return owner.equals(Requester.INSTALLATION) ? Message.of("claims.installation") : Message.verbatim(owner);
        }
    }

    /** By owner. */
    public List<Claim> on(RegistrationJob job) {
        Map<String, Long> counts = new TreeMap<>();
        eachBatch(job, batch -> batch.forEach(handle -> counts.merge(handle.owner(), 1L, Long::sum)));
        counts.remove(OwnHandles.NOBODY);
        return counts.entrySet().stream()
                .map(count -> new Claim(count.getKey(), count.getValue()))
                .toList();
    }

    /** The PIDs stay as they are, and whoever registers them next becomes their owner. Gives what was released. */
    public Claim release(RegistrationJob job, String owner) {
        AtomicLong released = new AtomicLong();
        database.exclusively(() -> eachBatch(job, batch -> {
            List<OwnHandles.Handle> theirs = batch.stream()
                    .filter(handle -> handle.owner().equals(owner))
                    .toList();
            handles.release(theirs);
            released.addAndGet(theirs.size());
        }));
        return new Claim(owner, released.get());
    }

    private void eachBatch(RegistrationJob job, Consumer<Collection<OwnHandles.Handle>> action) {
        List<String> pids = new ArrayList<>();
        registrations.forEach(job, registration -> {
            pids.add(registration.pid());
            if (pids.size() == BATCH || registration.position() == job.size() - 1) {
                action.accept(handles.byKey(pids).values());
                pids.clear();
            }
        });
    }
}
