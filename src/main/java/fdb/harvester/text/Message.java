package fdb.harvester.text;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sentence in no language yet. Stored with runs and records, and worded when someone reads it.
 *
 * @param key a key of messages.properties, or empty for text that is shown as it is
 */
public record Message(String key, List<Message> arguments, String verbatim) {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final int LONGEST_ARGUMENT = 600;

    /** Arguments that are messages are translated too; all others are shown as they are. */
    public static Message of(String key, Object... arguments) {
        return new Message(key, Arrays.stream(arguments).map(Message::argument).toList(), "");
    }

    /** Text that is shown as it is, however long. */
    public static Message verbatim(String text) {
        return new Message("", List.of(), text);
    }

    private static Message argument(Object value) {
        return value instanceof Message message
                ? message
                : new Message("", List.of(), Plain.abbreviate(Plain.line(value.toString()), LONGEST_ARGUMENT));
    }

    /** What a library said about a failure, from its innermost cause that says anything. */
    public static Message causeOf(Throwable failure) {
        String said = failure.getClass().getSimpleName();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal.reason();
            }
            // These two say no more than the file's name.
            if (cause instanceof AccessDeniedException denied) {
                return of("io.denied", String.valueOf(denied.getFile()));
            }
            if (cause instanceof NoSuchFileException absent) {
                return of("io.absent", String.valueOf(absent.getFile()));
            }
            said = requireNonNullElse(cause.getMessage(), said);
        }
        return argument(said.lines().findFirst().orElse(said).replaceFirst("(?<![.\\s])[.\\s]++$", ""));
    }

    public String in(Locale locale) {
        if (key.isEmpty()) {
            return verbatim;
        }
        Locale known = locale.getLanguage().equals("de") ? Locale.GERMAN : Locale.ROOT;
        ResourceBundle bundle = ResourceBundle.getBundle("messages", known);
        return PLACEHOLDER
                .matcher(bundle.containsKey(key) ? bundle.getString(key) : "??" + key + "??")
                .replaceAll(found -> {
                    int index = Integer.parseInt(found.group(1));
                    return index < arguments.size()
                            ? Matcher.quoteReplacement(arguments.get(index).in(known))
                            : "";
                });
    }

    public String english() {
        return in(Locale.ENGLISH);
    }
}
