package org.pandocms.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

    /** Without the reuse, such a query costs its rows times those of its subquery. */
    @Test
    void noQueryLooksForAValueInASubquery() throws IOException {
        Pattern inSubquery = Pattern.compile("(?i)\\bin[\\s\"+]*\\([\\s\"+]*select\\b");
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            sources = files.filter(Files::isRegularFile).toList();
        }

        assertThat(sources).isNotEmpty();
        for (Path source : sources) {
            assertThat(inSubquery.matcher(Files.readString(source)).results().map(found -> source))
                    .isEmpty();
        }
    }
}
