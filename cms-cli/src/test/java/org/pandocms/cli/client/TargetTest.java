package org.pandocms.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.cli.data.DataFolder;

/** Nothing here connects: these addresses are only compared. */
class TargetTest {
    private DataFolder data;
    private Closeable running;

    @BeforeEach
    void runningServer(@TempDir Path folder) throws IOException {
        data = new DataFolder(folder);
        running = data.lock();
        Files.writeString(data.url(), "http://localhost:8123\n");
        Files.writeString(data.token(), "local\n");
    }

    @AfterEach
    void stop() throws IOException {
        running.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://localhost:8124", "http://cms.example:8123", "http://localhost:8123/other"})
    void keepsTheLocalTokenFromEveryOtherServer(String url) {
        assertThatThrownBy(() -> Target.find(url, Map.of(), data)).hasMessageStartingWith("Set PANDO_TOKEN");
        assertThatThrownBy(() -> Target.find(null, Map.of("PANDO_URL", url), data))
                .hasMessageStartingWith("Set PANDO_TOKEN");
    }

    @Test
    void ignoresWhatAKilledServerLeftBehind() throws IOException {
        running.close();

        assertThatThrownBy(() -> Target.find(null, Map.of(), data)).hasMessageStartingWith("No server is ready");
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost:8080", "ftp://cms.example", "http://", "http://a b", "http://localhost:99999"})
    void refusesWhatIsNotAnAddress(String url) {
        assertThatThrownBy(() -> Target.find(url, Map.of(), data)).hasMessageContaining("is not a server's address");
    }

    @Test
    void refusesAMalformedTokenWithoutShowingIt() {
        assertThatThrownBy(() -> Target.find(null, Map.of("PANDO_TOKEN", "sec\nret"), data))
                .hasMessage("The token has characters that no token has: check PANDO_TOKEN.");
    }

    @Test
    void findsTheLocalServerByItself() {
        var target = Target.find(null, Map.of(), data);

        assertThat(target.url()).hasToString("http://localhost:8123");
        assertThat(target.token()).isEqualTo("local");
    }

    @Test
    void knowsTheLocalServerByItsNumberToo() {
        assertThat(Target.find("http://127.0.0.1:8123/", Map.of(), data).token())
                .isEqualTo("local");
    }

    @Test
    void theFlagComesBeforeTheEnvironment() {
        var environment = Map.of("PANDO_URL", "https://one.example", "PANDO_TOKEN", "remote");

        var target = Target.find("https://two.example/", environment, data);

        assertThat(target.url()).hasToString("https://two.example");
        assertThat(target.token()).isEqualTo("remote");
    }
}
