package org.pandocms.core.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Public Sitecore projects, which are no part of this one. A test that asks for an absent set is skipped. */
public final class RealContent {
    private RealContent() {}

    public static Map<String, byte[]> filesOf(String set) throws IOException {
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
