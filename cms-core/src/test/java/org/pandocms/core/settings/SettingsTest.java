package org.pandocms.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    @TempDir
    Path data;

    @Test
    void aUrlIsNoPreviewHost() throws IOException {
        Files.writeString(data.resolve("pando.properties"), "PANDO_PREVIEW_HOST=http://preview.localhost/");

        assertThatThrownBy(() -> Settings.load(data)).hasMessageContaining("must be a host");
    }

    @Test
    void aFileFromAWindowsEditorReadsLikeACleanOne() throws IOException {
        Files.writeString(
                data.resolve("pando.properties"),
                "\uFEFFPANDO_PREVIEW_HOST = preview.example \r\n\r\npando_db_url=jdbc:mariadb://db/pando?password=secret\r\n");

        Settings settings = Settings.load(data);

        assertThat(settings.previewHost()).contains("preview.example");
        assertThat(settings.database()).hasToString("jdbc:mariadb://db/pando");
    }

    @Test
    void anOriginWithAPathAndASwitchThatIsNeitherOnNorOffAreRefusedByName() throws IOException {
        for (String name : List.of("PANDO_MEDIA_CDN", "PANDO_EDITOR_URL", "PANDO_MEDIA_REDIRECT")) {
            Files.writeString(data.resolve("pando.properties"), name + "=https://example.org/media");
            assertThatThrownBy(() -> Settings.load(data)).hasMessageContaining(name);
        }

        assertThat(new Settings(data, Map.of()).isOn("PANDO_SAMPLE_SITE")).isTrue();
        assertThat(new Settings(data, Map.of("PANDO_SAMPLE_SITE", "FALSE")).isOn("PANDO_SAMPLE_SITE"))
                .isFalse();
        assertThatThrownBy(() -> new Settings(data, Map.of("PANDO_SAMPLE_SITE", "no")).isOn("PANDO_SAMPLE_SITE"))
                .hasMessageContaining("true or false");
    }
}
