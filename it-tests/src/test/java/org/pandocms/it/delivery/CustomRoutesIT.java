package org.pandocms.it.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;

class CustomRoutesIT extends ProbeJourney {
    @BeforeEach
    void addRoutes() {
        create(site + "/Newsletter", SYSTEM + "Routing/Custom Route");
        create(
                site + "/List",
                SYSTEM + "Routing/Custom Route",
                "Pattern",
                "api/subscribers/{domain}",
                "Handler",
                "Subscriber List");
        create(site + "/Nobody", SYSTEM + "Routing/Custom Route");
        show();
    }

    @Test
    void aFormIsTakenAndJsonIsNeverCached() {
        String list = "/api/subscribers/" + name + ".test";
        assertThat(live(list).ok().text()).isEqualTo("{\"site\":\"Home\",\"addresses\":[]}");

        Api.Answer posted = post(
                visitor().withHeader("Origin", host), "/da/newsletter", "x&email=s%C3%B8ren%2B1%40" + name + ".test");
        assertThat(posted.status()).isEqualTo(303);
        assertThat(posted.header("Location")).isEqualTo("/da");
        assertThat(live(list).json().path("addresses").toString()).isEqualTo("[\"søren+1@" + name + ".test\"]");
        assertThat(live(list).header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void whatAHandlerDoesNotTakeIsRefused() throws IOException {
        assertThat(post(visitor(), "/newsletter", "").status()).isEqualTo(422);
        assertThat(post(visitor().withHeader("Origin", "http://other.localhost"), "/newsletter", "email=a")
                        .status())
                .isEqualTo(403);
        assertThat(post(visitor(), "/newsletter", "a".repeat((1 << 20) + 1)).status())
                .isEqualTo(413);
        assertThat(post(visitor(), "/", "").status()).isEqualTo(405);
        assertThat(live("/newsletter").header("Allow")).isEqualTo("POST");
        assertThat(visitor().page("/newsletter").status()).isEqualTo(404);

        assertThat(visitor()
                        .withHeader("Content-Type", "multipart/form-data; boundary=b")
                        .send("POST", host + "/newsletter", "--b--".getBytes(UTF_8))
                        .status())
                .isEqualTo(415);
    }

    @Test
    void eachFailingRouteIsLoggedOnce() throws IOException {
        create(site + "/Nothing", SYSTEM + "Routing/Custom Route");
        show();

        List.of("/nobody", "/nothing", "/da/nobody")
                .forEach(path -> assertThat(live(path).status()).isEqualTo(500));
        assertThat(logLinesWith(name))
                .satisfiesExactly(
                        line -> assertThat(line).contains("No RouteHandler is called 'Nobody'"),
                        line -> assertThat(line).contains("No RouteHandler is called 'Nothing'"));
    }

    @Test
    void aViewLeadsAFormToItsOwnSitesRoute() {
        set(site, "Folder", "/shop");
        show(use("Asking", ""));

        assertThat(Stream.of("/shop", "/shop/da")
                        .map(path -> live(path).ok().html().select("form").attr("action")))
                .containsExactly("/shop/newsletter?list=a%20b", "/shop/da/newsletter?list=a%20b");
        assertThat(post(visitor(), "/shop/da/newsletter", "email=a").status()).isEqualTo(303);
    }

    private Api.Answer post(Api client, String path, String form) {
        return client.withHeader("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", host + path, form.getBytes(UTF_8));
    }
}
