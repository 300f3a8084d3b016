package fdb.harvester.settings;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.http.WebAddress;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** Finds the mistakes in settings that would otherwise pass without a word. */
public final class SettingsCheck {
    private static final Logger log = LoggerFactory.getLogger(SettingsCheck.class);

    /** All others have a default in application.properties. */
    private static final List<String> WITHOUT_DEFAULT = List.of("harvester.base-url", "harvester.pid.registrar.kind");

    private SettingsCheck() {}

    /** Logs a warning for each unknown setting, and refuses a base URL from which no link can be made. */
    public static void run(ConfigurableEnvironment environment) {
        unknown(environment).forEach(warning -> log.warn("{}", warning.english()));
        String baseUrl = environment.getProperty("harvester.base-url", "");
        if (!baseUrl.isBlank() && WebAddress.parse(baseUrl).isEmpty()) {
            throw new InvalidInput("settings.baseUrl", baseUrl);
        }
    }

    static List<Message> unknown(ConfigurableEnvironment environment) {
        List<String> known = Stream.concat(defaults().stream(), WITHOUT_DEFAULT.stream())
                .filter(name -> name.startsWith("harvester."))
                .sorted()
                .toList();
        Set<String> comparable = known.stream().map(SettingsCheck::comparable).collect(toSet());
        return environment.getPropertySources().stream()
                .flatMap(source -> source instanceof EnumerablePropertySource<?> listed
                        ? Stream.of(listed.getPropertyNames())
                        : Stream.empty())
                .filter(name -> name.matches("(?i)harvester[._].+")
                        && !comparable.contains(comparable(name))
                        && !comparable(name).startsWith("harvesterpidsoepavailability"))
                .distinct()
                .map(name -> Message.of(
                        "settings.unknown",
                        name,
                        Collections.min(
                                known,
                                comparing(one -> LevenshteinDistance.getDefaultInstance()
                                        .apply(comparable(one), comparable(name))))))
                .toList();
    }

    /** Spring takes a name in any case and with any separators, and an entry of a list by its index. */
    private static String comparable(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    private static Set<String> defaults() {
        try {
            return PropertiesLoaderUtils.loadProperties(new ClassPathResource("application.properties"))
                    .stringPropertyNames();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
