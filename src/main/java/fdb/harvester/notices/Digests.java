package fdb.harvester.notices;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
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
import java.util.function.Predicate;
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

    /**
     * Done anew each time, since an entry made since may change which agent a record belongs to. Nothing that a centre does
     * reaches a removed source, so its notices join no mail until it is added again.
     */
    void gather() {
        database.exclusively(() -> {
            SourcesById known = sources.byId();
            Agents.Directory directory = agents.directory();
            List<Long> removed =
                    known.all().stream().filter(Source::removed).map(Source::id).toList();
            notices.holdBack(removed);
            Map<Addressee, Deque<Long>> open = new HashMap<>();
            List<Mail> unsent = mailTable.unsent().stream()
                    .filter(mail -> mail.agentKey() != null && mail.body() == null)
                    .toList();
            List<Mail> joinable = unsent.stream()
                    .filter(mail -> mail.isJoinable() && !mail.reminder())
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
                    if (removed.contains(waiting.notice().sourceId())
                            || (waiting.mailId() != null && !joinableIds.contains(waiting.mailId()))) {
                        continue;
                    }
                    Addressee addressee = addressee(waiting.notice(), known, directory);
                    Deque<Long> mails = open.computeIfAbsent(addressee, absent -> new ArrayDeque<>());
                    long mailId = mails.isEmpty()
                            ? mailTable.addForAgent(addressee.endpoint(), addressee.agentKey(), false)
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
            unsent.stream()
                    .filter(mail -> notices.sourcesIn(mail).isEmpty())
                    .map(Mail::id)
                    .forEach(mailTable::delete);
        });
    }

    /** Puts one reminder for each agent in the outbox. To be called inside {@link Database#exclusively}. */
    void remind(List<Notice> due) {
        SourcesById known = sources.byId();
        Agents.Directory directory = agents.directory();
        due.stream()
                .collect(groupingBy(notice -> addressee(notice, known, directory)))
                .forEach((addressee, theirs) -> {
                    for (int from = 0; from < theirs.size(); from += MAX_NOTICES) {
                        notices.addReminders(
                                mailTable.addForAgent(addressee.endpoint(), addressee.agentKey(), true),
                                theirs.subList(from, Math.min(theirs.size(), from + MAX_NOTICES)));
                    }
                });
    }

    /** In a delivered source, the entry that bears the source's own name takes the mail of all who have no address. */
    private static Addressee addressee(Notice notice, SourcesById known, Agents.Directory directory) {
        Source source = known.get(notice.sourceId());
        String key = directory.addressee(source.endpoint(), notice.sets(), notice.agent());
        Predicate<String> hasAddress =
                any -> directory.entry(source.endpoint(), any).email() != null;
        return new Addressee(
                source.endpoint(),
                hasAddress.test(key)
                        ? key
                        : source.isDelivered() && hasAddress.test(source.name())
                                ? source.name()
                                : source.centreOf(key).key());
    }
}
