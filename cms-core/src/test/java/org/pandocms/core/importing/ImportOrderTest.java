package org.pandocms.core.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;

class ImportOrderTest {
    /** A random tree with some files left out, in a random order, split over two imports. */
    @Property(seed = "1", tries = 15)
    void everyItemEndsUpOnItsPathWhateverIsMissingAndWhateverTheOrder(@ForAll long seed) {
        var random = new Random(seed);
        var all = new ArrayList<>(List.of("/content"));
        for (int n = 0; n < 25; n++) {
            all.add(all.get(random.nextInt(all.size())) + "/Item " + n);
        }
        var paths = new ArrayList<>(all.subList(1, all.size()));
        Collections.shuffle(paths, random);
        List<String> exported = paths.subList(0, 16);

        try (var world = new World(TestDatabase.H2.create())) {
            int split = 1 + random.nextInt(15);
            for (List<String> part : List.of(exported.subList(0, split), exported.subList(split, 16))) {
                ImportReport report = world.importing(
                        Importer.Mode.PUBLISH,
                        part.stream()
                                .map(path -> Yaml.item(path).value("Title", path))
                                .toArray());
                assertThat(report.publication().heldBack()).isEmpty();
            }

            for (String path : exported) {
                assertThat(world.visitor().require(Yaml.idOf(path)).path()).hasToString(path);
                assertThat(world.visitor().require(path).text("Title")).isEqualTo(path);
            }
        }
    }
}
