package fdb.harvester.notices;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Gathers the unsent notices into one mail for each agent. */
@Component
class Digests {

    /** A mail with more records than this would be too large for common mail servers. */
    static final int MAX_NOTICES = 2000;

    private final Database database;
    private final Sources sources;
    private final Agents agents;
    private final MailTable mailTable;
    private final Notices notices;

    Digests(Database database, Sources sources, Agents agents, Notices notices, MailTable mailTable) {
        this.mailTable = mailTable;
        this.notices = notices;
        this.database = database;
        this.sources = sources;
        this.agents = agents;
    }

    private record Addressee(String endpoint, String agentKey) {}

    /** Done anew each time, since an entry made since may change which agent a record belongs to. */
    void gather() {
        database.exclusively(() -> {
            SourcesById known = sources.byId();
            Agents.Directory directory = agents.directory();
            Map<Addressee, Deque<Long>> open = new HashMap<>();
            List<Mail> unsent = mailTable.unsent().stream()
                    .filter(mail -> mail.agentKey() != null)
                    .toList();
            List<Mail> joinable = unsent.stream()
                    .filter(mail -> mail.status() == Mail.Status.WAITING)
                    .toList();
            Set<Long> joinableIds = joinable.stream().map(Mail::id).collect(toSet());
            for (Mail mail : joinable) {
                open.computeIfAbsent(
                                new Addressee(requireNonNull(mail.endpoint()), requireNonNull(mail.agentKey())),
                                absent -> new ArrayDeque<>())
                        .add(mail.id());
            }
            Map<Long, Integer> sizes = new HashMap<>();
            for (List<Notices.Unsent> batch : Batches.after(
                    0, notices::unsentAfter, waiting -> waiting.notice().recordId())) {
                List<Notices.Unsent> moved = new ArrayList<>();
                for (Notices.Unsent waiting : batch) {
                    if (waiting.mailId() != null && !joinableIds.contains(waiting.mailId())) {
                        continue;
                    }
                    String endpoint = known.get(waiting.notice().sourceId()).endpoint();
                    Addressee addressee = new Addressee(
                            endpoint,
                            directory.addressee(
                                    endpoint,
                                    waiting.notice().sets(),
                                    waiting.notice().agent()));
                    Deque<Long> mails = open.computeIfAbsent(addressee, absent -> new ArrayDeque<>());
                    long mailId = mails.isEmpty()
                            ? mailTable.addForAgent(addressee.endpoint(), addressee.agentKey())
                            : mails.remove();
                    if (sizes.merge(mailId, 1, Integer::sum) < MAX_NOTICES) {
                        mails.addFirst(mailId);
                    }
                    if (!Objects.equals(waiting.mailId(), mailId)) {
                        moved.add(new Notices.Unsent(waiting.notice(), mailId));
                    }
                }
                notices.assign(moved);
            }
            unsent.stream().map(Mail::id).filter(id -> !notices.anyIn(id)).forEach(mailTable::delete);
        });
    }
}
