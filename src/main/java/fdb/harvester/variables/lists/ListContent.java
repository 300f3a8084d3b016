package fdb.harvester.variables.lists;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.bytes.Spool;
import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.VariableList;
import fdb.harvester.variables.Words;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one or more files say about a release's variables. Readers add to it. */
public final class ListContent {

    public static final int MAX_TEXT_BYTES = 64 * Spool.MEGABYTE;
    static final int MAX_VARIABLES = 300_000;

    /** For the variables of a list that names no dataset. */
    static final String DEFAULT_DATASET = "data";

    private static final int MAX_NAME = 300;

    /** Where something stands, for a message. */
    public record Place(String file, long line) {
        public Message message() {
            return Message.of("list.place", file, line);
        }

        public Refusal refusal(String key, Object... arguments) {
            return new Refusal("list.at", message(), Message.of(key, arguments));
        }
    }

    /** @param dataset null if the file names none */
    public record Item(
            Place place,
            @Nullable String dataset,
            String name,
            Words label,
            Variable.Details details,
            @Nullable String pid) {

        public Item withPid(@Nullable String other) {
            return new Item(place, dataset, name, label, details, other);
        }
    }

    record CategoryRow(Place place, @Nullable String dataset, String variable, Variable.Category category) {}

    private record Key(String dataset, String name) {
        Key inLowerCase() {
            return new Key(dataset.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        }
    }

    final Map<String, Dataset.Details> datasets = new LinkedHashMap<>();
    final List<CategoryRow> categories = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final List<Item> supplements = new ArrayList<>();

    /** Those of a registration request, by the key of their study's DOI. */
    private final Map<String, List<Item>> byStudy = new LinkedHashMap<>();

    private final List<Message> notes = new ArrayList<>();
    private int count;
    private final Map<String, Integer> studyVotes = new LinkedHashMap<>();
    private final Map<String, Integer> versionVotes = new LinkedHashMap<>();

    /** Tells the formats apart by their content. */
    public void read(VariableList.Upload file) {
        read(file, true);
    }

    /** The variables of a harvested DDI Codebook. */
    public static ListContent ofCodeBook(String name, String xml) {
        ListContent content = new ListContent();
        DdiList.read(name, CharBuffer.wrap(xml), content, true);
        return content;
    }

    public Dataset.Details detailsOf(String dataset) {
        return datasets.getOrDefault(dataset, Dataset.Details.NONE);
    }

    void read(VariableList.Upload file, boolean mayBeZip) {
        if (mayBeZip
                && file.content().remaining() > 4
                && file.content().getShort(0) == 0x504B
                && file.content().get(2) < 8) {
            ZipList.read(file, this);
            return;
        }
        if (file.content().remaining() > MAX_TEXT_BYTES) {
            throw new Refusal(
                    "list.at", file.name(), Spool.tooLarge(MAX_TEXT_BYTES).reason());
        }
        Decoded decoded = Decoded.file(file.content());
        CharBuffer text = decoded.damaged()
                ? CharBuffer.wrap(Decoded.mended(decoded.text().toString()))
                : decoded.text();
        switch (text.chars().filter(c -> c > ' ').findFirst().orElse(' ')) {
            case '<' -> DdiList.read(file.name(), text, this, false);
            case '{', '[' -> JsonList.read(file.name(), text, this);
            default -> CsvList.read(file.name(), text, this);
        }
    }

    void add(Item item) {
        items.add(checked(item));
    }

    /** A variable that another file may list too. It then only fills in what that one lacks. */
    void addSupplement(Item item) {
        supplements.add(checked(item));
    }

    /** @param doi null if it names no study */
    void addOfStudy(@Nullable String doi, Item item) {
        (doi == null
                        ? items
                        : byStudy.computeIfAbsent(Doi.key(Doi.parse(doi).orElse(doi)), absent -> new ArrayList<>()))
                .add(checked(item));
    }

    private Item checked(Item item) {
        if (item.name().isEmpty()) {
            throw item.place().refusal("list.noName");
        }
        if (item.name().length() > MAX_NAME
                || requireNonNullElse(item.dataset(), "").length() > MAX_NAME) {
            throw item.place().refusal("list.longName", MAX_NAME);
        }
        if (count++ == MAX_VARIABLES) {
            throw item.place().refusal("list.tooMany", MAX_VARIABLES);
        }
        return item;
    }

    void noteIgnored(String file, List<String> columns) {
        if (!columns.isEmpty()) {
            notes.add(Message.of("list.ignored", file, String.join(", ", columns)));
        }
    }

    /** What of the files is not taken for the study that has these DOIs. */
    public List<Message> notes(Set<String> doiKeys) {
        List<String> others =
                byStudy.keySet().stream().filter(doi -> !doiKeys.contains(doi)).toList();
        int left = others.stream()
                .mapToInt(doi -> requireNonNull(byStudy.get(doi)).size())
                .sum();
        return left == 0
                ? List.copyOf(notes)
                : Stream.concat(
                                notes.stream(),
                                Stream.of(Message.of("list.otherStudies", left, String.join(", ", others))))
                        .toList();
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** The Open Data Format writes both in one cell: "soep-core v38.1". */
    void noteRelease(String study, String version) {
        int split = version.isEmpty() ? study.lastIndexOf(" v") : -1;
        if (split > 0 && study.substring(split).matches(" v\\d\\S*")) {
            noteRelease(study.substring(0, split), study.substring(split + 1));
            return;
        }
        studyVotes.merge(study, 1, Integer::sum);
        versionVotes.merge(version, 1, Integer::sum);
    }

    public @Nullable String study() {
        return commonest(studyVotes);
    }

    public @Nullable String version() {
        return commonest(versionVotes);
    }

    private static @Nullable String commonest(Map<String, Integer> votes) {
        return votes.entrySet().stream()
                .filter(vote -> !vote.getKey().isEmpty())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    /** Every variable of the study that has these DOIs, with its dataset and categories. Refuses a repeated key. */
    public List<Item> items(Set<String> doiKeys) {
        String sole = datasets.size() == 1 ? datasets.keySet().iterator().next() : DEFAULT_DATASET;
        Stream<Item> requested = byStudy.entrySet().stream()
                .filter(study -> doiKeys.contains(study.getKey()))
                .flatMap(study -> study.getValue().stream());
        Map<Key, Item> byKey = byKey(Stream.concat(items.stream(), requested).toList(), sole);
        fillIn(byKey, byKey(supplements, sole));
        categories.stream()
                .collect(groupingBy(
                        row -> new Key(requireNonNullElse(row.dataset(), sole), row.variable()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((key, rows) -> {
                    Item item = byKey.get(key);
                    if (item == null) {
                        throw rows.get(0).place().refusal("list.strayCategory", key.name());
                    }
                    byKey.put(
                            key,
                            new Item(
                                    item.place(),
                                    item.dataset(),
                                    item.name(),
                                    item.label(),
                                    new Variable.Details(
                                            item.details().description(),
                                            item.details().type(),
                                            rows.stream()
                                                    .map(CategoryRow::category)
                                                    .toList(),
                                            item.details().url(),
                                            item.details().fieldwork()),
                                    item.pid()));
                });
        return List.copyOf(byKey.values());
    }

    private static Map<Key, Item> byKey(List<Item> items, String soleDataset) {
        Map<Key, Item> byKey = new LinkedHashMap<>();
        for (Item item : items) {
            Key key = new Key(requireNonNullElse(item.dataset(), soleDataset), item.name());
            Item earlier = byKey.put(
                    key, new Item(item.place(), key.dataset(), item.name(), item.label(), item.details(), item.pid()));
            if (earlier != null) {
                throw item.place()
                        .refusal(
                                "list.repeated",
                                key.name(),
                                key.dataset(),
                                earlier.place().message());
            }
        }
        return byKey;
    }

    /** One file may spell in capitals what the other does not. */
    private static void fillIn(Map<Key, Item> byKey, Map<Key, Item> supplements) {
        Map<Key, Key> spelt = new HashMap<>();
        Map<String, String> datasetSpelt = new HashMap<>();
        if (!supplements.isEmpty()) {
            byKey.keySet().forEach(key -> {
                spelt.put(key.inLowerCase(), key);
                datasetSpelt.put(key.inLowerCase().dataset(), key.dataset());
            });
        }
        supplements.forEach((key, item) -> {
            Key listed = byKey.containsKey(key)
                    ? key
                    : spelt.getOrDefault(
                            key.inLowerCase(),
                            new Key(datasetSpelt.getOrDefault(key.inLowerCase().dataset(), key.dataset()), key.name()));
            byKey.merge(
                    listed,
                    new Item(item.place(), listed.dataset(), listed.name(), item.label(), item.details(), item.pid()),
                    ListContent::filledIn);
        });
    }

    private static Item filledIn(Item item, Item supplement) {
        Variable.Details own = item.details();
        Variable.Details more = supplement.details();
        Variable.Details details = new Variable.Details(
                own.description().or(more.description()),
                own.type() != null ? own.type() : more.type(),
                own.categories().isEmpty() ? more.categories() : own.categories(),
                own.url() != null ? own.url() : more.url(),
                own.fieldworkOrNone().or(more.fieldworkOrNone()));
        return new Item(
                item.place(),
                item.dataset(),
                item.name(),
                item.label().or(supplement.label()),
                details,
                item.pid() != null ? item.pid() : supplement.pid());
    }
}
