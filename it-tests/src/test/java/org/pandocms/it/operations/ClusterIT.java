package org.pandocms.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.SocketException;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.openqa.selenium.By;
import org.openqa.selenium.WindowType;
import org.pandocms.core.testing.Relay;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.EditorJourney;
import org.pandocms.it.editor.Page;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Forms;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Mailbox;
import org.pandocms.it.harness.OwnServer;
import org.pandocms.it.harness.Ports;
import org.pandocms.it.harness.ReverseProxy;
import org.pandocms.it.launcher.ListeningPorts;
import org.pandocms.it.rights.Club;

/** Two authoring nodes behind nginx and a delivery node, as real processes on one MariaDB. The tests that end a node come last. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(OrderAnnotation.class)
class ClusterIT extends EditorJourney {
    private static final Duration SOON = Duration.ofMinutes(1);

    private final Path folder = Checkout.freshFolder("cluster");
    private final List<Integer> clusterPorts = List.of(Ports.free(), Ports.free(), Ports.free());
    private final List<OwnServer> nodes = new CopyOnWriteArrayList<>();
    private final Mailbox mail = new Mailbox();
    private Relay database;
    private ReverseProxy nginx;
    private OwnServer first;
    private OwnServer second;
    private OwnServer delivery;
    private Api admin;

    @BeforeAll
    void startAllAtOnceOnAnEmptyDatabase() throws IOException {
        database = new Relay(TestDatabase.MARIADB.create());
        assertThat(Launcher.run("cluster-key", folder.resolve("cluster.key")).exitCode())
                .isZero();
        List<CompletableFuture<OwnServer>> starting = IntStream.range(0, 3)
                .mapToObj(n -> CompletableFuture.supplyAsync(() -> start(n), work -> new Thread(work).start()))
                .toList();
        CompletableFuture.allOf(starting.toArray(CompletableFuture[]::new)).join();
        first = starting.get(0).join();
        second = starting.get(1).join();
        delivery = starting.get(2).join();
        nginx = ReverseProxy.nginx(OwnServer.freeAddress(), first.url(), second.url());
        admin = new Api(nginx.url()).signedIn("admin", OwnServer.PASSWORD);
        String all = "The nodes are now "
                + clusterPorts.stream()
                        .map(port -> "127.0.0.1:" + port)
                        .sorted()
                        .toList();
        nodes.forEach(node -> node.process().awaitOutput(all));
    }

    private OwnServer start(int number) {
        var settings = new HashMap<>(mail.settings());
        settings.putAll(Map.of(
                "PANDO_DB_URL",
                database.address().url(),
                "PANDO_MEDIA_STORE",
                folder.resolve("media").toString(),
                "PANDO_ROLE",
                number == 2 ? "delivery" : "all",
                "PANDO_TRUSTED_PROXIES",
                "127.0.0.1",
                "JAVA_TOOL_OPTIONS",
                "-XX:TieredStopAtLevel=1"));
        OwnServer node = OwnServer.start(
                OwnServer.freeAddress(),
                folder.resolve("node" + number),
                settings,
                "--cluster",
                "127.0.0.1:" + clusterPorts.get(number),
                "--cluster-key",
                folder.resolve("cluster.key").toString(),
                "--cluster-hosts",
                clusterPorts.stream().map(port -> "127.0.0.1:" + port).collect(Collectors.joining(",")));
        nodes.add(node);
        return node;
    }

    @AfterAll
    void endAll() throws IOException {
        nodes.forEach(OwnServer::close);
        mail.close();
        Optional.ofNullable(nginx).ifPresent(ReverseProxy::close);
        if (database != null) {
            database.close();
        }
    }

    private static String heading(OwnServer node, String address) {
        return node.visitor().page(address).html().select("h1").text();
    }

    private Editor edit(URI server, Page page, String user) {
        Editor editor = new Editor(browser(), waiting(), server).open(page, user, OwnServer.PASSWORD);
        editor.awaitEditable();
        return editor;
    }

    @Test
    @Order(1)
    void oneNodeRunsTheSchedulesAndEachOpensTwoPortsAndWarnsOfNothing() throws IOException {
        await().atMost(SOON)
                .untilAsserted(() -> assertThat(nodes)
                        .filteredOn(node -> node.process().output().contains("now runs the schedules"))
                        .singleElement()
                        .isNotEqualTo(delivery));
        // But for JGroups, which says so when two nodes call each other at once and it drops one of the lines.
        assertThat(nodes)
                .allSatisfy(node -> assertThat(node.process()
                                .output()
                                .replaceAll(".*(JGRP000006|\\[TCP] .*failed handling message.*Stream closed).*", ""))
                        .doesNotContain("WARN", "ERROR"));
        if (OS.LINUX.isCurrentOs()) {
            assertThat(ListeningPorts.of(first.process().family()))
                    .containsExactlyInAnyOrder(first.url().getPort(), clusterPorts.get(0));
        }
    }

    @Test
    void aPublishReachesTheCacheAndTheIndexOfEveryNodeAndASaveIsReadAtOnceOnAnother() {
        Page page = Page.create(admin, "Title", "Before").published();
        String address = page.url();
        nodes.forEach(
                node -> await().atMost(SOON).until(() -> heading(node, address).equals("Before")));
        var elsewhere = new Page(second.admin(), page.id());

        for (int n = 0; n < 20; n++) {
            page.set("Title", "Draft " + n);
            assertThat(elsewhere.value("Title")).isEqualTo("Draft " + n);
        }
        elsewhere.set("Title", "Quokka").published();

        nodes.forEach(node -> await().atMost(SOON).untilAsserted(() -> {
            assertThat(heading(node, address)).isEqualTo("Quokka");
            assertThat(node.visitor()
                            .page("/-/search?q=quokka")
                            .ok()
                            .json()
                            .path("total")
                            .asInt())
                    .isOne();
        }));
    }

    @Test
    void aDeliveryNodeHasNoEditorAndNoApi() {
        assertThat(List.of(
                        "/pando",
                        "/pando/login",
                        "/pando/api/token",
                        "/pando;x/login",
                        "/x/../pando/login",
                        "/%70ando/login",
                        "/-/api/v1/openapi.json",
                        "/-/api/v1/items?path=/content",
                        "/-/editor/canvas.js"))
                .allSatisfy(path -> assertThat(delivery.visitor().page(path).status())
                        .as(path)
                        .isEqualTo(404));
        assertThat(delivery.visitor()
                        .post("/tokens", Map.of("user", "admin", "password", OwnServer.PASSWORD))
                        .status())
                .isEqualTo(404);
        delivery.visitor().page("/-/health").ok();
    }

    @Test
    void aMemberRegistersAndSignsInOnAnyNodeIsKnownToAllAndIsShutOutOfAllAtOnce() {
        Club club = new Club(admin).reserve();
        Forms.post(
                        delivery.visitor(),
                        club.url("/sign-in"),
                        "pando_member",
                        "register",
                        "name",
                        "Mia",
                        "email",
                        "mia@example.test")
                .ok();
        Forms.post(
                second.visitor(),
                mail.linkTo("mia@example.test", "Finish your registration"),
                "pando_member",
                "choose-password",
                "password",
                Club.PASSWORD);
        String cookie = Forms.setCookie(
                        Forms.post(
                                delivery.visitor(),
                                club.url("/sign-in"),
                                "pando_member",
                                "sign-in",
                                "email",
                                "mia@example.test",
                                "password",
                                Club.PASSWORD),
                        "pando_member")
                .split(";", -1)[0];
        Supplier<Stream<Integer>> statuses = () -> nodes.stream()
                .flatMap(node -> Stream.of("/club", "/-/media/" + club.name + "/plan.png")
                        .map(path -> node.visitor()
                                .withHeader("Cookie", cookie)
                                .page(club.url(path))
                                .status()));
        assertThat(statuses.get()).containsOnly(200);

        admin.patch("/users/" + club.name + "%5Cmia@example.test", Map.of("disabled", true))
                .ok();

        assertThat(statuses.get()).containsOnly(302, 404);
    }

    @Test
    void whoeverLacksTheKeyIsNotHeard() throws Exception {
        // It trusts the nodes, and has no key of its own to show.
        var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(folder.resolve("cluster.key").toFile(), "pando-cluster".toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);

        try (var socket = (SSLSocket)
                tls.getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), clusterPorts.get(0))) {
            socket.setSoTimeout(30_000);
            socket.setEnabledProtocols(new String[] {"TLSv1.2"});
            assertThatThrownBy(socket::startHandshake).isInstanceOfAny(SSLException.class, SocketException.class);
        }
    }

    @Test
    void authorsOnTwoNodesSeeEachOtherAndEachOthersEdits() {
        Page page = Page.create(admin, "Title", "Before");
        admin.post(
                        "/users",
                        Map.of("name", "guest", "password", OwnServer.PASSWORD, "roles", List.of("sitecore\\Author")))
                .ok();
        Editor editor = edit(first.url(), page, "admin");
        String own = browser().getWindowHandle();
        String others = browser().switchTo().newWindow(WindowType.WINDOW).getWindowHandle();
        try {
            // Another host name has other cookies.
            edit(URI.create("http://127.0.0.1:" + second.url().getPort()), page, "guest")
                    .replace(page.field("Title"), "After");
            browser().switchTo().window(own);
            editor.awaitWords("#people", "guest is here");
            editor.canvas().awaitTexts("h1", "After");
        } finally {
            browser().switchTo().window(others).close();
            browser().switchTo().window(own);
        }
    }

    @Test
    void withTheDatabaseDownCachedPagesAreServedAndAnAuthorIsToldAndLosesNothing() throws IOException {
        Page page = Page.create(admin, "Title", "Cached").published();
        String cached = page.url();
        String uncached =
                Page.create(admin, "Title", "Never asked for").published().url();
        Editor editor = edit(nginx.url(), page, "admin");
        By title = page.field("Title");
        nodes.forEach(
                node -> await().atMost(SOON).until(() -> heading(node, cached).equals("Cached")));

        database.cut();
        try {
            editor.append(title, " and more");
            editor.awaitWords("#save-failure", "The database can't be reached", "This browser keeps your edits");
            editor.awaitText("#save-state", "Not saved yet, 1 edit waiting");
            assertThat(nodes)
                    .allSatisfy(node -> assertThat(heading(node, cached)).isEqualTo("Cached"));
            assertThat(List.of(delivery.visitor().page(uncached), admin.get("/items/" + page.id())))
                    .allSatisfy(answer -> {
                        assertThat(answer.status()).isEqualTo(503);
                        assertThat(answer.header("Retry-After")).isEqualTo("2");
                    });
            assertThat(delivery.visitor().page("/-/health").status()).isEqualTo(503);
            delivery.visitor().page("/-/health/live").ok();
        } finally {
            database.mend();
        }

        editor.awaitText("#save-state", "Saved");
        first.process().awaitOutput("The database can be reached again");
        assertThat(page.published().value("Title")).isEqualTo("Cached and more");
        nodes.forEach(
                node -> await().atMost(SOON).until(() -> heading(node, cached).equals("Cached and more")));
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void aNodeIsKilledWhileAnAuthorTypesAndTheOtherHasTheirSessionTheirViewAndTheirText() {
        Page page = Page.create(admin, "Title", "Old");
        page.child("Branch").child("Leaf");
        Editor editor = edit(nginx.url(), page, "admin");
        By title = page.field("Title");
        editor.replace(title, "Typed");
        editor.awaitSaved();
        browser().executeScript("window.neverReloaded = true");

        first.process().family().forEach(ProcessHandle::destroyForcibly);
        editor.append(title, " on");

        awaitValue(page, "Title", "Typed on");
        editor.awaitSaved();
        editor.click(
                By.xpath(
                        "//*[contains(@class, 'ui-treenode-content')][normalize-space(.//*[contains(@class, 'tree-row')]) = 'Branch']/*[contains(@class, 'ui-tree-toggler')]"));
        editor.awaitWords(".ui-tree", "Leaf");
        assertThat(browser().executeScript("return window.neverReloaded")).isEqualTo(true);
        assertThat(editor.publish()).startsWith("Published");
        await().atMost(SOON).until(() -> heading(delivery, page.url()).equals("Typed on"));
        second.process().awaitOutput("now runs the schedules");
        assertThat(Launcher.run("doctor", "--data", folder.resolve("node1")).output())
                .contains("Nothing is wrong.");
    }
}
