package fdb.harvester.coreset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.bytes.Spool;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/** The built-in profiles, those made in the desk, and those that an operator has put in a folder as NAME.yaml, in that order. They are read on each use. */
public final class Profiles {

    public static final String DEFAULT = "kernset";
    public static final String DEFAULT_FLAG = "VerbundFDB";

    private static final List<String> BUILT_IN = List.of(DEFAULT, "kernset-datacite", "minimal");
    private static final Pattern FILE_NAME = Pattern.compile("(?i)(.+)\\.ya?ml");
    private static final Set<String> KEYS = Set.of("name", "description", "required", "recommended");

    private final Supplier<Path> folder;
    private final Supplier<List<Profile>> stored;

    /** @param folder asked only for a profile that is not built in */
    public Profiles(Supplier<Path> folder) {
        this(folder, List::of);
    }

    /** @param stored gives those that were made in the desk */
    public Profiles(Supplier<Path> folder, Supplier<List<Profile>> stored) {
        this.folder = folder;
        this.stored = stored;
    }

    public static boolean isBuiltIn(String name) {
        return BUILT_IN.contains(name);
    }

    public boolean hasFile(String name) {
        return files().containsKey(name);
    }

    public List<String> names() {
        return Stream.of(BUILT_IN.stream(), stored.get().stream().map(Profile::name), files().keySet().stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    public Profile named(String name) {
        String key = name.strip().toLowerCase(Locale.ROOT);
        if (BUILT_IN.contains(key)) {
            try (InputStream in = requireNonNull(Profiles.class.getResourceAsStream("/profiles/" + key + ".yaml"))) {
                return parse(key, key, new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return stored.get().stream()
                .filter(profile -> profile.name().equals(key))
                .findFirst()
                .orElseGet(() -> fromFile(key, name));
    }

    private Profile fromFile(String key, String name) {
        Path file = files().get(key);
        if (file == null) {
            throw new InvalidInput("profile.unknown", name, String.join(", ", names()), folder.get());
        }
        return parse(
                key,
                file.toString(),
                Decoded.mended(
                        Decoded.file(Spool.read(file, Spool.MEGABYTE)).text().toString()));
    }

    private Map<String, Path> files() {
        Map<String, Path> files = new TreeMap<>();
        for (File file : requireNonNullElse(folder.get().toFile().listFiles(), new File[0])) {
            Matcher name = FILE_NAME.matcher(file.getName());
            if (name.matches()) {
                files.put(name.group(1).toLowerCase(Locale.ROOT), file.toPath());
            }
        }
        return files;
    }

    private static Profile parse(String name, String origin, String text) {
        Object document;
        try {
            LoaderOptions options = new LoaderOptions();
            options.setAllowDuplicateKeys(false);
            document = new Yaml(new SafeConstructor(options)).load(text);
        } catch (MarkedYAMLException e) {
            throw new Refusal("profile.syntax", origin, e.getProblemMark().getLine() + 1, e.getProblem());
        } catch (YAMLException e) {
            throw new Refusal("profile.syntax", origin, 1, Message.causeOf(e));
        }
        Map<String, List<Field>> lists = new HashMap<>();
        if (document instanceof Map<?, ?> entries) {
            entries.forEach((written, value) -> {
                String key = String.valueOf(written).toLowerCase(Locale.ROOT);
                if (!KEYS.contains(key)) {
                    throw new Refusal("profile.unknownKey", origin, key);
                }
                if (key.startsWith("re") && value != null) {
                    lists.put(key, fields(origin, value));
                }
            });
        }
        List<Field> required = lists.getOrDefault("required", List.of());
        if (required.isEmpty()) {
            throw new Refusal("profile.empty", origin);
        }
        return new Profile(name, required, lists.getOrDefault("recommended", List.of()));
    }

    private static List<Field> fields(String origin, Object value) {
        List<?> keys = value instanceof List<?> list ? list : Plain.split(value.toString(), ",");
        return keys.stream()
                .map(String::valueOf)
                .map(key -> Field.byKey(key)
                        .orElseThrow(() -> new Refusal(
                                "profile.unknownField",
                                origin,
                                key,
                                Field.join(Field.CORE).replace(",", ", "))))
                .distinct()
                .sorted()
                .toList();
    }
}
