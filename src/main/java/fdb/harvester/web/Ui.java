package fdb.harvester.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.rules.Appearance;
import fdb.harvester.settings.Settings;
import fdb.harvester.staging.Automation;
import fdb.harvester.store.Json;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Dataset;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.text.NumberFormat;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** What templates need to word things for one request. They know it as {@code ui}. */
public final class Ui {

    public static final String NAME = "ui";

    private final HttpServletRequest request;
    private final Locale locale;
    private final Settings settings;
    private final DateTimeFormatter time;
    private final NumberFormat numbers;
    private final LocalDate today;
    private final SingletonSupplier<SiteLook.Look> look;
    private final SingletonSupplier<Vocabularies> vocabularies;
    private Set<String> kept = Set.of();

    Ui(
            HttpServletRequest request,
            Locale locale,
            Settings settings,
            Clock clock,
            Supplier<Vocabularies> vocabularies,
            Supplier<SiteLook.Look> look) {
        this.look = SingletonSupplier.of(look);
        this.vocabularies = SingletonSupplier.of(vocabularies);
        today = settings.today(clock);
        this.request = request;
        this.locale = locale;
        this.settings = settings;
        numbers = NumberFormat.getIntegerInstance(locale);
        time = DateTimeFormatter.ofPattern(language().equals("de") ? "dd.MM.uuuu HH:mm" : "uuuu-MM-dd HH:mm")
                .withZone(settings.zone());
    }

    public String language() {
        return locale.getLanguage();
    }

    public Locale locale() {
        return locale;
    }

    public Settings.Site site() {
        return settings.site();
    }

    public Appearance appearance() {
        return look.obtain().appearance();
    }

    public long appearanceEdition() {
        return look.obtain().edition();
    }

    /** The network's own words for a place, named by its key; null if there are none. */
    public Appearance.@Nullable Words ownWords(String place) {
        return Plain.constant(Appearance.Place.class, place)
                .flatMap(known -> appearance().forReader(language(), known))
                .orElse(null);
    }

    public boolean hasVariables() {
        return look.obtain().hasVariables();
    }

    public String say(@Nullable Message message) {
        return message == null ? "" : message.in(locale);
    }

    /** Words what {@link Flash} has kept. */
    public String flash(String json) {
        return say(Json.read(json, Message.class));
    }

    /** The label of a constant, such as {@code state.duplicate}. */
    public String label(String group, Enum<?> constant) {
        return say(Message.of(group + "." + Plain.key(constant)));
    }

    public String key(Enum<?> constant) {
        return Plain.key(constant);
    }

    public String time(@Nullable Instant instant) {
        return instant == null ? "–" : time.format(instant);
    }

    public String number(long number) {
        return number < 1000 ? String.valueOf(number) : numbers.format(number);
    }

    public String languageName(String code) {
        return Locale.forLanguageTag(code).getDisplayLanguage(locale);
    }

    /** Null for someone who has not signed in. */
    public @Nullable String user() {
        return request.getRemoteUser();
    }

    public boolean isAdmin() {
        return request.isUserInRole("ADMIN");
    }

    public boolean isCurator() {
        return isAdmin() || request.isUserInRole("CURATOR");
    }

    public boolean isProvider() {
        return request.isUserInRole("PROVIDER");
    }

    /** This page's path below the application's root. */
    public String path() {
        return request.getRequestURI().substring(request.getContextPath().length());
    }

    /** A link to a path below the application's root. */
    public String link(String path) {
        return request.getContextPath() + path;
    }

    /**
     * A link to the part of the guides that explains this page.
     *
     * @param state that of the record which the page shows, or null
     */
    public String help(@Nullable Enum<?> state) {
        return link(HelpLinks.of(path(), state != null ? Plain.key(state) : Plain.line(request.getParameter("state"))));
    }

    /** The application's address as others reach it. */
    public String baseUrl() {
        return settings.publicUrl()
                .orElseGet(() ->
                        ServletUriComponentsBuilder.fromContextPath(request).toUriString());
    }

    /** A link to this page with some parameters replaced: names and values in turn. Paging starts again. */
    public String with(Object... namesAndValues) {
        Map<String, List<String>> parameters = parameters();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            parameters.put(namesAndValues[i].toString(), List.of(namesAndValues[i + 1].toString()));
        }
        return query(parameters);
    }

    /** A link to this page with one value of a repeatable parameter added, or taken away if it is there. */
    public String toggling(String name, String value) {
        Map<String, List<String>> parameters = parameters();
        List<String> values = new ArrayList<>(parameters.getOrDefault(name, List.of()));
        if (!values.remove(value)) {
            values.add(value);
        }
        parameters.put(name, values);
        return query(parameters);
    }

    /** For a page that a form returns: names the form's fields that the page's own address needs as parameters. */
    public void keepInLinks(String... fields) {
        kept = Set.of(fields);
    }

    /** This very page in another language; the home page for an error. */
    public String inLanguage(String language) {
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            return link("/?lang=" + language);
        }
        return with("lang", language, "page", isGet() ? requireNonNullElse(request.getParameter("page"), "") : "");
    }

    private boolean isGet() {
        return request.getMethod().equals("GET");
    }

    private Map<String, List<String>> parameters() {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> {
            if (isGet() || kept.contains(name)) {
                parameters.put(name, List.of(values));
            }
        });
        parameters.keySet().removeAll(List.of("page", "lang", "continue"));
        return parameters;
    }

    private static String query(Map<String, List<String>> parameters) {
        return parameters.entrySet().stream()
                .flatMap(parameter -> parameter.getValue().stream()
                        .filter(value -> !value.isEmpty())
                        .map(value -> WebAddress.encode(parameter.getKey()) + "=" + WebAddress.encode(value)))
                .collect(joining("&", "?", ""));
    }

    /** A field's values in the reader's language. During an embargo, that is what availability says. */
    public List<Shown> values(Description description, Field field) {
        Optional<String> embargo = field == Field.AVAILABILITY ? description.embargoOn(today) : Optional.empty();
        if (embargo.isPresent()) {
            return List.of(Shown.embargo(embargo.get(), locale));
        }
        Stream<Shown> shown = description.inForce(today).in(language(), field).stream()
                .map(value -> Shown.of(field, value, locale, vocabularies()));
        // Someone with two roles is listed once, but creators of one name are several people.
        return (field == Field.CREATOR ? shown : shown.distinct()).toList();
    }

    public LocalDate today() {
        return today;
    }

    /** As they were when the request first needed them. */
    public Vocabularies vocabularies() {
        return vocabularies.obtain();
    }

    /** A term in the reader's language; any other value as it is. */
    public String text(Field field, Value value) {
        return vocabularies().label(field, value, language());
    }

    /** Some values on one short line, as they are stored. A text that is no term says so where its field has terms. */
    public String brief(Field field, List<Value> values) {
        return Plain.abbreviate(
                Plain.line(values.stream()
                        .map(value -> field.kind() == Field.Kind.TERM && value.code() == null
                                ? say(Message.of("forecast.noTerm", value.text()))
                                : field.plain(value))
                        .collect(joining("; "))),
                300);
    }

    /** Whether the field with that key holds a default of the network. */
    public boolean isAdded(Description description, String key) {
        return description.added().stream().anyMatch(field -> field.key().equals(key));
    }

    /** A field's values in all languages. */
    public List<Shown> allValues(Description description, Field field) {
        return description.get(field).stream()
                .map(value -> Shown.of(field, value, locale, vocabularies()))
                .toList();
    }

    /** The path of a dataset's page. A name with a slash cannot stand in a path, so it goes in the query. */
    public String datasetPath(long studyId, String name, String release) {
        boolean awkward = name.matches("\\.+|.*[/\\\\;%].*");
        String path = link("/studies/" + studyId)
                + (awkward ? "/variables?dataset=" : "/datasets/")
                + WebAddress.encode(name);
        return release.isEmpty() ? path : path + (awkward ? "&" : "?") + "release=" + WebAddress.encode(release);
    }

    public String datasetName(String name) {
        return name.equals(Dataset.UNNAMED) ? say(Message.of("variables.noDataset")) : name;
    }

    /** The address if it is a web address, and so safe to link to. */
    public @Nullable String webLink(@Nullable String address) {
        return address == null
                ? null
                : WebAddress.parse(address).map(URI::toString).orElse(null);
    }

    /** Plain text as HTML, in which Markdown's links to web addresses work. */
    public String linked(String text) {
        return MarkdownLinks.html(text);
    }

    public List<Field> fields() {
        return Field.ALL;
    }

    record DeskGroup(String key, List<String> tabs) {}

    /** The desk's tabs, by who needs them. */
    public List<DeskGroup> deskGroups() {
        return Stream.of(
                        new DeskGroup("curating", List.of("overview", "records", "studies", "similar", "audit")),
                        new DeskGroup("centres", List.of("agents", "report", "quality", "outbox")),
                        new DeskGroup(
                                "variables",
                                hasVariables()
                                                || !settings.pid()
                                                        .registrar()
                                                        .url()
                                                        .isEmpty()
                                        ? List.of("variables", "registrations")
                                        : List.of()),
                        new DeskGroup(
                                "network",
                                isAdmin() ? List.of("terms", "vocabularies", "profiles", "site") : List.of()),
                        new DeskGroup("operating", isAdmin() ? List.of("jobs", "sources", "users") : List.of("jobs")))
                .filter(group -> !group.tabs().isEmpty())
                .toList();
    }

    /** An account's name, or what stands for the automatic decisions or for the command line. */
    public String actor(String name) {
        return name.equals(Automation.ACTOR) || name.equals(AuditTrail.COMMAND_LINE)
                ? say(Message.of("actor." + name.substring(1)))
                : name;
    }
}
