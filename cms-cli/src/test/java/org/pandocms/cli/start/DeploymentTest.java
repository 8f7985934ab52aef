package org.pandocms.cli.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jboss.jandex.IndexReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeploymentTest {
    @TempDir
    Path root;

    @Test
    void onlyListedLibrariesAreHiddenFromScanning() throws IOException {
        var jar = Files.readAllBytes(zip("library.jar", Map.of("A.class", new byte[1])));
        var war = zip("ROOT.war", Map.of("WEB-INF/lib/h2-2.3.jar", jar, "WEB-INF/lib/primefaces-15.jar", jar));

        Deployment.unpack(war, root.resolve("out"));

        assertThat(root.resolve("out/WEB-INF/lib/primefaces-15.jar")).hasBinaryContent(jar);
        try (var h2 = FileSystems.newFileSystem(root.resolve("out/WEB-INF/lib/h2-2.3.jar"));
                var index = Files.newInputStream(h2.getPath("META-INF/jandex.idx"))) {
            assertThat(h2.getPath("A.class")).exists();
            assertThat(new IndexReader(index).read().getKnownClasses()).isEmpty();
        }
    }

    @Test
    void unpacksOnceForEachBuildAndKeepsNothingOfTheLast() throws IOException {
        var out = root.resolve("out");
        var first = zip("first.war", Map.of("old.html", new byte[1]));
        Deployment.unpack(first, out);
        var mark = Files.createFile(out.resolve("mark"));

        Deployment.unpack(first, out);
        assertThat(mark).exists();

        Deployment.unpack(zip("second.war", Map.of("new.html", new byte[1])), out);
        assertThat(out.toFile().list()).containsExactly("new.html");
    }

    private Path zip(String name, Map<String, byte[]> entries) throws IOException {
        try (var zip = FileSystems.newFileSystem(root.resolve(name), Map.of("create", true))) {
            for (var entry : entries.entrySet()) {
                var file = zip.getPath("/" + entry.getKey());
                Files.createDirectories(file.getParent());
                Files.write(file, entry.getValue());
            }
        }
        return root.resolve(name);
    }
}
