package fdb.harvester.settings;

import java.util.List;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** The application's address, for links that no request can give. */
@Component
public class OwnAddress {
    private final Settings settings;
    private final Environment environment;

    OwnAddress(Settings settings, Environment environment) {
        this.settings = settings;
        this.environment = environment;
    }

    /** The configured address, else the one that it listens on; without a closing slash. */
    public String url() {
        return settings.publicUrl()
                .orElseGet(() -> "http://" + host() + ":"
                        + environment.getProperty("local.server.port", environment.getProperty("server.port", "8080"))
                        + environment.getProperty("server.servlet.context-path", ""));
    }

    private String host() {
        String bound = environment.getProperty("server.address", "");
        return List.of("", "0.0.0.0", "::").contains(bound)
                ? "localhost"
                : bound.contains(":") ? "[" + bound + "]" : bound;
    }
}
