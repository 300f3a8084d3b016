package fdb.harvester.registration;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Db.class)
class ClaimsTest {

    private static final String ONE = "https://example.org/one";
    private static final String TWO = "https://example.org/two";
    private static PidScene scene;

    @Parameter
    Db db;

    @BeforeParameterizedClassInvocation
    static void start(Db db) {
        scene = new PidScene(db);
        for (String agent : List.of("138", "77")) {
            Account account = scene.app.get(Accounts.class).add("centre" + agent, Role.PROVIDER, PidScene.PASSWORD);
            scene.app.get(CentreAccounts.class).tie(account, "dara", agent);
        }
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        scene.close();
    }

    @BeforeEach
    void takeAStudy() {
        scene.nextStudy();
    }

    @Test
    void aTiedAccountRegistersOnItsOwnStudiesAndOnUnknownOnesButNotOnAnotherCentres() {
        assertThat(scene.registerAs("centre77", "age", TWO)).contains("variables[0].studyDOI", "another data centre");
        assertThat(scene.registerAs("centre138", "age", ONE)).startsWith("21.T11998/");

        scene.doi = "10.5072/not-harvested";
        scene.handles.landingPages.put(scene.doi, ONE);
        assertThat(scene.registerAs("centre77", "age", TWO)).startsWith("21.T11998/");
    }

    @Test
    void anAdminReleasesAClaimAndTheOwnerTakesThePidOver() {
        String pid = scene.registerAs("fdz", "age", TWO);
        assertThat(scene.registerAs("centre138", "age", ONE)).contains("another provider", "admin");
        String job = "/admin/registrations/"
                + scene.app.get(Registrations.class).latest(0, 1).get(0).publicId();
        scene.app.get(Accounts.class).add("curator", Role.CURATOR, PidScene.PASSWORD);
        Visitor curator = new Visitor(scene.app.url()).signIn("curator", PidScene.PASSWORD);
        assertThat(curator.submit(job + "/claims", "owner", "fdz").status()).isEqualTo(403);

        assertThat(scene.admin
                        .get(job + "/claims")
                        .page()
                        .select("button[name=owner]")
                        .eachAttr("value"))
                .containsExactly("fdz");
        scene.admin.submit(job + "/claims", "owner", "fdz");
        scene.admin.submit(job);
        scene.awaitQueue();

        assertThat(scene.landingPageOf(pid)).isEqualTo(ONE);
        assertThat(scene.registerAs("fdz", "age", TWO)).contains("another provider");
        assertThat(scene.variables()).containsExactly("- -.age " + pid);
    }
}
