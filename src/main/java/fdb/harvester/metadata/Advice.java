package fdb.harvester.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where a format keeps a field, and XML to fill in. Kept beside the readers, in advice/FORMAT.properties.
 *
 * @param path where the element goes, from the format's root
 */
public record Advice(String path, String snippet) {

    private static final Map<String, Properties> BY_FORMAT = new ConcurrentHashMap<>();

    /** @param key a field's key, or {@code flag} */
    public static Advice of(String format, String key) {
        List<String> parts =
                Plain.split(BY_FORMAT.computeIfAbsent(format, Advice::load).getProperty(key, ""), " | ");
        return parts.size() == 2 ? new Advice(parts.get(0), parts.get(1)) : new Advice("", "");
    }

    /** As {@link #of}, but for a table it names the column and for the form the input, in the reader's language and without XML. */
    public static Advice of(String format, Field field, Locale locale) {
        return switch (format) {
            case TableRowFormat.NAME ->
                new Advice(Message.of("advice.column", field.label()).in(locale), "");
            case FormFormat.NAME ->
                new Advice(Message.of("advice.input", field.label()).in(locale), "");
            default -> of(format, field.key());
        };
    }

    /** False if the format has no place for the field. */
    public boolean exists() {
        return !path.isEmpty();
    }

    private static Properties load(String format) {
        Properties properties = new Properties();
        try (InputStream in = Advice.class.getResourceAsStream("/advice/" + format + ".properties")) {
            if (in != null) {
                properties.load(new InputStreamReader(in, UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }

    /** The same advice about another word. */
    public Advice replacing(String word, String other) {
        return new Advice(path.replace(word, other), snippet.replace(word, Plain.escaped(other)));
    }
}
