package fdb.harvester.settings;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import fdb.harvester.text.Message;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class SettingsCheckTest {
    @ParameterizedTest
    @CsvSource({
        "harvester.base-urll,harvester.base-url",
        "HARVESTER_MAIL_FORM,harvester.mail.from",
        "harvester.schedule.imports,harvester.schedule.import",
        "harvester.baseUrl,",
        "HARVESTER_SCHEDULE_DOJOBS,",
        "harvester.pid.variable-prefixes[0],",
        "harvester.pid.soep-availability.own,",
        "spring.other,"
    })
    void aMisspeltSettingIsNamedWithTheNearest(String name, String nearest) {
        assertThat(SettingsCheck.unknown(new MockEnvironment().withProperty(name, "x")))
                .extracting(Message::english)
                .isEqualTo(Stream.ofNullable(nearest)
                        .map(known ->
                                "There is no setting " + name + ", so it has no effect. Did you mean " + known + "?")
                        .toList());
    }

    @Test
    void aBaseUrlWithoutASchemeIsRefusedInOneSentence() {
        try (TestApp app = new TestApp(Db.H2, "harvester.base-url=portal.example.org")) {
            TestApp.Result result = app.command("studies");
            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.err()).hasLineCount(1).contains("harvester.base-url", "https://");
        }
    }
}
