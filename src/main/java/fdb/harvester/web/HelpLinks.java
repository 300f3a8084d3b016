package fdb.harvester.web;

import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Map;

/** Which section of which guide explains a page. */
final class HelpLinks {
    /** A pattern for a page's path, and then the section. The first that fits counts. */
    private static final List<List<String>> BY_PATH =
            """
      /admin/studies/\\d+/edit.*       curators#editing
      /admin/studies/\\d.*             curators#a-study
      /admin/studies.*                tables#exporting-and-editing
      /admin/similar.*                curators#similar-studies
      /admin/audit                    curators#taking-a-decision-back
      /admin/records/fetch            curators#approvals-and-single-records
      /admin/(outbox|agent).*         curators#incomplete-and-unreadable-records
      /admin/(quality|report|jobs).*  curators#the-other-pages
      /admin.*                        curators
      /centre/form                    tables#the-form
      /centre/deliveries.*            tables#delivering-a-table
      /centre/(usage|quality)         data-centres#what-else-your-page-offers
      /centre(/.*)?                   data-centres
      /check                          data-centres#checking-a-record""".lines().map(line -> Plain.split(line, " ")).toList();

    private static final Map<String, String> BY_STATE = Map.of(
            "duplicate",
            "possible-duplicates",
            "update",
            "conflicting-updates",
            "withdrawal",
            "withdrawals",
            "proposed",
            "approvals-and-single-records",
            "unflagged",
            "approvals-and-single-records",
            "filtered",
            "approvals-and-single-records",
            "incomplete",
            "incomplete-and-unreadable-records",
            "unreadable",
            "incomplete-and-unreadable-records");

    private HelpLinks() {}

    /** @param state the key of the state of the record, or of the list of records, that the page shows; else empty */
    static String of(String path, String state) {
        if (!path.startsWith("/admin") && !path.startsWith("/c")) {
            return "/help";
        }
        if (path.startsWith("/admin/re") && BY_STATE.containsKey(state)) {
            return "/help/curators#" + BY_STATE.get(state);
        }
        return BY_PATH.stream()
                .filter(rule -> path.matches(rule.get(0)))
                .findFirst()
                .map(rule -> "/help/" + rule.get(1))
                .orElse("/help");
    }
}
