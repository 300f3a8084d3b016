package fdb.harvester.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.WebAddress;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Loopback;
import fdb.harvester.testing.Visitor;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Against a stand-in for an identity provider, and under a context path. */
class OidcTest {

    @Test
    void anIdentityIsAdmittedOnlyWithAnAccountAndAVerifiedAddress() throws Exception {
        RSAKey key = new RSAKeyGenerator(2048).generate();
        String client = "spring.security.oauth2.client.";
        try (Loopback provider = new Loopback();
                TestApp app = new TestApp(Db.H2, "server.servlet.context-path=/fdb")) {
            app.set(
                            client + "registration.uni.client-id=harvester",
                            client + "registration.uni.client-secret=x",
                            client + "registration.uni.scope=openid",
                            client + "registration.uni.authorization-grant-type=authorization_code",
                            client + "registration.uni.redirect-uri={baseUrl}/login/oauth2/code/uni",
                            client + "provider.uni.authorization-uri=" + provider.url() + "/authorize",
                            client + "provider.uni.token-uri=" + provider.url() + "/token",
                            client + "provider.uni.jwk-set-uri=" + provider.url() + "/keys")
                    .serve();
            app.get(Accounts.class).add("ada@example.org", Role.CURATOR, null);
            List<Integer> statuses = new ArrayList<>();
            for (String identity : List.of(
                    "Ada@example.org",
                    "eve@example.org",
                    "unverified ada@example.org",
                    "ada@example.org",
                    "Ada@example.org")) {
                Visitor visitor = new Visitor(app.url());
                String start = visitor.get("/fdb/login")
                        .page()
                        .selectFirst("a[href*=oauth2]")
                        .attr("href");
                String query = URI.create(visitor.get(start).header("Location")).getRawQuery();
                SignedJWT token = new SignedJWT(
                        new JWSHeader(JWSAlgorithm.RS256),
                        new JWTClaimsSet.Builder()
                                .issuer(provider.url())
                                .subject(identity)
                                .audience("harvester")
                                .claim("iat", Instant.now().getEpochSecond())
                                .claim("exp", Instant.now().getEpochSecond() + 600)
                                .claim(
                                        "nonce",
                                        WebAddress.argument(query, "nonce").orElseThrow())
                                .claim("email", identity.replace("unverified ", ""))
                                .claim("email_verified", !identity.startsWith("unverified"))
                                .build());
                token.sign(new RSASSASigner(key));
                provider.on(request -> Loopback.answer(
                        200,
                        request.uri().getPath().equals("/keys")
                                ? new JWKSet(key).toString()
                                : "{\"access_token\":\"x\",\"token_type\":\"Bearer\",\"id_token\":\""
                                        + token.serialize() + "\"}",
                        "Content-Type",
                        "application/json"));
                visitor.get("/fdb/login/oauth2/code/uni?code=1&state="
                        + WebAddress.encode(WebAddress.argument(query, "state").orElseThrow()));
                statuses.add(visitor.get("/fdb/admin").status());
            }
            assertThat(statuses)
                    .as("the fourth has the address, and another subject")
                    .containsExactly(200, 302, 302, 302, 200);
        }
    }
}
