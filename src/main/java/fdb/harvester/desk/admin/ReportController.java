package fdb.harvester.desk.admin;

import static java.util.stream.Collectors.joining;

import fdb.harvester.centres.Report;
import fdb.harvester.text.Message;
import fdb.harvester.web.Csv;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/admin/report")
class ReportController {
    private final Report report;

    ReportController(Report report) {
        this.report = report;
    }

    @GetMapping
    String page(@RequestParam(required = false) @Nullable Integer year, Model model) {
        List<Report.Entry> all = report.entries();
        List<Integer> years = all.stream().map(Report.Entry::year).distinct().toList();
        int shown = year != null ? year : years.stream().findFirst().orElse(0);
        List<Report.Entry> entries =
                all.stream().filter(entry -> entry.year() == shown).toList();
        model.addAttribute("years", years).addAttribute("year", shown).addAttribute("entries", entries);
        model.addAttribute(
                "percent",
                100.0
                        / entries.stream()
                                .mapToLong(Report.Entry::total)
                                .filter(total -> total > 0)
                                .max()
                                .orElse(1));
        return "desk/report";
    }

    @GetMapping("/csv")
    void export(@RequestParam(required = false) @Nullable Integer year, Locale locale, HttpServletResponse response)
            throws IOException {
        try (Csv csv = new Csv(response, "report.csv", locale)) {
            csv.row(Stream.of(
                            "report.year",
                            "column.source",
                            "column.agent",
                            "report.published",
                            "report.updated",
                            "report.withdrawn",
                            "report.open",
                            "report.missing",
                            "usage.views",
                            "usage.toData",
                            "usage.citations")
                    .map(key -> Message.of(key).in(locale))
                    .toArray());
            for (Report.Entry entry : report.entries()) {
                if (year == null || year == entry.year()) {
                    csv.row(
                            entry.year(),
                            entry.centre().source().name(),
                            entry.name(),
                            entry.published(),
                            entry.updated(),
                            entry.withdrawn(),
                            entry.open(),
                            entry.missing().stream()
                                    .map(gap -> gap.field().label().in(locale) + " (" + gap.records() + ")")
                                    .collect(joining(", ")),
                            entry.usage().views(),
                            entry.usage().toData(),
                            entry.usage().citations());
                }
            }
        }
    }
}
