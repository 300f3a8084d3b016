package fdb.harvester.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.accounts.Role;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.centres.Questions;
import fdb.harvester.centres.Usage;
import fdb.harvester.http.Http;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.JobRunner;
import fdb.harvester.jobs.Run;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.registration.ListMapping;
import fdb.harvester.registration.Registrations;
import fdb.harvester.registration.Requester;
import fdb.harvester.runs.Scope;
import fdb.harvester.search.Indexer;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Decisions;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.Seen;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.variables.ListImport;
import fdb.harvester.variables.VariableList;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;

/** Loopback stand-ins for the endpoints, and two nights of harvesting from them. */
public final class Demo implements AutoCloseable {

    public static final String USER = "demo";
    public static final String PROVIDER = "provider";

    /** The login of a centre that is harvested. */
    public static final String CENTRE = "zentrum";

    private final String password = UUID.randomUUID().toString().substring(0, 18);
    private final HttpServer server;
    private final SampleEndpoint dara = new SampleEndpoint("dara", "dara");

    public Demo() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/dara", dara);
        server.createContext("/datacite", new SampleEndpoint("oai_datacite", "datacite"));
        server.createContext("/ddi", new SampleEndpoint("oai_ddi25", "ddi"));
        server.createContext(HandleStandIn.PATH, new HandleStandIn());
        server.start();
    }

    private String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** The endpoint with the made-up da|ra records. */
    public String daraUrl() {
        return url("/dara");
    }

    /** Whatever is configured for real use, the demo has its own data and reaches no other host. */
    public Map<String, Object> settings(Path folder) {
        Map<String, Object> settings = new HashMap<>();
        Stream.of(
                        "spring.datasource.url",
                        "spring.mail.host",
                        "harvester.base-url",
                        "harvester.operator.email",
                        "harvester.backup.folder")
                .forEach(name -> settings.put(name, ""));
        settings.put("harvester.data-dir", folder.toString());
        settings.put("server.address", "127.0.0.1");
        Stream.of("resolver", "doi-resolver", "registrar.url")
                .forEach(name -> settings.put("harvester.pid." + name, url("")));
        settings.put("harvester.pid.prefix", "21.T11998");
        settings.put("harvester.pid.registrar.kind", "handle");
        settings.put(
                "harvester.pid.soep-landing-page",
                "https://portal.example.org/pid/?study={study}&version={version}&dataset={dataset}&variable={variable}");
        settings.put(
                "spring.autoconfigure.exclude",
                "org.springframework.boot.security.oauth2.client.autoconfigure.OAuth2ClientAutoConfiguration");
        return settings;
    }

    public void prepare(BeanFactory application, Consumer<Run> finished) {
        Sources sources = application.getBean(Sources.class);
        Agents agents = application.getBean(Agents.class);
        String endpoint = sources.add(
                        "dara", new SourceDraft(daraUrl(), null, null, null, null, null, null, null, null))
                .endpoint();
        agents.set(endpoint, "901", "daten@fdz-schule.example.org", "FDZ Schule und Unterricht", "de");
        agents.set(endpoint, "902", "fdz@hochschulforschung.example.org", "FDZ Hochschule und Wissenschaft", "de");
        agents.set(endpoint, "903", "archive@early-years.example.org", "Early Years Data Archive", "en");
        sources.add(
                "datacite",
                new SourceDraft(
                        url("/datacite"), "oai_datacite", null, null, "kernset-datacite", null, null, null, null));
        sources.add(
                "ddi-archiv",
                new SourceDraft(url("/ddi"), "oai_ddi25", null, null, null, null, "DDI-Archiv", null, null));
        Consumer<List<Job>> night =
                jobs -> application.getBean(JobRunner.class).run(jobs, Scope.USUAL, Run.BY_COMMAND, run -> {
                    if (run.outcome() != null) {
                        finished.accept(run);
                    }
                });
        night.accept(List.of(Job.values()));
        application.getBean(Accounts.class).add(USER, Role.ADMIN, password);
        edit(application, "10.5072/schule.lesa.1", Field.UNIVERSE, "Jahrgangstufen", "Jahrgangsstufen");
        edit(application, "10.5072/schule.lesa.1", Field.ABSTRACT, "Die Studie LESA", "Die Längsschnittstudie LESA");
        edit(application, "10.5072/schule.mathwege.1", Field.VERSION, "1.0.0", "1.0.0a");
        edit(application, "10.5072/dzbb.azubipanel.2", Field.KEYWORDS, "Vertragslösung", "vorzeitige Vertragslösung");
        addCentres(application);
        attach(application, "10.5072/hsw.studstart.1", "studstart-v1.csv", true);
        attach(application, "10.5072/hsw.studstart.2", "studstart-v2.csv", true);
        attach(application, "10.5072/hsw.absolweg.1", "absolweg-v1.csv", false);
        dara.update("dara-later");
        night.accept(Arrays.stream(Job.values()).filter(job -> job != Job.CLEAN).toList());
        curate(application);
        inventUse(application);
        while (application.getBean(Indexer.class).backlog() > 0) {
            Http.pause(Duration.ofMillis(100));
        }
    }

    /** One centre mends its records at its endpoint. The other delivers them. */
    private void addCentres(BeanFactory application) {
        application
                .getBean(Sources.class)
                .addDelivered(
                        "weiterbildung",
                        new SourceDraft(null, null, null, null, null, null, "FDZ Weiterbildung", null, null));
        Accounts accounts = application.getBean(Accounts.class);
        CentreAccounts centres = application.getBean(CentreAccounts.class);
        centres.tie(accounts.add(PROVIDER, Role.PROVIDER, password), "weiterbildung", "");
        centres.tie(accounts.add(CENTRE, Role.PROVIDER, password), "dara", "901");
    }

    /** Examples of what is not left to the visitor: a study that is offline, a note, a question, and a decision that can be undone. */
    private static void curate(BeanFactory application) {
        Study offline = application
                .getBean(Studies.class)
                .withDoi("10.5072/schule.ganztag.3")
                .orElseThrow();
        application
                .getBean(StudyEditor.class)
                .takeOffline(
                        offline.id(), offline.version(), "Das Datenzentrum klärt eine Frage des Datenschutzes.", USER);
        application
                .getBean(Questions.class)
                .ask(
                        application
                                .getBean(Studies.class)
                                .withDoi("10.5072/schule.lesa.2")
                                .orElseThrow()
                                .id(),
                        "Wurden in dieser Welle auch die Eltern befragt?",
                        USER);
        StagingLists lists = application.getBean(StagingLists.class);
        StagedRecord duplicate =
                lists.list(RecordFilter.open(State.DUPLICATE), 0, 1).get(0);
        application.getBean(AuditTrail.class).addNote(USER, "Beim Datenzentrum nachgefragt.", duplicate.id(), null);
        StagedRecord incomplete = lists.list(RecordFilter.open(State.INCOMPLETE), 0, 99).stream()
                .filter(record -> record.studyId() == null && record.finding().title() != null)
                .findFirst()
                .orElseThrow();
        application
                .getBean(Decisions.class)
                .publishIncomplete(Seen.of(incomplete, null), "Die Angabe lässt sich nicht mehr ermitteln.", USER);
    }

    /** Twelve months of made-up counts, the same each time. */
    private static void inventUse(BeanFactory application) {
        Usage usage = application.getBean(Usage.class);
        Random random = new Random(1);
        for (Study study : application.getBean(Studies.class).after(0, 1000)) {
            int interest = 5 + random.nextInt(60);
            for (int back = 0; back < 12; back++) {
                int views = random.nextInt(interest * (24 - back) / 12);
                usage.add(
                        study.id(),
                        usage.thisMonth().minusMonths(back),
                        new Usage.Counts(views, views / 5, views / 12));
            }
        }
    }

    /** A curator's corrections between the two nights, which the second night's updates then run into. */
    private static void edit(BeanFactory application, String doi, Field field, String before, String after) {
        Study study = application.getBean(Studies.class).withDoi(doi).orElseThrow();
        Description description =
                application.getBean(Descriptions.class).get(study.heading().descriptionId());
        List<Value> values = description.get(field).stream()
                .map(value -> new Value(value.text().replace(before, after), value.language(), value.code()))
                .toList();
        application.getBean(StudyEditor.class).edit(study.id(), study.version(), description.with(field, values), USER);
    }

    /** A list that is not registered here is left for the visitor to register. */
    private static void attach(BeanFactory application, String doi, String file, boolean register) {
        Study study = application.getBean(Studies.class).withDoi(doi).orElseThrow();
        VariableList list = VariableList.read(List.of(new VariableList.Upload(
                file, UTF_8.encode(Samples.text("variables/" + file).orElseThrow()))));
        application.getBean(ListImport.class).attach(study, list, new ListImport.Options("soep", null, null));
        if (register) {
            Registrations registrations = application.getBean(Registrations.class);
            registrations.submit(
                    application.getBean(ListMapping.class).of(study, null, ListMapping.Style.SOEP),
                    Requester.staff(USER));
            while (registrations.pending() > 0) {
                Http.pause(Duration.ofMillis(100));
            }
        }
    }

    public String password() {
        return password;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
