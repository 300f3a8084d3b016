package fdb.harvester.portal.studies;

import fdb.harvester.centres.Usage;
import fdb.harvester.text.Plain;
import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Counts what people do with a study. Crawlers, scripts, a browser's loading ahead and signed-in staff do not count. */
@Component
class Visits {
    private static final Pattern CRAWLER = Pattern.compile(
            "(?i)(?<!cu)bot|crawl|spider|slurp|scrap|fetch|preview|monitor|archiver|lighthouse|google(?:other|-)|powershell|https?:|@");

    private final Usage usage;

    Visits(Usage usage) {
        this.usage = usage;
    }

    void count(long studyId, Usage.Counts counts, HttpServletRequest request) {
        String program = Plain.line(request.getHeader("User-Agent"));
        boolean browser =
                program.startsWith("Mozilla/") && !CRAWLER.matcher(program).find();
        boolean ahead =
                Stream.of("Sec-Purpose", "Purpose", "X-Moz").anyMatch(header -> request.getHeader(header) != null);
        if (browser && !ahead && request.getMethod().equals("GET") && request.getUserPrincipal() == null) {
            usage.add(studyId, counts);
        }
    }
}
