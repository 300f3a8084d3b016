package fdb.harvester.portal.site;

import fdb.harvester.http.WebAddress;
import fdb.harvester.rules.AppearanceStore;
import fdb.harvester.rules.Logo;
import fdb.harvester.settings.Settings;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import java.io.File;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;

/** The network's logo, its colour and its page about itself. */
@Controller
class AppearanceController {
    private static final CacheControl KEPT = CacheControl.maxAge(Duration.ofHours(1));

    private final AppearanceStore store;
    private final Settings settings;

    AppearanceController(AppearanceStore store, Settings settings) {
        this.store = store;
        this.settings = settings;
    }

    @GetMapping("/about")
    String about(@RequestAttribute Ui ui) {
        NotFound.unless(ui.ownWords("about") != null);
        return "portal/about";
    }

    @GetMapping("/colour.css")
    ResponseEntity<String> colour() {
        int rgb = Integer.parseInt(
                Optional.ofNullable(store.current().colour())
                        .orElseThrow(NotFound::new)
                        .substring(1),
                16);
        return ResponseEntity.ok()
                .cacheControl(KEPT)
                .contentType(MediaType.valueOf("text/css"))
                .body(
                        ":root { --brand: rgb(%1$s); --brand-dark: rgb(%2$s); --bs-link-color-rgb: %1$s; --bs-link-hover-color-rgb: %2$s; }\n"
                                .formatted(channels(rgb, 100), channels(rgb, 68)));
    }

    private static String channels(int rgb, int percent) {
        return IntStream.of(16, 8, 0)
                .mapToObj(shift -> String.valueOf(((rgb >> shift) & 0xff) * percent / 100))
                .collect(Collectors.joining(", "));
    }

    /** One from the desk comes before that of the setting, which is a web address or a file. */
    @GetMapping("/logo")
    ResponseEntity<Resource> logo() {
        Optional<Logo> uploaded = store.logo();
        if (uploaded.isPresent()) {
            // An SVG that is opened on its own could otherwise act as one of our pages.
            return ResponseEntity.ok()
                    .cacheControl(KEPT)
                    .header("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; sandbox")
                    .contentType(MediaType.valueOf(uploaded.get().mediaType()))
                    .body(new ByteArrayResource(uploaded.get().bytes()));
        }
        String logo = settings.site().logo();
        Optional<URI> elsewhere = WebAddress.parse(logo);
        if (elsewhere.isPresent()) {
            return ResponseEntity.status(HttpStatus.FOUND)
                    .location(elsewhere.get())
                    .build();
        }
        NotFound.unless(new File(logo).isFile());
        return ResponseEntity.ok()
                .cacheControl(KEPT)
                .contentType(MediaTypeFactory.getMediaType(logo).orElse(MediaType.APPLICATION_OCTET_STREAM))
                .body(new FileSystemResource(logo));
    }
}
