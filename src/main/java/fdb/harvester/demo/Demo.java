package fdb.harvester.demo;

import com.sun.net.httpserver.HttpServer;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.JobRunner;
import fdb.harvester.jobs.Run;
import fdb.harvester.runs.Scope;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;

/** Loopback stand-ins for the endpoints, and two nights of harvesting from them. */
public final class Demo implements AutoCloseable {

    private final HttpServer server;
    private final SampleEndpoint dara = new SampleEndpoint("dara", "dara");

    public Demo() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/dara", dara);
        server.createContext("/datacite", new SampleEndpoint("oai_datacite", "datacite"));
        server.createContext("/ddi", new SampleEndpoint("oai_ddi25", "ddi"));
        server.start();
    }

    private String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** Whatever is configured for real use, the demo has its own data and reaches no other host. */
    public Map<String, Object> settings(Path folder) {
        Map<String, Object> settings = new HashMap<>();
        Stream.of("spring.datasource.url", "spring.mail.host", "harvester.base-url", "harvester.operator.email")
                .forEach(name -> settings.put(name, ""));
        settings.put("harvester.data-dir", folder.toString());
        settings.put("server.address", "127.0.0.1");
        settings.put(
                "spring.autoconfigure.exclude",
                "org.springframework.boot.security.oauth2.client.autoconfigure.OAuth2ClientAutoConfiguration");
        return settings;
    }

    public void prepare(BeanFactory application, Consumer<Run> finished) {
        Sources sources = application.getBean(Sources.class);
        Agents agents = application.getBean(Agents.class);
        String endpoint = sources.add(
                        "dara", new SourceDraft(url("/dara"), null, null, null, null, null, null, null, null))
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
        dara.update("dara-later");
        night.accept(Arrays.stream(Job.values()).filter(job -> job != Job.CLEAN).toList());
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
