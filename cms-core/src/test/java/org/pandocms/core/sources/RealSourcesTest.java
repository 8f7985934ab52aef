package org.pandocms.core.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.itemfiles.FileKind;
import org.pandocms.core.itemfiles.ItemFileParser;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;

/** Reads the sources of public Sitecore projects from their files, and runs them on a small site. */
class RealSourcesTest {
    private static final ItemId SOURCE = ItemId.of("1eb8ae32-e190-44a6-968d-ed904c794ebf");
    private static final ItemId DATASOURCE_LOCATION = ItemId.of("b5b27af1-25ef-405c-87ce-369b3a004016");

    @RegisterExtension
    final World world = new World();

    @ParameterizedTest
    @ValueSource(strings = {"habitat", "basic-company", "mvp", "lighthouse"})
    void everySourceIsReadAndRuns(String set) throws IOException {
        Set<String> sources = sourcesOf(set);
        ItemId home = world.page("/content/Home");
        world.create("/system/Sites/Site", SystemIds.SITE_TEMPLATE.toString(), "Start Item", home.braced());
        Item holder = world.draft().require(home);

        assertThat(sources)
                .isNotEmpty()
                .allSatisfy(text -> assertThatCode(() -> {
                            FieldSource source = FieldSource.parse(text);
                            source.choices(holder, false, null, 0, 10);
                            source.choices(holder, true, null, 0, 10);
                        })
                        .as(text)
                        .doesNotThrowAnyException());
    }

    private static Set<String> sourcesOf(String set) throws IOException {
        Path folder = Path.of(System.getProperty("pando.test.data"), set);
        if (!Files.isDirectory(folder)) {
            System.out.println("Skipping a test that needs " + folder.normalize() + ", which is absent.");
            Assumptions.abort("No real content");
        }
        var sources = new TreeSet<String>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file :
                    paths.filter(path -> path.toString().endsWith(".yml")).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                if (FileKind.of(new ByteArrayInputStream(bytes)) == FileKind.ITEM) {
                    ItemFileParser.parse(new ByteArrayInputStream(bytes), RealSourcesTest::discard)
                            .documents()
                            .values()
                            .stream()
                            .flatMap(values -> Stream.of(SOURCE, DATASOURCE_LOCATION)
                                    .flatMap(field -> Stream.ofNullable(values.get(field))))
                            .forEach(sources::add);
                }
            }
        }
        return sources;
    }

    private static String discard(InputStream blob) throws IOException {
        blob.transferTo(OutputStream.nullOutputStream());
        return "";
    }
}
