package fdb.harvester.staging;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the manual says about the life of a record, as simply as it can be said: in memory, and with nothing but whole runs. */
final class LifeModel {

    /** @param edit 0 unless a curator has changed the universe */
    record Text(int title, int doi, int summary, int edit) {
        Text edited(int number) {
            return new Text(title, doi, summary, number);
        }
    }

    enum Kind {
        COMPLETE,
        INCOMPLETE,
        UNFLAGGED,
        DELETED,
        ABSENT
    }

    /** @param text null if the record is gone */
    record Said(Kind kind, Text text) {}

    static final class Entry {
        final String id;
        Said said;
        int stamp;
        String state = "new";
        /** The states in which a curator has left it since the source last said something else. */
        final Set<String> marks = new HashSet<>();

        boolean heldAsOneOfMany;
        Published study;

        Entry(String id) {
            this.id = id;
        }

        boolean isFollowed() {
            return study != null && study.follows.equals(id);
        }
    }

    static final class Published {
        String follows;
        Text harvested;
        Text shown;
        boolean withdrawn;

        boolean isEdited() {
            return !shown.equals(harvested);
        }
    }

    final Map<String, Entry> entries = new TreeMap<>();
    final List<Published> studies = new ArrayList<>();

    void hear(String id, Said said, int stamp, boolean forced) {
        Entry entry = entries.computeIfAbsent(id, Entry::new);
        entry.stamp = stamp;
        if (!said.equals(entry.said)) {
            entry.said = said;
            entry.marks.clear();
            entry.heldAsOneOfMany = false;
            entry.state = "new";
        } else if (forced) {
            entry.state = "new";
        }
    }

    void noteAbsences(Set<String> listed) {
        entries.values().stream()
                .filter(entry -> !listed.contains(entry.id) && entry.said.text() != null)
                .forEach(entry -> hear(entry.id, new Said(Kind.ABSENT, null), entry.stamp, false));
    }

    void performAndImport() {
        List<Entry> ready = new ArrayList<>();
        entries.values().stream()
                .filter(entry -> "new".equals(entry.state))
                .sorted(comparing((Entry entry) -> entry.stamp).thenComparing(entry -> entry.id))
                .forEach(entry -> {
                    entry.state = verdict(entry, ready);
                    if ("ready".equals(entry.state)) {
                        ready.add(entry);
                    }
                });
        List<Entry> withdrawals = entries.values().stream()
                .filter(entry -> "withdraw".equals(entry.state))
                .toList();
        boolean many = withdrawals.size() > 10;
        for (Entry entry : withdrawals) {
            entry.heldAsOneOfMany = many;
            entry.study.withdrawn = !many;
            entry.state = many ? "withdrawal" : "withdrawn";
        }
        ready.forEach(this::publish);
    }

    private String verdict(Entry entry, List<Entry> ready) {
        Published study = entry.study;
        Kind kind = entry.said.kind();
        if (study != null && !entry.isFollowed()) {
            return null;
        }
        if (kind == Kind.INCOMPLETE) {
            return "incomplete";
        }
        if (kind != Kind.COMPLETE) {
            if (study == null) {
                return kind == Kind.UNFLAGGED ? "unflagged" : null;
            }
            boolean asks = study.isEdited()
                    || kind == Kind.ABSENT
                    || entry.heldAsOneOfMany
                    || entry.marks.contains("withdrawal");
            return study.withdrawn ? "withdrawn" : asks ? "withdrawal" : "withdraw";
        }
        Text text = entry.said.text();
        if (study != null && (text.equals(study.harvested) || text.equals(study.shown))) {
            study.harvested = text;
            study.withdrawn = false;
            return "imported";
        }
        if (study != null && study.isEdited()) {
            return "update";
        }
        boolean hasTwin = Stream.concat(
                        studies.stream().filter(other -> !other.equals(study)).map(other -> other.shown),
                        ready.stream().map(other -> other.said.text()))
                .anyMatch(other -> other.doi() == text.doi() || (study == null && other.title() == text.title()));
        return hasTwin || entry.marks.contains("duplicate")
                ? "duplicate"
                : entry.marks.contains("update") ? "update" : "ready";
    }

    private void publish(Entry entry) {
        if (entry.study == null) {
            entry.study = new Published();
            entry.study.follows = entry.id;
            studies.add(entry.study);
        }
        settle(entry, entry.said.text());
    }

    private static void settle(Entry entry, Text shown) {
        entry.study.harvested = entry.said.text();
        entry.study.shown = shown;
        entry.study.withdrawn = false;
        entry.state = "imported";
    }

    void clean() {
        for (Entry entry : entries.values()) {
            if ("unflagged".equals(entry.state) || entry.marks.contains(entry.state)) {
                entry.state = !entry.isFollowed() ? null : entry.study.withdrawn ? "withdrawn" : "imported";
            }
        }
    }

    /** Whether a study other than this one, which may be null, has the record's DOI. */
    boolean isDoiTaken(Entry entry, Published except) {
        return studies.stream()
                .anyMatch(study -> !study.equals(except)
                        && study.shown.doi() == entry.said.text().doi());
    }

    void importDuplicate(Entry entry, Published asVersionOf) {
        entry.marks.clear();
        if (asVersionOf != null) {
            entries.get(asVersionOf.follows).state = null;
            asVersionOf.follows = entry.id;
            entry.study = asVersionOf;
        }
        if (entry.study != null && entry.study.isEdited()) {
            entry.state = "update";
        } else {
            publish(entry);
        }
    }

    void settleUpdate(Entry entry, Text chosen) {
        entry.marks.clear();
        settle(entry, chosen);
    }

    void withdraw(Entry entry) {
        entry.marks.clear();
        entry.study.withdrawn = true;
        entry.state = "withdrawn";
    }

    List<String> states() {
        return entries.values().stream()
                .filter(entry -> entry.state != null)
                .map(entry -> entry.id + " " + entry.state + (entry.marks.contains(entry.state) ? ", checked" : ""))
                .toList();
    }

    List<String> catalogue() {
        return studies.stream()
                .map(study -> study.follows + " " + study.shown + " " + study.isEdited() + " " + study.withdrawn)
                .toList();
    }
}
