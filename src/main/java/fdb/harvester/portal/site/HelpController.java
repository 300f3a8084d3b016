package fdb.harvester.portal.site;

import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;

/** The guides for curators and data centres. Anyone may read them, since a centre needs its guide before it has an account. */
@Controller
class HelpController {
    private final Map<String, List<Guide>> byLanguage = new ConcurrentHashMap<>();

    @GetMapping("/help")
    String contents(@RequestAttribute Ui ui, Model model) {
        model.addAttribute("guides", guides(ui));
        return "portal/help";
    }

    @GetMapping("/help/{name}")
    String guide(@PathVariable String name, @RequestAttribute Ui ui, Model model) {
        model.addAttribute("guides", guides(ui))
                .addAttribute(
                        "guide",
                        guides(ui).stream()
                                .filter(guide -> guide.name().equals(name))
                                .findFirst()
                                .orElseThrow(NotFound::new));
        return "portal/guide";
    }

    private List<Guide> guides(Ui ui) {
        return byLanguage.computeIfAbsent(
                ui.language(),
                language -> Guide.NAMES.stream()
                        .map(name -> Guide.read(name, language))
                        .toList());
    }
}
