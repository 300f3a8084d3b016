package fdb.harvester.notices;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.AgentNames;
import fdb.harvester.metadata.Advice;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.Appearance;
import fdb.harvester.rules.AppearanceStore;
import fdb.harvester.settings.OwnAddress;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What each kind of mail says. */
@Component
class Letters {
    private final Notices notices;
    private final Sources sources;
    private final Agents agents;
    private final AgentNames agentNames;
    private final Settings settings;
    private final OwnAddress ownAddress;
    private final AppearanceStore appearance;

    Letters(
            Notices notices,
            Sources sources,
            Agents agents,
            AgentNames agentNames,
            Settings settings,
            OwnAddress ownAddress,
            AppearanceStore appearance) {
        this.notices = notices;
        this.sources = sources;
        this.agents = agents;
        this.agentNames = agentNames;
        this.settings = settings;
        this.ownAddress = ownAddress;
        this.appearance = appearance;
    }

    Letter of(Mail mail) {
        Locale locale = Locale.forLanguageTag(mail.language());
        if (mail.subject() == null || mail.body() == null) {
            return digest(mail, locale);
        }
        if (mail.agentKey() != null) {
            LetterDraft draft = opened(locale, Message.of("mail.greeting"))
                    .paragraph(mail.body())
                    .link(Message.of("mail.centrePage"), ownAddress.url() + "/centre");
            return closed(draft, locale, Message.verbatim(settings.site().name()))
                    .withSubject(tagged(mail.subject(), locale));
        }
        return closed(
                        opened(locale, null)
                                .paragraph(mail.body())
                                .link(Message.of("mail.desk"), ownAddress.url() + "/admin"),
                        locale,
                        null)
                .withSubject(tagged(mail.subject(), locale));
    }

    Letter plain(Message subject, Message body, Locale locale) {
        return closed(opened(locale, null).paragraph(body), locale, null).withSubject(tagged(subject, locale));
    }

    private String tagged(Message subject, Locale locale) {
        return "[" + settings.site().name() + "] " + subject.in(locale);
    }

    private LetterDraft opened(Locale locale, @Nullable Message usual) {
        return withOwnWords(new LetterDraft(locale), Appearance.Place.MAIL_OPENING, locale, usual);
    }

    private LetterDraft closed(LetterDraft draft, Locale locale, @Nullable Message usual) {
        return withOwnWords(draft, Appearance.Place.MAIL_CLOSING, locale, usual);
    }

    /** @param usual what stands there unless the network has words of its own in the mail's language; null for nothing */
    private LetterDraft withOwnWords(
            LetterDraft draft, Appearance.Place place, Locale locale, @Nullable Message usual) {
        appearance
                .current()
                .in(locale.getLanguage(), place)
                .map(own -> own.paragraphs().stream().map(Message::verbatim))
                .orElseGet(() -> Stream.ofNullable(usual))
                .forEach(draft::paragraph);
        return draft;
    }

    private Letter digest(Mail mail, Locale locale) {
        List<Notice> about = notices.in(mail);
        String site = settings.site().name();
        String centre = agentNames.lookup().apply(requireNonNull(mail.endpoint()), requireNonNull(mail.agentKey()));
        SourcesById known = sources.byId();
        boolean delivered =
                about.stream().anyMatch(notice -> known.get(notice.sourceId()).isDelivered());
        LetterDraft draft = opened(locale, Message.of("mail.greeting"))
                .paragraph(Message.of(mail.reminder() ? "mail.reminderIntro" : "mail.intro", site, centre));
        about.forEach(draft::notice);
        addExamples(draft, about, locale);
        draft.paragraph(Message.of(delivered ? "mail.outroDelivered" : "mail.outro"));
        Agents.Directory directory = agents.directory();
        about.stream()
                .map(notice -> centrePath(notice, known.get(notice.sourceId()), directory))
                .distinct()
                .forEach(path -> draft.link(Message.of("mail.centrePage"), ownAddress.url() + path));
        closed(draft.link(Message.of("mail.selfCheck"), ownAddress.url() + "/check"), locale, Message.verbatim(site));
        Message subject = Message.of(about.size() == 1 ? "mail.subjectOne" : "mail.subject", site, about.size());
        return draft.withSubject((mail.reminder() ? Message.of("mail.reminderSubject", subject) : subject).in(locale));
    }

    /** Each example stands once, however many records need it. */
    private static void addExamples(LetterDraft draft, List<Notice> about, Locale locale) {
        Map<Advice, Field> examples = new LinkedHashMap<>();
        about.forEach(notice ->
                notice.missing().forEach(field -> examples.putIfAbsent(notice.adviceFor(field, locale), field)));
        examples.keySet().removeIf(advice -> advice.snippet().isEmpty());
        if (!examples.isEmpty()) {
            draft.paragraph(Message.of("mail.examples"));
            examples.forEach((advice, field) -> draft.example(field, advice));
        }
    }

    private static String centrePath(Notice notice, Source source, Agents.Directory directory) {
        return source.centreOf(directory.responsible(source.endpoint(), notice.sets(), notice.agent()))
                .path();
    }
}
