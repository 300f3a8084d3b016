package fdb.harvester.notices;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.SelfSigned;
import fdb.harvester.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subethamail.smtp.MessageContext;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;
import org.subethamail.smtp.server.Session;

/** Against SubEthaSMTP on loopback. 127.0.0.2 stands for another host, since only 127.0.0.1 counts as this machine. */
class MailServerTest {

    private static final String ELSEWHERE = "127.0.0.2";
    private static final String[] LOGIN = {"spring.mail.username=fdb", "spring.mail.password=secret"};

    @TempDir
    static Path folder;

    private static SelfSigned certificate;

    /** Such as "login with TLS" or "mail in clear". */
    private final List<String> heard = new CopyOnWriteArrayList<>();

    private volatile RejectException forRecipient;
    private volatile RejectException afterData;
    private SMTPServer server;
    private TestApp app;

    @BeforeAll
    static void makeCertificate() throws Exception {
        certificate = SelfSigned.in(folder, "CN=mail", "-ext", "san=ip:" + ELSEWHERE);
    }

    @AfterEach
    void close() {
        app.close();
        server.stop();
    }

    private void hear(String what, MessageContext context) {
        heard.add(what + (((Session) context).isTLSStarted() ? " with TLS" : " in clear"));
    }

    private void start(String host, boolean offersTls, String... settings) throws IOException {
        server = SMTPServer.port(0)
                .bindAddress(InetAddress.getByName(host))
                .hostName("mail.example.org")
                .enableTLS(offersTls)
                .startTlsSocketFactory(certificate.tls())
                .authenticationHandlerFactory(new EasyAuthenticationHandlerFactory((name, password, context) -> {
                    hear("login", context);
                    if (!password.equals("secret")) {
                        throw new LoginFailedException();
                    }
                }))
                .messageHandlerFactory(context -> new MessageHandler() {
                    @Override
                    public void from(String sender) {}

                    @Override
                    public void recipient(String address) throws RejectException {
                        if (forRecipient != null) {
                            throw forRecipient;
                        }
                    }

                    @Override
                    public String data(InputStream mail) throws RejectException, IOException {
                        mail.readAllBytes();
                        hear("mail", context);
                        if (afterData != null) {
                            throw afterData;
                        }
                        return null;
                    }

                    @Override
                    public void done() {}
                })
                .build();
        server.start();
        app = new TestApp(Db.H2, "spring.mail.host=" + host, "spring.mail.port=" + server.getPortAllocated())
                .set("spring.mail.properties.mail.smtp.localhost=localhost")
                .set(settings);
    }

    private void writeMail() {
        app.get(Outbox.class).tell("centre@example.org", "en", Message.verbatim("Subject"), Message.verbatim("Text"));
    }

    private String send() {
        return TestApp.problems(app.run(Job.PERFORM).get(0));
    }

    @Test
    void aLoginGoesToAnotherHostOnlyOverStarttlsWithACertificateThatIsTrusted() throws IOException {
        start(ELSEWHERE, true, LOGIN);
        writeMail();
        assertThat(send()).contains("certificate");
        assertThat(heard).isEmpty();

        app.set("spring.mail.properties.mail.smtp.ssl.trust=" + ELSEWHERE).stop();
        assertThat(send()).isEmpty();
        assertThat(heard).containsExactly("login with TLS", "mail with TLS");
    }

    @Test
    void withoutStarttlsALoginStaysHereUnlessTheOperatorSaysOtherwise() throws IOException {
        start(ELSEWHERE, false, LOGIN);
        writeMail();
        assertThat(send()).contains("starttls.required=false");
        assertThat(heard).isEmpty();

        app.set("spring.mail.properties.mail.smtp.starttls.required=false").stop();
        assertThat(send()).isEmpty();
        assertThat(heard).containsExactly("login in clear", "mail in clear");
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, false, true, login in clear",
        "127.0.0.1, true, true, login with TLS",
        "127.0.0.2, true, false, mail with TLS",
        "127.0.0.2, false, false, mail in clear"
    })
    void whereNoLoginLeavesTheMachineStarttlsIsUsedIfItIsOffered(
            String host, boolean offered, boolean login, String first) throws IOException {
        start(host, offered, login ? LOGIN : new String[0]);
        writeMail();

        assertThat(send()).isEmpty();
        assertThat(heard).first().isEqualTo(first);
    }

    @Test
    void aFullMailboxIsTriedAgain() throws IOException {
        start("127.0.0.1", false);
        writeMail();
        forRecipient = new RejectException(552, "5.2.2 Mailbox full");
        assertThat(send()).contains("Mailbox full").doesNotContain("for good");

        forRecipient = null;
        assertThat(send()).isEmpty();
        assertThat(heard).hasSize(1);
    }

    @Test
    void aMailWhoseContentIsRefusedForGoodIsNotTriedAgainUntilACuratorAsks() throws IOException {
        start("127.0.0.1", false);
        writeMail();
        afterData = new RejectException(451, "4.3.0 Try again later");
        send();
        afterData = new RejectException(554, "5.7.1 Looks like spam");
        send();
        afterData = null;
        assertThat(send()).contains("for good", "Looks like spam");
        assertThat(heard).hasSize(2);

        writeMail();
        send();
        assertThat(heard).as("the address is not at fault").hasSize(3);

        app.get(Outbox.class).forgetRefusals();
        assertThat(send()).isEmpty();
        assertThat(heard).hasSize(4);
    }
}
