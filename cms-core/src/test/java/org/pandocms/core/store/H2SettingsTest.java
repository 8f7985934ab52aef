package org.pandocms.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The faults that these settings avoid are races, so it is the settings that are checked, in the running engine. */
class H2SettingsTest {
    @Test
    void itNeitherCompactsAtACloseNorReusesResults(@TempDir Path folder) {
        try (Database database = Database.open(DatabaseAddress.h2File(folder.resolve("pando")))) {
            var engine = database.briefly(connection ->
                    ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession()).getDatabase());

            assertThat(engine.getSettings().maxCompactTime).isZero();
            assertThat(engine.getOptimizeReuseResults()).isFalse();
        }
    }
}
