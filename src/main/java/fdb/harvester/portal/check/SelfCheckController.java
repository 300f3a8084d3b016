package fdb.harvester.portal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import fdb.harvester.bytes.Spool;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.coreset.Rules;
import fdb.harvester.files.Headings;
import fdb.harvester.files.RecordsInFile;
import fdb.harvester.files.Template;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.TableDownload;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** Tells a data centre what perform would say. It stores nothing and fetches nothing. */
@Controller
class SelfCheckController {

    private static final int SHOWN = 200;

    private final Profiles profiles;
    private final RulesInForce rules;
    private final Sources sources;

    SelfCheckController(Profiles profiles, RulesInForce rules, Sources sources) {
        this.profiles = profiles;
        this.rules = rules;
        this.sources = sources;
    }

    @GetMapping("/check")
    String blank(Model model) {
        // The form begins with what most of the network's sources ask for.
        Optional<Source> usual = sources.all().stream()
                .collect(Collectors.groupingBy(
                        source -> source.profile() + " " + source.flag(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .map(alike -> alike.get(0));
        model.addAttribute("chosen", usual.map(Source::profile).orElse(Profiles.DEFAULT))
                .addAttribute("flag", usual.isPresent() ? usual.get().flag() : Profiles.DEFAULT_FLAG);
        return form(model);
    }

    private String form(Model model) {
        model.addAttribute("profiles", profiles.names())
                .addAttribute("limit", SelfCheckLimits.MAX_BYTES / Spool.MEGABYTE);
        return "portal/check";
    }

    @PostMapping("/check")
    String check(
            @RequestParam(defaultValue = "") String xml,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = Profiles.DEFAULT) String profile,
            @RequestParam(required = false) @Nullable String flag,
            Model model)
            throws IOException {
        model.addAttribute("xml", xml)
                .addAttribute("chosen", profile)
                .addAttribute("flag", flag == null ? Profiles.DEFAULT_FLAG : flag);
        try {
            boolean uploaded = file != null && !file.isEmpty();
            if (!uploaded && xml.isBlank()) {
                throw new Refusal("check.nothing");
            }
            ByteBuffer content = Spool.read(
                    file != null && uploaded ? file.getInputStream() : new ByteArrayInputStream(xml.getBytes(UTF_8)),
                    SelfCheckLimits.MAX_BYTES);
            List<CheckResult> results = RecordsInFile.check(
                    content,
                    Headings.USUAL,
                    rules.of(profile, flag == null ? Profiles.DEFAULT_FLAG : Plain.lineOrNull(flag)));
            model.addAttribute(
                            "reports",
                            results.stream()
                                    .sorted(comparing(CheckResult::passes))
                                    .limit(SHOWN)
                                    .toList())
                    .addAttribute("total", results.size())
                    .addAttribute(
                            "passing",
                            results.stream().filter(CheckResult::passes).count());
        } catch (Refusal refusal) {
            model.addAttribute(
                    "problem",
                    profiles.names().contains(profile)
                            ? refusal.reason()
                            : Message.of("check.unknownProfile", profile));
        }
        return form(model);
    }

    @GetMapping("/template.{extension:csv|xlsx}")
    void template(
            @PathVariable String extension,
            @RequestParam(defaultValue = Profiles.DEFAULT) String profile,
            Locale locale,
            HttpServletResponse response)
            throws IOException {
        NotFound.unless(profiles.names().contains(profile));
        Rules asked = rules.of(profile, null);
        Template.write(
                TableDownload.begin(response, Message.of("template.fileName").in(locale), extension),
                response.getOutputStream(),
                asked,
                locale);
    }
}
