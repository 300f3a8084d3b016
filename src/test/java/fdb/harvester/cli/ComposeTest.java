package fdb.harvester.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fdb.harvester.store.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What Compose makes of docker-compose.yml and a .env file. That needs its program, {@code docker-compose}, but no engine. */
class ComposeTest {

    @TempDir
    Path folder;

    private JsonNode services(String... settings) throws IOException, InterruptedException {
        Files.copy(
                Path.of("docker-compose.yml"),
                folder.resolve("docker-compose.yml"),
                StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(folder.resolve(".env"), "DB_PASSWORD=secret\n" + String.join("\n", settings));
        Process compose;
        try {
            compose = new ProcessBuilder("docker-compose", "config", "--format", "json")
                    .directory(folder.toFile())
                    .start();
        } catch (IOException absent) {
            assumeTrue(false, "docker-compose is not installed");
            throw absent;
        }
        String config = new String(compose.getInputStream().readAllBytes(), UTF_8);
        assertThat(compose.waitFor())
                .as(new String(compose.getErrorStream().readAllBytes(), UTF_8))
                .isZero();
        return Json.read(config, JsonNode.class).path("services");
    }

    private static List<String> addressAndMail(JsonNode services) {
        return Stream.of("HARVESTER_BASEURL", "SPRING_MAIL_HOST", "SPRING_MAIL_PORT")
                .map(name -> services.at("/harvester/environment/" + name).asString())
                .toList();
    }

    @Test
    void whatTheEnvFileSaysReachesTheHarvesterInEitherSpelling() throws Exception {
        assertThat(addressAndMail(services(
                        "HARVESTER_BASEURL=https://example.org",
                        "SPRING_MAIL_HOST=smtp.example.org",
                        "SPRING_MAIL_PORT=587")))
                .containsExactly("https://example.org", "smtp.example.org", "587");
        assertThat(addressAndMail(services("BASE_URL=https://example.org", "MAIL_HOST=smtp.example.org")))
                .containsExactly("https://example.org", "smtp.example.org", "25");
        JsonNode harvester = services("SPRING_DATASOURCE_URL=jdbc:postgresql://db.example.org/x", "SERVER_PORT=9000")
                .path("harvester");
        assertThat(harvester.at("/environment/SPRING_DATASOURCE_URL").asString())
                .contains("db.example.org");
        assertThat(harvester.at("/ports/0/target").asInt()).isEqualTo(9000);
    }

    @Test
    void mailpitIsPinnedStartsOnlyOnRequestAndListensWhereMailIsSent() throws Exception {
        assertThat(services().propertyNames()).containsExactlyInAnyOrder("harvester", "database");

        JsonNode trial = services("COMPOSE_PROFILES=mailpit", "MAIL_HOST=mail");

        assertThat(trial.at("/mail/image").asString()).matches(".*:v\\d+\\.\\d+\\.\\d+");
        assertThat(trial.at("/mail/environment/MP_SMTP_BIND_ADDR").asString())
                .endsWith(":" + addressAndMail(trial).get(2));
    }
}
