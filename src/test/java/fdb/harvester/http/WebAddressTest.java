package fdb.harvester.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The addresses here are literals that are only compared; nothing is sent to them. */
class WebAddressTest {

    private static final URI PUBLIC = URI.create("https://192.0.2.1/oai?verb=Identify");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://127.0.0.1/",
                "http://10.0.0.1/",
                "http://192.168.1.1/",
                "http://169.254.0.1/",
                "http://[::1]/",
                "http://[fd00::1]/",
                "http://0.0.0.0/"
            })
    void aPublicAddressMayNotRedirectToAPrivateOne(String target) {
        assertThatThrownBy(() -> WebAddress.redirect(PUBLIC, target)).hasMessageContaining("private address");
    }

    @Test
    void aRedirectStaysOnTheWebAndKeepsTheQuery() {
        assertThat(WebAddress.redirect(PUBLIC, "/new")).hasToString("https://192.0.2.1/new?verb=Identify");
        assertThatThrownBy(() -> WebAddress.redirect(PUBLIC, "file:///x")).hasMessageContaining("not an HTTP");
    }
}
