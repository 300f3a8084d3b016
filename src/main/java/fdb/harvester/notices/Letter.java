package fdb.harvester.notices;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Advice;
import fdb.harvester.metadata.Field;
import fdb.harvester.settings.Settings;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Locale;

/** The wording of a mail, as text and as HTML. */
public record Letter(String subject, String text, String html) {

    static Letter toOperator(Message subject, Message body, Locale locale, Settings settings) {
        Page page = new Page(locale);
        page.paragraph(body.in(locale));
        settings.publicUrl().ifPresent(url -> page.paragraph(url + "/admin"));
        return page.letter("[" + settings.site().name() + "] " + subject.in(locale));
    }

    static Letter digest(String agentName, List<Notice> notices, Locale locale, Settings settings) {
        Page page = new Page(locale);
        page.paragraph(Message.of("mail.greeting").in(locale));
        page.paragraph(
                Message.of("mail.intro", settings.site().name(), agentName).in(locale));
        notices.forEach(notice -> page.notice(notice));
        page.paragraph(Message.of("mail.outro").in(locale));
        settings.publicUrl()
                .ifPresent(url -> page.paragraph(
                        Message.of("mail.selfCheck", url + "/check").in(locale)));
        page.paragraph(settings.site().name());
        return page.letter(Message.of(
                        notices.size() == 1 ? "mail.subjectOne" : "mail.subject",
                        settings.site().name(),
                        notices.size())
                .in(locale));
    }

    static Letter of(Message subject, Message body, Locale locale, Settings settings) {
        Page page = new Page(locale);
        page.paragraph(body.in(locale));
        return page.letter("[" + settings.site().name() + "] " + subject.in(locale));
    }

    private static final class Page {

        private final Locale locale;
        private final StringBuilder text = new StringBuilder();
        private final StringBuilder html = new StringBuilder();

        Page(Locale locale) {
            this.locale = locale;
        }

        void paragraph(String words) {
            text.append(words).append("\n\n");
            html.append("<p>").append(Plain.escaped(words)).append("</p>\n");
        }

        void notice(Notice notice) {
            String title = notice.title() != null
                    ? Plain.abbreviate(notice.title(), 1000)
                    : Message.of("mail.untitled").in(locale);
            String oaiId = Message.of("mail.oaiId", notice.oaiId()).in(locale);
            String doi = "DOI: " + (notice.doi() != null ? notice.doi() : "–");
            String finding = (notice.cause() != null
                            ? Message.of("mail.unreadable", notice.cause())
                            : Message.of("mail.missing"))
                    .in(locale);
            text.append("* %s\n  %s\n  %s\n  %s\n".formatted(title, oaiId, doi, finding));
            html.append(
                    "<h2 style=\"font-size:1.05em;margin-bottom:0\">%s</h2>\n<p style=\"margin:.2em 0\">%s<br>%s<br>%s</p>\n"
                            .formatted(
                                    Plain.escaped(title),
                                    Plain.escaped(oaiId),
                                    Plain.escaped(doi),
                                    Plain.escaped(finding)));
            StringBuilder items = new StringBuilder();
            for (Field field : notice.missing()) {
                Advice advice = Advice.of(requireNonNullElse(notice.format(), ""), field.key());
                String where = advice.exists()
                        ? advice.path()
                        : Message.of("mail.noAdvice").in(locale);
                String why = notice.placeholders().contains(field)
                        ? " " + Message.of("mail.placeholder").in(locale)
                        : "";
                text.append("  - %s: %s%s\n".formatted(field.label().in(locale), where, why));
                items.append("<li><strong>%s</strong>: <code>%s</code>%s</li>\n"
                        .formatted(Plain.escaped(field.label().in(locale)), Plain.escaped(where), Plain.escaped(why)));
            }
            text.append('\n');
            html.append(items.isEmpty() ? "" : "<ul style=\"margin-top:0\">\n" + items + "</ul>\n");
        }

        Letter letter(String subject) {
            return new Letter(
                    Plain.line(subject),
                    text.toString(),
                    "<!DOCTYPE html>\n<html lang=\"" + locale.getLanguage()
                            + "\"><body style=\"font-family:sans-serif\">\n" + html + "</body></html>\n");
        }
    }
}
