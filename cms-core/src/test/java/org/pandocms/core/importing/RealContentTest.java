package org.pandocms.core.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/** Imports public Sitecore projects. The expected counts come with the data, from a script of their own. */
class RealContentTest {
    @ParameterizedTest
    @CsvSource({
        "habitat, 1213, 51, 1440, 1",
        "basic-company, 191, 23, 131, 1",
        "mvp, 592, 22, 157, 2",
        "lighthouse, 5173, 261, 1073, 4"
    })
    void everyItemIsTakenAndEveryLayoutResolves(String set, int items, int pages, int components, int sites)
            throws IOException {
        Map<String, byte[]> files = filesOf(set);
        try (var world = new World(TestDatabase.H2.create())) {
            ImportReport report = world.importNamed(Importer.Mode.PUBLISH, files);
            ContentReader draft = world.draft();
            List<Layout> layouts = draft.definitions().tree().subtree(SystemIds.CONTENT).stream()
                    .map(id -> Layout.of(draft.require(id)))
                    .filter(layout -> !layout.components().isEmpty())
                    .toList();

            assertThat(report.taken()).isEqualTo(items);
            assertThat(report.sites()).hasSize(sites);
            assertThat(layouts).allMatch(layout -> layout.problems().isEmpty()).hasSize(pages);
            assertThat(layouts.stream()
                            .mapToInt(layout -> layout.components().size())
                            .sum())
                    .isEqualTo(components);
            assertThat(world.importNamed(Importer.Mode.DRAFT, files).unchanged())
                    .isEqualTo(items);
        }
    }

    private static Map<String, byte[]> filesOf(String set) throws IOException {
        Path folder = Path.of(System.getProperty("pando.test.data"), set);
        if (!Files.isDirectory(folder)) {
            System.out.println("Skipping a test that needs " + folder.normalize() + ", which is absent.");
            Assumptions.abort("No real content");
        }
        var files = new HashMap<String, byte[]>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
