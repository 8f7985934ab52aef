package org.pandocms.cli.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jboss.jandex.IndexReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeploymentTest {
    @TempDir
    Path root;

    @Test
    void onlyListedLibrariesShowTheirClassesInTheirIndex() throws IOException {
        byte[] jar;
        try (var in = Deployment.class.getResourceAsStream("Deployment.class")) {
            jar = Files.readAllBytes(zip("library.jar", Map.of("A.class", in.readAllBytes())));
        }
        var war = zip("ROOT.war", Map.of("WEB-INF/lib/h2-2.3.jar", jar, "WEB-INF/lib/primefaces-15.jar", jar));

        Deployment.unpack(war, root.resolve("out"));

        assertThat(indexed("primefaces-15.jar")).containsExactly(Deployment.class.getName());
        assertThat(indexed("h2-2.3.jar")).isEmpty();
    }

    private List<String> indexed(String library) throws IOException {
        try (var jar = FileSystems.newFileSystem(root.resolve("out/WEB-INF/lib/" + library));
                var index = Files.newInputStream(jar.getPath("META-INF/jandex.idx"))) {
            assertThat(jar.getPath("A.class")).exists();
            return new IndexReader(index)
                    .read().getKnownClasses().stream().map(Object::toString).toList();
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
