package fdb.harvester.portal;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_THREE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.cli.TestApp;
import fdb.harvester.search.Indexer;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import fdb.harvester.variables.ListImport;
import fdb.harvester.variables.VariableList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class OfflineTest {

    private static final Pattern CONTENT = Pattern.compile("Geheim|Muster, Erika|Lesegewohnheiten|10\\.5072/Test");

    private final Endpoint endpoint = new Endpoint();
    private final TestApp app = new TestApp(Db.H2).serve();
    private final Visitor visitor = new Visitor(app.url());
    private final StudyEditor editor = app.get(StudyEditor.class);

    @BeforeEach
    void publishTwoRevisionsWithVariables() {
        app.source("dara", endpoint.url());
        for (String title : List.of("Geheimnis", "Geheimsache")) {
            endpoint.put("r1", DAY_ONE, Dara.study(1).title(title));
            app.run();
        }
        for (String release : List.of("v1", "v2")) {
            app.get(ListImport.class)
                    .attach(
                            app.study("r1"),
                            VariableList.read(List.of(new VariableList.Upload(
                                    "list.csv", UTF_8.encode("dataset,name,label\nds,age,Geheimzahl")))),
                            new ListImport.Options(null, "series", release));
        }
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    /** Every public GET route that shows the study's content, with each of the queries that could lead to it. */
    private Set<String> revealing() {
        await().until(() -> app.get(Indexer.class).backlog() == 0);
        Stream<String> routes = app
                .context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .stream()
                .flatMap(mapping -> mapping.getPatternValues().stream())
                .filter(route -> !route.matches("/(admin|account|error|template).*"))
                .flatMap(route -> Stream.of("txt", "bib", "ris")
                        .map(format -> route.replaceAll("\\{format:.*}", format)
                                .replace("{dataset}", "ds")
                                .replaceAll("\\{\\w+:(\\w+)\\|[^}]*}", "$1")
                                .replaceAll("\\{number:.*}|\\{\\w+}", "1")))
                .distinct();
        List<String> queries = List.of(
                "",
                "?revision=1",
                "?q=Lesen",
                "?q=age",
                "?study=series&version=v1&dataset=ds&variable=age",
                "?verb=ListRecords&metadataPrefix=oai_datacite",
                "?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:fdb-harvester.local:1");
        return routes.flatMap(route -> queries.stream().map(query -> route + query))
                .filter(path -> {
                    String body = visitor.get(path).body();
                    return CONTENT.matcher(body).find() || body.contains("/studies/1</loc>");
                })
                .collect(toCollection(TreeSet::new));
    }

    @Test
    void noPublicRouteShowsAnOfflineStudyAndNoHarvestBringsItBack() {
        Set<String> online = revealing();
        assertThat(online.stream().map(path -> path.replaceFirst("\\?.*", "")).distinct())
                .hasSizeGreaterThan(12)
                .contains("/", "/oai", "/pid/", "/sitemap.xml", "/variables/1");
        editor.takeOffline(1, app.study("r1").version(), "Geheimer Grund", "curator");
        assertThat(revealing()).isEmpty();
        assertThat(visitor.get("/pid/?study=series&version=v1&dataset=ds&variable=age"))
                .matches(got -> got.status() == 410 && got.body().contains("aus dem Katalog entfernt"));

        endpoint.put("r1", DAY_TWO, null);
        app.run();
        assertThat(revealing()).as("withdrawn as well").isEmpty();
        endpoint.put("r1", DAY_THREE, Dara.study(1).title("Geheimakte"));
        app.runForced();
        assertThat(revealing()).isEmpty();

        editor.putBack(1, app.study("r1").version(), "curator");
        assertThat(revealing()).isEqualTo(online);
    }

    @Test
    void anEarlierRevisionCanBeHiddenButNotTheCurrentOne() {
        editor.hideRevision(1, app.study("r1").version(), 1, true, "curator");
        assertThat(visitor.get("/studies/1?revision=1").status()).isEqualTo(404);
        assertThat(visitor.get("/studies/1").body()).contains("Geheimsache").doesNotContain("revision=1");
        assertThatThrownBy(() -> editor.hideRevision(1, app.study("r1").version(), 2, true, "curator"))
                .hasMessageContaining("current revision");
    }
}
