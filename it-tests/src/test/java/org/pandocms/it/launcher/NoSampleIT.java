package org.pandocms.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.OwnServer;

@Tag("slow")
class NoSampleIT {
    @Test
    void aServerStartsWithItsRolesAndNothingOfTheSample(@TempDir Path data) {
        try (var server = OwnServer.start(OwnServer.freeAddress(), data, Map.of("PANDO_SAMPLE_SITE", "False"))) {
            Api admin = server.admin();

            assertThat(server.visitor().page("/").status()).isEqualTo(404);
            assertThat(admin.get("/items?path=/templates/Aspen").status()).isEqualTo(404);
            assertThat(admin.get("/items?path=/templates/Starter").status()).isEqualTo(200);
            assertThat(admin.get("/roles").ok().text()).contains("Approver");
        }
    }
}
