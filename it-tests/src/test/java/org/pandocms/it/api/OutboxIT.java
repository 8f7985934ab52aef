package org.pandocms.it.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.identity.User;
import org.pandocms.core.outbox.Mail;
import org.pandocms.core.settings.Settings;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.OwnServer;
import tools.jackson.databind.JsonNode;

/** On a server of its own, since it needs settings. */
@DisabledOnOs(OS.WINDOWS)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
class OutboxIT {
    private static final String PASSWORD = "one root, many trees";
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private record Request(HttpHeaders headers, String body) {}

    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private volatile int status = 410;
    private GreenMail mail;
    private HttpServer receiver;
    private OwnServer server;
    private Api admin;
    private Api author;

    @BeforeAll
    void startWithAMailWaiting() throws IOException {
        var smtp = new ServerSetup(0, "127.0.0.1", "smtp");
        smtp.setServerStartupTimeout(PATIENCE.toMillis());
        mail = new GreenMail(smtp);
        mail.start();
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", exchange -> {
            try (exchange) {
                requests.add(new Request(
                        HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
                exchange.sendResponseHeaders(status, -1);
            }
        });
        receiver.start();
        Map<String, String> settings = Map.of(
                "PANDO_WEBHOOK_HOSTS", receiverHost(),
                "PANDO_SMTP_HOST", "127.0.0.1",
                "PANDO_SMTP_PORT", Integer.toString(mail.getSmtp().getPort()),
                "PANDO_SMTP_TLS", "none",
                "PANDO_MAIL_FROM", "pando@example.test");
        Path data = Checkout.freshFolder("outbox");
        try (var pando = Pando.open(new Settings(data, settings), Clock.systemUTC())) {
            pando.accounts().createUser(User.SYSTEM, new User(Accounts.ADMIN, Set.of(), true), PASSWORD);
            pando.accounts().createUser(User.SYSTEM, new User("sitecore\\writer", Set.of(), false), PASSWORD);
            pando.store().writeLedger(ledger -> {
                pando.outbox()
                        .mail(
                                ledger,
                                new Mail(List.of("ann@example.test"), "", "Blåbær", "Se på siden"),
                                "review",
                                null);
                return true;
            });
        }
        URI url = OwnServer.freeAddress();
        server = OwnServer.start(url, data, settings);
        admin = new Api(url).signedIn("admin", PASSWORD);
        author = new Api(url).signedIn("writer", PASSWORD);
    }

    @AfterAll
    void end() {
        server.close();
        receiver.stop(0);
        mail.stop();
    }

    @Test
    void aMailThatWaitedOverARestartIsSent() throws Exception {
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(
                                admin.get("/deliveries").ok().json().path("items"))
                        .filteredOn(delivery -> delivery.path("kind").asString().equals("mail"))
                        .singleElement()
                        .satisfies(delivery -> assertThat(delivery.path("state").asString())
                                .as(delivery.toString())
                                .isEqualTo("delivered")));

        assertThat(mail.getReceivedMessages()).hasSize(1);
        assertThat(mail.getReceivedMessages()[0].getSubject()).isEqualTo("Blåbær");
        assertThat(mail.getReceivedMessages()[0].getContent()).isEqualTo("Se på siden");
    }

    @Test
    void aFailedWebhookIsLoggedAndArrivesSignedWhenItIsRetried() throws Exception {
        assertThat(createWebhook("nonsense").status()).isEqualTo(422);
        String hook = createWebhook("http://" + receiverHost() + "/in")
                .ok()
                .json()
                .path("id")
                .asString();
        JsonNode failed = await().atMost(PATIENCE)
                .until(
                        () -> admin.get("/deliveries?failed=true").ok().json().at("/items/0"),
                        delivery -> delivery.path("event").asString("").equals("item:create"));
        String retry = "/deliveries/" + failed.path("id").asLong() + "/retry";
        assertThat(failed.path("status").asInt()).isEqualTo(410);

        assertThat(List.of(
                        author.get("/deliveries"),
                        author.post(retry, Map.of()),
                        author.post("/webhooks/" + hook + "/test", Map.of()),
                        author.get("/webhooks/" + hook + "/secret")))
                .extracting(Api.Answer::status)
                .containsOnly(403);
        assertThat(admin.post("/deliveries/soon/retry", Map.of()).status()).isEqualTo(400);

        status = 204;
        admin.post(retry, Map.of()).ok();
        admin.post("/webhooks/" + hook + "/test", Map.of()).ok();
        await().atMost(PATIENCE).until(() -> requests.size() == 3);

        var verifier = new Webhook(admin.get("/webhooks/" + hook + "/secret")
                .ok()
                .json()
                .path("secret")
                .asString());
        for (Request request : requests) {
            verifier.verify(request.body(), request.headers());
        }
        assertThat(requests.get(1).body()).isEqualTo(requests.get(0).body()).contains("/system/Webhooks/Hook");
        assertThat(requests.get(2).body()).contains("webhook:test");
    }

    private Api.Answer createWebhook(String url) {
        return admin.post(
                "/items",
                Map.of(
                        "parent", "/system/Webhooks",
                        "name", "Hook",
                        "template", "/templates/System/Webhooks/Webhook",
                        "fields", Map.of("URL", url, "Events", "item:*", "Enabled", "1")));
    }

    private String receiverHost() {
        return "127.0.0.1:" + receiver.getAddress().getPort();
    }
}
