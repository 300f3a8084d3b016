package fdb.harvester.web;

import static java.util.stream.Collectors.joining;

import fdb.harvester.store.Json;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Redirects after a POST, with a sentence for the next page. The sentence is kept as JSON, which any session can hold. */
public final class Flash {

    private Flash() {}

    public static String done(RedirectAttributes flash, Message message, String path) {
        flash.addFlashAttribute("flashDone", Json.write(message));
        return "redirect:" + path;
    }

    public static String refused(RedirectAttributes flash, Refusal refusal, String path) {
        flash.addFlashAttribute("flashProblem", Json.write(refusal.reason()));
        return "redirect:" + path;
    }

    /** Does something that may be refused, and goes to the same page either way. */
    public static String attempt(RedirectAttributes flash, String path, Supplier<Message> action) {
        try {
            return done(flash, action.get(), path);
        } catch (Refusal refusal) {
            return refused(flash, refusal, path);
        }
    }

    /** Has the confirmation offer to take these decisions back. */
    public static void offerUndo(RedirectAttributes flash, List<Long> decisionIds) {
        if (!decisionIds.isEmpty()) {
            flash.addFlashAttribute(
                    "flashUndo", decisionIds.stream().map(String::valueOf).collect(joining(",")));
        }
    }

    public static void warn(RedirectAttributes flash, List<Message> warnings) {
        flash.addFlashAttribute(
                "flashWarnings", warnings.stream().map(Json::write).toArray(String[]::new));
    }
}
