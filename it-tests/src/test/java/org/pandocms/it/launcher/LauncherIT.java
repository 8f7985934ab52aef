package org.pandocms.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Ports;
import org.pandocms.it.harness.Running;
import org.pandocms.it.harness.Running.Outcome;

/** One server's life under the real script. The tests that end it come last. */
@DisabledOnOs(OS.WINDOWS)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(OrderAnnotation.class)
@Tag("slow")
class LauncherIT {
    private static final String ITEM = """
            ---
            ID: "%s"
            Parent: "0de95ae4-41ab-4d01-9eb0-67441b7c2450"
            Template: "a87a00b1-e6db-45ab-8b54-636fec3b5523"
            Path: /sitecore/content/%s
            DB: master
            """;

    private final Path data = Checkout.freshFolder("launcher").resolve("my data");
    private final int port = Ports.free();
    private final URI url = URI.create("http://localhost:" + port);
    private final Api visitor = new Api(url);
    private Running server;
    private String firstOutput;

    @BeforeAll
    void firstStart() {
        start();
        firstOutput = server.output();
    }

    @AfterAll
    void end() {
        server.close();
    }

    @Test
    void aPortInUseGetsOneSentence(@TempDir Path otherData) throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            var outcome = Launcher.run("start", "--port", taken.getLocalPort(), "--data", otherData);

            assertOneSentence(outcome, "Port " + taken.getLocalPort() + " is in use");
        }
    }

    @Test
    void aLockedDataFolderGetsOneSentenceAndItsServerIsLeftAlone() {
        var outcome = Launcher.run("start", "--port", Ports.free(), "--data", data);

        assertOneSentence(outcome, "The data folder " + data + " is in use");
        assertThat(data.resolve("url")).hasContent(url.toString());
        visitor.page("/-/health").ok();
    }

    @Test
    void anOldJdkGetsOneSentence(@TempDir Path jdk) throws IOException {
        assertOneSentence(runOnFakeJava(jdk, "1.8.0_402"), "is Java 8");
        assertOneSentence(runOnFakeJava(jdk, "11.0.22"), "needs JDK 17 or later");
    }

    @Test
    void aRuntimeWithoutACompilerGetsOneSentence(@TempDir Path jre) throws IOException {
        assertOneSentence(runOnFakeJava(jre, "21.0.2"), "has no compiler");
    }

    @Test
    void aDatabaseThatCannotBeOpenedEndsTheStartWithTheCause(@TempDir Path otherData) {
        var settings = Map.of("PANDO_DB_URL", "jdbc:nothing:at-all");

        var outcome = Launcher.run(settings, "start", "--port", Ports.free(), "--data", otherData);

        assertThat(outcome.exitCode()).as(outcome.output()).isEqualTo(1);
        assertThat(otherData.resolve("start-error")).as(outcome.output()).isNotEmptyFile();
        assertThat(outcome.output()).containsIgnoringCase("database").doesNotContain("\tat ", "is ready");
    }

    @Test
    void aBrokenFileIsNamedWithItsLineAndNothingIsImported(@TempDir Path files) throws IOException {
        Files.writeString(files.resolve("Sound.yml"), ITEM.formatted("5f1c7d52-0c4e-4b0a-9a53-2f6f0e7b1a01", "Sound"));
        Files.writeString(
                files.resolve("Broken.yml"),
                ITEM.formatted("5f1c7d52-0c4e-4b0a-9a53-2f6f0e7b1a02", "Broken") + "this line has no colon\n");

        var outcome = Launcher.run("import", files, "--data", data);

        assertThat(outcome.exitCode()).as(outcome.output()).isEqualTo(1);
        assertThat(outcome.output()).containsPattern("Broken\\.yml\\D+7\\b");
        assertThat(admin().get("/items?path=/content/Sound").status()).isEqualTo(404);
    }

    @Test
    void theFirstStartPrintsTheAddressAndAPasswordThatWorks() {
        assertThat(firstOutput)
                .contains(url + "/pando/")
                .containsOnlyOnce(password())
                .containsOnlyOnce("Pando is ready at " + url + "\n")
                .doesNotContain("TRACE", "DEBUG", "WARN", "ERROR");
        assertThat(data.resolve("first-password")).doesNotExist();
        assertThat(admin().item("/content/Aspen/Home").path("name").asString()).isEqualTo("Home");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void onlyOnePortIsOpen() throws IOException {
        assertThat(ListeningPorts.of(server.family())).containsExactly(port);
    }

    @Test
    void anImportFindsTheServerByItsDataFolder(@TempDir Path files) throws IOException {
        Files.writeString(files.resolve("Grove.yml"), ITEM.formatted("5f1c7d52-0c4e-4b0a-9a53-2f6f0e7b1a03", "Grove"));

        var outcome = Launcher.run("import", files, "--data", data);

        assertThat(outcome.exitCode()).as(outcome.output()).isZero();
        assertThat(outcome.output()).contains("Imported 1 item: 1 new");
        assertThat(admin().item("/content/Grove").path("id").asString()).endsWith("1a03");
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void aPublishedChangeSurvivesSigkill() {
        var admin = admin();
        var home = admin.item("/content/Aspen/Home").path("id").asString();
        admin.patch("/items/" + home, Map.of("fields", Map.of("Title", "Still standing")))
                .ok();
        assertThat(heading()).isNotEqualTo("Still standing");
        admin.post("/releases", Map.of("items", List.of(home))).ok();

        try (var killed = server) {
            var family = killed.family();
            killed.handle().destroyForcibly();
            killed.awaitEnd();
            start();

            await().until(() -> family.stream().noneMatch(ProcessHandle::isAlive));
        }
        assertThat(heading()).isEqualTo("Still standing");
        assertThat(server.output()).doesNotContain("Password", "WARN", "ERROR");
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void sigtermLeavesNoProcess() {
        var family = server.family();

        var outcome = server.stop();

        assertThat(family).hasSizeGreaterThan(1).noneMatch(ProcessHandle::isAlive);
        assertThat(outcome.output()).doesNotContain("WARN", "ERROR", "\tat ", "unexpectedly");
    }

    private void start() {
        server = new Running(Launcher.command("start", "--port", port, "--data", data));
        server.awaitOutput("Pando is ready at " + url + "\n");
    }

    private String password() {
        return firstOutput
                .lines()
                .filter(line -> line.contains("Password: "))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No password in:\n" + firstOutput));
    }

    private Api admin() {
        return visitor.signedIn("admin", password());
    }

    private String heading() {
        return visitor.page("/").ok().html().select("h1").text();
    }

    /** A java that tells its version and can do nothing else. */
    private Outcome runOnFakeJava(Path home, String version) throws IOException {
        var java = Files.createDirectories(home.resolve("bin")).resolve("java");
        Files.writeString(java, """
                #!/bin/sh
                case "$*" in *-version) echo 'openjdk version "%s" 2024-01-16' >&2 ;; *) exit 1 ;; esac
                """.formatted(version));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        return Launcher.run(Map.of("JAVA_HOME", home.toString()), "start", "--data", data);
    }

    private static void assertOneSentence(Outcome outcome, String words) {
        assertThat(outcome.output()).contains(words).hasLineCount(1).endsWith(".\n");
        assertThat(outcome.exitCode()).isEqualTo(1);
    }
}
