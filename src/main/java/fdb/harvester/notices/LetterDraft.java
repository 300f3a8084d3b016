package fdb.harvester.notices;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Advice;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Locale;

/** Writes both versions of a letter at once. Everything that it is given is text, and stays text. */
final class LetterDraft {
    private final Locale locale;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder html = new StringBuilder();

    LetterDraft(Locale locale) {
        this.locale = locale;
    }

    LetterDraft paragraph(Message words) {
        text.append(words.in(locale)).append("\n\n");
        html.append("<p>").append(escaped(words).replace("\n", "<br>")).append("</p>\n");
        return this;
    }

    /** In the text, the address has a line of its own, so that no mail program takes punctuation for a part of it. */
    LetterDraft link(Message words, String address) {
        text.append(words.in(locale)).append('\n').append(address).append("\n\n");
        html.append("<p>%s<br><a href=\"%2$s\">%2$s</a></p>\n".formatted(escaped(words), Plain.escaped(address)));
        return this;
    }

    void notice(Notice notice) {
        Message title = notice.title() != null
                ? Message.verbatim(Plain.abbreviate(notice.title(), 1000))
                : Message.of("mail.untitled");
        List<Message> lines = List.of(
                Message.of("mail.oaiId", Message.verbatim(notice.oaiId())),
                Message.verbatim("DOI: " + requireNonNullElse(notice.doi(), "–")),
                notice.cause() != null ? Message.of("mail.unreadable", notice.cause()) : Message.of("mail.missing"));
        text.append("* ").append(title.in(locale)).append('\n');
        lines.forEach(line -> text.append("  ").append(line.in(locale)).append('\n'));
        html.append("<h2 style=\"font-size:1.05em;margin-bottom:0\">%s</h2>\n<p style=\"margin:.2em 0\">%s</p>\n"
                .formatted(escaped(title), lines.stream().map(this::escaped).collect(joining("<br>"))));
        StringBuilder items = new StringBuilder();
        for (Field field : notice.missing()) {
            Advice advice = notice.adviceFor(field, locale);
            String where = advice.exists()
                    ? advice.path()
                    : Message.of("mail.noAdvice").in(locale);
            String why = notice.placeholders().contains(field)
                    ? " " + Message.of("mail.placeholder").in(locale)
                    : "";
            text.append("  - %s: %s%s\n".formatted(field.label().in(locale), where, why));
            items.append("<li><strong>%s</strong>: <code>%s</code>%s</li>\n"
                    .formatted(escaped(field.label()), Plain.escaped(where), Plain.escaped(why)));
        }
        text.append('\n');
        html.append(items.isEmpty() ? "" : "<ul style=\"margin-top:0\">\n" + items + "</ul>\n");
    }

    void example(Field field, Advice advice) {
        text.append("%s (%s):\n%s\n\n".formatted(field.label().in(locale), advice.path(), advice.snippet()));
        html.append(
                "<p style=\"margin-bottom:0\"><strong>%s</strong></p>\n<pre style=\"white-space:pre-wrap\">%s</pre>\n"
                        .formatted(escaped(field.label()), Plain.escaped(advice.snippet())));
    }

    private String escaped(Message words) {
        return Plain.escaped(words.in(locale));
    }

    Letter withSubject(String subject) {
        return new Letter(
                Plain.line(subject),
                text.toString(),
                "<!DOCTYPE html>\n<html lang=\"" + locale.getLanguage() + "\"><body style=\"font-family:sans-serif\">\n"
                        + html + "</body></html>\n");
    }
}
